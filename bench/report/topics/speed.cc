// pd-u against its peers, on several threads, and as graphs grow.
#include <algorithm>
#include <map>
#include <tuple>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_replace.h"
#include "base/counted.h"
#include "report/topics/topics.h"
#include "support/statistics.h"

namespace eulerank::bench {
namespace {

// Those that are measured against the peers: pd-u, and the user's exact programs.
bool IsContender(const Record& record) {
  return record.cell.task == "pd-u" || (record.command && !record.peer && !record.approximate);
}

// The fastest peer on no more threads; one that timed out counts at its limit. Null if none ran.
const Record* FastestPeer(const Results& results, const Cell& ours) {
  const Record* best = nullptr;
  for (const Record* record : results.Trials(ours.dataset)) {
    if (!IsPeer(*record) || IsApproximate(*record) || record->cell.threads > ours.threads ||
        !SecondsAtLeast(record))
      continue;
    if (best == nullptr || SecondsAtLeast(record) < SecondsAtLeast(best)) best = record;
  }
  return best;
}

// A lead is unfair unless some peer was allowed as many threads as this cell.
bool PeerWasGivenItsThreads(const Results& results, const Cell& ours) {
  return std::ranges::any_of(results.Of(ours.dataset), [&](const Record* record) {
    return IsPeer(*record) && record->cell.threads == ours.threads;
  });
}

struct Lead {
  const Record* ours = nullptr;
  const Record* peer = nullptr;

