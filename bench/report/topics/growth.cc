// How a sweep's cost grows with the edges: power laws, and the claims that rest on them.
#include <algorithm>
#include <cmath>
#include <functional>
#include <ranges>
#include <set>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "report/topics/sweeps.h"
#include "report/topics/topics.h"
#include "support/statistics.h"

namespace eulerank::bench {
namespace {

// Sparse samples have next to no cycles, and so next to no work. A fit across the point where
// cycles appear would measure that change and not the algorithm. So the range ends at the largest
// fraction whose seeds all finished, and reaches down while the Eulerian share of the edges is at
// least this part of what it is there.
constexpr double kLeastCyclicShare = 0.5;

// Over a narrower range of sizes, noise decides the exponent.
constexpr double kLeastSpan = 1.5;

// Below it, the samples vary more by noise than by size.
constexpr double kLeastRSquared = 0.5;

Value EdgeCount(const Record* record) { return record->graph.edges; }

// The widest range that can be fitted comes last. Before it are those that leave out its smallest
// samples. Each has its largest sample first.
std::vector<Seeds> RangesToFit(const Curve& curve) {
  std::vector<Seeds> ranges;
  Seeds chosen;
  double least_share = 0;
  for (const auto& [fraction, seeds] : std::views::reverse(curve.points)) {
    const std::optional<Point> share = Spread(
        seeds, [](const Record* r) { return Ratio(Counter(r, "eulerian_edges"), EdgeCount(r)); });
    const bool finished = share && std::ranges::all_of(seeds, &Record::done);
    if (!finished && chosen.empty()) continue;
    if (!finished || share->y < least_share) break;
    if (chosen.empty()) least_share = kLeastCyclicShare * share->y;
    chosen.insert(chosen.end(), seeds.begin(), seeds.end());
    if (fraction < chosen.front()->cell.fraction &&
        Ratio(EdgeCount(chosen.front()), EdgeCount(chosen.back())) >= kLeastSpan)
      ranges.push_back(chosen);
  }
  return ranges;
}

// The fit on the widest range, and the exponents that the ranges give.
struct Growth {
  PowerLaw fit;
  double least = HUGE_VAL;
  double most = -HUGE_VAL;
  int ranges = 0;  // a single one cannot show whether the curve bends

  bool fits() const { return fit.r_squared >= kLeastRSquared; }

  std::string Exponent() const { return fits() ? Fixed(fit.exponent, 2) : "no fit"; }
  std::string Interval() const {
    return absl::StrFormat("%.2f to %.2f", fit.exponent - fit.margin, fit.exponent + fit.margin);
  }
  std::string ByRange() const {
    return ranges > 1 ? absl::StrFormat("%.2f to %.2f", least, most) : "too few sizes";
  }
  std::string Evidence() const {
    return absl::StrFormat("%.2f ± %.2f (by range, %s)", fit.exponent, fit.margin, ByRange());
  }

