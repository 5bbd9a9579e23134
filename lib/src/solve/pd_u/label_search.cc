// Several loops here write every item down and advance the count only for those wanted: to the
// processor, such a test is a coin toss, and a wrong guess costs more than the write.
#include "solve/pd_u/label_search.h"

#include <array>
#include <limits>

#include "base/prefetch.h"

namespace eulerank::pd_u {
namespace {

constexpr Arc kArcsPerBatch = 256;  // scanned between looks at the candidates

// Once the frontier has this many times the work of the rest, it is cheaper for the other vertices
// to look for it, since each can stop at its first tight arc (Beamer, Asanovic and Patterson,
// "Direction-optimizing breadth-first search", 2012).
constexpr double kWideFrontier = 1.5;

constexpr std::uint64_t kWorkPerDeferred = 4;
constexpr std::uint64_t kBitsMergedPerWork = 16;

}  // namespace

template <typename Amount>
LabelSearch<Amount>::LabelSearch(Network<Amount>& network, Tally& tally)
    : network_(network),
      tally_(tally),
      potentials_(network.vertex_count()),
      settled_(network.vertex_count()),
      shards_(network.shards().count()),
      exchange_(network.shards()) {
  for (Shard& shard : shards_) {
    shard.reached = Bitmap(network.vertex_count());
    shard.nearly_reached = Bitmap(network.vertex_count());
  }
}

template <typename Amount>
void LabelSearch<Amount>::Run() {
  distance_ = 0;
  network_.shards().Run(network_.vertex_count(), [this](std::size_t shard) { Start(shard); });
  const Level highest =
      std::ranges::max_element(shards_, {}, &Shard::highest_potential)->highest_potential;
  distance_to_top_ = (network_.potential_range().top - highest) * kLevel;

  for (std::uint64_t unsettled_work = network_.work();;) {
    std::uint64_t work = 0;
    std::uint64_t sources = 0;
    for (const Shard& shard : shards_) {
      work += shard.frontier_work;
      sources += shard.sources;
    }
    if (sources == 0) break;
    unsettled_work -= work;
    if (work == 0) {
      JumpToNearest();
    } else {
      const auto rest = static_cast<double>(unsettled_work + network_.vertex_count());
      Advance(work, static_cast<double>(work) > kWideFrontier * rest);
    }
  }
  network_.shards().Run(network_.vertex_count(), [&](std::size_t shard) { Finish(shard); });
}

template <typename Amount>
void LabelSearch<Amount>::Start(std::size_t shard) {
  Shard& own = shards_[shard];
  own.reached.Clear();
  own.nearly_reached.Clear();
  const LevelRange range = network_.potential_range();
  Level highest = range.bottom;
  std::uint64_t sources = 0;
  network_.shards().ForEachBlock(shard,
                                 [&](Vertex first, Vertex end) { settled_.Clear(first, end); });
  network_.shards().AppendVertices(shard, own.next, [&](Vertex v) {
    auto& node = network_.nodes[v];
    const Level potential = PotentialOf(std::exchange(network_.labels[v], kNoLabel));
    potentials_[v] = potential;
    highest = std::max(highest, potential);
    node.current = node.first;
    sources += node.excess > 0;
    return potential == range.top || node.excess < 0;
  });
  own.highest_potential = highest;
  own.sources = sources;
  for (const Vertex v : own.next) network_.labels[v] = 0;
  Settle(own, 0);
}

// One hop on.
template <typename Amount>
void LabelSearch<Amount>::Advance(std::uint64_t work, bool wide) {
  exchange_.Superstep(
      work,
      [this, wide, work](std::size_t shard, const Outbox& outbox) {
        network_.shards().Preload(potentials_, work);
        wide ? RelaxUnsettled(shard, outbox) : RelaxFromFrontier(shards_[shard], outbox);
      },
      [this](std::size_t shard, absl::Span<const Relaxation> mine) {
        Accept(shards_[shard], mine);
      },
      [this](std::size_t shard) { Settle(shards_[shard], distance_ + 1); });
  ++distance_;
  if (wide) tally_.Scanned(network_.vertex_count());
  for (Shard& shard : shards_) tally_.Scanned(std::exchange(shard.scanned, 0));
}

// No tight arc leads on: goes to the nearest vertex that has been reached over a slack one.
template <typename Amount>
void LabelSearch<Amount>::JumpToNearest() {
  const auto least = [this] {
    Label distance = kNoLabel;
    for (const Shard& shard : shards_) distance = std::min(distance, shard.later.least());
    return distance;
  };
  if (least() == kNoLabel) QueueDeferred();
  for (Level cost = PotentialOf(distance_) + 1; least() == kNoLabel; ++cost) {
    if (cost * kLevel >= distance_to_top_) QueueDistancesToTop();
    for (Shard& shard : shards_) shard.later.Open(cost, network_.labels);
  }
  distance_ = least();
  for (Shard& shard : shards_) Settle(shard, distance_);
}

template <typename Amount>
void LabelSearch<Amount>::QueueDeferred() {
  std::uint64_t work = 0;
  for (const Shard& shard : shards_) work += kWorkPerDeferred * shard.deferred.size();
  exchange_.Superstep(
      work,
      [this](std::size_t shard, const Outbox& outbox) { PostDeferred(shards_[shard], outbox); },
      [this](std::size_t shard, absl::Span<const Relaxation> mine) {
        Accept(shards_[shard], mine);
      },
      [](std::size_t /*shard*/) {});
}

template <typename Amount>
void LabelSearch<Amount>::QueueDistancesToTop() {
  distance_to_top_ = kNoLabel;
  network_.shards().ForEachVertex(network_.vertex_count(), [this](Vertex v) {
    const Relaxation to_top{v, network_.potential_range().top - potentials_[v], 0};
    Accept(shards_[network_.shards().owner(v)], {&to_top, 1});
  });
}

template <typename Amount>
void LabelSearch<Amount>::PostDeferred(Shard& shard, const Outbox& outbox) {
  std::size_t count = 0;
  ForEachFetched(shard.deferred, LabelAddress(), [&](const Relaxation relaxation) {
    shard.nearly_reached.ClearWordOf(relaxation.vertex);
    shard.deferred[count] = relaxation;
    count += relaxation.distance() < network_.labels[relaxation.vertex];
  });
  for (std::size_t i = 0; i < count; ++i) outbox.Post(shard.deferred[i]);
  shard.deferred.clear();
}

// Capping the distances at the frontier's keeps the invariant for the vertices not reached.
template <typename Amount>
void LabelSearch<Amount>::Finish(std::size_t shard) {
  shards_[shard].deferred.clear();
  shards_[shard].later.Clear();
  Label* labels = network_.labels.data();
  network_.shards().ForEachBlock(shard, [&, cap = distance_](Vertex first, Vertex end) {
    for (Vertex v = first; v < end; ++v) {
      labels[v] = potentials_[v] * kLevel + std::min(labels[v], cap);
    }
  });
}

template <typename Amount>
[[gnu::flatten]] void LabelSearch<Amount>::RelaxFromFrontier(Shard& shard, const Outbox& outbox) {
  // Learning what other shards have settled spares messages, if the step is long enough to pay.
  if (shards_.size() > 1 && kBitsMergedPerWork * shard.frontier_work > network_.vertex_count()) {
    shard.reached |= settled_;
  }
  std::array<Candidate, 2 * kArcsPerBatch> candidates;
  std::size_t count = 0;
  std::uint64_t scanned = shard.frontier.size();
  const auto scan = [&](Vertex v) {
    const auto node = network_.nodes[v];
    const Level own = potentials_[v];
    for (Arc arc = node.first; arc < node.end; arc += kArcsPerBatch) {
      network_.ScanIncoming(arc, std::min(arc + kArcsPerBatch, node.end), [&](Step step, Arc) {
        candidates[count] = {step, own};
        count += !shard.reached.Test(step.head());
        return false;
      });
      if (count >= kArcsPerBatch) {
        RelaxCandidates(shard, {candidates.data(), std::exchange(count, 0)}, outbox);
      }
    }
    scanned += node.degree();
  };
  network_.template ForEachWithArcs</*kToPush=*/false>(shard.frontier, potentials_.data(), scan);
  RelaxCandidates(shard, {candidates.data(), count}, outbox);
  shard.scanned += scanned;
}

// Kept out of line, so that the scan has the registers to itself.
template <typename Amount>
[[gnu::noinline]] void LabelSearch<Amount>::RelaxCandidates(Shard& shard,
                                                            absl::Span<Candidate> candidates,
                                                            const Outbox& outbox) {
  std::size_t slack_count = shard.deferred.size();
  shard.deferred.resize(slack_count + candidates.size());
  Relaxation* deferred = shard.deferred.data();
  std::size_t tight_count = 0;
  const Relaxation base = OneHopOn(0, 0);
  for (const Candidate& candidate : candidates) {
    __builtin_prefetch(&potentials_[candidate.step.head()]);
  }
  for (const auto [step, potential] : candidates) {
    const Vertex v = step.head();
    const Level slack = potential + step.cost() - potentials_[v];
    candidates[tight_count].step = step;
    tight_count += slack == 0;
    deferred[slack_count] = {v, base.reduced_cost + slack, base.hops};
    slack_count += (slack != 0) > shard.nearly_reached.Test(v);
    shard.nearly_reached.SetIf(v, slack == 1);
  }
  shard.deferred.resize(slack_count);
  for (const Candidate& candidate : candidates.first(tight_count)) {
    shard.reached.Set(candidate.step.head());
    outbox.Post({candidate.step.head(), base.reduced_cost, base.hops});
  }
}

// Every settled vertex is taken to be on the frontier. One that is not has relaxed its arcs
// already, and to a shorter distance.
template <typename Amount>
void LabelSearch<Amount>::RelaxUnsettled(std::size_t shard, const Outbox& outbox) {
  constexpr std::uint32_t kNone = std::numeric_limits<std::uint32_t>::max();
  ScratchVector<Vertex>& unsettled = shards_[shard].frontier;
  unsettled.clear();
  network_.shards().AppendVertices(shard, unsettled, [&](Vertex v) { return !settled_.Test(v); });
  std::uint64_t scanned = unsettled.size();
  for (const Vertex u : unsettled) {
    const auto& node = network_.nodes[u];
    const Level own = potentials_[u];
    std::uint32_t slack = kNone;
    const Arc stop = network_.ScanOpen(node.first, node.end, [&](Step step, Arc /*arc*/) {
      const Vertex v = step.head();
      const std::uint32_t unless_settled = kNone + settled_.Test(v);
      slack = std::min(slack, (potentials_[v] + step.cost() - own) | unless_settled);
      return slack == 0;
    });
    scanned += std::min(stop + 1, node.end) - node.first;
    if (slack != kNone) outbox.Post(OneHopOn(u, static_cast<Level>(slack)));
  }
  shards_[shard].scanned += scanned;
}

template <typename Amount>
void LabelSearch<Amount>::Accept(Shard& shard, absl::Span<const Relaxation> relaxations) {
  ForEachFetched(relaxations, LabelAddress(), [&](const Relaxation& relaxation) {
    const Label distance = relaxation.distance();
    if (distance >= network_.labels[relaxation.vertex]) return;
    network_.labels[relaxation.vertex] = distance;
    if (distance == distance_ + 1) {
      shard.next.push_back(relaxation.vertex);
    } else {
      shard.later.Push(distance, relaxation.vertex);
    }
  });
}

template <typename Amount>
void LabelSearch<Amount>::Settle(Shard& shard, Label distance) {
  while (shard.later.least() == distance) {
    if (const Vertex v = shard.later.Pop(); network_.labels[v] == distance) shard.next.push_back(v);
  }
  shard.frontier.swap(shard.next);
  shard.next.clear();
  std::uint64_t work = kArcsPerVertex * shard.frontier.size();
  std::uint64_t sources = 0;
  const auto node_address = [nodes = network_.nodes.data()](Vertex v) { return &nodes[v]; };
  ForEachFetched(shard.frontier, node_address, [&](Vertex v) {
    settled_.Set(v);
    shard.reached.Set(v);
    work += network_.nodes[v].degree();
    sources += network_.nodes[v].excess > 0;
  });
  shard.frontier_work = work;
  shard.sources -= sources;
}

template class LabelSearch<Unit>;
template class LabelSearch<Weight>;

}  // namespace eulerank::pd_u
