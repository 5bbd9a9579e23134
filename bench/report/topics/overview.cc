// The graphs of a run, and its cells one by one.
#include <algorithm>
#include <set>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "report/topics/topics.h"

namespace eulerank::bench {
namespace {

// The record that says most about the graph: a certified one, else one that at least loaded it.
const Record* MostTelling(const Results& results, const std::string& dataset) {
  const Record* best = CertifiedRecord(results, dataset);
  for (const Record* record : results.Of(dataset)) {
    if (record->cell.sampler.empty() && (best == nullptr || best->graph.fingerprint.empty()))
      best = record;
  }
  return best;
}

std::string HowTimed(const Record& record) {
  Names words;
  if (record.command)
    words.emplace_back(record.whole_process_timed ? "whole process" : "own clock");
  if (record.side_by_side > 1) words.push_back(absl::StrCat(record.side_by_side, " cells at once"));
  if (const Value share = CpuShareIfKeptWaiting(record))
    words.push_back("busy: CPU time " + Fixed(share, 2) + " of wall time");
  return absl::StrJoin(words, ", ");
}

// Where there are weights or a cap, the counts of Eulerian edges are not unique.
Table AgonyTable(const Results& results) {
  Table table{"agony",
              "The least agony with weights, or within a number of levels",
              {"graph", "vertices", "edges", "weighted", "cap", "agony", "levels"}};
  for (const std::string& dataset : results.Datasets()) {
    const Record* record = MostTelling(results, dataset);
    if (record == nullptr || record->plain() || !record->certified) continue;
    const Value agony = Counter(record, "agony");
    AddGraphRow(
        results, dataset,
        {Whole(record->graph.vertices), Whole(record->graph.edges), record->weighted ? "yes" : "no",
         record->max_levels == 0 ? "-" : Whole(record->max_levels),
         agony ? absl::StrFormat("%.15g", *agony) : "-", Whole(Counter(record, "agony_levels"))},
        table);
    if (const Value error = Counter(record, "agony_error")) {
      table.notes.push_back(absl::StrFormat(
          "The weights of %s were rounded, so its agony is off by at most %.3g.", dataset, *error));
    }
  }
  return table;
}

// Returns whether the optimum matches the paper's, as the table says it.
std::string JudgeOptimum(const Results& results, const Record& record, Value optimum,
                         Claim& sizes) {
  const std::string& dataset = record.cell.dataset;
  const Value published = results.Paper(dataset, "eulerian_edges");
  if (!optimum || !published) return "-";
  const bool equal = optimum == published;
  const bool same_file = results.Paper(dataset, "edges") == record.graph.edges;
  Judge(results, sizes, dataset, same_file ? HoldsIf(equal) : Holds::kOpen,
        absl::StrCat(Whole(optimum), " edges", same_file ? "" : ", of a file with more edges"));
  return absl::StrCat(equal ? "yes" : "no", same_file ? "" : " (other edge count)");
}

}  // namespace

void AddDatasets(const Results& results, Report& report) {
  const bool of_paper = results.has_papers_task() || HasPapersGraph(results);
  Table table{
      "datasets",
      "Datasets and their maximum Eulerian subgraphs" + Citing(results, "Table 3", of_paper),
      {"graph", "source", "vertices", "edges", "Eulerian vertices", "Eulerian edges",
       "optimum matches"}};
  Claim sizes{"The maximum Eulerian subgraphs have the published sizes.", "Section 6, Table 3",
              "Our certified optimum equals the paper's, on every graph whose file has the paper's "
              "number of edges."};
  for (const std::string& dataset : results.Datasets()) {
    const Record* record = MostTelling(results, dataset);
    if (record == nullptr || !record->plain()) continue;
    const auto paper = [&](const char* figure) { return results.Paper(dataset, figure); };
    const Value optimum = record->certified ? Counter(record, "eulerian_edges") : std::nullopt;
    const std::string match = JudgeOptimum(results, *record, optimum, sizes);
    if (record->graph.fingerprint.empty()) {
      AddGraphRow(results, dataset, {"ours", OrOutcome(record, "")}, table);
    } else {
      AddGraphRow(results, dataset,
                  {"ours", Whole(record->graph.vertices), Whole(record->graph.edges),
                   optimum ? Whole(Counter(record, "eulerian_vertices")) : "-",
                   OrOutcome(record, Whole(optimum)), match},
                  table);
    }
    if (!IsPapers(results, dataset)) continue;
    AddPapersRow(dataset,
                 {Whole(paper("vertices")), Whole(paper("edges")),
                  Whole(paper("eulerian_vertices")), Whole(paper("eulerian_edges"))},
                 table);
  }
  table.keys = 2;
  table.has_sources = true;
  table.notes = {
      "The number of Eulerian edges is unique. That of Eulerian vertices depends on which maximum "
      "subgraph was found."};
  table.details = results.Footnotes(results.Datasets());
  if (!of_paper) DropEmptyColumns({"optimum matches"}, table);
  report.sections.push_back({table});
  report.sections.push_back({AgonyTable(results)});
  report.claims.push_back(sizes);
}

void AddTimes(const Results& results, Report& report) {
  Table table{"times", "Every timed cell, in seconds",
              Joined({{"cell", "repetitions", "median", "least", "most"},
                      MemoryHeadings(results, "peak MB"),
                      {"remark"}})};
  for (const Record* record : results.InOrder()) {
    const std::vector<double> times = Repetitions(record);
    if (!SecondsAtLeast(record)) continue;
    AddCellRow(results, record->cell,
               Joined({{Whole(times.size()), TimeText(record),
                        times.empty() ? "-" : Rounded(std::ranges::min(times)),
                        times.empty() ? "-" : Rounded(std::ranges::max(times))},
                       MemoryCells(results, record, Megabytes(record)),
                       {HowTimed(*record)}}),
               table);
  }
  table.notes = {"Wall times; > marks a time-out at that limit."};
  AddMemoryNote(results, table);
  table.details = {"cells.csv has each repetition, unrounded."};
  report.sections.push_back({.table = table, .timed = true, .only_on_request = true});
}

void AddCounters(const Results& results, Report& report) {
  Table table{.name = "counters",
              .title = "Instructions, and the solvers' own counters",
              .header = {"cell", "counter", "median", "better", "range over seeds"},
              .keys = 2};
  for (const std::string& dataset : results.Datasets()) {
    std::vector<const Record*> records = results.Trials(dataset);
    std::ranges::copy_if(results.Of(dataset), std::back_inserter(records),
                         [](const Record* r) { return !r->cell.sampler.empty(); });
    for (const Record* record : records) {
      const Seeds seeds = results.SeedsOf(record);
      for (const auto& counter : record->counters) {
        const std::string& name = counter.first;
        if (name != kInstructions && !record->own_counters.contains(name)) continue;
        const Point range =
            Spread(seeds, [&](const Record* r) { return Counter(r, name); }).value_or(Point());
        AddCellRow(results, record->cell,
                   {name, Amount(counter.second),
                    kBetterNames.at(static_cast<std::size_t>(RuleOf(*record, name).better)),
                    seeds.size() > 1 ? RangeText(Amount(range.low), Amount(range.high)) : ""},
                   table);
      }
    }
  }
  DropEmptyColumns({"range over seeds"}, table);
  table.notes = {
      "A built-in algorithm's instructions are those of its solve, and a command's those of its "
      "whole process."};
  report.sections.push_back({table});
}

void AddUnfinished(const Results& results, Report& report) {
  Table table{"unfinished", "Cells without a result", {"cell", "outcome", "cause"}};
  std::set<std::string> missing;
  for (const Record* unfinished : results.InOrder()) {
    const Record& record = *unfinished;
    const Cell& cell = record.cell;
    const bool is_missing = record.outcome == Outcome::kDatasetMissing;
    if (record.done() || (is_missing && !missing.insert(cell.dataset).second)) continue;
    table.rows.push_back(
        {is_missing ? cell.dataset : cell.Label(), OutcomeName(record.outcome), record.message});
  }
  report.sections.push_back({.table = table, .only_on_request = true});
}

}  // namespace eulerank::bench
