// Sweeps over samples of a graph.
#include <array>
#include <map>

#include "absl/strings/str_cat.h"
#include "experiment/analyses.h"
#include "report/statistics.h"
#include "report/topics/topics.h"

namespace eulerank::bench {
namespace {

using Seeds = std::vector<const Record*>;

// One algorithm's records by fraction, the whole graph among them.
struct Curve {
  std::string name;
  std::string task;
  std::map<double, Seeds> points;
};

std::vector<Curve> CurvesOf(const Results& results, const std::string& dataset,
                            const std::string& sampler) {
  std::map<Cell, Curve> curves;  // by the cell of the whole graph
  for (const auto& [cell, record] : results.records()) {
    if (cell.dataset != dataset || cell.sampler != sampler || FindAnalysis(cell.task) != nullptr)
      continue;
    curves[{dataset, cell.task, cell.whole_graph, cell.threads}].points[cell.fraction].push_back(
        &record);
  }
  std::vector<Curve> named;
  for (auto& [cell, curve] : curves) {
    if (results.records().contains(cell)) curve.points[1] = {&results.records().at(cell)};
    curve.task = cell.task;
    curve.name = absl::StrCat(cell.task, cell.whole_graph ? " (whole)" : "");
    if (cell.threads > 1) absl::StrAppend(&curve.name, ", ", cell.threads, " threads");
    named.push_back(std::move(curve));
  }
  return named;
}

// The median and range over the seeds that have the figure.
template <typename Read>
std::optional<Point> Spread(double fraction, const Seeds& seeds, Read read) {
  std::vector<double> values;
  for (const Record* record : seeds) {
    if (const Value value = read(record)) values.push_back(*value);
  }
  if (values.empty()) return std::nullopt;
  return Point{100 * fraction, Median(values), std::ranges::min(values), std::ranges::max(values)};
}

// Adds the table's row, and a point to the last series of each of the figure's four panels.
void AddSweepPoint(double fraction, const Seeds& seeds, Names row, Table& table, Figure& figure) {
  const auto fact = [&](std::uint64_t GraphFacts::*member) {
    return Spread(fraction, seeds, [&](const Record* r) {
      return r->graph.fingerprint.empty() ? Value() : r->graph.*member;
    });
  };
  const auto median = [](const std::optional<Point>& point) {
    return point ? Value(point->y) : std::nullopt;
  };
  std::array points = {
      Spread(fraction, seeds, SecondsAtLeast),
      Spread(fraction, seeds, [](const Record* r) { return Seconds(r, "greedy"); }),
      Spread(fraction, seeds, [](const Record* r) { return Seconds(r, "refine"); }),
      Spread(fraction, seeds, [](const Record* r) { return Counter(r, "l_max"); })};
  const Record* worst = std::ranges::max(seeds, {}, &Record::outcome);
  const std::optional<Point>& total = points[0];
  row.insert(row.end(),
             {absl::StrCat(100 * fraction), absl::StrCat(seeds.size()),
              Whole(median(fact(&GraphFacts::edges))), OrOutcome(worst, Rounded(median(total))),
              worst->done() ? Rounded(total->low) : "-", worst->done() ? Rounded(total->high) : "-",
              Rounded(median(points[1])), Rounded(median(points[2])), Whole(median(points[3])),
              Whole(median(fact(&GraphFacts::largest_component_vertices))),
              Whole(median(fact(&GraphFacts::largest_component_edges)))});
  table.rows.push_back(std::move(row));
  if (points[0]) points[0]->timed_out = std::ranges::any_of(seeds, TimedOut);
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (points[i] && points[i]->low > 0)
      figure.panels[i].series.back().points.push_back(*points[i]);
  }
}

template <typename Read>
Value ExponentOf(const Curve& curve, Read read) {
  std::vector<std::pair<double, double>> points;
  for (const auto& [fraction, seeds] : curve.points) {
    for (const Record* record : seeds)
      points.emplace_back(record->graph.edges, read(record).value_or(0));
  }
  return GrowthExponent(points);
}

}  // namespace

void AddScalability(const Results& results, Report& report) {
  Section sweeps{{"scalability",
                  "Scalability: nested samples, times in seconds",
                  {"graph", "sampler", "algorithm", "%", "seeds", "edges", "total", "least", "most",
                   "Greedy", "Refine", "l_max", "largest SCC vertices", "largest SCC edges"}}};
  Table growth{"growth",
               "Growth: the exponent b in cost = a * edges^b",
               {"graph", "sampler", "algorithm", "total time", "Greedy time", "Refine time",
                "edges scanned"}};
  Claim scales{"GR-U scales well.",
               "The time of both variants grows more slowly than the square of the edges, in every "
               "sweep that samples edges."};
  for (const std::string& dataset : results.Datasets()) {
    for (const std::string sampler : {"edges", "vertices", "walk"}) {
      const std::string heading = absl::StrCat(results.Title(dataset), ", sampling ", sampler);
      Figure figure{absl::StrCat("scalability_", sweeps.figures.size() + 1),
                    "scalability",
                    heading + ". Bars span the seeds; an arrow marks the time limit.",
                    {{heading}, {"Greedy"}, {"Refine"}, {"Longest pn-path"}}};
      for (const Curve& curve : CurvesOf(results, dataset, sampler)) {
        const Names start = {results.Title(dataset), sampler, curve.name};
        if (curve.points.begin()->second.front()->outcome == Outcome::kDatasetMissing) {
          sweeps.table.rows.push_back({start[0], start[1], start[2], "", "", "", "not run"});
          continue;
        }
        for (Panel& panel : figure.panels) panel.series.push_back({curve.name});
        for (const auto& [fraction, seeds] : curve.points)
          AddSweepPoint(fraction, seeds, start, sweeps.table, figure);
        const auto exponent = [&](const char* phase) {
          return ExponentOf(curve, [&](const Record* r) { return Seconds(r, phase); });
        };
        growth.rows.push_back(
            {start[0], start[1], start[2], Fixed(exponent("solve"), 2),
             Fixed(exponent("greedy"), 2), Fixed(exponent("refine"), 2),
             Fixed(ExponentOf(curve, [](const Record* r) { return Counter(r, "edges_scanned"); }),
                   2)});
        if (sampler == "edges" && curve.task.starts_with("gr-u") && exponent("solve")) {
          Judge(results, scales, dataset, exponent("solve") < 2,
                curve.name + ": exponent " + Fixed(exponent("solve"), 2));
        }
      }
      if (!figure.empty()) sweeps.figures.push_back(std::move(figure));
    }
  }
  sweeps.table.notes = {
      "Medians over the seeds; least and most are the range of the total. A point shows as timed "
      "out or failed if any seed did.",
      "The paper plots its times, and gives two points of web-NotreDame. At 10% of the edges: "
      "largest SCC 1155 vertices and 4317 edges, l_max 30 (D) and 16 (R). At 100%: 53968 and "
      "296228, l_max 96 and 41."};
  growth.notes = {
      "Least squares on logarithms, over the cells that finished; one that timed out is left out, "
      "which lowers the exponent."};
  report.sections.insert(report.sections.end(), {sweeps, {growth}});
  report.claims.push_back(scales);
}

}  // namespace eulerank::bench
