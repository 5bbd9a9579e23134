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
      visits_(component.members.size(), Visit{}),
      reached_by_(component.members.size()) {
  for (EdgeId e = 0; e < has_.size(); ++e) {
    const auto [source, target] = component.edges[e];
    has_[e] = positions_[source] < positions_[target] && component.costs[e] >= least_cost;
  }
}

Cycle OrderedDag::Add(EdgeId e) {
  const auto [source, target] = component_.edges[e];
  if (Cycle pair = PairClosedBy(e); !pair.empty()) return pair;
  while (positions_[source] >= positions_[target]) {
    if (Cycle cycle = ClosedBy(e); !cycle.empty()) return cycle;
    if (!SwapScanned()) Respace(positions_);
  }
  has_[e] = 1;
  return {};
}

Cycle OrderedDag::PairClosedBy(EdgeId e) const {
  const auto [source, target] = component_.edges[e];
  const absl::Span<const Link> arriving = links_.Of(source, kIn);
  const Link* reverse = std::ranges::lower_bound(arriving, target, {}, &Link::neighbour);
  if (reverse == arriving.end() || reverse->neighbour != target || !Has(reverse->edge)) return {};
  return {reverse->edge, e};
}

Cycle OrderedDag::ClosedBy(EdgeId e) {
  for (Search& search : searches_) {
    for (const Waiting& waiting : search.waiting) visits_[waiting.vertex] = {};
    for (const Vertex v : search.scanned) visits_[v] = {};
    search.waiting.clear();
    search.scanned.clear();
    search.links_scanned = 0;
  }
  Reach(component_.edges[e].target, kOut, e);
  Reach(component_.edges[e].source, kIn, e);
  const auto& [out, in] = searches_;
  const auto work_after = [&](Side side) {
    return searches_[side].links_scanned +
           links_.Of(searches_[side].waiting[0].vertex, side).size();
  };
  while (!out.waiting.empty() && !in.waiting.empty() &&
         out.waiting[0].height < -in.waiting[0].height) {
    const Side side = work_after(kOut) <= work_after(kIn) ? kOut : kIn;
    if (Cycle cycle = Advance(side, e); !cycle.empty()) return cycle;
  }
  return {};
}

void OrderedDag::Reach(Vertex v, Side side, EdgeId by) {
  visits_[v] = {.reached = true, .side = side};
  reached_by_[v] = by;
  std::vector<Waiting>& waiting = searches_[side].waiting;
  waiting.push_back({Height(v, side), v});
  std::push_heap(waiting.begin(), waiting.end());
}

// Scans the lowest vertex of that side.
Cycle OrderedDag::Advance(Side side, EdgeId closing) {
  Search& search = searches_[side];
  const Vertex u = search.waiting[0].vertex;
  std::pop_heap(search.waiting.begin(), search.waiting.end());
  search.waiting.pop_back();
  search.scanned.push_back(u);
  search.links_scanned += links_.Of(u, side).size();
  visits_[u].scanned = true;
  const std::int64_t limit = -searches_[Opposite(side)].waiting[0].height;
  // Filtered without branches, so that the reads from far apart overlap.
  const absl::Span<const Link> links = links_.Of(u, side);
  if (steps_.size() < links.size()) steps_.resize(links.size());
  std::size_t count = 0;
  for (const Link link : links) {
    steps_[count] = link;
    count += has_[link.edge] & static_cast<int>(Height(link.neighbour, side) <= limit);
  }
  for (const auto [v, e] : absl::MakeSpan(steps_.data(), count)) {
    if (!visits_[v].reached) Reach(v, side, e);
    if (visits_[v].side != side) return Trace(e, closing);
  }
  return {};
}

Cycle OrderedDag::Trace(EdgeId meeting, EdgeId closing) const {
  const ScratchVector<Edge>& edges = component_.edges;
  Cycle cycle;
  for (EdgeId e = meeting; e != closing; e = reached_by_[edges[e].source]) cycle.push_back(e);
  std::ranges::reverse(cycle);
  while (cycle.back() != closing) cycle.push_back(reached_by_[edges[cycle.back()].target]);
  return cycle;
}

// The height that the scanned vertices of that side must stay below, if all are to move to where
// the searches passed each other.
std::int64_t OrderedDag::Ceiling(Side side) const {
  const Search& own = searches_[side];
  const Search& other = searches_[Opposite(side)];
  // If only this side has moved on, it has passed the other's start.
  std::int64_t ceiling = other.scanned.empty() ? kSpacing - other.waiting[0].height
                                               : Height(other.scanned.back(), side);
  if (!own.waiting.empty()) ceiling = std::min(ceiling, own.waiting[0].height);
  for (const Vertex u : own.scanned) {
    for (const auto [v, e] : links_.Of(u, side)) {
      if (Has(e) && !visits_[v].scanned) ceiling = std::min(ceiling, Height(v, side));
    }
  }
  return ceiling;
}

// What leads to the edge's source goes before what its target leads to. False if there is no room.
bool OrderedDag::SwapScanned() {
  auto& [out, in] = searches_;
  std::int64_t position = -Ceiling(kIn);
  const std::int64_t step =
      (Ceiling(kOut) - position) / (std::ssize(out.scanned) + std::ssize(in.scanned) + 1);
  if (step <= 0) return false;
  std::ranges::reverse(in.scanned);
  for (const Side side : {kIn, kOut}) {
    for (const Vertex v : searches_[side].scanned) positions_[v] = position += step;
  }
  return true;
}

}  // namespace eulerank::cut