  // Neither noise nor the choice of range may decide.
  Holds IsBelow(double exponent) const {
    if (ranges < 2) return Holds::kOpen;
    if (std::max(fit.exponent + fit.margin, most) < exponent) return Holds::kYes;
    return std::min(fit.exponent - fit.margin, least) >= exponent ? Holds::kNo : Holds::kOpen;
  }
};

std::optional<Growth> GrowthOf(const Curve& curve, Reading cost, Reading size = EdgeCount) {
  std::optional<Growth> growth;
  for (const Seeds& range : RangesToFit(curve)) {
    std::vector<std::pair<double, double>> points;
    for (const Record* record : range)
      points.emplace_back(size(record).value_or(0), cost(record).value_or(0));
    const std::optional<PowerLaw> fit = FitPowerLaw(points);
    if (!fit) continue;
    const Growth before = growth.value_or(Growth());
    growth = {*fit, std::min(before.least, fit->exponent), std::max(before.most, fit->exponent),
              before.ranges + 1};
  }
  return growth;
}

Value TotalSeconds(const Record* record) { return Seconds(record); }
Value GreedySeconds(const Record* record) { return Seconds(record, "greedy"); }

// What is fitted besides the total time.
struct Cost {
  std::string heading;
  std::string fit_heading;
  std::function<Value(const Record*)> read;
};

std::vector<Cost> CostsOf(const std::vector<SweepOfGraph>& sweeps, const Names& taken) {
  std::set<std::string> counters;
  for (const SweepOfGraph& sweep : sweeps) {
    for (const Curve& curve : sweep.curves) {
      for (const Record* record : curve.records()) {
        for (const auto& [name, value] : record->counters) {
          if (name == kInstructions || record->own_counters.contains(name)) counters.insert(name);
        }
      }
    }
  }
  const auto built_in = [](const Record* r, Value value) { return r->command ? Value() : value; };
  std::vector<Cost> costs = {
      {"Greedy time", "R^2 of Greedy", GreedySeconds},
      {"Refine time", "R^2 of Refine", [](const Record* r) { return Seconds(r, "refine"); }},
      {"edges scanned", "R^2 of scanned",
       [=](const Record* r) { return built_in(r, Counter(r, "edges_scanned")); }}};
  for (const std::string& counter : counters) {
    const std::string heading = FreeName(counter, [&](const std::string& name) {
      return std::ranges::count(taken, name) + std::ranges::count(costs, name, &Cost::heading) > 0;
    });
    costs.push_back({heading, "R^2 of " + heading, [=](const Record* r) {
                       const bool is_own =
                           counter == kInstructions || r->own_counters.contains(counter);
                       return is_own ? Counter(r, counter) : Value();
                     }});
  }
  return costs;
}

Names GrowthRow(const Curve& curve, const std::vector<Cost>& costs, Names row) {
  const std::optional<Growth> total = GrowthOf(curve, TotalSeconds);
  const Seeds range = total ? RangesToFit(curve).back() : Seeds();
  row.insert(row.end(), {total ? total->Exponent() : "-", total ? total->Interval() : "-",
                         total ? total->ByRange() : "-"});
  Names fits = {total ? absl::StrCat(100 * range.back()->cell.fraction, "-",
                                     100 * range.front()->cell.fraction)
                      : "too few",
                total ? Fixed(total->fit.r_squared, 3) : "-"};
  const int rule = std::ranges::max(curve.records(), {}, &Record::counting_rule)->counting_rule;
  for (const Cost& cost : costs) {
    const std::optional<Growth> growth = GrowthOf(curve, [&](const Record* r) {
      return r->counting_rule == rule || cost.heading != "edges scanned" ? cost.read(r) : Value();
    });
    row.push_back(growth ? growth->Exponent() : "-");
    fits.push_back(growth ? Fixed(growth->fit.r_squared, 3) : "-");
  }
  row.insert(row.end(), fits.begin(), fits.end());
  return row;
}

// A point for every sample, and the line over those that it was fitted to.
Series GrowthSeries(const Curve& curve) {
  Series series{curve.legend, curve.style};
  for (const Record* record : curve.records()) {
    if (record->graph.edges == 0 || SecondsAtLeast(record) <= 0) continue;
    series.Add(static_cast<double>(record->graph.edges), SecondsAtLeast(record),
               TimedOut(record) ? PointKind::kTimedOut : PointKind::kMeasured);
  }
  const std::optional<Growth> growth = GrowthOf(curve, TotalSeconds);
  if (!growth || !growth->fits()) return series;
  absl::StrAppendFormat(&series.name, ": %.2f ± %.2f", growth->fit.exponent, growth->fit.margin);
  const Seeds range = RangesToFit(curve).back();
  for (const Record* end : {range.front(), range.back()}) {
    const auto edges = static_cast<double>(end->graph.edges);
    series.Add(edges, growth->fit.factor * std::pow(edges, growth->fit.exponent),
               PointKind::kUnmarked);
  }
  return series;
}

// A sample that did not finish may be the one that refutes the claim.
Claim::Finding GrowsSlowerThan(double exponent, const Curve& curve, Reading cost) {
  const std::optional<Growth> growth = GrowthOf(curve, cost);
  Claim::Finding finding{.evidence = curve.name + ": " + (growth ? growth->Evidence() : "no fit")};
  if (growth) finding.holds = growth->IsBelow(exponent);
  if (!std::ranges::all_of(curve.records(), &Record::done)) {
    finding.holds = std::max(finding.holds, Holds::kOpen);
    finding.evidence += ", and some samples did not finish";
  }
  return finding;
}

Claim::Finding GreedyIsLinear(const Curve& curve) {
  constexpr double kNearlyLinear = 1.2;
  Claim::Finding finding = GrowsSlowerThan(kNearlyLinear, curve, GreedySeconds);
  const std::optional<Growth> by_component = GrowthOf(curve, GreedySeconds, [](const Record* r) {
    return Value(r->graph.largest_component_edges);
  });
  if (finding.holds == Holds::kNo && by_component) {
    finding.holds = std::max(Holds::kOpen, by_component->IsBelow(kNearlyLinear));
    finding.evidence += ", and against the largest component " + by_component->Evidence();
  }
  return finding;
}

}  // namespace

void AddGrowth(const Results& results, Report& report) {
  Section section{
      .table =
          {.name = "growth",
           .title = "Scalability: the exponent b in cost = a * edges^b",
           .header = {"graph", "sampler", "algorithm", "total time", "95% interval", "by range"},
           .notes = {"The exponents are fitted to logarithms by least squares. \"By range\" shows "
                     "how far one moves as the smallest samples are left out."},
           .details = {"R^2 is 1 for a perfect fit, and no exponent is shown if it is below 0.5. "
                       "The range ends at the largest sample that finished, and leaves out those "
                       "that have less than half its share of Eulerian edges. It needs three "
                       "sizes, spanning a factor of 1.5."},
           .keys = 3},
      .timed = true};
  const std::vector<SweepOfGraph> sweeps = SweepsOf(results);
  Names& header = section.table.header;
  const std::vector<Cost> costs = CostsOf(sweeps, header);
  for (const Cost& cost : costs) header.push_back(cost.heading);
  section.headline = header;
  std::erase_if(section.headline,
                [](const auto& name) { return name == "Greedy time" || name == "Refine time"; });
  header.insert(header.end(), {"samples fitted, %", "R^2 of total"});
  for (const Cost& cost : costs) header.push_back(cost.fit_heading);
  Claim scales{"GR-U scales well.", "Section 6, Scalability, and Figure 20",
               "In every sweep that samples edges, all samples finish and the time of each variant "
               "has an exponent below 2: throughout its 95% interval, and also if the smallest "
               "samples are left out.",
               Claim::Scope::kEveryTested};
  Claim linear{
      .text = "Greedy takes O(n + m) time.",
      .place = "Section 5.3, Time complexity, and Section 6, The largest iteration",
      .rule =
          "By the same test, the exponent of Greedy's time is below 1.2, which allows for "
          "caches. A sweep refutes it only if the exponent is also higher against the edges of "
          "the largest component.",
      .scope = Claim::Scope::kEveryTested,
      .concession =
          "The paper concedes that its own sweep does not look linear, since larger samples have "
          "larger components."};
  for (const SweepOfGraph& sweep : sweeps) {
    Figure figure{absl::StrCat("growth_", section.figures.size() + 1),
                  "growth",
                  sweep.title +
                      ": the time of every sample against its edges, with the fitted "
                      "line. The legend has its exponent, with a 95% confidence interval.",
                  {{sweep.title}}};
    for (const Curve& curve : sweep.curves) {
      AddGraphRow(results, sweep.dataset, GrowthRow(curve, costs, {sweep.sampler, curve.name}),
                  section.table);
      figure.panels[0].series.push_back(GrowthSeries(curve));
      const auto judge = [&](Claim& claim, const Claim::Finding& finding) {
        JudgeByTime(results, claim, {sweep.dataset, finding.holds, finding.evidence},
                    curve.records());
      };
      if (sweep.sampler != "edges" || !HasGreedy(curve.task)) continue;
      if (curve.task.starts_with("gr-u-")) judge(scales, GrowsSlowerThan(2, curve, TotalSeconds));
      judge(linear, GreedyIsLinear(curve));
    }
    if (!figure.empty()) section.figures.push_back(std::move(figure));
  }
  for (const Cost& cost : costs) DropEmptyColumns({cost.heading, cost.fit_heading}, section.table);
  report.sections.push_back(section);
  report.claims.insert(report.claims.end(), {scales, linear});
}

}  // namespace eulerank::bench
