#include "experiment/analyses.h"

#include <algorithm>
#include <numeric>

#include "base/status_macros.h"
#include "eulerank/bound.h"
#include "io/snapshots.h"

namespace eulerank::bench {
namespace {

void KeepFigures(const Findings& findings, const std::vector<std::string>& names, Record& record) {
  for (const std::string& name : names) record.counters[name] = NumberOf(findings[name]);
}

void KeepBound(const Findings& findings, Record& record) {
  KeepFigures(findings,
              {"eulerian_edges", "gap", "cycle_weight", "difference_edges", "w", "max_k", "bound",
               "violations"},
              record);
  const Rows& rows = findings.Get<Rows>("k_cycles");
  const auto& ks = rows.Get<std::vector<Count>>("k");
  for (const char* name : {"cycles", "violations", "positive", "negative"}) {
    std::vector<double>& by_k = record.series[name];
    by_k.assign(GreedyBound().by_k.size(), 0);
    for (std::size_t row = 0; const double total : NumbersOf(rows[name]))
      by_k[ks[row++] - 1] = total;
  }
  const std::vector<double>& cycles = record.series["cycles"];
  record.counters["cycles"] = std::reduce(cycles.begin(), cycles.end());
}

void KeepLevels(const Findings& findings, Record& record) {
  for (const std::string& name : findings.GroupsWith("levels")) {
    KeepFigures(findings, {name + ".score"}, record);
    const Rows& levels = findings.Get<Rows>(name + ".levels");
    if (RowCount(levels) == 0) continue;
    record.series[name + ".vertices"] = NumbersOf(levels["vertices"]);
    if (name == "rank") record.series["rank.in_minus_out"] = NumbersOf(levels["mean_in_minus_out"]);
  }
}

void KeepMobility(const Findings& findings, Record& record) {
  KeepFigures(findings, {"matched"}, record);
  for (const std::string& name : findings.GroupsWith("matrix")) {
    KeepFigures(findings, {name + ".moved"}, record);
    std::vector<double>& cells = record.series[name + ".matrix"];
    for (const auto& row : findings.Get<CountMatrix>(name + ".matrix"))
      cells.insert(cells.end(), row.begin(), row.end());
  }
}

void KeepDirections(const Findings& findings, Record& record) {
  for (const std::string& name : findings.GroupsWith("accuracy"))
    KeepFigures(findings, {name + ".accuracy", name + ".coverage", name + ".overall"}, record);
}

const std::vector<Analysis>& Analyses() {
  static const std::vector<Analysis> analyses = {
      {BoundQuestion(), KeepBound},
      {LevelsQuestion(), KeepLevels, {{"top", Count{0}}}},
      {MobilityQuestion(), KeepMobility},
      {DirectionsQuestion(), KeepDirections, {{"seeds", Count{1}}}},  // each has its own cell
  };
  return analyses;
}

}  // namespace

absl::Status Analysis::Run(const NamedGraph& input, const Dataset& dataset, Record& record) const {
  Request request{
      .subject = {&input, record.max_levels}, .settings = settings, .threads = record.cell.threads};
  if (takes_seed()) request.settings.Set("seed", record.cell.seed);
  Snapshots snapshots;
  if (question.name == "mobility") {
    const auto read = [&](double until) {
      ReadOptions options = dataset.snapshot_options(until);
      options.threads = record.cell.threads;
      return ReadGraph(dataset.file, options);
    };
    ASSIGN_OR_RETURN(snapshots,
                     ReadSnapshots(dataset.file, {dataset.cutoffs[0], dataset.cutoffs[1]}, read));
    request.subject = {&snapshots.front(), record.max_levels};
    request.later = {&snapshots.back(), record.max_levels};
    request.settings.Set("greedy", record.plain());  // counted repeats are read as parallel edges
  }
  ASSIGN_OR_RETURN(const Findings findings, Ask(question, request));
  keep(findings, record);
  return absl::OkStatus();
}

std::vector<std::string> AnalysisNames() {
  return ColumnOf<std::string>(Analyses(), [](const Analysis& a) { return a.question.name; });
}

const Analysis* FindAnalysis(const std::string& name) {
  const auto analysis =
      std::ranges::find_if(Analyses(), [&](const Analysis& a) { return a.question.name == name; });
  return analysis == Analyses().end() ? nullptr : &*analysis;
}

}  // namespace eulerank::bench
