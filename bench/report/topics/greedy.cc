// How long Greedy's pn-paths are, and how near it gets to the maximum.
#include <algorithm>
#include <numeric>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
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
  const std::vector<double> paths = SeriesOf(record, "pn_paths");
  const auto past_six = paths.begin() + std::min<std::ptrdiff_t>(7, std::ssize(paths));
  return Ratio(std::reduce(paths.begin(), past_six), std::reduce(paths.begin(), paths.end()));
}

Series PathLengths(const Results& results, const std::string& dataset, const Record* record) {
  Series series{results.Title(dataset), GraphStyle(results, dataset)};
  double length = 0;
  for (const double paths : SeriesOf(record, "pn_paths")) {
    if (paths > 0) series.Add(length, paths);
    ++length;
  }
  return series;
}

// The paper speaks of all its experiments, so samples count, and so does its own list.
Claim SmallLMaxClaim(const Results& results) {
  constexpr double kLimit = 100;
  Claim claim{"l_max is always below 100.", "Section 5.1, and Section 5.3, Time complexity",
              "Both variants stay below 100 on every graph and on every sample of it. Where we "
              "have not measured a graph, the paper's own figure counts."};
  for (const std::string& dataset : results.Datasets()) {
    // A user's solver may print an l_max of its own.
    const auto of_greedy = [](const Record* r) {
      return r->command ? Value() : Counter(r, "l_max");
    };
    const Record* longest = std::ranges::max(results.Of(dataset), {}, of_greedy);
    if (const Value l_max = of_greedy(longest)) {
      Judge(results, claim, dataset, HoldsIf(*l_max < kLimit),
            Whole(l_max) + " in " + longest->cell.Label());
      for (const Record* record : results.Of(dataset)) {
        if (std::ranges::count(GreedyTasks(), record->cell.task) > 0)
          JudgeIfUnfinished(results, claim, record);
      }
    }
  }
  Names listed;
  for (const ManifestEntry& entry : results.manifest()) {
    if (!entry.paper.contains("l_max_d") || entry.paper.at("l_max_d") < kLimit) continue;
    const bool measured =
        std::ranges::count(claim.findings, entry.name, &Claim::Finding::graph) > 0 &&
        Counter(GreedyRecord(results, entry.name, "d"), "l_max");
    if (!measured) listed.push_back(Whole(entry.paper.at("l_max_d")) + " for " + entry.name);
  }
  if (!listed.empty())
    claim.counterexample = "The paper's own list has " + absl::StrJoin(listed, " and ") + ".";
  return claim;
}

void JudgeQuality(const Results& results, const std::string& dataset, Claim& near, Claim& better) {
  const Value maximum = Counter(CertifiedRecord(results, dataset), "eulerian_edges");
  const Value d = Ratio(Counter(GreedyRecord(results, dataset, "d"), "greedy_edges"), maximum);
  const Value r = Ratio(Counter(GreedyRecord(results, dataset, "r"), "greedy_edges"), maximum);
  if (!d || !r) return;
  const std::string evidence = absl::StrCat("D ", Fixed(d, 4), ", R ", Fixed(r, 4));
  Judge(results, near, dataset, HoldsIf(std::min(*d, *r) >= 0.95), evidence);
  Judge(results, better, dataset, HoldsIf(*r >= *d), evidence);
}

}  // namespace

