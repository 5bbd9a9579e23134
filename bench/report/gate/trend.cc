#include "report/gate/trend.h"

#include <cmath>
#include <set>

#include "report/gate/compare.h"

namespace eulerank::bench {
namespace {

constexpr std::size_t kMostTrendLines = 7;

template <typename Read>
Series RelativeSeries(const std::vector<NamedRun>& runs, const Cell& cell, Read read) {
  Series series{cell.Label()};
  Value first;
  for (std::size_t i = 0; i < runs.size(); ++i) {
    if (!runs[i].records.contains(cell)) continue;
    const Record* record = &runs[i].records.at(cell);
    if (!first) first = read(record);
    series.Add(static_cast<double>(i + 1), Ratio(read(record), first), TimedOut(record));
  }
  return series;
}

// From one run to the next: the run where it ends, and the ratio.
Point LargestStep(const Series& series) {
  Point largest{.x = 0, .y = 1};
  for (std::size_t i = 1; i < series.points.size(); ++i) {
    const double ratio = series.points[i].y / series.points[i - 1].y;
    if (std::abs(std::log(ratio)) > std::abs(std::log(largest.y)))
      largest = {series.points[i].x, ratio};
  }
  return largest;
}

}  // namespace

Section MakeTrend(const std::vector<NamedRun>& runs) {
  Table table{"trend",
              "The largest step of each cell",
              {"cell", "time %", "in run", "edges scanned %", "in run"}};
  Figure figure{"trend", "trend", "Change over a series of runs.", {{"time"}, {"edges scanned"}}};
  std::set<Cell> cells;
  for (const auto& [name, records] : runs) {
    figure.categories.push_back(name);
    for (const auto& [cell, record] : records) cells.insert(cell);
  }
  for (const Cell& cell : cells) {
    figure.panels[0].series.push_back(RelativeSeries(runs, cell, SecondsAtLeast));
    figure.panels[1].series.push_back(
        RelativeSeries(runs, cell, [](const Record* r) { return Counter(r, "edges_scanned"); }));
    Names& row = table.rows.emplace_back(Names{cell.Label()});
    for (const Panel& panel : figure.panels) {
      const Point step = LargestStep(panel.series.back());
      row.push_back(panel.series.back().points.size() > 1 ? PercentChange(step.y) : "-");
      row.push_back(step.x > 0 ? runs[std::lround(step.x) - 1].name : "-");
    }
  }
  for (Panel& panel : figure.panels) {
    std::ranges::stable_sort(panel.series, std::greater(), [](const Series& s) {
      return std::pair(std::abs(std::log(LargestStep(s).y)), s.points.size());
    });
    panel.series.resize(std::min(panel.series.size(), kMostTrendLines));
  }
  std::erase_if(figure.panels, std::mem_fn(&Panel::empty));
  return {table, {figure}};
}

}  // namespace eulerank::bench
