#include "solve/pd_u/tighten.h"

#include <algorithm>

#include "base/parallel.h"

namespace eulerank::pd_u {

void TightenWeights(Subgraph& graph, Tally& tally) {
  tally.Scanned(2 * graph.size());
  Array<Weight> in = FilledArray<Weight>(graph.vertex_count(), 0);
  Array<Weight> out(graph.vertex_count());
  // An edge that is lowered must stay short of full, or a ranking could take it to lead down.
  Weight margin = kMaxTotalWeight;
  for (Vertex u = 0; u < graph.vertex_count(); ++u) {
    Weight sum = 0;
    for (EdgeId e = graph.offsets[u]; e < graph.offsets[u + 1]; ++e) {
      const Weight weight = graph.weights[e];
      sum += weight;
      in[graph.targets[e]] += weight;
      margin = std::min(margin, weight);
    }
    out[u] = sum;
  }
  ParallelFor(graph.vertex_count(), kVertexGrain, [&](Vertex u) {
    for (EdgeId e = graph.offsets[u]; e < graph.offsets[u + 1]; ++e) {
      const Weight most_kept = std::min(in[u], out[graph.targets[e]]);
      graph.weights[e] = std::min(graph.weights[e], most_kept + margin);
    }
  });
}

}  // namespace eulerank::pd_u
