// The times of a sweep, sample by sample.
#include <algorithm>
#include <array>

#include "absl/strings/str_cat.h"
#include "report/topics/sweeps.h"
#include "report/topics/topics.h"

namespace eulerank::bench {
namespace {

// Adds its cells to the row, and a point to the last series of each of the figure's four panels.
void AddSweepPoint(double fraction, const Seeds& seeds, Names& row, Figure& figure) {
  const auto median = [](const std::optional<Point>& point) {
    return point ? Value(point->y) : std::nullopt;
  };
  const auto fact = [&](std::uint64_t GraphFacts::*member) {
    return Whole(median(Spread(seeds, [&](const Record* r) {
      return r->graph.fingerprint.empty() ? Value() : r->graph.*member;
    })));
  };
  std::array points = {MedianTime(seeds),
                       Spread(seeds, [](const Record* r) { return Seconds(r, "greedy"); }),
                       Spread(seeds, [](const Record* r) { return Seconds(r, "refine"); }),
                       Spread(seeds, [](const Record* r) { return Counter(r, "l_max"); })};
  const Names times = TimesOverSeeds(seeds);
  row.insert(row.end(),
             {absl::StrCat(100 * fraction), absl::StrCat(seeds.size()), fact(&GraphFacts::edges),
              times[0], times[1], times[2], Rounded(median(points[1])), Rounded(median(points[2])),
              Whole(median(points[3])), fact(&GraphFacts::largest_component_vertices),
              fact(&GraphFacts::largest_component_edges)});
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (points[i] && points[i]->low > 0)
      figure.panels[i].series.back().points.emplace_back(*points[i]).x = 100 * fraction;
  }
}

}  // namespace

void AddScalability(const Results& results, Report& report) {
  Section section{.table = {.name = "scalability",
                            .title = "Scalability: nested samples, times in seconds",
                            .header = {"graph", "sampler", "algorithm", "%", "seeds", "edges",
                                       "total", "least", "most", "Greedy", "Refine", "l_max",
                                       "largest SCC vertices", "largest SCC edges"},
                            .keys = 4},
                  .timed = true};
  bool has_papers = false;
  for (const SweepOfGraph& sweep : SweepsOf(results)) {
    Figure figure{absl::StrCat("scalability_", section.figures.size() + 1),
                  "scalability",
                  sweep.title +
                      ": the time to solve a sample. For GR-U, also the time of its two phases and "
                      "its longest pn-path. Points are medians, and bars span the seeds.",
                  {{sweep.title}, {"Greedy"}, {"Refine"}, {"Longest pn-path"}}};
    has_papers |=
        std::ranges::any_of(sweep.curves, [](const Curve& c) { return IsPapersAlgorithm(c.task); });
    if (std::ranges::none_of(sweep.curves, [](const Curve& c) { return HasGreedy(c.task); }))
      figure.caption = sweep.title + ": the median time to solve a sample. Bars span the seeds.";
    for (const Curve& curve : sweep.curves) {
      for (Panel& panel : figure.panels) panel.series.push_back({curve.legend, curve.style});
      for (const auto& [fraction, seeds] : curve.points) {
        Names& row =
            AddGraphRow(results, sweep.dataset, {sweep.sampler, curve.name}, section.table);
        AddSweepPoint(fraction, seeds, row, figure);
      }
    }
    if (!figure.empty()) section.figures.push_back(std::move(figure));
  }
  section.table.notes = {
      "Medians over the seeds; least and most are the range of the total. > marks a bound from a "
      "time-out."};
  section.table.details = {
      "A point shows as failed or skipped if any seed was. A sample is skipped after a smaller one "
      "timed out."};
  DropEmptyColumns({"Greedy", "Refine", "l_max"}, section.table);
  const std::string citation = Citing(results, "Figure 20", has_papers);
  section.table.title += citation;
  if (!citation.empty()) {
    section.table.details.emplace_back(
        "The paper plots its times, and gives two points of web-NotreDame. At 10% of the edges: "
        "largest SCC 1155 vertices and 4317 edges, l_max 30 (D) and 16 (R). At 100%: 53968 and "
        "296228, l_max 96 and 41.");
  }
  report.sections.push_back(section);
}

}  // namespace eulerank::bench