void AddLMax(const Results& results, Report& report) {
  Table table{"l_max",
              "The longest pn-path, l_max (the paper's Section 6)",
              {"graph", "source", "Greedy-D", "Greedy-R", "% of length 6 or less (D)",
               "% of length 6 or less (R)"}};
  Figure figure{"pn_paths",
                "pn_paths",
                "How many pn-paths of each length Greedy took out.",
                {{"Greedy-D"}, {"Greedy-R"}}};
  Claim short_paths{"On most graphs, over 99.99% of the pn-paths have length 6 or less.",
                    "Section 5.1", "Greedy-D's share is above 99.99% on most graphs.",
                    Claim::Scope::kMostGraphs};
  for (const std::string& dataset : results.Datasets(GreedyTasks())) {
    const Record* d = GreedyRecord(results, dataset, "d");
    const Record* r = GreedyRecord(results, dataset, "r");
    table.rows.push_back({results.Title(dataset), "ours", OrOutcome(d, Whole(Counter(d, "l_max"))),
                          OrOutcome(r, Whole(Counter(r, "l_max"))),
                          Percent(ShareOfShortPaths(d), 3), Percent(ShareOfShortPaths(r), 3)});
    figure.panels[0].series.push_back(PathLengths(results, dataset, d));
    figure.panels[1].series.push_back(PathLengths(results, dataset, r));
    if (const Value share = ShareOfShortPaths(d))
      Judge(results, short_paths, dataset, HoldsIf(*share > 0.9999), Percent(share, 3) + "%");
    if (!IsPapers(results, dataset)) continue;
    table.rows.push_back({dataset, "paper", Whole(results.Paper(dataset, "l_max_d")),
                          Whole(results.Paper(dataset, "l_max_r"))});
  }
  table.keys = 2;
  table.notes = {"The maximum over strong components. It depends on the order of the edges."};
  report.sections.push_back({table, {figure}, false, {"graph", "Greedy-D", "Greedy-R"}});
  report.claims.insert(report.claims.end(), {SmallLMaxClaim(results), short_paths});
}

void AddGreedyQuality(const Results& results, Report& report) {
  Table table{"greedy_quality",
              "Edges that Greedy keeps, of the maximum (the paper's Figure 18)",
              {"graph", "maximum", "Greedy-D", "ratio (D)", "Greedy-R", "ratio (R)"}};
  Names solvers = {"greedy-d", "greedy-r"};
  Names tasks = GreedyTasks();
  for (const std::string& task : results.Solvers(IsApproximate)) {
    if (std::ranges::count(solvers, task) > 0) continue;
    solvers.push_back(task);
    tasks.push_back(task);
    table.header.insert(table.header.end(), {task, "ratio (" + task + ")"});
  }
  Figure figure{"greedy_quality",
                "greedy_quality",
                "The size of an approximate subgraph over that of the maximum one.",
                {{"How near to the maximum"}}};
  for (const std::string& task : solvers)
    figure.panels[0].series.push_back({SolverTitle(task), SolverStyle(results, task)});
  Claim near{"Greedy comes very close to the maximum on most graphs.",
             "Section 6, Effectiveness of Greedy, and Figure 18",
             "Both variants keep at least 95% of it on most graphs.", Claim::Scope::kMostGraphs};
  Claim better{"Greedy-R does at least as well as Greedy-D.",
               "Section 6, Effectiveness of Greedy, and Figure 18",
               "It keeps at least as many edges on every graph."};
  for (const std::string& dataset : results.Datasets(tasks)) {
    const Value maximum = Counter(CertifiedRecord(results, dataset), "eulerian_edges");
    Names& row = table.rows.emplace_back(Names{results.Title(dataset), Whole(maximum)});
    if (maximum > 0) figure.categories.push_back(row[0]);
    for (std::size_t i = 0; i < solvers.size(); ++i) {
      const bool is_greedy = i < 2;
      const Record* record = is_greedy ? GreedyRecord(results, dataset, i == 0 ? "d" : "r")
                                       : results.Find(dataset, solvers[i]);
      const Value kept = Counter(record, is_greedy ? "greedy_edges" : "eulerian_edges");
      row.insert(row.end(), {OrOutcome(record, Whole(kept)), Fixed(Ratio(kept, maximum), 4)});
      figure.panels[0].series[i].Add(static_cast<double>(figure.categories.size()),
                                     Ratio(kept, maximum));
    }
    JudgeQuality(results, dataset, near, better);
  }
  table.notes = {
      "After cycle moving. The paper only plots its ratios, so it has no figures to set beside "
      "these."};
  report.sections.push_back({table, {figure}});
  report.claims.insert(report.claims.end(), {near, better});
}

}  // namespace eulerank::bench
