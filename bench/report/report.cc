#include "report/report.h"

#include <algorithm>

#include "absl/strings/str_join.h"
#include "report/topics/topics.h"

namespace eulerank::bench {
namespace {

// Their rows, ours and the paper's, become one note.
void FoldMissingGraphs(const Results& results, Table& table) {
  Names folded;
  for (const std::string& dataset : results.Datasets()) {
    if (results.IsMissing(dataset) && DropRowsOf(dataset, table)) folded.push_back(dataset);
  }
  if (!folded.empty()) table.notes.push_back("Not run: " + absl::StrJoin(folded, ", ") + ".");
}

// The column that tells our rows from the paper's.
void DropIdleSource(const Results& results, Table& table) {
  const auto is_ours = [](const RowTag& tag) { return tag.source == RowTag::kOurs; };
  if (results.has_papers_task() || !table.has_sources || !std::ranges::all_of(table.tags, is_ours))
    return;
  DropColumn(1, table);
  table.has_sources = false;
}

}  // namespace

Report MakeReport(const Results& results) {
  Report report;
  for (const auto add :
       {AddEfficiency, AddPeers, AddDatasets, AddIterations, AddCostPerIteration, AddLMax,
        AddGreedyQuality, AddScalability, AddGrowth, AddThreads, AddCostPerEdge, AddBound,
        AddLevels, AddMobility, AddDirections, AddSummary, AddTimes, AddCounters}) {
    add(results, report);
  }
  for (Section& section : report.sections) {
    for (Figure& figure : section.figures) std::erase_if(figure.panels, std::mem_fn(&Panel::empty));
    std::erase_if(section.figures, std::mem_fn(&Figure::empty));
    if (section.timed)
      std::ranges::copy(results.TimingCaveats(), std::back_inserter(section.table.notes));
    FoldMissingGraphs(results, section.table);
    DropIdleSource(results, section.table);
  }
  AddUnfinished(results, report);  // which says why each graph is missing
  std::erase_if(report.sections, [](const Section& s) { return s.table.rows.empty(); });
  report.about_the_paper = HasPapersGraph(results);
  std::ranges::stable_sort(report.claims, {}, &Claim::verdict);
  return report;
}

}  // namespace eulerank::bench
