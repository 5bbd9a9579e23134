// Several loops here write every item down and advance the count only for those wanted: to the
// processor, such a test is a coin toss, and a wrong guess costs more than the write.
#include "solve/pd_u/label_search.h"

#include <array>
#include <limits>

namespace eulerank::pd_u {
namespace {

constexpr Arc kStretch = 256;  // arcs scanned between looks at the candidates

}  // namespace

LabelSearch::LabelSearch(Network& network, Tally& tally)
    : network_(network),
      tally_(tally),
      potentials_(network.vertex_count()),
      distances_(network.vertex_count()),
      settled_(network.vertex_count()),
      lanes_(network.lanes().count()),
      mail_(network.lanes()) {
  for (Lane& lane : lanes_) lane.offered = Bitmap(network.vertex_count());
}

void LabelSearch::Run(std::uint64_t sources) {
  distance_ = 0;
  network_.lanes().Run(network_.vertex_count(), [this](std::size_t lane) { Start(lane); });

  for (std::uint64_t unsettled_work = network_.work();;) {
    std::uint64_t work = 0;
    for (const Lane& lane : lanes_) {
      work += lane.frontier_work;
      sources -= lane.frontier_sources;
    }
    if (sources == 0) break;
    unsettled_work -= work;
    if (work == 0) {
      RaiseReducedCost();
    } else {
      Advance(work, work > 3 * (unsettled_work + network_.vertex_count()) / 2);
    }
  }
  network_.lanes().Run(network_.vertex_count(), [&](std::size_t lane) { Finish(lane); });
}

void LabelSearch::Start(std::size_t lane) {
  ScratchVector<Vertex>& deficits = lanes_[lane].next;
  lanes_[lane].offered.Clear();
  network_.lanes().ForEachBlock(lane, [&](Vertex first, Vertex end) {
    std::transform(&network_.labels[first], &network_.labels[end], &potentials_[first],
                   [](Label label) { return static_cast<std::int32_t>(label >> 32); });
    std::fill(&distances_[first], &distances_[end], kNoLabel);
    settled_.Clear(first, end);
    std::array<Vertex, kBlockSize> found;
    std::size_t count = 0;
    for (Vertex v = first; v < end; ++v) {
      Node& node = network_.nodes[v];
      node.current = node.first;
      found[count] = v;
      count += node.excess < 0;
    }
    deficits.insert(deficits.end(), found.begin(), found.begin() + count);
  });
  for (const Vertex v : deficits) distances_[v] = 0;
  Settle(lanes_[lane], 0);
}

// One hop on. When the frontier is `wide`, it is cheaper for the other vertices to look for it,
// since each can stop at its first tight arc.
void LabelSearch::Advance(std::uint64_t work, bool wide) {
  mail_.Superstep(
      work,
      [this, wide, work](std::size_t lane, const Outbox& outbox) {
        network_.lanes().Preload(potentials_, work);
        wide ? OfferToUnsettled(lane, outbox) : OfferFromFrontier(lanes_[lane], outbox);
      },
      [this](std::size_t lane, absl::Span<const Offer> offers) { Accept(lanes_[lane], offers); },
      [this](std::size_t lane) { Settle(lanes_[lane], distance_ + 1); });
  ++distance_;
  for (Lane& lane : lanes_) tally_.Scanned(std::exchange(lane.scanned, 0));
}

// No tight arc leads on: goes to the nearest vertex that has had a slack offer.
void LabelSearch::RaiseReducedCost() {
  for (;;) {
    std::uint64_t work = 0;
    for (const Lane& lane : lanes_) work += 4 * lane.held.size_estimate();
    if (work == 0) break;
    mail_.Superstep(
        work, [this](std::size_t lane, const Outbox& outbox) { PostHeld(lanes_[lane], outbox); },
        [this](std::size_t lane, absl::Span<const Offer> offers) { Accept(lanes_[lane], offers); },
        [](std::size_t /*lane*/) {});
  }
  distance_ = kNoLabel;
  for (const Lane& lane : lanes_) distance_ = std::min(distance_, lane.later.least());
  for (Lane& lane : lanes_) Settle(lane, distance_);
}

// One batch of them: all at once would double their memory.
void LabelSearch::PostHeld(Lane& lane, const Outbox& outbox) {
  const absl::Span<Offer> offers = absl::MakeSpan(lane.held.top());
  std::size_t count = 0;
  for (const Offer offer : offers) {
    offers[count] = offer;
    count += !settled_.Test(offer.vertex);
  }
  for (const Offer& offer : offers.first(count)) outbox.Post(offer);
  lane.held.DropTop();
}

// Capping the distances at the frontier's keeps the invariant for the vertices not reached.
void LabelSearch::Finish(std::size_t lane) {
  while (!lanes_[lane].held.empty()) lanes_[lane].held.DropTop();
  lanes_[lane].later.Clear();
  network_.lanes().ForEachBlock(lane, [&, cap = distance_](Vertex first, Vertex end) {
    std::transform(&potentials_[first], &potentials_[end], &distances_[first],
                   &network_.labels[first], [cap](std::int32_t potential, Label distance) {
                     return potential * kLevel + std::min(distance, cap);
                   });
  });
}

[[gnu::flatten]] void LabelSearch::OfferFromFrontier(Lane& lane, const Outbox& outbox) {
  // Learning what other lanes have settled spares offers, if the step is long enough to pay for it.
  if (16 * lane.frontier_work > network_.vertex_count()) lane.offered |= settled_;
  std::array<Candidate, 2 * kStretch> candidates;
  std::size_t count = 0;
  std::uint64_t scanned = 0;
  network_.ForEachPrefetched(lane.frontier, [&](Vertex v) {
    const Node node = network_.nodes[v];
    const std::int32_t own = potentials_[v];
    for (Arc arc = node.first; arc < node.end; arc += kStretch) {
      network_.ScanIncoming(arc, std::min(arc + kStretch, node.end), [&](Step step) {
        candidates[count] = {step, own};
        count += !lane.offered.Test(step.head());
        return false;
      });
      if (count >= kStretch) {
        OfferToCandidates(lane, {candidates.data(), std::exchange(count, 0)}, outbox);
      }
    }
    scanned += node.degree();
  });
  OfferToCandidates(lane, {candidates.data(), count}, outbox);
  lane.scanned += scanned;
}

// Kept out of line, so that the scan has the registers to itself.
[[gnu::noinline]] void LabelSearch::OfferToCandidates(Lane& lane, absl::Span<Candidate> candidates,
                                                      const Outbox& outbox) {
  ScratchVector<Offer>& batch = lane.held.TopWithRoomFor(candidates.size());
  std::size_t held = batch.size();
  batch.resize(held + candidates.size());
  std::size_t tight = 0;
  const Offer base = OneHopOn(0, 0);
  for (const auto [step, potential] : candidates) {
    const Vertex v = step.head();
    const std::int32_t slack = potential + step.cost() - potentials_[v];
    candidates[tight].step = step;
    tight += slack == 0;
    batch[held] = {v, base.reduced_cost + slack, base.hops};
    held += slack != 0;
  }
  batch.resize(held);
  for (const Candidate& candidate : candidates.first(tight)) {
    lane.offered.Set(candidate.step.head());
    outbox.Post({candidate.step.head(), base.reduced_cost, base.hops});
  }
}

// Every settled vertex is taken to be on the frontier. One that is not has made its offer already,
// and a better one.
void LabelSearch::OfferToUnsettled(std::size_t lane, const Outbox& outbox) {
  constexpr std::uint32_t kNone = std::numeric_limits<std::uint32_t>::max();
  std::uint64_t scanned = 0;
  network_.lanes().ForEachBlock(lane, [&](Vertex first, Vertex end) {
    std::array<Vertex, kBlockSize> unsettled;
    std::size_t count = 0;
    for (Vertex u = first; u < end; ++u) {
      unsettled[count] = u;
      count += !settled_.Test(u);
    }
    for (const Vertex u : absl::MakeSpan(unsettled.data(), count)) {
      const Node& node = network_.nodes[u];
      const std::int32_t own = potentials_[u];
      std::uint32_t slack = kNone;
      const Arc stop = network_.ScanOpen(node.first, node.end, [&](Step step) {
        const Vertex v = step.head();
        const std::uint32_t unless_settled = kNone + settled_.Test(v);
        slack = std::min(slack, (potentials_[v] + step.cost() - own) | unless_settled);
        return slack == 0;
      });
      scanned += stop - node.first;
      if (slack != kNone) outbox.Post(OneHopOn(u, static_cast<std::int32_t>(slack)));
    }
  });
  lanes_[lane].scanned += scanned;
}

void LabelSearch::Accept(Lane& lane, absl::Span<const Offer> offers) {
  for (const Offer& offer : offers) {
    const Label distance = offer.distance();
    if (distance >= distances_[offer.vertex]) continue;
    distances_[offer.vertex] = distance;
    if (distance == distance_ + 1) {
      lane.next.push_back(offer.vertex);
    } else {
      lane.later.Push(distance, offer.vertex);
    }
  }
}

void LabelSearch::Settle(Lane& lane, Label distance) {
  if (lane.later.least() == distance) {
    lane.later.PopLeast([&](Vertex v) {
      if (distances_[v] == distance) lane.next.push_back(v);
    });
  }
  lane.frontier.swap(lane.next);
  lane.next.clear();
  std::uint64_t work = kArcsPerVertex * lane.frontier.size();
  std::uint64_t sources = 0;
  for (const Vertex v : lane.frontier) {
    settled_.Set(v);
    lane.offered.Set(v);
    work += network_.nodes[v].degree();
    sources += network_.nodes[v].excess > 0;
  }
  lane.frontier_work = work;
  lane.frontier_sources = sources;
}

}  // namespace eulerank::pd_u
