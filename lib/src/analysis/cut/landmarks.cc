#include "analysis/cut/landmarks.h"

#include <algorithm>

namespace eulerank::cut {

Landmarks::Landmarks(const Links& links, const OrderedDag& dag) {
  const ScratchVector<Vertex> order = InOrder(dag.positions());
  for (auto& reached : reached_) reached.resize(order.size());
  // In each stretch of the order, the vertex that most paths of two edges go through.
  const auto paths = [&](Vertex v) { return links.Of(v, kIn).size() * links.Of(v, kOut).size(); };
  const std::size_t stretch = (order.size() + kCount - 1) / kCount;
  for (std::size_t i = 0; i * stretch < order.size(); ++i) {
    const Vertex v =
        std::ranges::max(absl::MakeConstSpan(order).subspan(i * stretch, stretch), {}, paths);
    for (auto& reached : reached_) reached[v].set(i);
  }
  ForBothSides(order.size(), [&](Side side) {
    for (std::size_t i = 0; i < order.size(); ++i) {
      const Vertex u = order[side == kIn ? i : order.size() - 1 - i];
      for (const auto [v, e] : links.Of(u, side)) {
        if (dag.Has(e)) reached_[side][u] |= reached_[side][v];
      }
    }
  });
}

}  // namespace eulerank::cut
