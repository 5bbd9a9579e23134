#include "questions/solve.h"

#include "graph/weights.h"

namespace eulerank {

Findings StatisticsOf(const SolveStats& stats) {
  Findings findings;
  ForEachStatistic(stats, [&](const char* name, const auto& value) { findings.Set(name, value); });
  return findings;
}

Findings FindingsOfSolve(const NamedGraph& input, const Hierarchy& found, double read_seconds) {
  const Graph& graph = input.graph;
  const auto if_certified = [&](const Finding& figure) {
    return found.certified ? figure : Finding();
  };
  // The empty ones hold the places of statistics.
  Findings findings = {{"vertices", graph.vertex_count()},
                       {"edges", graph.edge_count()},
                       {"self_loops_dropped", graph.self_loops_dropped()},
                       {"repeats_merged", graph.repeats_merged()},
                       {"eulerian_vertices", found.eulerian_vertices},
                       {"eulerian_edges", found.eulerian_edges},
                       {"certified", found.certified},
                       {"levels", LevelCount(found.rank)},
                       {"agony_levels", if_certified(LevelCount(found.agony_rank))},
                       {"edges_scanned", {}},
                       {"read_seconds", Duration{read_seconds}},
                       {"solve_seconds", {}},
                       {"components_seconds", {}},
                       {"rank_seconds", Duration{found.rank_seconds}},
                       {"certify_seconds", Duration{found.certify_seconds}},
                       {"agony", if_certified(Amount{found.agony})},
                       {"score", if_certified(found.score)}};
  if (graph.weighted()) {
    findings.Set("total_weight", static_cast<Amount>(TotalWeight(graph)));
    findings.Set("agony_error", input.unit.agony_error);
  }
  if (found.solution.max_levels != 0) findings.Set("max_levels", found.solution.max_levels);
  findings.Update(StatisticsOf(found.solution.stats));
  return findings;
}

}  // namespace eulerank
