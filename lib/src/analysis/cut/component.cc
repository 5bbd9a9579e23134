#include "analysis/cut/component.h"

#include <algorithm>
#include <numeric>

namespace eulerank::cut {
namespace {

// A neighbour, and what changes among the edges that point back when a vertex moves up past it.
struct Toll {
  std::int64_t position = 0;
  Weight cost = 0;
  std::int64_t rise = 0;  // in levels
};

// The tolls are in order, and the first and last only mark the ends.
std::int64_t CheapestPlace(const std::vector<Toll>& tolls, Random& random) {
  std::pair<__int128_t, std::int64_t> sum;
  auto least = sum;
  std::size_t chosen = 0;
  std::uint32_t equals = 0;
  for (std::size_t i = 0; i + 1 < tolls.size(); ++i) {
    sum = {sum.first + tolls[i].cost, sum.second + tolls[i].rise};
    if (sum > least || tolls[i + 1].position - tolls[i].position < 2) continue;
    equals = sum < least ? 1 : equals + 1;
    least = sum;
    if (random.Below(equals) == 0) chosen = i;
  }
  const std::uint64_t room = tolls[chosen + 1].position - tolls[chosen].position - 1;
  return tolls[chosen].position + 1 + static_cast<std::int64_t>(random.Next() % room);
}

}  // namespace

Links::Links(const Component& component) {
  for (const Side side : {kOut, kIn}) {
    const auto own = side == kOut ? &Edge::source : &Edge::target;
    const auto other = side == kOut ? &Edge::target : &Edge::source;
    std::vector<EdgeId>& first = first_[side];
    first.resize(component.members.size() + 1);
    for (const Edge& edge : component.edges) ++first[edge.*own];
    std::partial_sum(first.begin(), first.end(), first.begin());
    links_[side].resize(component.edges.size());
    for (EdgeId e = component.edges.size(); e-- > 0;)
      links_[side][--first[component.edges[e].*own]] = {component.edges[e].*other, e};
  }
}

void Respace(Positions& positions) {
  std::vector<std::pair<std::int64_t, Vertex>> order(positions.size());
  for (Vertex v = 0; v < order.size(); ++v) order[v] = {positions[v], v};
  std::sort(order.begin(), order.end());
  for (Vertex i = 0; i < order.size(); ++i) positions[order[i].second] = i * kSpacing;
}

Weight CostOf(const Component& component, const Positions& positions) {
  Weight cost = 0;
  for (EdgeId e = 0; e < component.edges.size(); ++e) {
    const auto [source, target] = component.edges[e];
    if (positions[source] > positions[target]) cost += component.costs[e];
  }
  return cost;
}

void Sweep(const Component& component, const Links& links, Ties ties, Random& random,
           Positions& positions) {
  const auto level = [&](Vertex v) -> std::int64_t {
    return ties == Ties::kByLevels ? component.levels[v] : 0;
  };
  std::vector<Toll> tolls;
  for (Vertex v = 0; v < positions.size(); ++v) {
    tolls.resize(1);
    for (const Side side : {kOut, kIn}) {
      const Weight sign = side == kOut ? 1 : -1;
      for (const auto [w, e] : links.Of(v, side))
        tolls.push_back({positions[w], sign * component.costs[e], level(w) - level(v)});
    }
    std::ranges::sort(tolls.begin() + 1, tolls.end(), {}, &Toll::position);
    tolls[0] = {tolls[1].position - kSpacing};
    tolls.push_back({tolls.back().position + kSpacing});
    positions[v] = CheapestPlace(tolls, random);
  }
  Respace(positions);
}

}  // namespace eulerank::cut
