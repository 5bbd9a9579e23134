// Sweeps over samples of a graph.
#include <algorithm>
#include <array>
#include <map>
#include <ranges>

#include "absl/strings/str_cat.h"
#include "experiment/analyses.h"
#include "report/topics/topics.h"
#include "support/statistics.h"

namespace eulerank::bench {
namespace {

using Seeds = std::vector<const Record*>;

// One algorithm's records by fraction, the whole graph among them.
struct Curve {
  std::string name;
  std::string task;
  Style style;
  std::map<double, Seeds> points;
};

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
    curve.style = SolverStyle(results, cell.task);
    curve.style.dash += static_cast<int>(std::ranges::count(named, cell.task, &Curve::task));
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
  const bool ranged = worst->done() && total;
  row.insert(row.end(),
             {absl::StrCat(100 * fraction), absl::StrCat(seeds.size()),
              Whole(median(fact(&GraphFacts::edges))), OrOutcome(worst, Rounded(median(total))),
              ranged ? Rounded(total->low) : "-", ranged ? Rounded(total->high) : "-",
              Rounded(median(points[1])), Rounded(median(points[2])), Whole(median(points[3])),
              Whole(median(fact(&GraphFacts::largest_component_vertices))),
              Whole(median(fact(&GraphFacts::largest_component_edges)))});
  table.rows.push_back(std::move(row));
  if (points[0] && std::ranges::any_of(seeds, TimedOut)) points[0]->kind = PointKind::kTimedOut;
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (points[i] && points[i]->low > 0)
      figure.panels[i].series.back().points.push_back(*points[i]);
  }
}

// Sparse samples have next to no cycles, and so next to no work. A fit across the point where
// cycles appear would measure that change and not the algorithm. So the range ends at the largest
// fraction whose seeds all finished, and reaches down while the Eulerian share of the edges is at
// least this part of what it is there.
constexpr double kLeastCyclicShare = 0.5;

// Over a narrower range of sizes, noise decides the exponent.
constexpr double kLeastSpan = 1.5;

Seeds RecordsToFit(const Curve& curve) {
  Seeds chosen;
  double least_share = 0;
  for (const auto& [fraction, seeds] : std::views::reverse(curve.points)) {
    const std::optional<Point> share = Spread(fraction, seeds, [](const Record* r) {
      return Ratio(Counter(r, "eulerian_edges"), r->graph.edges);
    });
    const bool finished = share && std::ranges::all_of(seeds, &Record::done);
    if (!finished && chosen.empty()) continue;
    if (!finished || share->y < least_share) break;
    if (chosen.empty()) least_share = kLeastCyclicShare * share->y;
    chosen.insert(chosen.end(), seeds.begin(), seeds.end());
  }
  const auto edges = [](const Record* r) { return static_cast<double>(r->graph.edges); };
  if (chosen.empty() || chosen.front()->cell.fraction == chosen.back()->cell.fraction ||
      edges(chosen.front()) < kLeastSpan * edges(chosen.back()))
    return {};
  return chosen;
}

template <typename Read>
std::optional<PowerLaw> FitOf(const Seeds& records, Read read) {
  std::vector<std::pair<double, double>> points;
  for (const Record* record : records)
    points.emplace_back(record->graph.edges, read(record).value_or(0));
  return FitPowerLaw(points);
}

std::string ExponentText(const PowerLaw& fit) {
  constexpr double kLeastRSquared = 0.5;  // below it, the samples vary more by noise than by size
  return fit.r_squared < kLeastRSquared ? "no fit" : Fixed(fit.exponent, 2);
}

// Adds the curve's row, and returns the fit of its total time.
std::optional<PowerLaw> AddGrowth(const Curve& curve, Names row, Table& table) {
  const Seeds records = RecordsToFit(curve);
  const std::array fits = {
      FitOf(records, [](const Record* r) { return Seconds(r); }),
      FitOf(records, [](const Record* r) { return Seconds(r, "greedy"); }),
      FitOf(records, [](const Record* r) { return Seconds(r, "refine"); }),
      FitOf(records, [](const Record* r) { return Counter(r, "edges_scanned"); })};
  for (const auto& fit : fits) row.push_back(fit ? ExponentText(*fit) : "-");
  row.push_back(fits[0] ? absl::StrCat(100 * records.back()->cell.fraction, "-",
                                       100 * records.front()->cell.fraction)
                        : "too few");
  for (const auto& fit : fits) row.push_back(fit ? Fixed(fit->r_squared, 3) : "-");
  table.rows.push_back(std::move(row));
  return fits[0];
}

