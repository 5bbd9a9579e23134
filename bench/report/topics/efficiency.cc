// The paper's tables of times and of iterations.
#include <set>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "report/topics/topics.h"

namespace eulerank::bench {
namespace {

Names PaperAlgorithms() { return {"bf-u", "ds-u", "gr-u-d", "gr-u-r"}; }

// How the cells behind a table were run, where the table has no column to say it.
Names SetUpNotes(const Results& results, const Names& datasets) {
  std::set<int> threads;
  std::set<double> limits;
  std::set<std::string> scopes;
  for (const std::string& dataset : datasets) {
    for (const std::string& task : PaperAlgorithms()) {
      const Record* record = results.Find(dataset, task);
      if (record == nullptr) continue;
      threads.insert(record->cell.threads);
      if (TimedOut(record)) limits.insert(record->time_limit_seconds);
      if (task.starts_with("gr-u")) continue;
      scopes.insert(record->cell.whole_graph ? "on the whole graph, as in the paper"
                                             : "component by component, unlike the paper");
    }
  }
  Names notes = {absl::StrCat("Threads: ", absl::StrJoin(threads, " or "),
                              ". Not run: the graph was not at hand.")};
  if (!limits.empty())
    absl::StrAppend(notes.data(), " Timed out: over ", absl::StrJoin(limits, " or "), " s.");
  if (!scopes.empty()) notes.push_back("BF-U and DS-U ran " + absl::StrJoin(scopes, ", or ") + ".");
  return notes;
}

Figure EfficiencyFigure(const Results& results, const Names& datasets) {
  const Names tasks = {"pd-u", "gr-u-r", "gr-u-d", "ds-u", "bf-u"};
  Figure figure{"efficiency",
                "efficiency",
                "Time to solve. An arrow marks a run that was stopped at the time limit.",
                {{}}};
  for (const std::string& task : tasks) figure.panels[0].series.push_back({task});
  for (const std::string& dataset : datasets) {
    if (std::ranges::none_of(tasks, [&](const auto& task) {
          return SecondsAtLeast(results.Find(dataset, task)).has_value();
        }))
      continue;
    figure.categories.push_back(results.Title(dataset));
    for (Series& series : figure.panels[0].series) {
      const Record* record = results.Find(dataset, series.name);
      series.Add(static_cast<double>(figure.categories.size()), SecondsAtLeast(record),
                 TimedOut(record));
    }
  }
  return figure;
}

// A time-out is a lower bound: it can show that `slow` takes `factor` times as long, but not refute
// it.
void JudgeLead(const Results& results, Claim& claim, const Record* slow, const Record* fast,
               double factor) {
  const Value lead = Ratio(SecondsAtLeast(slow), Seconds(fast));
  if (!lead || (TimedOut(slow) && *lead <= factor)) return;
  Judge(results, claim, fast->cell.dataset, *lead > factor,
        (TimedOut(slow) ? "over " : "") + Rounded(lead) + " times");
}

void AddEfficiencyClaims(const Results& results, const Names& datasets, Report& report) {
  Claim faster{"GR-U is faster than DS-U.", "DS-U's time is above GR-U-R's on every graph."};
  Claim hundredfold{"On most large graphs, GR-U is two orders of magnitude faster than DS-U.",
                    "DS-U takes over 100 times as long as GR-U-R on most graphs of over 800,000 "
                    "edges. A time-out counts only if the limit itself is that long.",
                    Claim::Scope::kMostGraphs};
  Claim slowest{"BF-U is far slower than DS-U.",
                "BF-U takes over 10 times as long on every graph where that can be told."};
  Claim refine{"Refine takes most of GR-U's time.",
               "Refine is over half of GR-U-R's time on every graph."};
  for (const std::string& dataset : datasets) {
    const Record* gr_u = results.Find(dataset, "gr-u-r");
    const Record* ds_u = results.Find(dataset, "ds-u");
    JudgeLead(results, faster, ds_u, gr_u, 1);
    if (results.Paper(dataset, "edges") > 800'000) JudgeLead(results, hundredfold, ds_u, gr_u, 100);
    JudgeLead(results, slowest, results.Find(dataset, "bf-u"), ds_u, 10);
    if (const Value share = Ratio(Seconds(gr_u, "refine"), Seconds(gr_u))) {
      Judge(results, refine, dataset, *share > 0.5, Percent(share) + "%");
    }
  }
  report.claims.insert(report.claims.end(), {faster, hundredfold, slowest, refine});
}

Value Saved(Value iterations, Value of_ds_u) {
  const Value share = Ratio(iterations, of_ds_u);
  return share ? Value(1 - *share) : std::nullopt;
}

}  // namespace

void AddEfficiency(const Results& results, Report& report) {
  Table table{"efficiency",
              "Time to solve, in seconds",
              {"graph", "source", "Refine (D)", "GR-U-D", "Refine (R)", "GR-U-R", "DS-U", "c",
               "BF-U", "pd-u"}};
  const Names datasets = results.Datasets(PaperAlgorithms());
  for (const std::string& dataset : datasets) {
    const auto time = [&](const char* task, const char* phase = "solve") {
      const Record* record = results.Find(dataset, task);
      return OrOutcome(record, Rounded(Seconds(record, phase)));
    };
    const Record* ds_u = results.Find(dataset, "ds-u");
    const Value c = Ratio(Seconds(results.Find(dataset, "gr-u-r")), SecondsAtLeast(ds_u));
    table.rows.push_back({results.Title(dataset), "ours", time("gr-u-d", "refine"), time("gr-u-d"),
                          time("gr-u-r", "refine"), time("gr-u-r"), time("ds-u"),
                          (c && TimedOut(ds_u) ? "<" : "") + Fixed(c, 3), time("bf-u"),
                          time("pd-u")});
    if (!IsPapers(results, dataset)) continue;
    const auto paper = [&](const char* figure) { return Fixed(results.Paper(dataset, figure), 1); };
    table.rows.push_back({dataset, "paper", paper("refine_d_s"), paper("gr_u_d_s"),
                          paper("refine_r_s"), paper("gr_u_r_s"), paper("ds_u_s"),
                          Fixed(results.Paper(dataset, "c"), 3)});
  }
  table.notes = SetUpNotes(results, datasets);
  table.notes.emplace_back(
      "Ours: median wall time, without reading or verifying. c is GR-U-R's time over DS-U's.");
  table.notes.emplace_back(
      "The paper's times were taken on its own machine (Core i7-4770, gcc 4.8.2): compare ratios, "
      "not seconds.");
  report.sections.push_back({table, {EfficiencyFigure(results, datasets)}});
  AddEfficiencyClaims(results, datasets, report);
}

void AddIterations(const Results& results, Report& report) {
  Table table{"iterations",
              "Iterations: negative cycles cancelled",
              {"graph", "source", "IRD", "ISD%", "IRR", "ISR%", "IR_DSU"}};
  Claim saves{"Greedy saves at least 95% of DS-U's iterations on most graphs.",
              "ISR% is at least 95 on most graphs where DS-U finished.", Claim::Scope::kMostGraphs};
  const Names datasets = results.Datasets({"ds-u", "gr-u-d", "gr-u-r"});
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
    if (isr) Judge(results, saves, dataset, *isr >= 0.95, Percent(isr) + "%");
    if (!IsPapers(results, dataset)) continue;
    const auto paper = [&](const char* figure) { return results.Paper(dataset, figure); };
    table.rows.push_back({dataset, "paper", Whole(paper("ird")),
                          Percent(Saved(paper("ird"), paper("ir_dsu"))), Whole(paper("irr")),
                          Percent(Saved(paper("irr"), paper("ir_dsu"))), Whole(paper("ir_dsu"))});
  }
  table.notes = SetUpNotes(results, datasets);
  table.notes.emplace_back(
      "IRD, IRR: Refine's iterations after Greedy-D and Greedy-R. ISD%, ISR%: the share of DS-U's "
      "that they save. The counts depend on the order of the edges.");
  report.sections.push_back({table});
  report.claims.push_back(saves);
}

}  // namespace eulerank::bench
