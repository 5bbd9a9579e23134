// The primal step of pd-u: push-relabel in the synchronous pulses of Goldberg and Tarjan, "A new
// approach to the maximum-flow problem" (1988). In one pulse every source pushes along its
// admissible arcs, those with label[u] == label[v] + length, and if it has excess left it takes the
// highest label that the invariant allows. That may lift its potential as well as its hops, so one
// round of pulses does the work of several maximum flows.
//
// All read the labels from before the pulse, so the order of the vertices does not matter.
#pragma once

#include <vector>

#include "solve/pd_u/network.h"
#include "solve/tally.h"

namespace eulerank::pd_u {

template <typename Capacity>
class Discharge {
 public:
  Discharge(Network<Capacity>& network, Tally& tally);

  // After a LabelSearch. The pulses that follow deliver at least one unit.
  void Start();

  // False if it should be the last: no source is left, or the labels have gone too stale to guide
  // them.
  bool Pulse();

 private:
  using Amount = AmountOf<Capacity>;

  struct Empty {};

  struct Push {
    Vertex vertex;
    Arc arc;  // at the sender
    [[no_unique_address]] std::conditional_t<Network<Capacity>::kUnit, Empty, Amount> amount;
  };
  using Outbox = typename Exchange<Push>::Outbox;

  struct Relabel {
    Vertex vertex;
    Amount excess;
    Label label;
  };

  struct PulseCounts {
    std::uint64_t excess = 0;  // before the pulse
    std::uint64_t scanned = 0;
    std::uint64_t relabel_work = 0;
    std::uint64_t next_work = 0;  // a guess at the next pulse's
  };

  struct alignas(kCacheLine) Shard {
    ScratchVector<Vertex> sources;
    ScratchVector<Relabel> relabels;
    PulseCounts counts;
  };

  struct Course {
    std::uint64_t next_work = 0;
    Vertex pulses = 0;
    std::uint64_t excess_at_start = 0;
    std::uint64_t excess_at_check = 0;
    std::uint64_t spent = 0;  // on relabelling since then
  };

  PulseCounts PushEverywhere(std::uint64_t work);
  bool AreLabelsStale(const PulseCounts& counts);
  void PushOrRelabel(Shard& shard, const Outbox& outbox);
  void Receive(Shard& shard, absl::Span<const Push> pushes);
  void ApplyRelabels(Shard& shard);

  Network<Capacity>& network_;
  Tally& tally_;
  std::vector<Shard> shards_;
  Exchange<Push> exchange_;
  Course course_;
};

}  // namespace eulerank::pd_u
