// The times of a sweep, sample by sample.
#include <algorithm>
#include <array>
#include <cmath>

#include "absl/strings/str_cat.h"
#include "report/topics/sweeps.h"
#include "report/topics/topics.h"

namespace eulerank::bench {
namespace {

// The median time over the seeds, with its range. It is a bound if a time-out may hide a larger
// one.
std::optional<Point> MedianTime(const Seeds& seeds) {
  const std::optional<Point> time = Spread(seeds, SecondsAtLeast);
  const std::optional<Point> at_most =
      Spread(seeds, [](const Record* r) { return TimedOut(r) ? HUGE_VAL : Seconds(r); });
  if (!time || !at_most || at_most->y == time->y) return time;
  return Point{0, time->y, time->low, time->high, PointKind::kTimedOut};
}

// The median, least and most.
Names TimesOverSeeds(const Seeds& seeds, const std::optional<Point>& time) {
  const Record* worst = std::ranges::max(seeds, {}, &Record::outcome);
  if (!time || worst->outcome > Outcome::kTimedOut) return {OrOutcome(worst, "-"), "-", "-"};
  const auto text = [](double seconds, bool bound) {
    return bound ? MoreThan(seconds) : Rounded(seconds);
  };
  return {text(time->y, time->kind == PointKind::kTimedOut),
          text(time->low, TimedOut(std::ranges::min(seeds, {}, SecondsAtLeast))),
          text(time->high, TimedOut(worst))};
}

// Adds the table's row, and a point to the last series of each of the figure's four panels.
void AddSweepPoint(double fraction, const Seeds& seeds, Names row, Table& table, Figure& figure) {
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
  const Names times = TimesOverSeeds(seeds, points[0]);
  row.insert(row.end(),
             {absl::StrCat(100 * fraction), absl::StrCat(seeds.size()), fact(&GraphFacts::edges),
              times[0], times[1], times[2], Rounded(median(points[1])), Rounded(median(points[2])),
              Whole(median(points[3])), fact(&GraphFacts::largest_component_vertices),
              fact(&GraphFacts::largest_component_edges)});
  table.rows.push_back(std::move(row));
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (points[i] && points[i]->low > 0)
      figure.panels[i].series.back().points.emplace_back(*points[i]).x = 100 * fraction;
  }
}

}  // namespace

void AddScalability(const Results& results, Report& report) {
  Section section{
      .table = {.name = "scalability",
                .title = "Scalability: nested samples, times in seconds (the paper's Figure 20)",
                .header = {"graph", "sampler", "algorithm", "%", "seeds", "edges", "total", "least",
                           "most", "Greedy", "Refine", "l_max", "largest SCC vertices",
                           "largest SCC edges"},
                .keys = 4},
      .timed = true};
  for (const SweepOfGraph& sweep : SweepsOf(results)) {
    Figure figure{absl::StrCat("scalability_", section.figures.size() + 1),
                  "scalability",
                  sweep.title +
                      ": the time to solve a sample. For GR-U, also the time of its two phases and "
                      "its longest pn-path. Points are medians, and bars span the seeds.",
                  {{sweep.title}, {"Greedy"}, {"Refine"}, {"Longest pn-path"}}};
    if (std::ranges::none_of(sweep.curves, [](const Curve& c) { return c.task.starts_with("gr"); }))
      figure.caption = sweep.title + ": the median time to solve a sample. Bars span the seeds.";
    for (const Curve& curve : sweep.curves) {
      for (Panel& panel : figure.panels) panel.series.push_back({curve.legend, curve.style});
      for (const auto& [fraction, seeds] : curve.points) {
        AddSweepPoint(fraction, seeds, {results.Title(sweep.dataset), sweep.sampler, curve.name},
                      section.table, figure);
      }
    }
    if (!figure.empty()) section.figures.push_back(std::move(figure));
  }
  section.table.notes = {
      "Medians over the seeds; least and most are the range of the total. > marks a bound from a "
      "time-out."};
  section.table.details = {
      "A point shows as failed or skipped if any seed was. A sample is skipped after a smaller one "
      "timed out.",
      "The paper plots its times, and gives two points of web-NotreDame. At 10% of the edges: "
      "largest SCC 1155 vertices and 4317 edges, l_max 30 (D) and 16 (R). At 100%: 53968 and "
      "296228, l_max 96 and 41."};
  report.sections.push_back(section);
}

}  // namespace eulerank::bench
