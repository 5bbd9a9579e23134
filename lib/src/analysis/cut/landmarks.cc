#include "analysis/cut/landmarks.h"

#include <algorithm>

namespace eulerank::cut {

Landmarks::Landmarks(const Links& links, const OrderedDag& dag) {
  ScratchVector<Vertex> order = InOrder(dag.positions());
  for (auto& reached : reached_) reached.resize(order.size());
  // In each stretch of the order, the vertex that most paths of two edges go through.
  const auto paths = [&](Vertex v) { return links.Of(v, kIn).size() * links.Of(v, kOut).size(); };
  const std::size_t stretch = (order.size() + kCount - 1) / kCount;
  for (std::size_t i = 0; i * stretch < order.size(); ++i) {
    const Vertex v =
        std::ranges::max(absl::MakeSpan(order).subspan(i * stretch, stretch), {}, paths);
    for (auto& reached : reached_) reached[v].set(i);
  }
  for (const Side side : {kIn, kOut}) {
    for (const Vertex u : order) {
      for (const auto [v, e] : links.Of(u, side)) {
        if (dag.Has(e)) reached_[side][u] |= reached_[side][v];
      }
    }
    std::ranges::reverse(order);
  }
}

}  // namespace eulerank::cut
