#include "report/topics/sweeps.h"

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "experiment/analyses.h"

namespace eulerank::bench {
namespace {

std::vector<Curve> CurvesOf(const Results& results, const std::string& dataset,
                            const std::string& sampler) {
  std::map<std::pair<int, Cell>, Curve> curves;  // by the cell of the whole graph, without a seed
  for (const Record* record : results.Of(dataset)) {
    const Cell& cell = record->cell;
    if ((cell.sampler != sampler && !cell.sampler.empty()) || FindAnalysis(cell.task) != nullptr)
      continue;
    const Cell set_up{dataset, cell.task, cell.whole_graph, cell.threads, "", 1, 0, cell.shuffled};
    curves[{record->position, set_up}].points[cell.fraction].push_back(record);
  }
  std::vector<Curve> named;
  for (const auto& [key, curve] : curves) {
    if (curve.points.begin()->first == 1) continue;
    const auto earlier = std::ranges::count(named, key.second.task, &Curve::task);
    named.push_back(CurveOf(results, key.second, curve.records(), static_cast<int>(earlier)));
    named.back().points = curve.points;
  }
  return named;
}

}  // namespace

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

}  // namespace eulerank::bench
