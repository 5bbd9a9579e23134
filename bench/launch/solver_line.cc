#include "launch/solver_line.h"

#include <algorithm>
#include <array>
#include <nlohmann/json.hpp>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "base/status_macros.h"

namespace eulerank::bench {
namespace {

// The harness measures these itself, and takes no program's word for them.
constexpr std::array kKeysNotTaken = {"eulerian_edges", "eulerian_vertices", "agony",
                                      "agony_levels",   "agony_error",       "process_seconds"};

// An empty object if the program printed none.
absl::StatusOr<nlohmann::json> LastLineAsObject(const std::string& output) {
  const std::string out(absl::StripTrailingAsciiWhitespace(output));
  const std::string line = out.substr(out.rfind('\n') + 1);
  const nlohmann::json json = nlohmann::json::parse(line, nullptr, /*allow_exceptions=*/false);
  if (json.is_discarded() && line.starts_with('{') && absl::StrContains(line, "solve_seconds")) {
    return absl::InvalidArgumentError("its last line has solve_seconds but is not JSON: " +
                                      line.substr(0, 80));
  }
  return json.is_object() ? json : nlohmann::json::object();
}

absl::Status CheckOwnTime(const nlohmann::json& claim, double process_seconds) {
  if (claim.is_number() && claim > 0 && claim <= process_seconds) return absl::OkStatus();
  return absl::InvalidArgumentError(
      absl::StrCat("its solve_seconds must be a number above 0 and within the ", process_seconds,
                   " s that it ran, not ", claim.dump().substr(0, 40)));
}

}  // namespace

absl::Status RecordRepetition(const KeptProcess& process, Record& record) {
  constexpr std::string_view kTimeSuffix = "_seconds";
  ASSIGN_OR_RETURN(const nlohmann::json line, LastLineAsObject(process.result.out));
  const bool has_own_time = line.contains("solve_seconds");
  if (has_own_time) RETURN_IF_ERROR(CheckOwnTime(line["solve_seconds"], process.usage.seconds));
  if (record.seconds.contains("solve") && record.whole_process_timed == has_own_time)
    return absl::InvalidArgumentError("only some repetitions gave solve_seconds");
  record.whole_process_timed = !has_own_time;
  record.seconds[has_own_time ? "process" : "solve"].push_back(process.usage.seconds);
  record.cpu_seconds.push_back(process.usage.cpu_seconds);

  for (const auto& item : line.items()) {
    const std::string& key = item.key();
    const nlohmann::json& value = item.value();
    if (key == "version") {
      record.version = value.is_string() ? value.get<std::string>() : value.dump();
    } else if (value.is_number() && !key.empty() && std::ranges::count(kKeysNotTaken, key) == 0) {
      (key.ends_with(kTimeSuffix) ? record.seconds[key.substr(0, key.size() - kTimeSuffix.size())]
                                  : record.own_counters[key])
          .push_back(value.get<double>());
    }
  }
  return absl::OkStatus();
}

}  // namespace eulerank::bench
