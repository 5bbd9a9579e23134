// The primal step of pd-u: synchronous push-relabel. In one pulse every vertex with excess pushes
// along its admissible arcs, those with label[u] == label[v] + length, and if it has excess left it
// takes the highest label that the invariant allows. That may lift its potential as well as its
// hops, so one round of pulses does the work of several maximum flows.
//
// All read the labels from before the pulse, so the order of the vertices does not matter.
#pragma once

#include <vector>

#include "solve/pd_u/network.h"
#include "solve/tally.h"

namespace eulerank::pd_u {

class Discharge {
 public:
  Discharge(Network& network, Tally& tally);

  // How many vertices have an excess, and how many a deficit.
  std::uint64_t source_count() const;
  std::uint64_t sink_count() const;

  // Follows Network::Mirror().
  void Mirror();

  // Pulses until no excess is left or the labels have gone too stale to guide it. After a
  // LabelSearch it delivers at least one unit.
  void Run();

 private:
  struct Push {
    Vertex vertex;
    Arc arc;  // at the sender
  };

  struct Relabel {
    Vertex vertex;
    std::int32_t excess;
    Label label;
  };

  struct PulseCounts {
    std::uint64_t delivered = 0;
    std::uint64_t scanned = 0;
    std::uint64_t relabel_work = 0;
    std::uint64_t next_work = 0;  // a guess at the next pulse's
  };

  struct alignas(kCacheLine) Lane {
    ScratchVector<Vertex> sources;
    ScratchVector<Vertex> sinks;  // as of the last round's end
    ScratchVector<Relabel> relabels;
    PulseCounts counts;
  };

  PulseCounts Pulse(std::uint64_t work);
  void PushOrRelabel(Lane& lane, const Mail<Push>::Outbox& outbox);
  void Receive(Lane& lane, absl::Span<const Push> pushes);
  void ApplyRelabels(Lane& lane);

  Network& network_;
  Tally& tally_;
  std::vector<Lane> lanes_;
  Mail<Push> mail_;
  std::uint64_t excess_ = 0;  // in all
};

}  // namespace eulerank::pd_u
