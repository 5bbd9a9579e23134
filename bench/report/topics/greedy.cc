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
                           const std::string& variant, Order order = {}) {
  const Record* alone = results.Find(dataset, "greedy-" + variant, order);
  const Record* inside = results.Find(dataset, "gr-u-" + variant, order);
  if (alone == nullptr || inside == nullptr) return alone == nullptr ? inside : alone;
  if (alone->cell.shuffled != inside->cell.shuffled) return alone->cell.shuffled ? inside : alone;
  return inside->done() ? inside : alone;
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
    claim.own_figures = "The paper's own list has " + absl::StrJoin(listed, " and ") + ".";
  return claim;
}

void JudgeQuality(const Results& results, const std::string& dataset, Claim& near, Claim& better) {
  const Value maximum = Counter(CertifiedRecord(results, dataset), "eulerian_edges");
  const auto judge = [&](Claim& claim, bool (*holds)(Value d, Value r)) {
    JudgeInEveryOrder(results, claim, dataset, GreedyTasks(), [&](Order order) {
      const auto ratio = [&](const char* variant) {
        return Ratio(Counter(GreedyRecord(results, dataset, variant, order), "greedy_edges"),
                     maximum);
      };
      const Value d = ratio("d");
      const Value r = ratio("r");
      return FindingIf(std::min(d, r), holds(d, r), "D " + Fixed(d, 4) + ", R " + Fixed(r, 4));
    });
  };
  judge(near, [](Value d, Value r) { return std::min(d, r) >= 0.95; });
  judge(better, [](Value d, Value r) { return r >= d; });
}

// Greedy's variants that ran, alone or inside GR-U, and then the user's approximations.
Names Approximations(const Results& results) {
  Names solvers;
  for (const std::string variant : {"d", "r"}) {
    if (!results.Datasets({"greedy-" + variant, "gr-u-" + variant}).empty())
      solvers.push_back("greedy-" + variant);
  }
  std::ranges::copy(results.Solvers([](const Record& r) { return r.approximate; }),
                    std::back_inserter(solvers));
  return solvers;
}

// Adds its size and its share to the row, and returns the share.
std::optional<Point> AddQuality(const Results& results, const std::string& dataset,
                                const std::string& task, Names& row) {
  const bool is_greedy = HasGreedy(task);
  const Record* trial = is_greedy ? GreedyRecord(results, dataset, task.substr(task.size() - 1))
                                  : results.Find(dataset, task);
  const auto kept = [&](const Record* r) {
    return r == nullptr ? Value() : Counter(r, is_greedy ? "greedy_edges" : CounterOfAnswer(*r));
  };
  const Seeds seeds = kept(trial) ? results.SeedsOf(trial) : Seeds();
  const std::optional<Point> share =
      Spread(seeds, [&](const Record* r) { return Ratio(kept(r), results.Optimum(*r)); });
  row.insert(row.end(), {OrOutcome(trial, Amount(kept(trial))), share ? ShareText(share->y) : "-"});
  if (share && seeds.size() > 1)
    absl::StrAppend(&row.back(), " (", RangeText(ShareText(share->low), ShareText(share->high)),
                    ")");
  return share;
}

}  // namespace

void AddLMax(const Results& results, Report& report) {
  Table table{"l_max",
              "The longest pn-path, l_max (the paper's Section 6)",
              {"graph", "source", "Greedy-D", "Greedy-R", "% of length 6 or less (D)",
               "% of length 6 or less (R)"}};
  table.notes = {"The maximum over strong components. It depends on the order of the vertices."};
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
    AddGraphRow(
        results, dataset,
        {"ours", OrOutcome(d, Whole(Counter(d, "l_max"))), OrOutcome(r, Whole(Counter(r, "l_max"))),
         Percent(ShareOfShortPaths(d), 3), Percent(ShareOfShortPaths(r), 3)},
        table);
    figure.panels[0].series.push_back(PathLengths(results, dataset, d));
    figure.panels[1].series.push_back(PathLengths(results, dataset, r));
    const auto figures_in = [&](Order order) {
      const Record* by_d = GreedyRecord(results, dataset, "d", order);
      const Record* by_r = GreedyRecord(results, dataset, "r", order);
      return std::vector{Counter(by_d, "l_max"), Counter(by_r, "l_max"),
                         Ratio(ShareOfShortPaths(by_d), 0.01),
                         Ratio(ShareOfShortPaths(by_r), 0.01)};
    };
    AddRowOfOrders(results, dataset, GreedyTasks(), figures_in, {0, 0, 3, 3}, table);
    JudgeInEveryOrder(results, short_paths, dataset, GreedyTasks(), [&](Order order) {
      const Value share = ShareOfShortPaths(GreedyRecord(results, dataset, "d", order));
      return FindingIf(share, share > 0.9999, Percent(share, 3) + "%");
    });
    if (!IsPapers(results, dataset)) continue;
    AddPapersRow(
        dataset,
        {Whole(results.Paper(dataset, "l_max_d")), Whole(results.Paper(dataset, "l_max_r"))},
        table);
  }
  table.keys = 2;
  table.has_sources = true;
  DropEmptyColumns({table.header.begin() + 2, table.header.end()}, table);
  report.sections.push_back({table, {figure}, false, {"graph", "Greedy-D", "Greedy-R"}});
  report.claims.insert(report.claims.end(), {SmallLMaxClaim(results), short_paths});
}

void AddGreedyQuality(const Results& results, Report& report) {
  const Names solvers = Approximations(results);
  const bool only_greedy = std::ranges::all_of(solvers, HasGreedy);
  Table table{"greedy_quality",
              only_greedy ? "Edges that Greedy keeps, of the maximum"
                          : "Approximate answers, of the maximum",
              {"graph", "maximum"}};
  table.title += Citing(results, "Figure 18", only_greedy);
  Names tasks = GreedyTasks();
  for (const std::string& task : solvers) {
    const std::string title = SolverTitle(task);
    table.header.insert(
        table.header.end(),
        {title, "ratio (" + (HasGreedy(task) ? title.substr(title.size() - 1) : task) + ")"});
    tasks.push_back(task);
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
    Value maximum;
    for (const Record* trial : results.Trials(dataset))
      maximum = std::max(maximum, results.Optimum(*trial));
    Names& row = AddGraphRow(results, dataset, {Amount(maximum)}, table);
    if (maximum > 0) figure.categories.push_back(row[0]);
    for (std::size_t i = 0; i < solvers.size(); ++i) {
      if (const std::optional<Point> share = AddQuality(results, dataset, solvers[i], row))
        figure.panels[0].series[i].points.emplace_back(*share).x =
            static_cast<double>(figure.categories.size());
    }
    JudgeQuality(results, dataset, near, better);
  }
  if (std::ranges::any_of(solvers, HasGreedy)) table.notes = {"Greedy's are after cycle moving."};
  if (!Citing(results, "Figure 18", only_greedy).empty()) {
    table.notes.emplace_back(
        "The paper only plots its ratios, so it has no figures to set beside these.");
  }
  if (!only_greedy) {
    table.notes.emplace_back(
        "Answers are in edges, or with weights or a cap in agony. Brackets have the range over the "
        "seeds.");
  }
  report.sections.push_back({table, {figure}});
  report.claims.insert(report.claims.end(), {near, better});
}

}  // namespace eulerank::bench
