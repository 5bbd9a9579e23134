#include "report/topics/sweeps.h"

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "experiment/analyses.h"
#include "report/topics/topics.h"
#include "support/statistics.h"

namespace eulerank::bench {
namespace {

std::vector<Curve> CurvesOf(const Results& results, const std::string& dataset,
                            const std::string& sampler) {
  std::map<Cell, Curve> curves;  // by the cell of the whole graph
  for (const Record* record : results.Of(dataset)) {
    const Cell& cell = record->cell;
    if (cell.sampler != sampler || FindAnalysis(cell.task) != nullptr) continue;
    curves[{dataset, cell.task, cell.whole_graph, cell.threads}].points[cell.fraction].push_back(
        record);
  }
  std::vector<Curve> named;
  for (auto& [cell, curve] : curves) {
    if (results.records().contains(cell)) curve.points[1] = {&results.records().at(cell)};
    curve.task = cell.task;
    curve.name = absl::StrCat(cell.task, cell.whole_graph ? " (whole)" : "");
    if (cell.threads > 1) absl::StrAppend(&curve.name, ", ", cell.threads, " threads");
    curve.legend = SolverTitle(cell.task) + curve.name.substr(cell.task.size()) +
                   HowTimedInBrief(curve.records());
    absl::StrReplaceAll({{") (", ", "}}, &curve.legend);
    curve.style = SolverStyle(results, cell.task);
    curve.style.dash += static_cast<int>(std::ranges::count(named, cell.task, &Curve::task));
    named.push_back(std::move(curve));
  }
  return named;
}

}  // namespace

Seeds Curve::records() const {
  Seeds all;
  for (const auto& [fraction, seeds] : points) all.insert(all.end(), seeds.begin(), seeds.end());
  return all;
}

std::vector<SweepOfGraph> SweepsOf(const Results& results) {
  std::vector<SweepOfGraph> sweeps;
  for (const std::string& dataset : results.Datasets()) {
    for (const std::string sampler : {"edges", "vertices", "walk"}) {
      sweeps.push_back({dataset, sampler,
                        absl::StrCat(results.Title(dataset), ", sampling ", sampler),
                        CurvesOf(results, dataset, sampler)});
      if (sweeps.back().curves.empty()) sweeps.pop_back();
    }
  }
  return sweeps;
}

std::optional<Point> Spread(const Seeds& seeds, Reading read) {
  std::vector<double> values;
  for (const Record* record : seeds) {
    if (const Value value = read(record)) values.push_back(*value);
  }
  if (values.empty()) return std::nullopt;
  return Point{0, Median(values), std::ranges::min(values), std::ranges::max(values)};
}

}  // namespace eulerank::bench
