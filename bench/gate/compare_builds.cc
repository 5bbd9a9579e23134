#include "gate/compare_builds.h"

#include <algorithm>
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
  // A failed cell explains a failed program; a finished one does not.
  if (records.contains(cell) && (run.ok() || !records.at(cell).done())) return records.at(cell);
  return absl::UnavailableError(
      absl::StrFormat("%s could not run %s: %s", program, cell.Label(), run.Failure()));
}

// Noise only ever adds time, so the fastest repetition of a round is the steadiest.
Value FastestSeconds(const Record& record) {
  const std::vector<double> times = Repetitions(&record);
  return times.empty() ? std::nullopt : Value(std::ranges::min(times));
}

Value PeakBytes(const Record& record) { return record.peak_memory_bytes; }

void JudgeRatios(const Pairs& pairs, const std::string& what, Value (*read)(const Record&),
                 double threshold, CellComparison& cell) {
  std::vector<double> ratios;
  std::vector<double> above_half;
  std::vector<double> below_half;
  for (const auto& [base, next] : pairs) {
    const Value ratio = Ratio(read(next), read(base));
    if (ratio <= 0) {
      cell.changes.emplace_back(Change::kRegression, what + " was not measured");
      return;
    }
    ratios.push_back(*ratio);
    above_half.push_back(std::log(*ratio / (1 + threshold / 2)));
    below_half.push_back(-std::log(*ratio * (1 + threshold / 2)));
  }
  const double ratio = Median(ratios);
  const double p = SignedRankP(ratio >= 1 ? above_half : below_half);
  cell.figures[what + "_ratio"] = ratio;
  cell.figures[what + "_p"] = p;
  if (std::max(ratio, 1 / ratio) <= 1 + threshold) return;
  const Change change = ratio > 1 ? Change::kRegression : Change::kImproved;
  cell.changes.emplace_back(p < kSignificance ? change : Change::kUnsure,
                            absl::StrFormat("%s %s%% (p = %.4f)", what, PercentChange(ratio), p));
}

// Of the worst round.
CellComparison CompareAnswersOfRounds(const Pairs& pairs) {
  CellComparison cell;
  bool compared = true;
  for (const auto& [base, next] : pairs) {
    const CellComparison round = CompareAnswers(&base, &next);
    if (cell.cell.empty() || round.verdict() < cell.verdict()) cell = round;
    compared = compared && round.compared;
  }
  cell.compared = compared;
  return cell;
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
  Comparison comparison;
  for (const Pairs& pairs : cells) {
    comparison.base_commit = pairs[0].first.provenance.commit;
    comparison.new_commit = pairs[0].second.provenance.commit;
    CellComparison& cell = comparison.cells.emplace_back(CompareAnswersOfRounds(pairs));
    cell.figures["rounds"] = static_cast<double>(pairs.size());
    if (!cell.compared) continue;
    JudgeRatios(pairs, "time", FastestSeconds, thresholds.time, cell);
    JudgeRatios(pairs, "memory", PeakBytes, thresholds.memory, cell);
  }
  comparison.notes = {absl::StrFormat(
      "Medians of paired ratios. Time may rise by %g%% and memory by %g%%. A rise counts only if "
      "the ratios also lie above half of that with p < %g (signed-rank test); else it is unsure.",
      100 * thresholds.time, 100 * thresholds.memory, kSignificance)};
  return comparison;
}

}  // namespace eulerank::bench