  Value ratio() const { return Ratio(SecondsAtLeast(peer), Seconds(ours)); }
};

std::string LeadText(double lead, bool at_least) {
  return (at_least ? ">" : "") + Fixed(lead, lead < 1 ? 2 : 1);
}

Names LeadCells(const Results& results, const Lead& lead) {
  const auto& [ours, peer] = lead;
  return Joined({{ours->cell.task, Whole(ours->cell.threads),
                  peer == nullptr ? "-" : peer->cell.task, TimeText(peer), TimeText(ours),
                  lead.ratio() ? LeadText(*lead.ratio(), TimedOut(peer)) : "-"},
                 MemoryCells(results, peer, Megabytes(peer)),
                 MemoryCells(results, ours, Megabytes(ours))});
}

// A graph without a lead may be the worst, so it is never left out: the solver's own time-out
// counts at twice its limit, and after a failure there is no mean.
Names MeanRow(const std::string& graphs, const std::vector<Lead>& leads) {
  std::vector<double> ratios;
  for (const Lead& lead : leads) {
    const Value own = TimedOut(lead.ours) ? PenalisedSeconds(lead.ours) : Seconds(lead.ours);
    if (const Value ratio = Ratio(SecondsAtLeast(lead.peer), own)) ratios.push_back(*ratio);
  }
  const bool at_least = std::ranges::any_of(leads, TimedOut, &Lead::peer) &&
                        std::ranges::none_of(leads, TimedOut, &Lead::ours);
  const Cell& cell = leads[0].ours->cell;
  return {absl::StrCat("geometric mean, ", graphs, " ", leads.size()),
          cell.task,
          Whole(cell.threads),
          "",
          "",
          "",
          ratios.size() == leads.size() ? LeadText(GeometricMean(ratios), at_least) : "-"};
}

// Leads on different kinds of problem are never averaged together.
std::string ProblemOf(const Record& record) {
  if (record.plain()) return "unweighted";
  Names words;
  if (record.weighted) words.emplace_back(record.synthetic ? "synthetic weighted" : "weighted");
  if (record.max_levels != 0) words.emplace_back("capped");
  return absl::StrJoin(words, " ");
}

// By the contender's position and name, and the thread count.
using LeadGroups = std::map<std::tuple<int, std::string, int>, std::vector<Lead>>;

void AddMeanRows(const Results& results, const LeadGroups& groups, Table& table) {
  for (const auto& [key, leads] : groups) {
    std::vector<Lead> on_papers = leads;
    std::erase_if(on_papers,
                  [&](const Lead& lead) { return !IsPapers(results, lead.ours->cell.dataset); });
    if (!on_papers.empty()) table.rows.push_back(MeanRow("the paper's", on_papers));
  }
  for (const auto& [key, leads] : groups) {
    const auto is_other = [&](const Lead& lead) {
      return !IsPapers(results, lead.ours->cell.dataset);
    };
    std::map<std::string, std::vector<Lead>> by_problem;
    for (const Lead& lead : leads) by_problem[ProblemOf(*lead.ours)].push_back(lead);
    for (const auto& [problem, alike] : by_problem) {
      if (alike.size() > 1 && std::ranges::any_of(alike, is_other))
        table.rows.push_back(
            MeanRow(by_problem.size() == 1 && alike[0].ours->plain() ? "all" : problem, alike));
    }
  }
}

// A panel for each thread count.
Figure PeersFigure(const Results& results, const Names& datasets, const LeadGroups& groups) {
  Figure figure{"peers", "peers",
                "How many times faster each solver is than the fastest peer. An arrow marks a "
                "lower bound: a peer that may be the fastest timed out."};
  for (const std::string& dataset : datasets) figure.categories.push_back(results.Title(dataset));
  std::map<int, Panel> panels;
  for (const auto& [key, leads] : groups) {
    const auto& [position, task, threads] = key;
    panels[threads].heading = "The lead on " + Counted(threads, "thread");
    std::vector<const Record*> records(leads.size());
    std::ranges::transform(leads, records.begin(), &Lead::ours);
    Series& series = panels[threads].series.emplace_back(
        Series{SolverTitle(task) + HowTimedInBrief(records), SolverStyle(results, task)});
    for (const Lead& lead : leads) {
      const auto row = std::ranges::find(datasets, lead.ours->cell.dataset) - datasets.begin() + 1;
      series.Add(static_cast<double>(row), lead.ratio(),
                 TimedOut(lead.peer) ? PointKind::kTimedOut : PointKind::kMeasured);
    }
  }
  for (const auto& [threads, panel] : panels) figure.panels.push_back(panel);
  return figure;
}

// Where pd-u is the only contender, the headings name it in place of the second column.
Table WithSolverNamed(const Results& results, Table table) {
  if (results.Solvers(IsContender) != Names{"pd-u"}) return table;
  DropColumn(1, table);
  for (std::string& heading : table.header) absl::StrReplaceAll({{"solver", "pd-u"}}, &heading);
  table.title = "pd-u's" + table.title.substr(table.title.find(' '));
  return table;
}

// Those that a peer was tried on.
Names PeerDatasets(const Results& results) {
  const Names peers = results.Solvers(IsPeer);
  Names datasets = peers.empty() ? Names() : results.Datasets(peers);
  std::erase_if(datasets, [&](const std::string& name) { return results.IsMissing(name); });
  return datasets;
}

}  // namespace

void AddPeers(const Results& results, Report& report) {
  const Names memory = Joined(
      {MemoryHeadings(results, "baseline peak MB"), MemoryHeadings(results, "solver peak MB")});
  Table table{"peers", "The lead over the fastest peer",
              Joined({{"graph", "solver", "threads", "baseline", "baseline s", "solver s", "lead"},
                      memory})};
  const Names datasets = PeerDatasets(results);
  LeadGroups groups;
  std::size_t failed = 0;
  for (const std::string& dataset : datasets) {
    for (const Record* record : results.Trials(dataset)) {
      failed += IsPeer(*record) && record->outcome == Outcome::kFailed;
      if (!IsContender(*record) || !PeerWasGivenItsThreads(results, record->cell)) continue;
      const Lead lead{record, FastestPeer(results, record->cell)};
      AddGraphRow(results, dataset, LeadCells(results, lead), table);
      groups[{record->position, record->cell.task, record->cell.threads}].push_back(lead);
    }
  }
  AddMeanRows(results, groups, table);
  table.keys = 3;
  table.notes = {"Median wall times. The baseline is the fastest peer on at most as many threads."};
  table.details = {"The peers are " + absl::StrJoin(results.Solvers(IsPeer), ", ") +
                   ". In LEMON's names, cs is CostScaling and ns NetworkSimplex, and a last part "
                   "is a scaling factor or a pivot rule. Both sides include the search "
                   "for components. Peak memory is the whole process's."};
  DropEmptyColumns(memory, table);
  AddMemoryNote(results, table);
  for (const auto& [key, leads] : groups) {
    if (std::ranges::none_of(leads, TimedOut, &Lead::ours)) continue;
    table.notes.emplace_back("In a mean, a solver's own time-out counts at twice its limit.");
    break;
  }
  if (failed > 0)
    table.notes.push_back(Counted(failed, "cell") + " of peers failed, so a lead may be too high.");
  report.sections.push_back({WithSolverNamed(results, table),
                             {PeersFigure(results, datasets, groups)},
                             true,
                             {"graph", "solver", "threads", "baseline", "lead"}});
}

void AddThreads(const Results& results, Report& report) {
  Table table{
      "threads",
      "Speed-up by thread count",
      {"graph", "% of edges in the largest SCC", "algorithm", "threads", "seconds", "speed-up"}};
  table.keys = 4;
  Figure figure{"threads", "threads",
                "How many times faster each algorithm is than on one thread."};
  for (const std::string& dataset : results.Datasets()) {
    Panel& panel = figure.panels.emplace_back(Panel{results.Title(dataset)});
    for (const std::string& task : results.Solvers()) {
      std::vector<const Record*> records = results.All(dataset, task);
      std::erase_if(records, [](const Record* r) { return r->cell.whole_graph; });
      if (records.size() < 2 || records[0]->cell.threads != 1) continue;
      Series& series = panel.series.emplace_back(
          Series{SolverTitle(task) + HowTimedInBrief(records), SolverStyle(results, task)});
      for (const Record* record : records) {
        const Value speed_up = Ratio(Seconds(records[0]), Seconds(record));
        AddGraphRow(results, dataset,
                    {Percent(Ratio(record->graph.largest_component_edges, record->graph.edges), 0),
                     task, Whole(record->cell.threads), TimeText(record), Fixed(speed_up, 2)},
                    table);
        series.Add(record->cell.threads, speed_up);
      }
    }
  }
  // In a run without sweeps or peers, this is what was asked.
  const bool alone = PeerDatasets(results).empty() &&
                     std::ranges::all_of(results.records(), [](const auto& entry) {
                       return entry.first.sampler.empty();
                     });
  report.sections.push_back({table, {figure}, true, alone ? table.header : Names()});
}

void AddCostPerEdge(const Results& results, Report& report) {
  const Names memory = MemoryHeadings(results, "peak bytes per edge");
  Table table{"per_edge", "The cost of each edge",
              Joined({{"graph", "solver", "edges", "threads", "seconds", "ns per edge"}, memory})};
  for (const std::string& dataset : PeerDatasets(results).empty() ? Names() : results.Datasets()) {
    for (const Record* record : results.Trials(dataset)) {
      if (!record->done() || !IsContender(*record)) continue;
      const Value edges = record->graph.edges;
      AddGraphRow(
          results, dataset,
          Joined({{record->cell.task, Whole(edges), Whole(record->cell.threads),
                   Rounded(Seconds(record)), Whole(Ratio(Ratio(Seconds(record), 1e-9), edges))},
                  MemoryCells(results, record, Fixed(Ratio(record->peak_memory_bytes, edges), 1))}),
          table);
    }
  }
  table.keys = 4;
  table.notes = {
      "The peak is the whole process's: loading, every repetition and certifying. On small graphs "
      "it is mostly the program itself."};
  DropEmptyColumns(memory, table);
  AddMemoryNote(results, table);
  report.sections.push_back({.table = WithSolverNamed(results, table), .timed = true});
}

}  // namespace eulerank::bench
