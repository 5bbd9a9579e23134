#include "experiment/serial.h"

#include <nlohmann/json.hpp>

#include "absl/strings/str_cat.h"

namespace eulerank {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(GeneratorSpec, kind, edges, vertices, seed)

namespace bench {

void to_json(nlohmann::json& json, Outcome outcome) { json = OutcomeName(outcome); }

void from_json(const nlohmann::json& json, Outcome& outcome) {
  for (const Outcome known :
       {Outcome::kDone, Outcome::kTimedOut, Outcome::kFailed, Outcome::kDatasetMissing}) {
    outcome = known;
    if (json == OutcomeName(known)) return;
  }
  throw std::invalid_argument("unknown outcome " + json.dump());
}

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Cell, dataset, task, whole_graph, threads, sampler, fraction,
                                   seed)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Provenance, commit, build_id, compiler, flags, cpu, cores,
                                   memory_bytes, command, date)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(GraphFacts, fingerprint, vertices, edges,
                                   largest_component_vertices, largest_component_edges)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Record, cell, outcome, message, provenance, definition, source,
                                   synthetic, graph, time_limit_seconds, peak_memory_bytes,
                                   certified, seconds, counters, series, cpu_seconds)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Dataset, generator, file, absent, reverse, keep_repeats,
                                   as_directed, source_column, target_column, time_column, cutoffs)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Limits, repetitions, repeat_within_seconds, time_limit_seconds,
                                   memory_limit_bytes)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Job, dataset, limits, record)

namespace {

std::string OneJsonLine(const nlohmann::json& json) {
  return json.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace) + "\n";
}

}  // namespace

std::string ToJson(const Record& record) {
  nlohmann::json json = record;
  json["format"] = kRecordFormat;
  return OneJsonLine(json);
}

absl::StatusOr<Record> RecordFromJson(const std::string& text) try {
  const nlohmann::json json = nlohmann::json::parse(text);
  if (json.at("format") != kRecordFormat) {
    return absl::InvalidArgumentError(
        absl::StrCat("record format ", json.at("format").dump(),
                     " needs a newer eulerank: this one reads format ", kRecordFormat));
  }
  return json.get<Record>();
} catch (const std::exception& error) {
  return absl::InvalidArgumentError(absl::StrCat("not a whole record (", error.what(), ")"));
}

std::string ToJson(const std::vector<Job>& jobs) { return OneJsonLine(jobs); }

absl::StatusOr<std::vector<Job>> JobsFromJson(const std::string& text) try {
  return nlohmann::json::parse(text).get<std::vector<Job>>();
} catch (const std::exception& error) {
  return absl::InvalidArgumentError(absl::StrCat("not a list of jobs (", error.what(), ")"));
}

}  // namespace bench
}  // namespace eulerank
