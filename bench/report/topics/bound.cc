// The paper's bound on Greedy, and the k-cycles that it rests on.
#include <algorithm>
#include <numeric>

#include "absl/strings/str_cat.h"
#include "report/topics/topics.h"

namespace eulerank::bench {
namespace {

constexpr int kLargestK = 10;  // stands for all from there up

// Positive over negative weight of all k-cycles, from k = 1.
std::vector<Value> WeightRatios(const Record* record) {
  const std::vector<double> positive = SeriesOf(record, "positive");
  const std::vector<double> negative = SeriesOf(record, "negative");
  std::vector<Value> ratios(kLargestK);
  for (std::size_t i = 0; i < std::min({positive.size(), negative.size(), ratios.size()}); ++i)
    ratios[i] = Ratio(positive[i], negative[i]);
  return ratios;
}

// The cycles against the theorem that have k of 2 or more. A record may hold only their total.
Value ViolationsFromTwo(const Record* record) {
  if (Counter(record, "violations") == 0) return 0;
  const std::vector<double> by_k = SeriesOf(record, "violations");
  return by_k.empty() ? std::nullopt : Value(std::reduce(by_k.begin() + 1, by_k.end()));
}

Value ViolationsAtOne(const Record* record) {
  const Value all = Counter(record, "violations");
  const Value from_two = ViolationsFromTwo(record);
  return all && from_two ? Value(*all - *from_two) : std::nullopt;
}

void AddKCycles(const Results& results, Report& report) {
  Table table{"k_cycles",
              "k-cycles: positive weight over negative weight (the paper's Figure 19)",
              {"graph"}};
  Series limit{"the limit, k", {.dash = 2}};
  for (int k = 1; k <= kLargestK; ++k) {
    table.header.push_back(absl::StrCat("k=", k, k == kLargestK ? "+" : ""));
    limit.Add(k, k);
  }
  Figure figure{
      "bound",
      "bound",
      "The k-cycles between Greedy-R's subgraph and the maximum one: their p-edges over their "
      "n-edges, in total for each k. The theorem allows each cycle a ratio of k.",
      {{"Weights of the k-cycles"}}};
  Claim below_two{
      "The k-cycles of each k from 2 up have less than twice as many p-edges as n-edges.",
      "Section 6, The support to a small c, and Figure 19",
      "The ratio of the totals is below 2 for each k of that figure, on every graph."};
  below_two.excuse =
      "That does not count against the paper: the split into k-cycles is not unique.";
  for (const std::string& dataset : results.Datasets({"bound"})) {
    const Record* record = results.Find(dataset, "bound");
    if (!record->done()) continue;
    Names& row = AddGraphRow(results, dataset, {}, table);
    Series& series =
        figure.panels[0].series.emplace_back(Series{row[0], GraphStyle(results, dataset)});
    const std::vector<Value> ratios = WeightRatios(record);
    for (std::size_t i = 0; i < ratios.size(); ++i) {
      row.push_back(Fixed(ratios[i], 2));
      series.Add(static_cast<double>(i + 1), ratios[i]);
    }
    if (const Value largest = *std::max_element(ratios.begin() + 1, ratios.end()))
      Judge(results, below_two, dataset, HoldsIf(*largest < 2), "at most " + Fixed(largest, 2));
  }
  if (!figure.empty()) figure.panels[0].series.push_back(limit);
  table.notes = {
      "Totals over the cycles of each k. The paper only plots these, from k = 2, for Epinions and "
      "web-Stanford, all below 2."};
  report.sections.push_back({table, {figure}});
  report.claims.push_back(below_two);
}

void JudgeTheorem(const Results& results, const Record* record, Claim& theorem, Claim& small_w) {
  const std::string& dataset = record->cell.dataset;
  if (const Value all = Counter(record, "violations")) {
    const Value at_one = ViolationsAtOne(record);
    Judge(results, theorem, dataset, HoldsIf(*all == 0),
          Whole(all) + " cycles break it" + (at_one ? ", " + Whole(at_one) + " with k = 1" : ""));
  }
  if (const Value share = Ratio(Counter(record, "w"), Counter(record, "eulerian_edges")))
    Judge(results, small_w, dataset, HoldsIf(*share <= 0.02), Percent(share, 3) + "%");
}

void JudgeBound(const Results& results, const Record* record, Claim& claim) {
  const Value gap = Counter(record, "gap");
  const Value bound = Counter(record, "bound");
  const Value maximum = Counter(record, "eulerian_edges");
  if (!gap || !bound || !maximum) return;
  Judge(results, claim, record->cell.dataset,
        *bound >= *maximum ? Holds::kOpen : HoldsIf(*gap <= *bound),
        absl::StrCat("gap ", Whole(gap), ", bound ", Whole(bound), ", maximum ", Whole(maximum)));
}

}  // namespace

void AddBound(const Results& results, Report& report) {
  Table table{"bound",
              "Greedy-R's subgraph against the maximum one (the paper's Table 6)",
              {"graph", "source", "difference edges", "W", "gap", "weight of k-cycles", "k-cycles",
               "against the theorem", "of those, k = 1", "k of 2 or more", "K", "bound"}};
  table.keys = 2;
  table.has_sources = true;
  // tests/lib/analysis/bound_test.cc holds the counterexamples.
  const std::string counterexample =
      "A graph of six edges refutes it with k = 1, and one of eleven with k = 2 "
      "(docs/analyses.md).";
  const std::string concession =
      "The paper concedes such cycles: its proof is for those made of whole pn-paths, and it sets "
      "the excess of the others aside as W.";
  Claim theorem{.text = "A k-cycle has at most k times as much positive weight as negative.",
                .place = "Section 5.3, its theorem",
                .rule = "No cycle of our split has more, for any k from 1, on any graph.",
                .counterexample = counterexample,
                .concession = concession};
  Claim bound{.text = "Greedy is at most (K-1)/(K+1) |E| edges short of the maximum.",
              .place = "Section 5.3, after its theorem",
              .rule =
                  "The gap, which counts the cycles of any k from 1, is within that bound on every "
                  "graph. A bound that exceeds the whole "
                  "maximum subgraph cannot fail, and tells nothing.",
              .counterexample = "A graph of six edges refutes it with k = 1 (docs/analyses.md).",
              .concession = concession};
  Claim small_w{"W, the excess over the theorem, is very small beside the maximum subgraph.",
                "Section 5.3, and Table 6",
                "W, as we read it, is at most 2% of that subgraph's edges on every graph. The "
                "paper's own reaches 1.2%."};
  small_w.excuse = "That does not count against the paper, which only sketches W.";
  for (const std::string& dataset : results.Datasets({"bound"})) {
    const Record* record = results.Find(dataset, "bound");
    const auto count = [&](const char* name) { return Whole(Counter(record, name)); };
    AddGraphRow(results, dataset,
                {"ours", OrOutcome(record, count("difference_edges")), count("w"), count("gap"),
                 count("cycle_weight"), count("cycles"), count("violations"),
                 Whole(ViolationsAtOne(record)), Whole(ViolationsFromTwo(record)), count("max_k"),
                 count("bound")},
                table);
    JudgeTheorem(results, record, theorem, small_w);
    JudgeBound(results, record, bound);
    if (!IsPapers(results, dataset)) continue;
    AddPapersRow(
        dataset,
        {Whole(results.Paper(dataset, "difference_edges")), Whole(results.Paper(dataset, "w"))},
        table);
  }
  table.notes = {
      "The maximum subgraph is GR-U-R's. The split into k-cycles is not unique and the paper only "
      "sketches W, so those columns are our reading."};
  table.details = {"docs/analyses.md has that reading."};
  report.sections.push_back({table});
  report.claims.insert(report.claims.end(), {theorem, bound, small_w});
  AddKCycles(results, report);
}

}  // namespace eulerank::bench
