#include <eulerank/hierarchy.h>

#include <iostream>

int main() {
  // A cycle of three, and an edge that leads up from it.
  const auto graph = eulerank::Graph::FromEdges(4, {{0, 1}, {1, 2}, {2, 0}, {2, 3}});
  const auto hierarchy = graph.ok() ? eulerank::Decompose(*graph) : graph.status();
  if (!hierarchy.ok()) return 1;
  for (const auto rank : hierarchy->agony_rank) std::cout << rank << ' ';  // 0 0 0 1
}
