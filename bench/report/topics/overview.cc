// The graphs of a run, and the cells that did not finish.
#include <set>

#include "absl/strings/str_cat.h"
#include "report/topics/topics.h"

namespace eulerank::bench {
namespace {

// The record that says most about the graph: a certified one, else one that at least loaded it.
const Record* MostTelling(const Results& results, const std::string& dataset) {
  const auto worth = [](const Record& record) {
    return std::tuple(record.certified, !record.graph.fingerprint.empty(),
                      record.cell.task == "gr-u-r");
  };
  const Record* best = nullptr;
  for (const auto& [cell, record] : results.records()) {
    if (cell.dataset != dataset || !cell.sampler.empty()) continue;
    if (best == nullptr || worth(record) > worth(*best)) best = &record;
  }
  return best;
}

}  // namespace

const Record* CertifiedRecord(const Results& results, const std::string& dataset) {
  const Record* record = MostTelling(results, dataset);
  return record != nullptr && record->certified ? record : nullptr;
}

void AddDatasets(const Results& results, Report& report) {
  Table table{"datasets",
              "Datasets and their maximum Eulerian subgraphs",
              {"graph", "source", "vertices", "edges", "Eulerian vertices", "Eulerian edges",
               "optimum matches"}};
  Claim sizes{"The maximum Eulerian subgraphs have the published sizes.",
              "Our certified optimum equals the paper's, on every graph whose file has the paper's "
              "number of edges."};
  for (const std::string& dataset : results.Datasets()) {
    const Record* record = MostTelling(results, dataset);
    if (record == nullptr) continue;
    const auto paper = [&](const char* figure) { return results.Paper(dataset, figure); };
    const Value optimum = record->certified ? Counter(record, "eulerian_edges") : std::nullopt;
    const bool same_file = paper("edges") == record->graph.edges;
    std::string match = "-";
    if (optimum && paper("eulerian_edges")) {
      const bool equal = optimum == paper("eulerian_edges");
      match = absl::StrCat(equal ? "yes" : "no", same_file ? "" : " (other edge count)");
      if (same_file) Judge(results, sizes, dataset, equal, Whole(optimum) + " edges");
    }
    if (record->graph.fingerprint.empty()) {
      table.rows.push_back({results.Title(dataset), "ours", OrOutcome(record, "")});
    } else {
      table.rows.push_back({results.Title(dataset), "ours", Whole(record->graph.vertices),
                            Whole(record->graph.edges),
                            optimum ? Whole(Counter(record, "eulerian_vertices")) : "-",
                            OrOutcome(record, Whole(optimum)), match});
    }
    if (!IsPapers(results, dataset)) continue;
    table.rows.push_back({dataset, "paper", Whole(paper("vertices")), Whole(paper("edges")),
                          Whole(paper("eulerian_vertices")), Whole(paper("eulerian_edges"))});
  }
  table.notes = results.Footnotes(results.Datasets());
  table.notes.emplace_back(
      "The number of Eulerian edges is unique. That of Eulerian vertices depends on which maximum "
      "subgraph was found.");
  report.sections.push_back({table});
  report.claims.push_back(sizes);
}

void AddUnfinished(const Results& results, Report& report) {
  Table table{"unfinished", "Cells without a result", {"cell", "outcome", "cause"}};
  std::set<std::string> missing;
  for (const auto& [cell, record] : results.records()) {
    const bool is_missing = record.outcome == Outcome::kDatasetMissing;
    if (record.done() || (is_missing && !missing.insert(cell.dataset).second)) continue;
    table.rows.push_back(
        {is_missing ? cell.dataset : cell.Label(), OutcomeName(record.outcome), record.message});
  }
  report.sections.push_back({table});
}

}  // namespace eulerank::bench
