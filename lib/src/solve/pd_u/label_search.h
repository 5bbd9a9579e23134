// The dual step of pd-u: Dijkstra's search back from the deficits, by reduced cost and then by
// hops, until it has reached every vertex with excess. Afterwards each of those has a path of
// admissible arcs to a deficit.
//
// The vertices at one distance are settled together, in one superstep. A lane sees no other's
// labels, only the old potentials and a bit for each settled vertex, so little crosses cores.
#pragma once

#include <vector>

#include "base/bitmap.h"
#include "solve/pd_u/bucket_queue.h"
#include "solve/pd_u/network.h"
#include "solve/pd_u/pile.h"
#include "solve/tally.h"

namespace eulerank::pd_u {

class LabelSearch {
 public:
  LabelSearch(Network& network, Tally& tally);

  // `sources` is the number of vertices with excess.
  void Run(std::uint64_t sources);

 private:
  // A distance that a vertex can have.
  struct Offer {
    Vertex vertex;
    std::int32_t reduced_cost;
    std::uint32_t hops;

    Label distance() const { return reduced_cost * kLevel + hops; }
  };
  using Outbox = Mail<Offer>::Outbox;

  // An arc into the frontier from a vertex that may be unsettled, with the potential at its head.
  struct Candidate {
    Step step;
    std::int32_t potential;
  };

  struct alignas(kCacheLine) Lane {
    ScratchVector<Vertex> frontier;  // just settled
    ScratchVector<Vertex> next;      // reached from the frontier over a tight arc
    BucketQueue later;               // reached over a slack one
    Bitmap offered;    // vertices known to be settled, or offered a tight arc from here
    Pile<Offer> held;  // slack offers: most are overtaken before they are needed
    std::uint64_t frontier_work = 0;
    std::uint64_t frontier_sources = 0;
    std::uint64_t scanned = 0;
  };

  void Start(std::size_t lane);
  void Advance(std::uint64_t work, bool wide);
  void RaiseReducedCost();
  void Finish(std::size_t lane);

  void OfferFromFrontier(Lane& lane, const Outbox& outbox);
  void OfferToCandidates(Lane& lane, absl::Span<Candidate> candidates, const Outbox& outbox);
  void OfferToUnsettled(std::size_t lane, const Outbox& outbox);
  void PostHeld(Lane& lane, const Outbox& outbox);
  void Accept(Lane& lane, absl::Span<const Offer> offers);
  void Settle(Lane& lane, Label distance);

  Offer OneHopOn(Vertex v, std::int32_t slack) const {
    return {v, static_cast<std::int32_t>(distance_ >> 32) + slack,
            static_cast<std::uint32_t>(distance_) + 1};
  }

  Network& network_;
  Tally& tally_;
  Array<std::int32_t> potentials_;  // from before the search
  Array<Label> distances_;
  Bitmap settled_;
  std::vector<Lane> lanes_;
  Mail<Offer> mail_;
  Label distance_ = 0;  // of the frontier
};

}  // namespace eulerank::pd_u
