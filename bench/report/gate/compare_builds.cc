#include "report/gate/compare_builds.h"

#include <cmath>
#include <cstdlib>
#include <regex>

#include "absl/cleanup/cleanup.h"
#include "absl/strings/str_format.h"
#include "base/status_macros.h"
#include "report/results.h"
#include "report/statistics.h"
#include "support/process.h"

namespace eulerank::bench {
namespace {

constexpr double kSignificance = 0.01;

absl::StatusOr<Record> MeasureOnce(const std::string& program, const RunOptions& options,
                                   const Cell& cell) {
  std::string folder = std::filesystem::temp_directory_path() / "eulerank-XXXXXX";
  if (mkdtemp(folder.data()) == nullptr) return absl::UnavailableError("cannot create " + folder);
  const absl::Cleanup remove_folder = [&] { std::filesystem::remove_all(folder); };
  const std::string literal =
      std::regex_replace(cell.Label(), std::regex(R"([\\^$.*+?()[\]{}|])"), R"(\$&)");
  ASSIGN_OR_RETURN(const ProcessResult run,
                   RunProcess({program, "run", options.config, "--data-dir", options.data_dir,
                               "--out", folder, "--filter", "^" + literal + "$", "--no-report"}));
  ASSIGN_OR_RETURN(const Records records, LoadRecords(folder));
  if (records.contains(cell)) return records.at(cell);
  return absl::UnavailableError(
      absl::StrFormat("%s did not run %s: %s", program, cell.Label(), run.Failure()));
}

struct Rise {
  double ratio = 1;
  double p = 1;
  bool is_regression = false;
};

template <typename Read>
Rise RiseOf(const Pairs& pairs, double threshold, Read read) {
  std::vector<double> ratios;
  std::vector<double> beyond_half;
  for (const auto& [base, next] : pairs) {
    ratios.push_back(read(next) / read(base));
    beyond_half.push_back(std::log(ratios.back() / (1 + threshold / 2)));
  }
  const double p = SignedRankP(beyond_half);
  return {Median(ratios), p, Median(ratios) > 1 + threshold && p < kSignificance};
}

}  // namespace

absl::StatusOr<std::vector<Pairs>> MeasureInTurn(const std::string& base_program,
                                                 const std::string& new_program,
                                                 const RunOptions& options, int rounds) {
  ASSIGN_OR_RETURN(const Config config, PlanRun(options));
  std::vector<Pairs> cells(config.jobs.size());
  for (int round = 0; round < rounds; ++round) {
    const bool base_first = round % 2 == 0;
    for (std::size_t i = 0; i < cells.size(); ++i) {
      if (round > 0 && !(cells[i].back().first.done() && cells[i].back().second.done())) continue;
      const Cell& cell = config.jobs[i].record.cell;
      ASSIGN_OR_RETURN(Record first,
                       MeasureOnce(base_first ? base_program : new_program, options, cell));
      ASSIGN_OR_RETURN(Record second,
                       MeasureOnce(base_first ? new_program : base_program, options, cell));
      cells[i].emplace_back(base_first ? first : second, base_first ? second : first);
    }
  }
  if (std::ranges::none_of(cells, [](const Pairs& pairs) { return pairs[0].first.done(); })) {
    return absl::FailedPreconditionError("the base program finished no cell: " +
                                         cells[0][0].first.message);
  }
  return cells;
}

Comparison JudgePairs(const std::vector<Pairs>& cells, const Thresholds& thresholds) {
  // Noise only ever adds time, so the fastest repetition of a round is the steadiest.
  const auto fastest = [](const Record& record) {
    return std::ranges::min(record.seconds.at("solve"));
  };
  const auto memory_of = [](const Record& record) {
    return static_cast<double>(record.peak_memory_bytes);
  };
  Comparison comparison{
      {.header = {"cell", "verdict", "rounds", "base s", "time %", "p", "memory %"}}};
  for (const Pairs& pairs : cells) {
    const auto& [base, next] = pairs.back();
    if (!base.done() || !next.done()) {
      comparison.AddRow({base.cell.Label(), "base " + OutcomeName(base.outcome)},
                        ExactRegressions(base, &next, thresholds));
      continue;
    }
    const Rise time = RiseOf(pairs, thresholds.time, fastest);
    const Rise memory = RiseOf(pairs, thresholds.memory, memory_of);
    Names problems;
    if (time.is_regression) problems.emplace_back("slower");
    if (memory.is_regression) problems.emplace_back("more memory");
    comparison.AddRow({base.cell.Label(), "ok", Whole(pairs.size()), Rounded(fastest(base)),
                       PercentChange(time.ratio), Fixed(time.p, 4), PercentChange(memory.ratio)},
                      problems);
  }
  comparison.table.notes = {absl::StrFormat(
      "Medians of paired ratios. Time may rise by %g%% and memory by %g%%. A rise counts only if "
      "the ratios also lie above half of that with p < %g (signed-rank test).",
      100 * thresholds.time, 100 * thresholds.memory, kSignificance)};
  return comparison;
}

}  // namespace eulerank::bench
