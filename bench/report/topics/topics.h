// Each adds its table, figures and claims to a report. Tables without rows are dropped afterwards.
#pragma once

#include <algorithm>

#include "report/report.h"

namespace eulerank::bench {

// overview.cc
void AddDatasets(const Results& results, Report& report);
void AddTimes(const Results& results, Report& report);
void AddCounters(const Results& results, Report& report);
void AddUnfinished(const Results& results, Report& report);

// summary_table.cc
void AddSummary(const Results& results, Report& report);

// efficiency.cc
void AddEfficiency(const Results& results, Report& report);

// iterations.cc
void AddIterations(const Results& results, Report& report);
void AddCostPerIteration(const Results& results, Report& report);

// greedy.cc
void AddLMax(const Results& results, Report& report);
void AddGreedyQuality(const Results& results, Report& report);

// bound.cc
void AddBound(const Results& results, Report& report);

// scalability.cc
void AddScalability(const Results& results, Report& report);

// growth.cc
void AddGrowth(const Results& results, Report& report);

// speed.cc
void AddPeers(const Results& results, Report& report);
void AddThreads(const Results& results, Report& report);
void AddCostPerEdge(const Results& results, Report& report);

// uses.cc
void AddLevels(const Results& results, Report& report);
void AddMobility(const Results& results, Report& report);
void AddDirections(const Results& results, Report& report);

inline bool IsPapers(const Results& results, const std::string& dataset) {
  return results.Paper(dataset, "edges").has_value();
}

inline bool HasPapersGraph(const Results& results) {
  return std::ranges::any_of(results.Datasets(),
                             [&](const auto& name) { return IsPapers(results, name); });
}

// The paper's exact algorithms, in the order of its table of times.
inline Names PaperAlgorithms() { return {"gr-u-d", "gr-u-r", "ds-u", "bf-u"}; }

inline bool HasGreedy(const std::string& task) {
  return IsPapersAlgorithm(task) && task.starts_with("gr");
}

// Too many for a table or a figure that has each on each graph to be taken in.
inline bool IsOfManySolvers(const Results& results) { return results.Solvers().size() > 8; }

// judging.cc

// The paper's claims are about its own graphs, so only those count, and only once seen whole.
void Judge(const Results& results, Claim& claim, const std::string& dataset, Holds holds,
           const std::string& evidence);

// The same for a finding that rests on these records' times. It is open if one was kept waiting.
void JudgeByTime(const Results& results, Claim& claim, Claim::Finding finding, const Seeds& timed);

// Nothing unless it was `measured`.
inline std::optional<Claim::Finding> FindingIf(Value measured, bool holds,
                                               const std::string& evidence) {
  return measured ? std::optional(Claim::Finding{"", HoldsIf(holds), evidence}) : std::nullopt;
}

// By the graph as it is. The finding is open if a shuffle of its vertices says otherwise.
void JudgeInEveryOrder(const Results& results, Claim& claim, const std::string& dataset,
                       const Names& tasks,
                       absl::FunctionRef<std::optional<Claim::Finding>(Order)> finding_in);

// A variant that was run and gave no figure might have refuted the claim. `record` may be null.
void JudgeIfUnfinished(const Results& results, Claim& claim, const Record* record);

// Any one on the unsampled graph, or null.
const Record* CertifiedRecord(const Results& results, const std::string& dataset);

// table_parts.cc

// " (the paper's Table 4)" for a table that has its algorithms, unless the run has a user's solver.
std::string Citing(const Results& results, const std::string& place, bool has_its_algorithms);

// The graph's title, and then these cells. Returns the row.
Names& AddGraphRow(const Results& results, const std::string& dataset, const Names& cells,
                   Table& table);

// The same, with the rest of the cell's label after the title.
void AddCellRow(const Results& results, const Cell& cell, const Names& cells, Table& table);

// Under our row of a graph: the published figures.
void AddPapersRow(const std::string& dataset, const Names& figures, Table& table);

// Under our row of a graph, if the tasks ran on shuffles of it: the range of each figure over them.
void AddRowOfOrders(const Results& results, const std::string& dataset, const Names& tasks,
                    absl::FunctionRef<std::vector<Value>(Order)> figures_in,
                    const std::vector<int>& decimals, Table& table);

// Notes on how a table's cells were run, and on their graphs.
void AddSetUpNotes(const Results& results, const Names& datasets, const Names& tasks, Table& table);
std::set<int> ThreadCounts(const Results& results, const Names& datasets, const Names& tasks);

Names Joined(std::initializer_list<Names> parts);

// A built-in algorithm's peak memory has the harness in it, and a program's has not. So if a run
// has both kinds, each gets a column. These give the headings, and a record's cells beneath them.
Names MemoryHeadings(const Results& results, const std::string& heading);
Names MemoryCells(const Results& results, const Record* record, const std::string& text);
void AddMemoryNote(const Results& results, Table& table);

// curves.cc

// A solver, or a graph, has the same style in every figure.
Style SolverStyle(const Results& results, const std::string& task);
Style GraphStyle(const Results& results, const std::string& dataset);

// "GR-U-R" for the paper's algorithms, as it writes them; any other name as it is.
std::string SolverTitle(const std::string& task);

// What the legend of a figure of times must say of a series of these records, of which some may be
// null: " (whole process)", " (shared CPU)", " (some shared CPU)" or nothing. A cell that was kept
// waiting shared it too.
std::string HowTimedInBrief(std::vector<const Record*> records);

// One algorithm in one set-up, as tables and figures name it. A sweep has its records by fraction.
struct Curve {
  std::string name;    // in tables
  std::string legend;  // in figures
  std::string task;
  Style style;
  std::map<double, Seeds> points;

  Seeds records() const;
};

// Without its points. `earlier` counts the curves of the same algorithm before it.
Curve CurveOf(const Results& results, const Cell& set_up, const Seeds& records, int earlier);

}  // namespace eulerank::bench
