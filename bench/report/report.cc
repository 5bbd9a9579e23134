#include "report/report.h"

#include <algorithm>

#include "report/topics/topics.h"

namespace eulerank::bench {
namespace {

void AddTimingCaveats(const Results& results, Section& section) {
  std::ranges::copy(results.TimingCaveats(), std::back_inserter(section.table.notes));
  if (results.MostSideBySide() == 1) return;
  for (Figure& figure : section.figures) {
    for (Panel& panel : figure.panels)
      panel.heading += panel.heading.empty() ? "Times shared the machine" : " (shared CPU)";
  }
}

}  // namespace

Report MakeReport(const Results& results) {
  Report report;
  for (const auto add : {AddEfficiency, AddPeers, AddDatasets, AddIterations, AddLMax,
                         AddGreedyQuality, AddScalability, AddThreads, AddCostPerEdge, AddBound,
                         AddLevels, AddMobility, AddDirections, AddTimes, AddUnfinished}) {
    add(results, report);
  }
  std::erase_if(report.sections, [](const Section& s) { return s.table.rows.empty(); });
  for (Section& section : report.sections) {
    for (Figure& figure : section.figures) std::erase_if(figure.panels, std::mem_fn(&Panel::empty));
    std::erase_if(section.figures, std::mem_fn(&Figure::empty));
    if (section.timed) AddTimingCaveats(results, section);
  }
  return report;
}

}  // namespace eulerank::bench
