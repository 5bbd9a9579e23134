// Several loops here write every item down and advance the count only for those wanted: to the
// processor, such a test is a coin toss, and a wrong guess costs more than the write.
#include "solve/pd_u/label_search.h"

#include <array>

#include "base/loops.h"
#include "base/prefetch.h"

namespace eulerank::pd_u {

template <typename Capacity>
LabelSearch<Capacity>::LabelSearch(Network<Capacity>& network, Tally& tally)
    : network_(network),
      tally_(tally),
      potentials_(network.vertex_count()),
      settled_(network.vertex_count()),
      shards_(network.shards().count()),
      exchange_(network.shards()) {}

template <typename Capacity>
void LabelSearch<Capacity>::Run() {
  distance_ = 0;
  settled_.Clear();
  network_.shards().Run(network_.vertex_count(), [this](std::size_t shard) { Start(shard); });
  const Potential highest =
      std::ranges::max_element(shards_, {}, &Shard::highest_potential)->highest_potential;
  distance_to_top_ = (network_.potential_range().top - highest) * kScale;

  for (;;) {
    std::uint64_t work = 0;
    std::uint64_t sources = 0;
    for (const Shard& shard : shards_) {
      work += shard.frontier_work;
      sources += shard.sources;
    }
    if (sources == 0) break;
    if (work == 0) {
      JumpToNearest();
    } else {
      Advance(work);
    }
  }
  network_.shards().Run(network_.vertex_count(), [&](std::size_t shard) { Finish(shard); });
}

template <typename Capacity>
void LabelSearch<Capacity>::Start(std::size_t shard) {
  Shard& own = shards_[shard];
  const PotentialRange range = network_.potential_range();
  Potential highest = range.bottom;
  std::uint64_t sources = 0;
  network_.shards().AppendVertices(shard, own.next, [&](Vertex v) {
    auto& node = network_.nodes[v];
    const Potential potential = PotentialOf(std::exchange(network_.labels[v], kNoLabel));
    potentials_[v] = potential;
    highest = std::max(highest, potential);
    node.current = node.first;
    sources += node.excess > 0;
    return potential == range.top || node.excess < 0;
  });
  own.highest_potential = highest;
  own.sources = sources;
  for (const Vertex v : own.next) network_.labels[v] = potentials_[v] * kScale;
  Settle(own, 0);
}

// One hop on. A wide frontier goes in slices, so that the messages take about as much memory as the
// labels.
template <typename Capacity>
void LabelSearch<Capacity>::Advance(std::uint64_t work) {
  const std::size_t slices =
      1 + work / (shards_.size() * kWorkThatFitsInCache + network_.vertex_count());
  for (std::size_t slice = 0; slice < slices; ++slice) {
    exchange_.Superstep(
        work,
        [&](std::size_t shard, const Outbox& outbox) {
          const absl::Span<const Vertex> frontier = shards_[shard].frontier;
          const auto some = frontier.first(frontier.size() * (slice + 1) / slices)
                                .subspan(frontier.size() * slice / slices);
          if (network_.labels_are_far()) {
            OfferFrom<true>(some, shards_[shard], outbox);
          } else {
            network_.PreloadLabels(work / slices);
            OfferFrom<false>(some, shards_[shard], outbox);
          }
        },
        [this](std::size_t shard, absl::Span<const Offer> offers) {
          for (std::size_t i = 0; i < offers.size(); i += kOffersPerBatch) {
            Lower(shards_[shard], offers.subspan(i, kOffersPerBatch));
          }
        },
        [&](std::size_t shard) {
          if (slice + 1 == slices) Settle(shards_[shard], distance_ + 1);
        });
  }
  ++distance_;
  for (Shard& shard : shards_) tally_.Scanned(std::exchange(shard.scanned, 0));
}

// No tight arc leads on: goes to the nearest vertex that has been reached over a slack one.
template <typename Capacity>
void LabelSearch<Capacity>::JumpToNearest() {
  const auto least = [this] {
    Length distance = kNoLabel;
    for (const Shard& shard : shards_) distance = std::min(distance, shard.later.least());
    return distance;
  };
  for (Cost cost = CostOf(distance_) + 1; least() == kNoLabel; ++cost) {
    if (cost * kScale >= distance_to_top_) QueueDistancesToTop();
    std::uint64_t work = 0;
    for (const Shard& shard : shards_) work += shard.deferred.size();
    network_.shards().Run(work, [&](std::size_t shard) {
      QueueDeferred(shards_[shard]);
      shards_[shard].later.Load(cost, [this](Vertex v) { return DistanceOf(v); });
    });
  }
  distance_ = least();
  for (Shard& shard : shards_) Settle(shard, distance_);
}

template <typename Capacity>
void LabelSearch<Capacity>::QueueDeferred(Shard& shard) {
  KeepWhere(shard.deferred,
            [&](Offer offer) { return offer.label == network_.labels[offer.vertex]; });
  for (const Offer offer : shard.deferred) shard.later.Push(DistanceOf(offer.vertex), offer.vertex);
  shard.deferred.clear();
}

template <typename Capacity>
void LabelSearch<Capacity>::QueueDistancesToTop() {
  distance_to_top_ = kNoLabel;
  const Label top = network_.potential_range().top * kScale;
  network_.shards().ForEachVertex(network_.vertex_count(), [&](Vertex v) {
    if (network_.labels[v] <= top) return;
    network_.labels[v] = top;
    shards_[network_.shards().owner(v)].later.Push(DistanceOf(v), v);
  });
}

// Giving the vertices not reached the frontier's distance keeps the invariant.
template <typename Capacity>
void LabelSearch<Capacity>::Finish(std::size_t shard) {
  shards_[shard].deferred.clear();
  shards_[shard].later.Clear();
  Label* labels = network_.labels.data();
  network_.shards().ForEachBlock(shard, [&, radius = distance_](Vertex first, Vertex end) {
    for (Vertex v = first; v < end; ++v) {
      labels[v] = std::min(labels[v], potentials_[v] * kScale + radius);
    }
  });
}

template <typename Capacity>
template <bool kLabelsAreFar>
[[gnu::flatten]] void LabelSearch<Capacity>::OfferFrom(absl::Span<const Vertex> vertices,
                                                       Shard& shard, const Outbox& outbox) {
  std::array<Offer, 2 * kOffersPerBatch> offers;
  Offer* end = offers.data();
  std::uint64_t scanned = vertices.size();
  const Label* labels = network_.labels.data();
  const auto scan = [&](Vertex v) {
    const auto node = network_.nodes[v];
    const Label own = labels[v];
    for (Arc arc = node.first; arc < node.end; arc += kOffersPerBatch) {
      network_.ScanIncoming(arc, std::min(arc + kOffersPerBatch, node.end), [&](Step step, Arc) {
        const Label offered = own + step.length();
        *end = {offered, static_cast<Vertex>(step.head())};
        if constexpr (kLabelsAreFar) {
          end += !settled_.Test(step.head());
        } else {
          end += offered < labels[step.head()];
        }
        return false;
      });
      if (end >= offers.data() + kOffersPerBatch) {
        Send(shard, absl::MakeSpan(offers.data(), std::exchange(end, offers.data())), outbox);
      }
    }
    scanned += node.degree();
  };
  network_.template ForEachWithArcs</*kToPush=*/false>(vertices, labels, scan);
  Send(shard, absl::MakeSpan(offers.data(), end), outbox);
  shard.scanned += scanned;
}

// Kept out of line, so that the scans have the registers to themselves.
template <typename Capacity>
[[gnu::noinline]] void LabelSearch<Capacity>::Send(Shard& shard, absl::Span<const Offer> offers,
                                                   const Outbox& outbox) {
  if (shards_.size() == 1) return Lower(shard, offers);  // no other reads the labels
  for (const Offer& offer : offers) outbox.Post(offer);
}

// Takes the offers that are lower than their labels, and lists their vertices.
template <typename Capacity>
void LabelSearch<Capacity>::Lower(Shard& shard, absl::Span<const Offer> offers) {
  if (network_.labels_are_far() || shards_.size() > 1) {
    for (const Offer& offer : offers) {
      __builtin_prefetch(&network_.labels[offer.vertex]);
      __builtin_prefetch(&potentials_[offer.vertex]);
    }
  }
  const auto room = [&](auto& list) {
    list.resize(list.size() + offers.size());
    return list.data() + list.size() - offers.size();
  };
  Vertex* next = room(shard.next);
  Offer* deferred = room(shard.deferred);
  Label* labels = network_.labels.data();
  const Potential* potentials = potentials_.data();
  const Cost cost = CostOf(distance_);
  for (const Offer offer : offers) {
    Label& label = labels[offer.vertex];
    const bool taken = offer.label < std::exchange(label, std::min(label, offer.label));
    const bool tight = PotentialOf(offer.label) - potentials[offer.vertex] == cost;
    *next = offer.vertex;
    *deferred = offer;
    next += taken & tight;
    deferred += taken > tight;
  }
  shard.next.resize(next - shard.next.data());
  shard.deferred.resize(deferred - shard.deferred.data());
}

template <typename Capacity>
void LabelSearch<Capacity>::Settle(Shard& shard, Length distance) {
  shard.later.PopAll(distance, shard.next, [this](Vertex v) { return DistanceOf(v); });
  shard.frontier.swap(shard.next);
  shard.next.clear();
  std::uint64_t work = kArcsPerVertex * shard.frontier.size();
  std::uint64_t sources = 0;
  const auto node_address = [nodes = network_.nodes.data()](Vertex v) { return &nodes[v]; };
  ForEachFetched(shard.frontier, node_address, [&](Vertex v) {
    settled_.Set(v);
    work += network_.nodes[v].degree();
    sources += network_.nodes[v].excess > 0;
  });
  shard.frontier_work = work;
  shard.sources -= sources;
}

template class LabelSearch<Unit>;
template class LabelSearch<NarrowWeight>;
template class LabelSearch<Weight>;

}  // namespace eulerank::pd_u
