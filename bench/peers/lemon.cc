#include "peers/lemon.h"

#include <lemon/cost_scaling.h>
#include <lemon/network_simplex.h>
#include <lemon/static_graph.h>

#include <algorithm>
#include <array>
#include <type_traits>
#include <utility>
#include <vector>

namespace eulerank::bench {
namespace {

using Digraph = lemon::StaticDigraph;  // LEMON's fastest graph; it keeps the order of the arcs

// CostScaling 1.3.1 overruns its buckets if a path through over half of the vertices is far from
// optimal, which happens in tiny graphs. As many isolated vertices again give it room.
constexpr int kPaddedBelow = 256;

// Under a cap on levels there are two more vertices, the floor and the ceiling. Each vertex has an
// arc to one of them after its edges, that one an arc to the other, and the other an arc to each
// vertex. The two forms differ in which is which.
class LemonNetwork {
 public:
  explicit LemonNetwork(const LemonInput& input) : input_(input), capped_(input.max_levels != 0) {
    const int n = static_cast<int>(input.vertex_count);
    std::vector<std::pair<int, int>> arcs;
    arcs.reserve(input.offsets[n] + (capped_ ? 2 * input.vertex_count + 1 : 0));
    for (int u = 0; u < n; ++u) {
      for (auto e = input.offsets[u]; e < input.offsets[u + 1]; ++e)
        arcs.emplace_back(u, input.targets[e]);
      if (capped_) arcs.emplace_back(u, n);
    }
    if (capped_) {
      arcs.emplace_back(n, n + 1);
      for (int v = 0; v < n; ++v) arcs.emplace_back(n + 1, v);
    }
    const int vertices = capped_ ? n + 2 : n;
    graph_.build(vertices < kPaddedBelow ? 2 * vertices : vertices, arcs.begin(), arcs.end());
  }

  template <typename Solver, typename Kept, typename... Settings>
  void Solve(bool removes, Kept* kept, Settings... settings) const {
    using Flow = typename Solver::Value;
    Solver solver(graph_);
    Digraph::NodeMap<Flow> supply(graph_, 0);
    if (removes) {
      ForEachEdge([&](int u, std::uint32_t e, Digraph::Arc /*arc*/) {
        supply[Digraph::node(u)] += WeightOf<Flow>(e);
        supply[Digraph::node(Target(e))] -= WeightOf<Flow>(e);
      });
    }
    solver.supplyMap(supply);
    if (capped_) {
      SetCapped(removes, solver);
    } else {
      solver.costMap(lemon::constMap<Digraph::Arc>(removes ? 1 : -1));
      input_.weights != nullptr ? solver.upperMap(EdgeWeights<Flow>{input_.weights})
                                : solver.upperMap(lemon::constMap<Digraph::Arc>(Flow{1}));
    }
    solver.run(settings...);
    ForEachEdge([&](int /*u*/, std::uint32_t e, Digraph::Arc arc) {
      kept[e] =
          static_cast<Kept>(removes ? WeightOf<Flow>(e) - solver.flow(arc) : solver.flow(arc));
    });
  }

 private:
  template <typename Flow>
  struct EdgeWeights {
    const std::int64_t* weights;

    Flow operator[](Digraph::Arc arc) const { return static_cast<Flow>(weights[Digraph::id(arc)]); }
  };

  int Target(std::uint32_t e) const { return static_cast<int>(input_.targets[e]); }

  template <typename Flow>
  Flow WeightOf(std::uint32_t e) const {
    if constexpr (std::is_same_v<Flow, int>) {
      return 1;
    } else {
      return input_.weights[e];
    }
  }

  template <typename Visit>
  void ForEachEdge(Visit visit) const {
    for (int u = 0; u < static_cast<int>(input_.vertex_count); ++u) {
      for (auto e = input_.offsets[u]; e < input_.offsets[u + 1]; ++e)
        visit(u, e, Digraph::arc(static_cast<int>(e) + (capped_ ? u : 0)));
    }
  }

  // An added arc takes no more than the edges that can continue it. Unbounded arcs would overflow
  // the excess of CostScaling, which fills them.
  template <typename Solver>
  void SetCapped(bool removes, Solver& solver) const {
    using Flow = typename Solver::Value;
    const int n = static_cast<int>(input_.vertex_count);
    const int across = static_cast<int>(input_.offsets[n]) + n;
    const auto leaving = [&](int v) {
      return Digraph::arc(static_cast<int>(input_.offsets[v + 1]) + v);
    };
    const auto entering = [&](int v) { return Digraph::arc(across + 1 + v); };
    Digraph::ArcMap<Flow> upper(graph_, 0);
    Digraph::ArcMap<int> cost(graph_, 0);
    ForEachEdge([&](int u, std::uint32_t e, Digraph::Arc arc) {
      const Flow weight = WeightOf<Flow>(e);
      cost[arc] = removes ? 1 : -1;
      upper[arc] = weight;
      upper[removes ? leaving(u) : entering(u)] += weight;
      upper[removes ? entering(Target(e)) : leaving(Target(e))] += weight;
      upper[Digraph::arc(across)] += weight;
    });
    cost[Digraph::arc(across)] =
        static_cast<int>(std::min(input_.max_levels - 1, input_.vertex_count));
    solver.upperMap(upper).costMap(cost);
  }

  const LemonInput& input_;
  bool capped_;
  Digraph graph_;
};

template <typename Flow, typename Kept>
void RunLemon(LemonSolver solver, LemonForm form, const LemonInput& input, Kept* kept) {
  const LemonNetwork network(input);
  const bool removes = form == LemonForm::kSupply;
  if (solver.is_cost_scaling) {
    using Solver = lemon::CostScaling<Digraph, Flow, int>;
    network.Solve<Solver>(removes, kept, Solver::PARTIAL_AUGMENT, solver.scaling_factor);
  } else {
    using Solver = lemon::NetworkSimplex<Digraph, Flow, int>;
    constexpr std::array kRules = {Solver::BLOCK_SEARCH, Solver::FIRST_ELIGIBLE,
                                   Solver::BEST_ELIGIBLE, Solver::CANDIDATE_LIST,
                                   Solver::ALTERING_LIST};  // as LemonPivot
    network.Solve<Solver>(removes, kept, kRules.at(static_cast<std::size_t>(solver.pivot)));
  }
}

}  // namespace

void SolveWithLemon(LemonSolver solver, LemonForm form, const LemonInput& input,
                    std::uint8_t* kept) {
  RunLemon<int>(solver, form, input, kept);
}

void SolveWithLemon(LemonSolver solver, LemonForm form, const LemonInput& input,
                    std::int64_t* kept) {
  RunLemon<std::int64_t>(solver, form, input, kept);
}

}  // namespace eulerank::bench
