// Reports on made-up records.
#pragma once

#include <algorithm>
#include <cmath>

#include "bench/report/made_up.h"
#include "report/report.h"
#include "support/status.h"

namespace eulerank::bench {

// A dataset with one of the paper's names gets its counts.
inline Results ResultsOf(std::vector<Record> list) {
  std::ranges::transform(list, list.begin(), OnPapersGraph);
  return {RecordsOf(list), test::Value(LoadManifest())};
}

inline Report ReportOf(const std::vector<Record>& list) { return MakeReport(ResultsOf(list)); }

inline Section SectionOf(const Report& report, const std::string& name) {
  const auto section =
      std::ranges::find(report.sections, name, [](const Section& s) { return s.table.name; });
  return section == report.sections.end() ? Section() : *section;
}

inline std::string CsvOf(const Report& report, const std::string& name) {
  return ToCsv(SectionOf(report, name).table);
}

// 20% to 100% of the edges, with costs that grow as edges^exponent.
inline std::vector<Record> Sweep(const std::string& dataset, const std::string& task,
                                 double exponent) {
  const Record whole = OnPapersGraph(MadeUp({dataset, task}, 0));
  std::vector<Record> sweep;
  for (const double fraction : {0.2, 0.4, 0.6, 0.8, 1.0}) {
    const double edges = fraction * static_cast<double>(whole.graph.edges);
    const double cost = std::pow(edges, exponent);
    const Cell sample{dataset, task, false, 1, "edges", fraction, 1};
    sweep.push_back(MadeUp(fraction < 1 ? sample : whole.cell, cost,
                           {{"eulerian_edges", edges / 2}, {"edges_scanned", cost}}));
    sweep.back().graph.edges = std::llround(edges);
  }
  return sweep;
}

}  // namespace eulerank::bench
