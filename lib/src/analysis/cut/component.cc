#include "analysis/cut/component.h"

#include <numeric>

#include "analysis/cut/sort_by_position.h"

namespace eulerank::cut {

Links::Links(const Component& component) {
  ForBothSides(component.edges.size(), [&](Side side) {
    const auto own = side == kOut ? &Edge::source : &Edge::target;
    const auto other = side == kOut ? &Edge::target : &Edge::source;
    ScratchVector<EdgeId>& first = first_[side];
    first.resize(component.members.size() + 1, 0);
    for (const Edge& edge : component.edges) ++first[edge.*own];
    std::partial_sum(first.begin(), first.end(), first.begin());
    links_[side].resize(component.edges.size());
    for (EdgeId e = component.edges.size(); e-- > 0;)
      links_[side][--first[component.edges[e].*own]] = {component.edges[e].*other, e};
  });
}

ScratchVector<Vertex> InOrder(const Positions& positions) {
  struct Placed {
    std::int64_t position;
    Vertex vertex;
  };
  ScratchVector<Placed> placed(positions.size());
  for (Vertex v = 0; v < placed.size(); ++v) placed[v] = {positions[v], v};
  PositionSorter<Placed>().Sort(absl::MakeSpan(placed));
  ScratchVector<Vertex> order(placed.size());
  for (Vertex i = 0; i < placed.size(); ++i) order[i] = placed[i].vertex;
  return order;
}

void Respace(Positions& positions) {
  const ScratchVector<Vertex> order = InOrder(positions);
  for (Vertex i = 0; i < order.size(); ++i) positions[order[i]] = i * kSpacing;
}

Positions PositionsByLevel(const Component& component, const Links& links) {
  const Ranking& levels = component.levels;
  Positions positions(levels.size());
  std::vector<bool> seen(levels.size());
  std::vector<std::pair<Vertex, EdgeId>> path;  // with the number of links that are done
  std::int64_t unplaced = std::ssize(levels);
  for (Vertex root = 0; root < levels.size(); ++root) {
    if (!seen[root]) path.emplace_back(root, 0);
    while (!path.empty()) {
      const Vertex u = path.back().first;
      seen[u] = true;
      if (const EdgeId done = path.back().second++; done < links.Of(u, kOut).size()) {
        const Vertex v = links.Of(u, kOut)[done].neighbour;
        if (!seen[v] && levels[v] == levels[u]) path.emplace_back(v, 0);
      } else {
        positions[u] = levels[u] * kSpacing + --unplaced;
        path.pop_back();
      }
    }
  }
  return positions;
}

Weight CostOf(const Component& component, const Positions& positions) {
  Weight cost = 0;
  for (EdgeId e = 0; e < component.edges.size(); ++e) {
    const auto [source, target] = component.edges[e];
    if (positions[source] > positions[target]) cost += component.costs[e];
  }
  return cost;
}

}  // namespace eulerank::cut
