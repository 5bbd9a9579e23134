#include "solve/pd_u/chains.h"

#include <limits>

#include "base/parallel.h"

namespace eulerank::pd_u {
namespace {

constexpr Vertex kInnerNotSeen = std::numeric_limits<Vertex>::max();
constexpr Vertex kInner = kInnerNotSeen - 1;

}  // namespace

Chains::Chains(const Subgraph& graph, bool join, Tally& tally)
    : graph_(graph), number_(FilledArray<Vertex>(graph.vertex_count(), 0)) {
  tally.Scanned(4 * graph.size());  // with Expand()
  for (const Vertex v : graph.targets) ++number_[v];
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    const bool is_inner = join && number_[v] == 1 && graph.successors(v).size() == 1;
    number_[v] = is_inner ? kInnerNotSeen : junction_count();
    if (!is_inner) junctions_.push_back(v);
  }
  for (const Vertex junction : junctions_) AddChainsFrom(junction);

  // What is left are plain cycles. Any vertex of one can be its junction.
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (number_[v] != kInnerNotSeen) continue;
    number_[v] = junction_count();
    junctions_.push_back(v);
    AddChainsFrom(v);
  }
}

template <typename Visit>
Vertex Chains::Follow(EdgeId edge, const Visit& visit) const {
  for (;; edge = graph_.offsets[graph_.targets[edge]]) {
    visit(edge);
    if (number_[graph_.targets[edge]] < kInner) return graph_.targets[edge];
  }
}

void Chains::AddChainsFrom(Vertex junction) {
  for (EdgeId first = graph_.offsets[junction]; first < graph_.offsets[junction + 1]; ++first) {
    Chain chain{.tail = number_[junction], .edge_count = 0, .weight = kMaxTotalWeight};
    chain.head = number_[Follow(first, [&](EdgeId e) {
      ++chain.edge_count;
      chain.weight = std::min(chain.weight, graph_.weights[e]);
      number_[graph_.targets[e]] = std::min(number_[graph_.targets[e]], kInner);
    })];
    chains_.push_back(chain);
  }
}

// Every edge of a chain rises by 1, but for a lightest one, which makes up the difference. Where
// that is more the chain keeps nothing, and where it is less that edge is full.
SubgraphSolution Chains::Expand(const ChainSolution& found) const {
  SubgraphSolution whole{.kept_weight = Array<Weight>(graph_.edge_count()),
                         .levels = Array<std::int32_t>(graph_.vertex_count())};
  std::size_t c = 0;
  for (const Vertex junction : junctions_) {
    whole.levels[junction] = found.levels[number_[junction]];
    for (EdgeId first = graph_.offsets[junction]; first < graph_.offsets[junction + 1]; ++first) {
      const Chain& chain = chains_[c];
      const Weight kept = found.kept[c++];
      std::int32_t level = found.levels[chain.tail];
      std::int32_t difference = found.levels[chain.head] - level - chain.edge_count;
      Follow(first, [&](EdgeId e) {
        if (graph_.weights[e] == chain.weight) level += std::exchange(difference, 0);
        whole.levels[graph_.targets[e]] = ++level;
        whole.kept_weight[e] = kept;
      });
    }
  }
  return whole;
}

}  // namespace eulerank::pd_u
