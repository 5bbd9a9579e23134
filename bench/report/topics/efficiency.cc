// The paper's tables of times and of iterations.
#include <algorithm>
#include <array>
#include <iterator>
#include <set>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "report/topics/topics.h"

namespace eulerank::bench {
namespace {

std::set<int> ThreadCounts(const Results& results, const Names& datasets, const Names& tasks) {
  std::set<int> threads;
  for (const std::string& dataset : datasets) {
    for (const std::string& task : tasks) {
      if (const Record* record = results.Find(dataset, task)) threads.insert(record->cell.threads);
    }
  }
  return threads;
}

// Notes on how a table's cells were run, and on their graphs.
void AddSetUpNotes(const Results& results, const Names& datasets, const Names& tasks,
                   Table& table) {
  std::set<std::string> scopes;
  for (const std::string& dataset : datasets) {
    for (const char* task : {"bf-u", "ds-u"}) {
      const Record* record = results.Find(dataset, task);
      if (record == nullptr || std::ranges::count(tasks, task) == 0) continue;
      scopes.insert(record->cell.whole_graph ? "on the whole graph, as in the paper"
                                             : "component by component, unlike the paper");
    }
  }
  table.details.push_back(absl::StrCat(
      "Threads: ", absl::StrJoin(ThreadCounts(results, datasets, tasks), " or "), "."));
  if (!scopes.empty())
    table.details.push_back("BF-U and DS-U ran " + absl::StrJoin(scopes, ", or ") + ".");
  std::ranges::copy(results.Footnotes(datasets), std::back_inserter(table.details));
}

Figure EfficiencyFigure(const Results& results, const Names& datasets) {
  Figure figure{
      "efficiency",
      "efficiency",
      "The median time that each algorithm takes on each graph. Bars span the repetitions.",
      {{"Time to solve"}}};
  const Names& tasks = results.Solvers();
  for (const std::string& task : tasks) {
    std::vector<const Record*> records(datasets.size());
    std::ranges::transform(datasets, records.begin(),
                           [&](const auto& dataset) { return results.Find(dataset, task); });
    figure.panels[0].series.push_back(
        {SolverTitle(task) + HowTimedInBrief(records), SolverStyle(results, task)});
  }
  for (const std::string& dataset : datasets) {
    if (std::ranges::none_of(tasks, [&](const auto& task) {
          return SecondsAtLeast(results.Find(dataset, task)) > 0;
        }))
      continue;
    figure.categories.push_back(results.Title(dataset));
    const auto row = static_cast<double>(figure.categories.size());
    for (std::size_t i = 0; i < tasks.size(); ++i) {
      const Record* record = results.Find(dataset, tasks[i]);
      Series& series = figure.panels[0].series[i];
      if (TimedOut(record)) series.Add(row, SecondsAtLeast(record), PointKind::kTimedOut);
      if (Seconds(record) <= 0) continue;
      const auto [least, most] = std::ranges::minmax(Repetitions(record));
      series.points.push_back({row, *Seconds(record), least, most});
    }
  }
  return figure;
}

// Times from different machines or thread counts say nothing about the algorithms.
bool AreComparable(const Record* a, const Record* b) {
  return a != nullptr && b != nullptr && a->cell.threads == b->cell.threads &&
         a->provenance.cpu == b->provenance.cpu && a->provenance.flags == b->provenance.flags;
}

// Judges whether `slow` takes over `factor` times as long as `fast`. A time-out gives only a bound:
// that of `slow` can confirm the claim but not refute it, and that of `fast` the reverse.
void JudgeLead(const Results& results, Claim& claim, const Record* slow, const Record* fast,
               double factor) {
  const Value lead = Ratio(SecondsAtLeast(slow), SecondsAtLeast(fast));
  if (!lead && slow != nullptr && !TimedOut(fast)) JudgeIfUnfinished(results, claim, fast);
  if (!lead) return;
  Holds holds = HoldsIf(*lead > factor);
  if (TimedOut(holds == Holds::kYes ? fast : slow)) holds = Holds::kOpen;
  std::string evidence =
      absl::StrCat(SolverTitle(slow->cell.task), " took ", TimedOut(slow) ? "over " : "",
                   TimedOut(fast) ? "under " : "", Rounded(lead), " times as long as ",
                   SolverTitle(fast->cell.task));
  if (TimedOut(slow) && TimedOut(fast)) {
    evidence = "both timed out";
  } else if (TimedOut(slow) || TimedOut(fast)) {
    evidence += ", which is only a bound as one timed out";
  }
  if (std::max(slow->side_by_side, fast->side_by_side) > 1) evidence += " (shared CPU)";
  const bool by_component = std::ranges::any_of(std::array{slow, fast}, [](const Record* r) {
    return !r->cell.task.starts_with("gr-u") && !r->cell.whole_graph;
  });
  if (by_component || !AreComparable(slow, fast)) {
    holds = Holds::kOpen;
    evidence +=
        by_component ? ", but not on the whole graph" : ", but on other threads or machines";
  }
  Judge(results, claim, fast->cell.dataset, holds, evidence);
}

void AddEfficiencyClaims(const Results& results, const Names& datasets, Report& report) {
  constexpr double kLargeGraph = 800'000;
  Claim faster{"GR-U is faster than DS-U.", "Section 6, Efficiency, and Table 4",
               "On every graph, DS-U on the whole graph takes longer than each variant of GR-U on "
               "the same threads and machine."};
  Claim hundredfold{
      .text = "On most large graphs, GR-U is two orders of magnitude faster than DS-U.",
      .place = "The abstract, and Section 6, Efficiency",
      .rule =
          "DS-U takes over 100 times as long as each variant on most graphs of over 800,000 "
          "edges. A time-out counts only if the limit itself is that long.",
      .scope = Claim::Scope::kMostGraphs,
      .graphs = 11};
  Claim slowest{
      .text = "BF-U is far slower than DS-U.",
      .place = "Section 6, Efficiency",
      .rule = "BF-U takes over 10 times as long on every graph where the times decide it.",
      .excuse =
          "That does not count against the paper: our BF-U has an early exit from "
          "each Bellman-Ford run, which the paper's lacks."};
  Claim refine{"Refine takes most of GR-U's time.", "Section 6, Efficiency, and Table 4",
               "On one thread, Refine is over half of each variant's time on every graph."};
  for (const std::string& dataset : datasets) {
    const Record* ds_u = results.Find(dataset, "ds-u");
    JudgeLead(results, slowest, results.Find(dataset, "bf-u"), ds_u, 10);
    for (const char* variant : {"gr-u-d", "gr-u-r"}) {
      const Record* gr_u = results.Find(dataset, variant);
      JudgeLead(results, faster, ds_u, gr_u, 1);
      if (results.Paper(dataset, "edges") > kLargeGraph)
        JudgeLead(results, hundredfold, ds_u, gr_u, 100);
      JudgeIfUnfinished(results, refine, gr_u);
      if (const Value share = Ratio(Seconds(gr_u, "refine"), Seconds(gr_u))) {
        // On several threads Refine's time is a sum over them.
        Judge(results, refine, dataset,
              gr_u->cell.threads == 1 ? HoldsIf(*share > 0.5) : Holds::kOpen,
              Percent(share) + "% of " + SolverTitle(variant));
      }
    }
  }
  report.claims.insert(report.claims.end(), {faster, hundredfold, slowest, refine});
}

std::string CText(const Record* gr_u, const Record* ds_u) {
  const Value c = Ratio(Seconds(gr_u), SecondsAtLeast(ds_u));
  if (!c || !AreComparable(gr_u, ds_u)) return "-";
  return (TimedOut(ds_u) ? "<" : "") + Fixed(c, 3);
}

void AddEfficiencyNotes(const Results& results, const Names& datasets, bool as_in_paper,
                        Table& table) {
  table.notes = {"Median wall times; > marks a time-out at that limit."};
  if (as_in_paper) table.notes[0] += " c is GR-U-R's time over DS-U's.";
  if (as_in_paper &&
      std::ranges::any_of(datasets, [&](const auto& name) { return IsPapers(results, name); })) {
    table.notes.emplace_back("The paper's times are from its own machine, a Core i7-4770.");
  }
  if (const Names approximate = results.Solvers(IsApproximate); !approximate.empty())
    table.notes.push_back("Not exact: " + absl::StrJoin(approximate, ", ") + ".");
  table.details = {"Reading and verifying are not timed. The table \"times\" has the spread."};
  AddSetUpNotes(results, datasets, results.Solvers(), table);
}

Value Saved(Value iterations, Value of_ds_u) {
  const Value share = Ratio(iterations, of_ds_u);
  return share ? Value(1 - *share) : std::nullopt;
}

}  // namespace

void AddEfficiency(const Results& results, Report& report) {
  Names others = results.Solvers();
  const bool as_in_paper = std::erase_if(others, [](const std::string& task) {
                             return std::ranges::count(PaperAlgorithms(), task) > 0;
                           }) > 0;
  Table table{"efficiency", "Time to solve, in seconds", {"graph", "source"}};
  table.keys = 2;
  if (as_in_paper) {
    table.title += " (the paper's Table 4)";
    table.header.insert(table.header.end(),
                        {"Refine (D)", "GR-U-D", "Refine (R)", "GR-U-R", "DS-U", "c", "BF-U"});
  }
  for (const std::string& task : others) table.header.push_back(SolverTitle(task));
  const Names datasets = results.Solvers().empty() ? Names() : results.Datasets(results.Solvers());
  const bool threads_differ = ThreadCounts(results, datasets, results.Solvers()).size() > 1;
  for (const std::string& dataset : datasets) {
    const auto time = [&](const std::string& task) {
      const Record* record = results.Find(dataset, task);
      const bool marked = threads_differ && record != nullptr && record->cell.threads > 1;
      return TimeText(record) + (marked ? absl::StrCat(" (t", record->cell.threads, ")") : "");
    };
    const auto refine = [&](const char* task) {
      return Rounded(Seconds(results.Find(dataset, task), "refine"));
    };
    Names row = {results.Title(dataset), "ours"};
    if (as_in_paper) {
      row.insert(
          row.end(),
          {refine("gr-u-d"), time("gr-u-d"), refine("gr-u-r"), time("gr-u-r"), time("ds-u"),
           CText(results.Find(dataset, "gr-u-r"), results.Find(dataset, "ds-u")), time("bf-u")});
    }
    for (const std::string& task : others) row.push_back(time(task));
    table.rows.push_back(row);
    if (!as_in_paper || !IsPapers(results, dataset)) continue;
    const auto paper = [&](const char* figure) { return Fixed(results.Paper(dataset, figure), 1); };
    table.rows.push_back({dataset, "paper", paper("refine_d_s"), paper("gr_u_d_s"),
                          paper("refine_r_s"), paper("gr_u_r_s"), paper("ds_u_s"),
                          Fixed(results.Paper(dataset, "c"), 3)});
  }
  AddEfficiencyNotes(results, datasets, as_in_paper, table);
  Names headline = table.header;
  std::erase_if(headline, [&](const std::string& column) {
    return as_in_paper && (column.starts_with("Refine (") || column.starts_with("Greedy-"));
  });
  report.sections.push_back({table, {EfficiencyFigure(results, datasets)}, true, headline});
  AddEfficiencyClaims(results, datasets, report);
}

void AddIterations(const Results& results, Report& report) {
  Table table{"iterations",
              "Iterations: negative cycles cancelled (the paper's Table 5)",
              {"graph", "source", "IRD", "ISD%", "IRR", "ISR%", "IR_DSU"}};
  Claim saves{"Greedy saves at least 95% of DS-U's iterations on most graphs.",
              "Section 6, Effectiveness of Greedy, and Table 5",
              "ISD% and ISR% are at least 95 on most graphs.", Claim::Scope::kMostGraphs};
  const Names tasks = {"ds-u", "gr-u-d", "gr-u-r"};
  const Names datasets = results.Datasets(tasks);
  for (const std::string& dataset : datasets) {
    const auto count = [&](const char* task) {
      return Counter(results.Find(dataset, task), "iterations");
    };
    const auto shown = [&](const char* task) {
      return OrOutcome(results.Find(dataset, task), Whole(count(task)));
    };
    const Value isr = Saved(count("gr-u-r"), count("ds-u"));
    table.rows.push_back({results.Title(dataset), "ours", shown("gr-u-d"),
                          Percent(Saved(count("gr-u-d"), count("ds-u"))), shown("gr-u-r"),
                          Percent(isr), shown("ds-u")});
    for (const char* variant : {"gr-u-d", "gr-u-r"}) {
      if (count("ds-u")) JudgeIfUnfinished(results, saves, results.Find(dataset, variant));
      if (const Value saved = Saved(count(variant), count("ds-u")))
        Judge(results, saves, dataset, HoldsIf(*saved >= 0.95),
              Percent(saved) + "% by " + SolverTitle(variant));
    }
    if (TimedOut(results.Find(dataset, "ds-u")))
      Judge(results, saves, dataset, Holds::kOpen, "DS-U timed out");
    if (!IsPapers(results, dataset)) continue;
    const auto paper = [&](const char* figure) { return results.Paper(dataset, figure); };
    table.rows.push_back({dataset, "paper", Whole(paper("ird")),
                          Percent(Saved(paper("ird"), paper("ir_dsu"))), Whole(paper("irr")),
                          Percent(Saved(paper("irr"), paper("ir_dsu"))), Whole(paper("ir_dsu"))});
  }
  table.keys = 2;
  table.notes = {
      "IRD and IRR are Refine's iterations after Greedy-D and Greedy-R. IR_DSU is DS-U's, and ISD% "
      "and ISR% are the shares of those that Greedy saves."};
  table.details = {"The counts depend on the order of the edges."};
  AddSetUpNotes(results, datasets, tasks, table);
  report.sections.push_back({.table = table, .headline = table.header});
  report.claims.push_back(saves);
}

}  // namespace eulerank::bench
