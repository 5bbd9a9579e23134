#include "analysis/cut/short_cycles.h"

#include <algorithm>
#include <limits>
#include <numeric>
#include <utility>

namespace eulerank::cut {
namespace {

constexpr std::uint8_t kNeitherSide = 2;
constexpr EdgeId kRemovedEdge = std::numeric_limits<EdgeId>::max();

bool IsPast(Vertex v, Vertex end, Side side) { return side == kOut ? v > end : v < end; }

}  // namespace

ShortCycles::ShortCycles(const Component& component, const Positions& positions,
                         absl::Span<const EdgeId> present)
    : edges_(component.edges),
      numbers_(positions.size()),
      reached_by_(positions.size(), kNeitherSide) {
  const ScratchVector<Vertex> order = InOrder(positions);
  for (Vertex i = 0; i < order.size(); ++i) numbers_[order[i]] = i;
  ForBothSides(present.size(), [&](Side side) {
    ScratchVector<EdgeId>& first = first_[side];
    first.resize(order.size() + 1, 0);
    for (const EdgeId e : present) ++first[side == kOut ? Ends(e).source : Ends(e).target];
    std::partial_sum(first.begin(), first.end(), first.begin());
    links_[side].resize(present.size());
    for (const EdgeId e : present) {
      auto [own, other] = Ends(e);
      if (side == kIn) std::swap(own, other);
      links_[side][--first[own]] = {other, e};
    }
    for (Vertex v = 0; v < order.size(); ++v) {
      std::ranges::sort(LinksOf(v, side),
                        [=](Link a, Link b) { return IsPast(b.neighbour, a.neighbour, side); });
    }
  });
}

Cycle ShortCycles::ClosedBy(EdgeId e, std::size_t longest) {
  for (const Search& search : searches_) {
    for (const Visit& visit : search.visits) reached_by_[visit.vertex] = kNeitherSide;
  }
  for (const Side side : {kOut, kIn}) {
    const Vertex start = side == kOut ? Ends(e).target : Ends(e).source;
    searches_[side].visits.assign(1, {start, 0, e});
    searches_[side].done = 0;
    reached_by_[start] = side;
    CountLinksLeft(side);
  }
  for (std::size_t length = 2; length <= longest; ++length) {
    const Side smaller = searches_[kOut].links_left <= searches_[kIn].links_left ? kOut : kIn;
    if (searches_[smaller].links_left == 0) break;
    if (Advance(smaller)) return Trace(searches_[smaller].visits.back().vertex);
    if (length < longest) CountLinksLeft(smaller);
  }
  return {};
}

void ShortCycles::Remove(EdgeId e) {
  for (const Side side : {kOut, kIn}) {
    auto [own, other] = Ends(e);
    if (side == kIn) std::swap(own, other);
    const absl::Span<Link> links = LinksOf(own, side);
    const auto is_short = [side, end = other](Link link) {
      return IsPast(end, link.neighbour, side);
    };
    std::ranges::partition_point(links, is_short)->edge = kRemovedEdge;
  }
}

// One step further from that end. True if its newest visit meets the other side.
bool ShortCycles::Advance(Side side) {
  Search& search = searches_[side];
  const Vertex end = searches_[Opposite(side)].visits[0].vertex;
  for (const std::size_t last = search.visits.size(); search.done < last; ++search.done) {
    const auto ahead = [&](std::size_t turns) {
      return search.visits[std::min(search.done + turns, last - 1)].vertex;
    };
    __builtin_prefetch(&first_[side][ahead(16)]);
    __builtin_prefetch(LinksOf(ahead(8), side).data());
    const absl::Span<const Link> links = LinksOf(ahead(0), side);
    for (const Link& link : links) {
      const auto [v, e] = link;
      if (IsPast(v, end, side)) break;
      if (e == kRemovedEdge || reached_by_[v] == side) continue;
      search.visits.push_back({v, search.done, e});
      if (std::exchange(reached_by_[v], side) == kNeitherSide) continue;
      links_passed_ += &link + 1 - links.data();
      return true;
    }
    links_passed_ += links.size();
  }
  return false;
}

void ShortCycles::CountLinksLeft(Side side) {
  Search& search = searches_[side];
  search.links_left = 0;
  for (const Visit& visit : absl::MakeSpan(search.visits).subspan(search.done)) {
    search.links_left += LinksOf(visit.vertex, side).size();
  }
}

Cycle ShortCycles::Trace(Vertex meeting) const {
  Cycle cycle;
  for (const Side side : {kOut, kIn}) {
    const std::vector<Visit>& visits = searches_[side].visits;
    const Visit* visit =
        &*std::ranges::find(visits.rbegin(), visits.rend(), meeting, &Visit::vertex);
    for (; visit != visits.data(); visit = &visits[visit->from]) cycle.push_back(visit->by);
    if (side == kOut) std::ranges::reverse(cycle);
  }
  cycle.push_back(searches_[kOut].visits[0].by);
  return cycle;
}

}  // namespace eulerank::cut
