// The dual step of pd-u: Dijkstra's search back from the deficits, by reduced cost and then by
// hops, until it has reached every vertex with excess. Afterwards each of those has a path of
// admissible arcs to a deficit, or to the top of the range of potentials. It is the global price
// update of Goldberg, "An efficient implementation of a scaling minimum-cost flow algorithm"
// (1997).
//
// The vertices at one distance are settled together, in one superstep. A shard sees no other's
// labels, only the old potentials and a bit for each settled vertex, so little crosses cores.
#pragma once

#include <vector>

#include "base/bitmap.h"
#include "solve/pd_u/bucket_queue.h"
#include "solve/pd_u/network.h"
#include "solve/tally.h"

namespace eulerank::pd_u {

template <typename Amount>
class LabelSearch {
 public:
  LabelSearch(Network<Amount>& network, Tally& tally);

  void Run();

 private:
  // A tentative distance.
  struct Relaxation {
    Vertex vertex;
    Level reduced_cost;
    std::uint32_t hops;

    Label distance() const { return reduced_cost * kLevel + hops; }
  };
  using Outbox = typename Exchange<Relaxation>::Outbox;

  // An arc into the frontier from a vertex that may be unsettled, with the potential at its head.
  struct Candidate {
    Step step;
    Level potential;
  };

  struct alignas(kCacheLine) Shard {
    ScratchVector<Vertex> frontier;      // just settled
    ScratchVector<Vertex> next;          // reached from the frontier over a tight arc
    BucketQueue later;                   // reached over a slack one
    Bitmap reached;                      // known to be settled, or sent a tight arc from here
    ScratchVector<Relaxation> deferred;  // over slack arcs: most are overtaken before they count
    Bitmap nearly_reached;               // those in `deferred` with a slack of 1, which none beats
    Level highest_potential = 0;
    std::uint64_t sources = 0;  // not yet settled
    std::uint64_t frontier_work = 0;
    std::uint64_t scanned = 0;
  };

  void Start(std::size_t shard);
  void Advance(std::uint64_t work, bool wide);
  void JumpToNearest();
  void QueueDeferred();
  void QueueDistancesToTop();
  void Finish(std::size_t shard);

  void RelaxFromFrontier(Shard& shard, const Outbox& outbox);
  void RelaxCandidates(Shard& shard, absl::Span<Candidate> candidates, const Outbox& outbox);
  void RelaxUnsettled(std::size_t shard, const Outbox& outbox);
  void PostDeferred(Shard& shard, const Outbox& outbox);
  void Accept(Shard& shard, absl::Span<const Relaxation> relaxations);
  void Settle(Shard& shard, Label distance);

  Relaxation OneHopOn(Vertex v, Level slack) const {
    return {v, PotentialOf(distance_) + slack, static_cast<std::uint32_t>(distance_) + 1};
  }

  auto LabelAddress() const {
    return [labels = network_.labels.data()](const Relaxation& to) { return &labels[to.vertex]; };
  }

  Network<Amount>& network_;
  Tally& tally_;
  Array<Level> potentials_;  // from before the search; meanwhile the labels hold distances
  Bitmap settled_;
  std::vector<Shard> shards_;
  Exchange<Relaxation> exchange_;
  Label distance_ = 0;         // of the frontier
  Label distance_to_top_ = 0;  // the least of any vertex; kNoLabel once all of those are queued
};

}  // namespace eulerank::pd_u
