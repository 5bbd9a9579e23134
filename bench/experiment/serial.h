// Records and jobs as JSON. Stored records must open in every later release: a new field needs a
// default, and any other change a new kRecordFormat with a migration in RecordFromJson().
#pragma once

#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "experiment/job.h"

namespace eulerank::bench {

inline constexpr int kRecordFormat = 1;

std::string ToJson(const Record& record);
absl::StatusOr<Record> RecordFromJson(const std::string& text);

std::string ToJson(const ReadOptions& options);  // those that are set

std::string ToJson(const std::vector<Job>& jobs);
absl::StatusOr<std::vector<Job>> JobsFromJson(const std::string& text);

}  // namespace eulerank::bench
