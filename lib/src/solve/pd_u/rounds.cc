#include "solve/pd_u/rounds.h"

#include <cassert>

#include "solve/pd_u/discharge.h"
#include "solve/pd_u/label_search.h"
#include "solve/pd_u/mirror_rule.h"

namespace eulerank::pd_u {

template <typename Capacity>
bool RunRounds(Network<Capacity>& network, Tally& tally, std::uint64_t most_rounds) {
  // To measure the imbalance, to start and end the search, and to list sources.
  constexpr std::uint64_t kLooksAtEachVertex = 4;
  LabelSearch<Capacity> search(network, tally);
  Discharge<Capacity> discharge(network, tally);
  MirrorRule<Capacity> rule;
  assert(network.IsFeasible(/*with_hops=*/false));
  for (Imbalance left = network.MeasureImbalance(); left.sources + left.sinks > 0;
       left = network.MeasureImbalance()) {
    tally.Scanned(kLooksAtEachVertex * network.vertex_count());
    if (most_rounds-- == 0) return false;
    if (rule.ShouldMirror(left)) network.Mirror();
    search.Run();
    assert(network.IsFeasible(/*with_hops=*/true));
    discharge.Run();
    assert(network.IsFeasible(/*with_hops=*/true));
  }
  return true;
}

template bool RunRounds(Network<Unit>&, Tally&, std::uint64_t);
template bool RunRounds(Network<NarrowWeight>&, Tally&, std::uint64_t);
template bool RunRounds(Network<Weight>&, Tally&, std::uint64_t);

}  // namespace eulerank::pd_u
