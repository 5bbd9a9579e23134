// pd-u against its peers, on several threads, and as graphs grow.
#include <cmath>
#include <map>

#include "absl/strings/str_cat.h"
#include "peers/peers.h"
#include "report/statistics.h"
#include "report/topics/topics.h"

namespace eulerank::bench {
namespace {

Names PeerTasks() { return {kPeerNames.begin(), kPeerNames.end()}; }

std::string PeakMegabytes(const Record* record) {
  return Whole(std::ldexp(record->peak_memory_bytes, -20));
}

// The fastest peer on no more threads; one that timed out counts at its limit. Null if none ran.
const Record* FastestPeer(const Results& results, const std::string& dataset, int threads) {
  const Record* best = nullptr;
  for (const std::string& peer : PeerTasks()) {
    for (const Record* record : results.All(dataset, peer)) {
      if (record->cell.threads > threads || !SecondsAtLeast(record)) continue;
      if (best == nullptr || SecondsAtLeast(record) < SecondsAtLeast(best)) best = record;
    }
  }
  return best;
}

}  // namespace

void AddPeers(const Results& results, Report& report) {
  Table table{"peers",
              "pd-u against the fastest of LEMON's solvers",
              {"graph", "threads", "baseline", "baseline s", "pd-u s", "lead", "baseline peak MB",
               "pd-u peak MB"}};
  Figure figure{
      "peers", "peers", "How many times faster pd-u is than the fastest of LEMON's solvers.", {{}}};
  std::map<int, Series> by_threads;
  std::map<int, std::vector<double>> paper_leads;
  for (const std::string& dataset : results.Datasets(PeerTasks())) {
    for (const Record* ours : results.All(dataset, "pd-u")) {
      const int threads = ours->cell.threads;
      const Record* peer = FastestPeer(results, dataset, threads);
      const Value lead = Ratio(SecondsAtLeast(peer), Seconds(ours));
      if (!lead) {
        table.rows.push_back({results.Title(dataset), Whole(threads), "-", "-",
                              OrOutcome(ours, Rounded(Seconds(ours)))});
        continue;
      }
      const std::string over = TimedOut(peer) ? ">" : "";
      table.rows.push_back({results.Title(dataset), Whole(threads), peer->cell.task,
                            over + Rounded(SecondsAtLeast(peer)), Rounded(Seconds(ours)),
                            over + Fixed(lead, 1), PeakMegabytes(peer), PeakMegabytes(ours)});
      if (figure.categories.empty() || figure.categories.back() != results.Title(dataset)) {
        figure.categories.push_back(results.Title(dataset));
      }
      by_threads[threads].Add(static_cast<double>(figure.categories.size()), lead, TimedOut(peer));
      if (IsPapers(results, dataset)) paper_leads[threads].push_back(*lead);
    }
  }
  for (const auto& [threads, leads] : paper_leads) {
    table.rows.push_back({absl::StrCat("geometric mean of the paper's ", leads.size()),
                          Whole(threads), "", "", "", Fixed(GeometricMean(leads), 1)});
  }
  for (auto& [threads, series] : by_threads) {
    series.name = absl::StrCat(threads, threads == 1 ? " thread" : " threads");
    figure.panels[0].series.push_back(series);
  }
  table.notes = {
      "Median wall times, with the component search on both sides. The baseline is the fastest "
      "peer on at most as many threads: cs is CostScaling, ns NetworkSimplex. Peak memory is the "
      "whole process's."};
  report.sections.push_back({table, {figure}});
}

void AddThreads(const Results& results, Report& report) {
  Table table{
      "threads",
      "Speed-up by thread count",
      {"graph", "% of edges in the largest SCC", "algorithm", "threads", "seconds", "speed-up"}};
  Figure figure{"threads", "threads", "Speed-up over one thread.", {{}}};
  for (const std::string& dataset : results.Datasets()) {
    for (const std::string task :
         {"pd-u", "gr-u-r", "gr-u-d", "ds-u", "bf-u", "greedy-r", "greedy-d"}) {
      std::vector<const Record*> records = results.All(dataset, task);
      std::erase_if(records, [](const Record* r) { return r->cell.whole_graph; });
      if (records.size() < 2 || records[0]->cell.threads != 1) continue;
      Series& series =
          figure.panels[0].series.emplace_back(Series{results.Title(dataset) + ", " + task});
      for (const Record* record : records) {
        const Value speed_up = Ratio(Seconds(records[0]), Seconds(record));
        table.rows.push_back(
            {results.Title(dataset),
             Percent(Ratio(record->graph.largest_component_edges, record->graph.edges), 0), task,
             Whole(record->cell.threads), OrOutcome(record, Rounded(Seconds(record))),
             Fixed(speed_up, 2)});
        series.Add(record->cell.threads, speed_up);
      }
    }
  }
  report.sections.push_back({table, {figure}});
}

void AddCostPerEdge(const Results& results, Report& report) {
  Table table{"per_edge",
              "pd-u's cost for each edge",
              {"graph", "edges", "threads", "seconds", "ns per edge", "peak bytes per edge"}};
  for (const std::string& dataset : results.Datasets(PeerTasks())) {
    for (const Record* record : results.All(dataset, "pd-u")) {
      if (!record->done()) continue;
      const Value edges = record->graph.edges;
      table.rows.push_back({results.Title(dataset), Whole(edges), Whole(record->cell.threads),
                            Rounded(Seconds(record)),
                            Whole(Ratio(Ratio(Seconds(record), 1e-9), edges)),
                            Fixed(Ratio(record->peak_memory_bytes, edges), 1)});
    }
  }
  table.notes = {
      "The peak is the whole process's: loading, every repetition and certifying. On small graphs "
      "it is mostly the program itself."};
  report.sections.push_back({table});
}

}  // namespace eulerank::bench
