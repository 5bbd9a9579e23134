#include "analysis/cut/ordered_dag.h"

#include <algorithm>
#include <utility>

namespace eulerank::cut {

OrderedDag::OrderedDag(const Component& component, const Links& links, Positions positions,
                       Weight least_cost)
    : component_(component),
      links_(links),
      positions_(std::move(positions)),
      has_(component.edges.size()),
      visits_(component.members.size()) {
  for (EdgeId e = 0; e < has_.size(); ++e) {
    const auto [source, target] = component.edges[e];
    has_[e] = positions_[source] < positions_[target] && component.costs[e] >= least_cost;
  }
}

OrderedDag::Cycle OrderedDag::Add(EdgeId e) {
  const auto [source, target] = component_.edges[e];
  while (positions_[source] >= positions_[target]) {
    if (Cycle cycle = ClosedBy(e); !cycle.empty()) return cycle;
    const Side exhausted = searches_[kOut].links_left == 0 ? kOut : kIn;
    if (!MovePastOtherEnd(exhausted)) Respace(positions_);
  }
  has_[e] = 1;
  return {};
}

OrderedDag::Cycle OrderedDag::ClosedBy(EdgeId e, std::size_t longest) {
  const auto [source, target] = component_.edges[e];
  // The commonest cycle, an edge and its reverse, needs no search.
  const absl::Span<const Link> onward = links_.Of(target, kOut);
  const auto* reverse = std::ranges::lower_bound(onward, source, {}, &Link::neighbour);
  if (reverse != onward.end() && reverse->neighbour == source && Has(reverse->edge))
    return {reverse->edge, e};
  if (longest == 2) return {};

  for (Search& search : searches_) {
    for (const Vertex v : search.reached) visits_[v].reached = false;
    search.reached.clear();
    search.done = search.links_left = 0;
  }
  searches_[kOut].limit = Height(source, kOut);
  searches_[kIn].limit = Height(target, kIn);
  Reach(target, kOut, e);
  Reach(source, kIn, e);
  for (std::size_t length = 2; length <= longest; ++length) {
    const Side smaller = searches_[kOut].links_left <= searches_[kIn].links_left ? kOut : kIn;
    if (searches_[smaller].links_left == 0) break;
    if (Cycle cycle = Advance(smaller, e); !cycle.empty()) return cycle;
  }
  return {};
}

void OrderedDag::Reach(Vertex v, Side side, EdgeId by) {
  visits_[v] = {.reached = true, .side = side, .by = by};
  searches_[side].reached.push_back(v);
  searches_[side].links_left += links_.Of(v, side).size();
}

// One step further from that end.
OrderedDag::Cycle OrderedDag::Advance(Side side, EdgeId closing) {
  Search& search = searches_[side];
  search.links_left = 0;
  for (const std::size_t end = search.reached.size(); search.done < end; ++search.done) {
    for (const auto [v, e] : links_.Of(search.reached[search.done], side)) {
      ++links_scanned_;
      if (Height(v, side) > search.limit || !Has(e)) continue;
      if (!visits_[v].reached) Reach(v, side, e);
      if (visits_[v].side != side) return Trace(e, closing);
    }
  }
  return {};
}

OrderedDag::Cycle OrderedDag::Trace(EdgeId meeting, EdgeId closing) const {
  const std::vector<Edge>& edges = component_.edges;
  Cycle cycle;
  for (EdgeId e = meeting; e != closing; e = visits_[edges[e].source].by) cycle.push_back(e);
  std::ranges::reverse(cycle);
  while (cycle.back() != closing) cycle.push_back(visits_[edges[cycle.back()].target].by);
  return cycle;
}

// All that the search reached goes just past the edge's other end, in the same order, and short of
// its neighbours that are there already. False if there is no room.
bool OrderedDag::MovePastOtherEnd(Side side) {
  std::vector<Vertex>& moving = searches_[side].reached;
  const std::int64_t limit = searches_[side].limit;
  std::int64_t room = kSpacing;
  for (const Vertex u : moving) {
    for (const auto [v, e] : links_.Of(u, side)) {
      if (Has(e) && Height(v, side) > limit) room = std::min(room, Height(v, side) - limit);
    }
  }
  const std::int64_t step = room / (std::ssize(moving) + 1);
  if (step == 0) return false;
  std::ranges::sort(moving, {}, [&](Vertex v) { return std::pair(Height(v, side), v); });
  std::int64_t height = limit;
  for (const Vertex v : moving) {
    height += step;
    positions_[v] = side == kOut ? height : -height;
  }
  return true;
}

}  // namespace eulerank::cut