void JudgeGrowth(const Results& results, const std::string& dataset, const Curve& curve,
                 const std::optional<PowerLaw>& fit, Claim& claim) {
  if (!fit) return Judge(results, claim, dataset, Holds::kOpen, curve.name + ": no fit");
  const bool all_finished = std::ranges::all_of(curve.points, [](const auto& point) {
    return std::ranges::all_of(point.second, &Record::done);
  });
  const double margin = 2 * fit->standard_error;
  Holds holds = Holds::kOpen;
  if (fit->exponent - margin >= 2) holds = Holds::kNo;
  if (fit->exponent + margin < 2 && all_finished) holds = Holds::kYes;
  Judge(results, claim, dataset, holds,
        absl::StrCat(curve.name, ": exponent ", Fixed(fit->exponent, 2), " ± ", Fixed(margin, 2),
                     all_finished ? "" : ", and some samples did not finish"));
}

}  // namespace

void AddScalability(const Results& results, Report& report) {
  Section sweeps{
      .table = {"scalability",
                "Scalability: nested samples, times in seconds (the paper's Figure 20)",
                {"graph", "sampler", "algorithm", "%", "seeds", "edges", "total", "least", "most",
                 "Greedy", "Refine", "l_max", "largest SCC vertices", "largest SCC edges"}},
      .timed = true};
  Table growth{
      "growth",
      "Scalability: the exponent b in cost = a * edges^b",
      {"graph", "sampler", "algorithm", "total time", "Greedy time", "Refine time", "edges scanned",
       "samples fitted, %", "R^2 of total", "R^2 of Greedy", "R^2 of Refine", "R^2 of scanned"}};
  Claim scales{"GR-U scales well.",
               "In every sweep that samples edges, all samples finish and the time of each variant "
               "grows more slowly than the square of the edges, by two standard errors."};
  for (const std::string& dataset : results.Datasets()) {
    for (const std::string sampler : {"edges", "vertices", "walk"}) {
      const std::string heading = absl::StrCat(results.Title(dataset), ", sampling ", sampler);
      Figure figure{absl::StrCat("scalability_", sweeps.figures.size() + 1),
                    "scalability",
                    heading + ". Bars span the seeds.",
                    {{heading}, {"Greedy"}, {"Refine"}, {"Longest pn-path"}}};
      for (const Curve& curve : CurvesOf(results, dataset, sampler)) {
        const Names start = {results.Title(dataset), sampler, curve.name};
        if (results.IsMissing(dataset)) {
          sweeps.table.rows.push_back({start[0], start[1], start[2], "", "", "", "not run"});
          continue;
        }
        const std::string title =
            SolverLegend(results, curve.task) + curve.name.substr(curve.task.size());
        for (Panel& panel : figure.panels) panel.series.push_back({title, curve.style});
        for (const auto& [fraction, seeds] : curve.points)
          AddSweepPoint(fraction, seeds, start, sweeps.table, figure);
        const std::optional<PowerLaw> fit = AddGrowth(curve, start, growth);
        if (sampler == "edges" && curve.task.starts_with("gr-u-"))
          JudgeGrowth(results, dataset, curve, fit, scales);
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
      "Least squares on logarithms; R^2 is 1 for a perfect fit, and below 0.5 none. "
      "The range ends at the largest "
      "sample that finished, and leaves out those that have less than half its share of Eulerian "
      "edges. It needs three sizes, spanning a factor of 1.5."};
  report.sections.push_back(sweeps);
  report.sections.push_back({growth,
                             {},
                             true,
                             {"graph", "sampler", "algorithm", "total time", "edges scanned",
                              "samples fitted, %", "R^2 of total"}});
  report.claims.push_back(scales);
}

}  // namespace eulerank::bench
