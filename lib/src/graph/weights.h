// Small questions about weights. A graph without any has the weight 1 on each edge.
#pragma once

#include "eulerank/solve.h"

namespace eulerank {

inline Weight TotalWeight(const Graph& graph) {
  if (!graph.weighted()) return graph.edge_count();
  Weight total = 0;
  for (EdgeId e = 0; e < graph.edge_count(); ++e) total += graph.weight(e);
  return total;
}

inline Weight KeptWeight(const Graph& graph, const Solution& solution, EdgeId e) {
  if (!solution.kept_weight.empty()) return solution.kept_weight[e];
  return solution.eulerian[e] != 0 ? graph.weight(e) : 0;
}

// What the edge leaves to the DAG.
inline Weight LeftWeight(const Graph& graph, const Solution& solution, EdgeId e) {
  return graph.weight(e) - KeptWeight(graph, solution, e);
}

}  // namespace eulerank
