#include "experiment/serial.h"

#include <algorithm>
#include <nlohmann/json.hpp>
#include <optional>

#include "absl/strings/str_cat.h"

// nlohmann_json has it from 3.11 on, and Ubuntu 22.04 has 3.10.
#ifndef NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT
#define EULERANK_READ_IF_PRESENT(field) \
  if (json.contains(#field)) json.at(#field).get_to(value.field);
#define EULERANK_WRITE(field) json[#field] = value.field;
#define NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(Type, ...)                   \
  inline void to_json(nlohmann::json& json, const Type& value) {                     \
    NLOHMANN_JSON_EXPAND(NLOHMANN_JSON_PASTE(EULERANK_WRITE, __VA_ARGS__))           \
  }                                                                                  \
  inline void from_json(const nlohmann::json& json, Type& value) {                   \
    NLOHMANN_JSON_EXPAND(NLOHMANN_JSON_PASTE(EULERANK_READ_IF_PRESENT, __VA_ARGS__)) \
  }
#endif

template <typename T>
struct nlohmann::adl_serializer<std::optional<T>> {
  static void to_json(json& out, const std::optional<T>& value) {
    out = value ? json(*value) : json();
  }
  static void from_json(const json& in, std::optional<T>& value) {
    value = in.is_null() ? std::nullopt : std::optional(in.get<T>());
  }
};

namespace eulerank {

// NOLINTBEGIN(misc-use-internal-linkage): nlohmann_json looks for these beside ReadOptions
void to_json(nlohmann::json& json, const ReadOptions& options) {
  json = nlohmann::json::object();
  for (const ReadOption& option : ReadOptionTable()) {
    const auto store = [&]<typename T>(const T& value) {
      if constexpr (!std::is_same_v<T, std::monostate>) json[option.stored_as] = value;
    };
    std::visit(store, option.field.get(options));
  }
}

void from_json(const nlohmann::json& json, ReadOptions& options) {
  for (const ReadOption& option : ReadOptionTable()) {
    const nlohmann::json value = json.value(option.stored_as, nlohmann::json());
    if (value.is_boolean()) option.field.put(options, value.get<bool>());
    if (value.is_number()) option.field.put(options, value.get<int>());
    if (value.is_string()) option.field.put(options, value.get<std::string>());
    if (value.is_array()) option.field.put(options, value.get<std::vector<std::string>>());
  }
}
// NOLINTEND(misc-use-internal-linkage)

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(GeneratorSpec, kind, edges, vertices, seed)

namespace bench {

// NOLINTBEGIN(misc-use-internal-linkage): nlohmann_json looks for these beside Outcome
void to_json(nlohmann::json& json, Outcome outcome) { json = OutcomeName(outcome); }

void from_json(const nlohmann::json& json, Outcome& outcome) {
  for (const Outcome known : {Outcome::kDone, Outcome::kTimedOut, Outcome::kFailed,
                              Outcome::kDatasetMissing, Outcome::kSkipped}) {
    outcome = known;
    if (json == OutcomeName(known)) return;
  }
  throw std::invalid_argument("unknown outcome " + json.dump());
}

void to_json(nlohmann::json& json, Better better) {
  json = kBetterNames.at(static_cast<std::size_t>(better));
}

void from_json(const nlohmann::json& json, Better& better) {
  const auto* name = std::ranges::find(kBetterNames, json.get<std::string>());
  if (name == kBetterNames.end()) throw std::invalid_argument("unknown direction " + json.dump());
  better = static_cast<Better>(name - kBetterNames.begin());
}
// NOLINTEND(misc-use-internal-linkage)

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(Cell, dataset, task, whole_graph, threads, sampler,
                                                fraction, seed, shuffled)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(Provenance, commit, build_id, compiler, flags, cpu,
                                                cores, memory_bytes, command, date)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(GraphFacts, fingerprint, vertices, edges,
                                                largest_component_vertices, largest_component_edges)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(CounterRule, better, threshold)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(
    Record, cell, outcome, message, provenance, definition, source, synthetic, graph,
    time_limit_seconds, peak_memory_bytes, certified, seconds, counters, series, cpu_seconds,
    memory_limit_bytes, side_by_side, command, whole_process_timed, peer, approximate, tunables,
    reading, weighted, max_levels, counting_rule, own_counters, version, counter_rules, notes,
    rounds, command_words, params, solver, position, cpu_share_until_stopped)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(ExpectedCounts, vertices, edges, extra_edges)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(Revision, repository, commit, checkout)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(SolverCommand, words, directory, files, fingerprint,
                                                sources, config_dir, config_name, build,
                                                build_failure, revision)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(Dataset, generator, file, absent, of_manifest,
                                                expected, reading, time_column, time_column_name,
                                                cutoffs, manifest_name, count_repeats, weight_seed,
                                                max_levels)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(Limits, repetitions, repeat_within_seconds,
                                                time_limit_seconds, memory_limit_bytes,
                                                skip_after_timeout)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(Job, dataset, limits, record, command,
                                                count_instructions, skip_counting, afresh)

namespace {

std::string OneJsonLine(const nlohmann::json& json) {
  return json.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace) + "\n";
}

// What no default can stand in for.
void RequireKeys(const nlohmann::json& json, std::initializer_list<const char*> paths) {
  for (const char* path : paths) {
    if (!json.contains(nlohmann::json::json_pointer(path))) {
      throw std::invalid_argument(absl::StrCat("it has no ", path + 1));
    }
  }
}

}  // namespace

std::string ToJson(const Record& record) {
  nlohmann::json json = record;
  json["format"] = kRecordFormat;
  return OneJsonLine(json);
}

absl::StatusOr<Record> RecordFromJson(const std::string& text) try {
  const nlohmann::json json = nlohmann::json::parse(text);
  RequireKeys(json, {"/format"});
  if (json.at("format") != kRecordFormat) {
    return absl::InvalidArgumentError(
        absl::StrCat("record format ", json.at("format").dump(),
                     " needs a newer eulerank: this one reads format ", kRecordFormat));
  }
  RequireKeys(json, {"/cell/dataset", "/cell/task", "/outcome"});
  Record record = json.get<Record>();
  if (record.done()) RequireKeys(json, {"/seconds/solve/0"});
  return record;
} catch (const std::exception& error) {
  return absl::InvalidArgumentError(absl::StrCat("not a whole record (", error.what(), ")"));
}

std::string ToJson(const ReadOptions& options) { return OneJsonLine(options); }

std::string ToJson(const std::vector<Job>& jobs) { return OneJsonLine(jobs); }

absl::StatusOr<std::vector<Job>> JobsFromJson(const std::string& text) try {
  return nlohmann::json::parse(text).get<std::vector<Job>>();
} catch (const std::exception& error) {
  return absl::InvalidArgumentError(absl::StrCat("not a list of jobs (", error.what(), ")"));
}

}  // namespace bench
}  // namespace eulerank
