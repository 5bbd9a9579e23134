// Each algorithm's time on each graph, and the paper's claims about those times.
#include <algorithm>
#include <array>

#include "absl/strings/str_cat.h"
#include "report/topics/topics.h"

namespace eulerank::bench {
namespace {

Figure EfficiencyFigure(const Results& results, const Names& datasets) {
  Figure figure{"efficiency",
                "efficiency",
                "The median time that each algorithm takes on each graph. Bars span the "
                "repetitions, or the seeds.",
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

// The paper leaves open which vertex its search takes next, and where a reversed edge goes in its
// list. Over nine readings, DS-U's work on Gnutella differed by this factor. Refine searches alike.
constexpr double kSpreadOfReadings = 4.4;

Holds Exceeds(double ratio, double factor, Claim& claim) {
  if (ratio > factor) return Holds::kYes;
  if (ratio * kSpreadOfReadings <= factor || !claim.excuse.empty()) return Holds::kNo;
  claim.doubt = absl::StrCat("The work of the paper's search varies ", kSpreadOfReadings,
                             "-fold with choices that its pseudocode leaves open, so a ratio that "
                             "falls short by less does not count against it.");
  return Holds::kOpen;
}

// Judges whether `slow` takes over `factor` times as long as `fast`. A time-out gives only a bound:
// that of `slow` can confirm the claim but not refute it, and that of `fast` the reverse.
void JudgeLead(const Results& results, Claim& claim, const Record* slow, const Record* fast,
               double factor) {
  const Value lead = Ratio(SecondsAtLeast(slow), SecondsAtLeast(fast));
  if (!lead && slow != nullptr && !TimedOut(fast)) JudgeIfUnfinished(results, claim, fast);
  if (!lead) return;
  Holds holds = Exceeds(*lead, factor, claim);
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
  JudgeByTime(results, claim, {fast->cell.dataset, holds, evidence}, {slow, fast});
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
        const Holds holds =
            gr_u->cell.threads == 1 ? Exceeds(*share, 1 - *share, refine) : Holds::kOpen;
        JudgeByTime(results, refine,
                    {dataset, holds, Percent(share) + "% of " + SolverTitle(variant)}, {gr_u});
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

std::string TimeAndRange(const Results& results, const Record* trial) {
  const Seeds seeds = results.SeedsOf(trial);
  if (seeds.size() == 1 || !SecondsAtLeast(trial)) return TimeText(trial);
  const Names times = TimesOverSeeds(seeds);
  return absl::StrCat(times[0], " (", RangeText(times[1], times[2]), ")");
}

void AddEfficiencyNotes(const Results& results, const Names& datasets, bool as_in_paper,
                        Table& table) {
  table.notes = {"Median wall times; > marks a time-out at that limit."};
  if (std::ranges::count(table.header, "c") > 0)
    table.notes[0] += " c is GR-U-R's time over DS-U's.";
  if (as_in_paper &&
      std::ranges::any_of(datasets, [&](const auto& name) { return IsPapers(results, name); })) {
    table.notes.emplace_back("The paper's times are from its own machine, a Core i7-4770.");
  }
  const auto has_range = [&](const Record* trial) { return results.SeedsOf(trial).size() > 1; };
  if (std::ranges::any_of(datasets, [&](const auto& name) {
        return std::ranges::any_of(results.Trials(name), has_range);
      }))
    table.notes.emplace_back("Brackets have the range over the seeds.");
  std::ranges::copy(results.Listed("Not exact: ", IsApproximate), std::back_inserter(table.notes));
  table.details = {"Reading and verifying are not timed. The table \"times\" has the spread."};
  AddSetUpNotes(results, datasets, results.Solvers(), table);
}

}  // namespace

void AddEfficiency(const Results& results, Report& report) {
  Names others = results.Solvers();
  const bool as_in_paper = std::erase_if(others, [](const std::string& task) {
                             return std::ranges::count(PaperAlgorithms(), task) > 0;
                           }) > 0;
  Table table{"efficiency", "Time to solve, in seconds", {"graph", "source"}};
  table.keys = 2;
  table.has_sources = true;
  table.title += Citing(results, "Table 4", as_in_paper);
  const Names of_paper = {"Refine (D)", "GR-U-D", "Refine (R)", "GR-U-R", "DS-U", "c", "BF-U"};
  if (as_in_paper) table.header.insert(table.header.end(), of_paper.begin(), of_paper.end());
  for (const std::string& task : others) table.header.push_back(SolverTitle(task));
  const Names datasets = results.Solvers().empty() ? Names() : results.Datasets(results.Solvers());
  const bool threads_differ = ThreadCounts(results, datasets, results.Solvers()).size() > 1;
  for (const std::string& dataset : datasets) {
    const auto time = [&](const std::string& task) {
      const Record* record = results.Find(dataset, task);
      const bool marked = threads_differ && record != nullptr && record->cell.threads > 1;
      return TimeAndRange(results, record) +
             (marked ? absl::StrCat(" (t", record->cell.threads, ")") : "");
    };
    const auto refine = [&](const char* task) {
      return Rounded(Seconds(results.Find(dataset, task), "refine"));
    };
    Names& row = AddGraphRow(results, dataset, {"ours"}, table);
    if (as_in_paper) {
      row.insert(
          row.end(),
          {refine("gr-u-d"), time("gr-u-d"), refine("gr-u-r"), time("gr-u-r"), time("ds-u"),
           CText(results.Find(dataset, "gr-u-r"), results.Find(dataset, "ds-u")), time("bf-u")});
    }
    for (const std::string& task : others) row.push_back(time(task));
    if (!as_in_paper || !IsPapers(results, dataset)) continue;
    const auto paper = [&](const char* figure) { return Fixed(results.Paper(dataset, figure), 1); };
    AddPapersRow(dataset,
                 {paper("refine_d_s"), paper("gr_u_d_s"), paper("refine_r_s"), paper("gr_u_r_s"),
                  paper("ds_u_s"), Fixed(results.Paper(dataset, "c"), 3)},
                 table);
  }
  if (as_in_paper) DropEmptyColumns(of_paper, table);
  AddEfficiencyNotes(results, datasets, as_in_paper, table);
  Names headline = IsOfManySolvers(results) ? Names() : table.header;
  std::erase_if(headline, [&](const std::string& column) {
    return as_in_paper && (column.starts_with("Refine (") || column.starts_with("Greedy-"));
  });
  report.sections.push_back({table, {EfficiencyFigure(results, datasets)}, true, headline});
  AddEfficiencyClaims(results, datasets, report);
}

}  // namespace eulerank::bench
