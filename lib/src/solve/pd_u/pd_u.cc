// pd-u: returns a maximum Eulerian subgraph by solving a minimum-cost flow (network.h) with a
// primal-dual method. A search sets exact labels (label_search.h), and push-relabel pulses move the
// excess along them (discharge.h) until they are stale. docs/pd-u.md has the proof and the figures.
#include "solve/pd_u/discharge.h"
#include "solve/pd_u/label_search.h"
#include "solve/solvers.h"

namespace eulerank {

Array<std::uint8_t> PdU(const Subgraph& graph, Tally& tally) {
  pd_u::Network network(graph);
  pd_u::LabelSearch search(network, tally);
  pd_u::Discharge discharge(network, tally);
  while (discharge.source_count() > 0) {
    // Many small sources draining into few large sinks relabel less than the reverse.
    if (discharge.source_count() < discharge.sink_count()) {
      network.Mirror();
      discharge.Mirror();
    }
    search.Run(discharge.source_count());
    discharge.Run();
  }
  return network.KeptEdges(graph);
}

}  // namespace eulerank
