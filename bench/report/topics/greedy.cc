// How long Greedy's pn-paths are, how near it gets to the maximum, and the paper's bound on that.
#include <numeric>

#include "absl/strings/str_cat.h"
#include "report/topics/topics.h"

namespace eulerank::bench {
namespace {

Names GreedyTasks() { return {"gr-u-d", "gr-u-r", "greedy-d", "greedy-r"}; }

// Greedy's counters are the same whether it ran alone or inside GR-U. `variant` is "d" or "r".
const Record* GreedyRecord(const Results& results, const std::string& dataset,
                           const std::string& variant) {
  const Record* alone = results.Find(dataset, "greedy-" + variant);
  const Record* inside = results.Find(dataset, "gr-u-" + variant);
  return alone == nullptr || (inside != nullptr && inside->done()) ? inside : alone;
}

Value ShareOfShortPaths(const Record* record) {
  if (record == nullptr || !record->done()) return std::nullopt;
  const std::vector<double>& paths = record->series.at("pn_paths");
  const auto past_six = paths.begin() + std::min<std::ptrdiff_t>(7, std::ssize(paths));
  return Ratio(std::reduce(paths.begin(), past_six), std::reduce(paths.begin(), paths.end()));
}

Series PathLengths(const std::string& name, const Record* record) {
  Series series{name};
  if (record == nullptr || !record->done()) return series;
  double length = 0;
  for (const double paths : record->series.at("pn_paths")) {
    if (paths > 0) series.Add(length, paths);
    ++length;
  }
  return series;
}

Section KCycleSection(const Results& results) {
  Table table{"k_cycles", "k-cycles: positive weight over negative weight", {"graph"}};
  for (int k = 1; k <= 10; ++k) table.header.push_back(absl::StrCat("k=", k, k == 10 ? "+" : ""));
  Figure figure{"bound",
                "bound",
                "The k-cycles between Greedy-R's subgraph and the maximum one. The paper's theorem "
                "allows a ratio of k.",
                {{}}};
  for (const std::string& dataset : results.Datasets({"bound"})) {
    const Record* record = results.Find(dataset, "bound");
    if (!record->done()) continue;
    Names& row = table.rows.emplace_back(Names{results.Title(dataset)});
    Series& series = figure.panels[0].series.emplace_back(Series{row[0]});
    for (std::size_t i = 0; i < record->series.at("positive").size(); ++i) {
      const Value ratio =
          Ratio(record->series.at("positive")[i], record->series.at("negative").at(i));
      row.push_back(Fixed(ratio, 2));
      series.Add(static_cast<double>(i + 1), ratio);
    }
  }
  table.notes = {
      "Totals over the cycles of each k. The paper only plots these, for Epinions and "
      "web-Stanford, all below 2."};
  return {table, {figure}};
}

}  // namespace

void AddLMax(const Results& results, Report& report) {
  Table table{"l_max",
              "The longest pn-path, l_max",
              {"graph", "source", "Greedy-D", "Greedy-R", "% of length 6 or less (D)",
               "% of length 6 or less (R)"}};
  Figure figure{"pn_paths",
                "pn_paths",
                "How many pn-paths of each length Greedy took out.",
                {{"Greedy-D"}, {"Greedy-R"}}};
  Claim small{"l_max is always below 100.",
              "Both variants stay below 100 on every graph. The paper's own list has 275 for "
              "web-Stanford and 123 for web-BerkStan."};
  Claim short_paths{"On most graphs, over 99.99% of the pn-paths have length 6 or less.",
                    "Greedy-D's share is above 99.99% on most graphs.", Claim::Scope::kMostGraphs};
  for (const std::string& dataset : results.Datasets(GreedyTasks())) {
    const Record* d = GreedyRecord(results, dataset, "d");
    const Record* r = GreedyRecord(results, dataset, "r");
    table.rows.push_back({results.Title(dataset), "ours", OrOutcome(d, Whole(Counter(d, "l_max"))),
                          OrOutcome(r, Whole(Counter(r, "l_max"))),
                          Percent(ShareOfShortPaths(d), 3), Percent(ShareOfShortPaths(r), 3)});
    figure.panels[0].series.push_back(PathLengths(results.Title(dataset), d));
    figure.panels[1].series.push_back(PathLengths(results.Title(dataset), r));
    if (const Value longest = std::max(Counter(d, "l_max"), Counter(r, "l_max"))) {
      Judge(results, small, dataset, *longest < 100, Whole(longest));
    }
    if (const Value share = ShareOfShortPaths(d))
      Judge(results, short_paths, dataset, *share > 0.9999, Percent(share, 3) + "%");
    if (!IsPapers(results, dataset)) continue;
    table.rows.push_back({dataset, "paper", Whole(results.Paper(dataset, "l_max_d")),
                          Whole(results.Paper(dataset, "l_max_r"))});
  }
  std::erase_if(figure.panels, std::mem_fn(&Panel::empty));
  table.notes = {"The maximum over strong components. It depends on the order of the edges."};
  report.sections.push_back({table, {figure}});
  report.claims.insert(report.claims.end(), {small, short_paths});
}

void AddGreedyQuality(const Results& results, Report& report) {
  Table table{"greedy_quality",
              "Edges that Greedy keeps, of the maximum",
              {"graph", "maximum", "Greedy-D", "ratio (D)", "Greedy-R", "ratio (R)"}};
  Figure figure{"greedy_quality",
                "greedy_quality",
                "The size of Greedy's subgraph over that of the maximum one.",
                {{"", {{"Greedy-D"}, {"Greedy-R"}}}}};
  Claim near{"Greedy comes very close to the maximum on most graphs.",
             "Both variants keep at least 95% of it on most graphs.", Claim::Scope::kMostGraphs};
  Claim better{"Greedy-R does at least as well as Greedy-D.",
               "It keeps at least as many edges on every graph."};
  for (const std::string& dataset : results.Datasets(GreedyTasks())) {
    const Value maximum = Counter(CertifiedRecord(results, dataset), "eulerian_edges");
    Names& row = table.rows.emplace_back(Names{results.Title(dataset), Whole(maximum)});
    std::vector<Value> ratios;
    for (const char* variant : {"d", "r"}) {
      const Record* record = GreedyRecord(results, dataset, variant);
      ratios.push_back(Ratio(Counter(record, "greedy_edges"), maximum));
      row.insert(row.end(), {OrOutcome(record, Whole(Counter(record, "greedy_edges"))),
                             Fixed(ratios.back(), 4)});
    }
    if (!ratios[0] && !ratios[1]) continue;
    figure.categories.push_back(row[0]);
    for (const int i : {0, 1})
      figure.panels[0].series[i].Add(static_cast<double>(figure.categories.size()), ratios[i]);
    if (!ratios[0] || !ratios[1]) continue;
    const std::string evidence = absl::StrCat("D ", row[3], ", R ", row[5]);
    Judge(results, near, dataset, std::min(ratios[0], ratios[1]) >= 0.95, evidence);
    Judge(results, better, dataset, ratios[1] >= ratios[0], evidence);
  }
  table.notes = {
      "After cycle moving. The paper only plots its ratios, so it has no figures to set beside "
      "these."};
  report.sections.push_back({table, {figure}});
  report.claims.insert(report.claims.end(), {near, better});
}

void AddBound(const Results& results, Report& report) {
  Table table{"bound",
              "The difference between Greedy-R's subgraph and the maximum one",
              {"graph", "source", "difference edges", "W", "gap", "weight of k-cycles", "k-cycles",
               "against the theorem", "K", "bound"}};
  Claim theorem{"A k-cycle has at most k times as much positive weight as negative.",
                "No cycle of our split has more, on any graph."};
  Claim bound{"Greedy is at most (K-1)/(K+1) |E| edges short of the maximum.",
              "The gap is within that bound on every graph."};
  for (const std::string& dataset : results.Datasets({"bound"})) {
    const Record* record = results.Find(dataset, "bound");
    const auto count = [&](const char* name) { return Whole(Counter(record, name)); };
    table.rows.push_back({results.Title(dataset), "ours",
                          OrOutcome(record, count("difference_edges")), count("w"), count("gap"),
                          count("cycle_weight"), count("cycles"), count("violations"),
                          count("max_k"), count("bound")});
    if (record->done()) {
      Judge(results, theorem, dataset, Counter(record, "violations") == 0,
            count("violations") + " of " + count("cycles") + " cycles break it");
      Judge(results, bound, dataset, Counter(record, "gap") <= Counter(record, "bound"),
            "gap " + count("gap") + ", bound " + count("bound"));
    }
    if (!IsPapers(results, dataset)) continue;
    table.rows.push_back({dataset, "paper", Whole(results.Paper(dataset, "difference_edges")),
                          Whole(results.Paper(dataset, "w"))});
  }
  table.notes = {
      "The maximum subgraph is GR-U-R's. The split into k-cycles is not unique and the paper only "
      "sketches W, so those columns are our reading (docs/analyses.md)."};
  report.sections.insert(report.sections.end(), {{table}, KCycleSection(results)});
  report.claims.insert(report.claims.end(), {theorem, bound});
}

}  // namespace eulerank::bench
