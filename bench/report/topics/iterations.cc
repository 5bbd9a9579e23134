// How many cycles DS-U and Refine cancel, and what each costs.
#include <array>

#include "report/topics/topics.h"

namespace eulerank::bench {
namespace {

Names CancellingTasks() { return {"gr-u-d", "gr-u-r", "ds-u"}; }

Value Saved(Value iterations, Value of_ds_u) {
  const Value share = Ratio(iterations, of_ds_u);
  return share ? Value(1 - *share) : std::nullopt;
}

void JudgeSaving(const Results& results, const std::string& dataset, Claim& saves) {
  const auto count = [&](const char* task, Order order) {
    return Counter(results.Find(dataset, task, order), "iterations");
  };
  for (const char* variant : {"gr-u-d", "gr-u-r"}) {
    if (count("ds-u", {})) JudgeIfUnfinished(results, saves, results.Find(dataset, variant));
    JudgeInEveryOrder(results, saves, dataset, CancellingTasks(), [&](Order order) {
      const Value saved = Saved(count(variant, order), count("ds-u", order));
      return FindingIf(saved, saved >= 0.95, Percent(saved) + "% by " + SolverTitle(variant));
    });
  }
  if (TimedOut(results.Find(dataset, "ds-u")))
    Judge(results, saves, dataset, Holds::kOpen, "DS-U timed out");
}

}  // namespace

void AddIterations(const Results& results, Report& report) {
  const Names columns = {"IRD", "ISD%", "IRR", "ISR%", "IR_DSU"};
  Table table{
      .name = "iterations",
      .title = "Iterations: negative cycles cancelled (the paper's Table 5)",
      .header = Joined({{"graph", "source"}, columns}),
      .notes = {"IRD and IRR are Refine's iterations after Greedy-D and Greedy-R. IR_DSU is "
                "DS-U's, and ISD% and ISR% are the shares of those that Greedy saves."},
      .details = {"The counts depend on the order of the vertices."},
      .keys = 2,
      .has_sources = true};
  Claim saves{"Greedy saves at least 95% of DS-U's iterations on most graphs.",
              "Section 6, Effectiveness of Greedy, and Table 5",
              "ISD% and ISR% are at least 95 on most graphs.", Claim::Scope::kMostGraphs};
  const Names datasets = results.Datasets(CancellingTasks());
  for (const std::string& dataset : datasets) {
    const auto count = [&](const char* task, Order order = {}) {
      return Counter(results.Find(dataset, task, order), "iterations");
    };
    const auto shown = [&](const char* task) {
      return OrOutcome(results.Find(dataset, task), Whole(count(task)));
    };
    AddGraphRow(results, dataset,
                {"ours", shown("gr-u-d"), Percent(Saved(count("gr-u-d"), count("ds-u"))),
                 shown("gr-u-r"), Percent(Saved(count("gr-u-r"), count("ds-u"))), shown("ds-u")},
                table);
    const auto figures_in = [&](Order order) {
      const Value d = count("gr-u-d", order);
      const Value r = count("gr-u-r", order);
      const Value ds_u = count("ds-u", order);
      return std::vector{d, Ratio(Saved(d, ds_u), 0.01), r, Ratio(Saved(r, ds_u), 0.01), ds_u};
    };
    AddRowOfOrders(results, dataset, CancellingTasks(), figures_in, {0, 1, 0, 1, 0}, table);
    JudgeSaving(results, dataset, saves);
    if (!IsPapers(results, dataset)) continue;
    const auto paper = [&](const char* figure) { return results.Paper(dataset, figure); };
    AddPapersRow(
        dataset,
        {Whole(paper("ird")), Percent(Saved(paper("ird"), paper("ir_dsu"))), Whole(paper("irr")),
         Percent(Saved(paper("irr"), paper("ir_dsu"))), Whole(paper("ir_dsu"))},
        table);
  }
  DropEmptyColumns(columns, table);
  AddSetUpNotes(results, datasets, CancellingTasks(), table);
  report.sections.push_back({.table = table, .headline = table.header});
  report.claims.push_back(saves);
}

void AddCostPerIteration(const Results& results, Report& report) {
  struct Published {
    const char* task;
    const char* seconds;
    const char* iterations;
  };
  constexpr std::array<Published, 3> kPublished = {
      {{"gr-u-d", "gr_u_d_s", "ird"}, {"gr-u-r", "gr_u_r_s", "irr"}, {"ds-u", "ds_u_s", "ir_dsu"}}};
  const Names of_paper = {"paper's ms per iteration", "paper's / ours"};
  Table table{.name = "per_iteration",
              .title = "The work and the time for each iteration",
              .header = Joined({{"graph", "algorithm", "iterations", "edges scanned per iteration",
                                 "ms per iteration"},
                                of_paper}),
              .notes = {"The whole solve, with GR-U's Greedy, over the cycles cancelled."},
              .keys = 2};
  for (const std::string& dataset : results.Datasets(CancellingTasks())) {
    for (const auto& [task, seconds, iterations] : kPublished) {
      const Record* record = results.Find(dataset, task);
      const Value count = Counter(record, "iterations");
      if (count <= 0) continue;
      const Value ours = Ratio(Seconds(record), count);
      const Value papers =
          Ratio(results.Paper(dataset, seconds), results.Paper(dataset, iterations));
      AddGraphRow(
          results, dataset,
          {SolverTitle(task), Whole(count), Whole(Ratio(Counter(record, "edges_scanned"), count)),
           Rounded(Ratio(ours, 1e-3)), Rounded(Ratio(papers, 1e-3)), Fixed(Ratio(papers, ours), 1)},
          table);
    }
  }
  DropEmptyColumns(of_paper, table);
  if (table.header.back() == of_paper.back())
    table.notes.emplace_back("The paper's times are from its own machine, to a tenth of a second.");
  report.sections.push_back({.table = table, .timed = true, .only_on_request = true});
}

}  // namespace eulerank::bench
