// Each adds its table, figures and claims to a report. Tables without rows are dropped afterwards.
#pragma once

#include "report/report.h"

namespace eulerank::bench {

// overview.cc
void AddDatasets(const Results& results, Report& report);
void AddUnfinished(const Results& results, Report& report);

// efficiency.cc
void AddEfficiency(const Results& results, Report& report);
void AddIterations(const Results& results, Report& report);

// greedy.cc
void AddLMax(const Results& results, Report& report);
void AddGreedyQuality(const Results& results, Report& report);
void AddBound(const Results& results, Report& report);

// scalability.cc
void AddScalability(const Results& results, Report& report);

// speed.cc
void AddPeers(const Results& results, Report& report);
void AddThreads(const Results& results, Report& report);
void AddCostPerEdge(const Results& results, Report& report);

// uses.cc
void AddLevels(const Results& results, Report& report);
void AddMobility(const Results& results, Report& report);
void AddDirections(const Results& results, Report& report);

inline bool IsPapers(const Results& results, const std::string& dataset) {
  return results.Paper(dataset, "edges").has_value();
}

// The paper's claims are about its own graphs, so only those count.
inline void Judge(const Results& results, Claim& claim, const std::string& dataset, bool holds,
                  const std::string& evidence) {
  if (IsPapers(results, dataset)) claim.findings.push_back({dataset, holds, evidence});
}

// Any one on the unsampled graph, or null.
const Record* CertifiedRecord(const Results& results, const std::string& dataset);

}  // namespace eulerank::bench
