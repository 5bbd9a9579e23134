#pragma once

#include <filesystem>
#include <vector>

#include "absl/status/statusor.h"
#include "experiment/record.h"
#include "report/table.h"

namespace eulerank::bench {

// Writes results.json, tables/, plots/ and report.html into `run_dir`: every table and figure that
// the records can fill. Returns the tables, for the terminal.
absl::StatusOr<std::vector<Table>> WriteReport(const std::vector<Record>& records,
                                               const std::filesystem::path& run_dir);

}  // namespace eulerank::bench
