// The dual step of pd-u: Dijkstra's search back from the deficits, by reduced cost and then by
// hops, until it has reached every vertex with excess. Afterwards each of those has a path of
// admissible arcs to a deficit, or to the top of the range of potentials. It is the global price
// update of Goldberg, "An efficient implementation of a scaling minimum-cost flow algorithm"
// (1997).
//
// A vertex's distance is how far its label is above its old potential. The vertices at one distance
// are settled together. They offer labels to their neighbours' owners, and the least offer stays,
// whoever came first.
#pragma once

#include <vector>

#include "base/bitmap.h"
#include "solve/pd_u/bucket_queue.h"
#include "solve/pd_u/network.h"
#include "solve/tally.h"

namespace eulerank::pd_u {

template <typename Capacity>
class LabelSearch {
 public:
  LabelSearch(Network<Capacity>& network, Tally& tally);

  void Run();

 private:
  // A label that some path allows.
  struct Offer {
    Label label;
    Vertex vertex;
  };
  using Outbox = typename Exchange<Offer>::Outbox;

  struct alignas(kCacheLine) Shard {
    ScratchVector<Vertex> frontier;  // just settled
    ScratchVector<Vertex> next;      // reached from the frontier over a tight arc
    ScratchVector<Offer> deferred;   // over a slack one: most are overtaken before they count
    BucketQueue later;               // those that were not
    Potential highest_potential = 0;
    std::uint64_t sources = 0;  // not yet settled
    std::uint64_t frontier_work = 0;
    std::uint64_t scanned = 0;
  };

  void Start(std::size_t shard);
  void Advance(std::uint64_t work);
  void JumpToNearest();
  void QueueDeferred(Shard& shard);
  void QueueDistancesToTop();
  void Finish(std::size_t shard);

  template <bool kLabelsAreFar>
  void OfferFrom(absl::Span<const Vertex> vertices, Shard& shard, const Outbox& outbox);
  void Send(Shard& shard, absl::Span<const Offer> offers, const Outbox& outbox);
  void Lower(Shard& shard, absl::Span<const Offer> offers);
  void Settle(Shard& shard, Length distance);

  Length DistanceOf(Vertex v) const { return network_.labels[v] - potentials_[v] * kScale; }

  Network<Capacity>& network_;
  Tally& tally_;
  Array<Potential> potentials_;  // from before the search
  Bitmap settled_;
  std::vector<Shard> shards_;
  Exchange<Offer> exchange_;
  Length distance_ = 0;         // of the frontier
  Length distance_to_top_ = 0;  // the least of any vertex; kNoLabel once all of those are queued
};

}  // namespace eulerank::pd_u
