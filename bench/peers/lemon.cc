#include "peers/lemon.h"

#include <lemon/cost_scaling.h>
#include <lemon/network_simplex.h>
#include <lemon/static_graph.h>

#include <utility>
#include <vector>

namespace eulerank::bench {
namespace {

using Digraph = lemon::StaticDigraph;  // LEMON's fastest graph; it keeps the order of the arcs

template <typename Solver>
void RunLemon(LemonForm form, const LemonInput& input, std::uint8_t* kept) {
  std::vector<std::pair<int, int>> arcs;
  arcs.reserve(input.offsets[input.vertex_count]);
  for (std::uint32_t u = 0; u < input.vertex_count; ++u) {
    for (auto e = input.offsets[u]; e < input.offsets[u + 1]; ++e) {
      arcs.emplace_back(u, input.targets[e]);
    }
  }
  Digraph graph;
  graph.build(static_cast<int>(input.vertex_count), arcs.begin(), arcs.end());

  const bool removes = form == LemonForm::kSupply;
  Digraph::NodeMap<int> supply(graph, 0);
  if (removes) {
    for (const auto& [u, v] : arcs) {
      ++supply[Digraph::node(u)];
      --supply[Digraph::node(v)];
    }
  }
  arcs = decltype(arcs)();

  Solver solver(graph);
  solver.upperMap(lemon::constMap<Digraph::Arc>(1))
      .costMap(lemon::constMap<Digraph::Arc>(removes ? 1 : -1))
      .supplyMap(supply)
      .run();
  for (int e = 0; e < graph.arcNum(); ++e) kept[e] = (solver.flow(Digraph::arc(e)) == 1) != removes;
}

}  // namespace

void SolveWithLemon(LemonSolver solver, LemonForm form, const LemonInput& input,
                    std::uint8_t* kept) {
  if (solver == LemonSolver::kCostScaling) {
    RunLemon<lemon::CostScaling<Digraph>>(form, input, kept);
  } else {
    RunLemon<lemon::NetworkSimplex<Digraph>>(form, input, kept);
  }
}

}  // namespace eulerank::bench
