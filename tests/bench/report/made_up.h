#pragma once

#include "datasets/manifest.h"
#include "experiment/store.h"

namespace eulerank::bench {

// A finished record with invented figures.
inline Record MadeUp(const Cell& cell, double seconds,
                     std::map<std::string, double> counters = {}) {
  return {.cell = cell,
          .graph = {.fingerprint = "f", .vertices = 10, .edges = 100},
          .peak_memory_bytes = 1000,
          .certified = true,
          .seconds = {{"solve", {seconds}}},
          .counters = std::move(counters),
          .series = {{"pn_paths", {0, 1}}},
          .cpu_seconds = {seconds}};
}

// The record, as if of the manifest's graph of its name: with the paper's counts.
inline Record OnPapersGraph(Record record) {
  static const Manifest manifest = *LoadManifest();
  const ManifestEntry* entry = FindEntry(manifest, record.cell.dataset);
  if (entry != nullptr && record.cell.sampler.empty() &&
      record.outcome != Outcome::kDatasetMissing) {
    record.graph.fingerprint = "f";
    record.graph.vertices = entry->counts.vertices;
    record.graph.edges = entry->counts.edges;
  }
  return record;
}

inline Record Unfinished(const Cell& cell, Outcome outcome, double limit = 0) {
  return {.cell = cell, .outcome = outcome, .time_limit_seconds = limit};
}

inline Records RecordsOf(const std::vector<Record>& list) {
  Records records;
  for (const Record& record : list) records[record.cell] = record;
  return records;
}

}  // namespace eulerank::bench
