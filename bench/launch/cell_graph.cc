#include "launch/cell_graph.h"

#include <numeric>

#include "absl/strings/str_cat.h"
#include "base/arena.h"
#include "base/random.h"
#include "base/status_macros.h"
#include "eulerank/sample.h"
#include "graph/components.h"
#include "io/fingerprint.h"
#include "shapes/shapes.h"

namespace eulerank::bench {
namespace {

// Drawn weights are x or more with probability 1 / x. Integers alone make them the same in every
// build.
absl::StatusOr<Graph> WithMadeWeights(const Graph& graph, std::optional<std::uint64_t> seed,
                                      int threads) {
  std::vector<Weight> weights(graph.edge_count(), 1);
  if (seed) {
    constexpr Weight kHeaviest = Weight{1} << 32;
    Random random(*seed);
    for (Weight& weight : weights) weight = kHeaviest / (Weight{1} + random.Below(kHeaviest));
  }
  return Graph::FromWeightedEdges(graph.vertex_count(), graph.Edges(), weights, threads);
}

absl::StatusOr<Graph> WithVerticesShuffled(const Graph& graph, std::uint64_t seed, int threads) {
  std::vector<Vertex> number(graph.vertex_count());
  std::iota(number.begin(), number.end(), 0);
  Random(seed).Shuffle(number);
  std::vector<Edge> edges = graph.Edges();
  for (Edge& edge : edges) edge = {number[edge.source], number[edge.target]};
  if (!graph.weighted())
    return Graph::FromEdges(number.size(), edges, {.keep_repeats = true, .threads = threads});
  std::vector<Weight> weights(edges.size());
  for (EdgeId e = 0; e < graph.edge_count(); ++e) weights[e] = graph.weight(e);
  return Graph::FromWeightedEdges(number.size(), edges, weights, threads);
}

absl::StatusOr<NamedGraph> LoadWholeGraph(const Dataset& dataset, Record& record) {
  const int threads = record.cell.threads;
  NamedGraph input;
  if (dataset.synthetic()) {
    ASSIGN_OR_RETURN(input.graph, shapes::Draw(dataset.generator));
  } else {
    ReadOptions options = dataset.reading;
    options.threads = threads;
    options.keep_repeats = options.keep_repeats || dataset.count_repeats;
    ASSIGN_OR_RETURN(input, ReadGraph(dataset.file, options));
    input.names = VertexNames();
    if (!dataset.of_manifest) record.reading = input.summary;
  }
  if (dataset.count_repeats || dataset.weight_seed) {
    ASSIGN_OR_RETURN(input.graph, WithMadeWeights(input.graph, dataset.weight_seed, threads));
  }
  if (const absl::Status counts = CheckCounts(input.graph, dataset.expected); !counts.ok()) {
    return absl::DataLossError(absl::StrCat(dataset.file, " is not the manifest's ",
                                            dataset.manifest_name, ": ", counts.message()));
  }
  return input;
}

// A cap, or another unit, makes it another problem, whose records must not mix with these.
absl::StatusOr<GraphFacts> FactsOf(const NamedGraph& input, const Record& record) {
  const Graph& graph = input.graph;
  std::string fingerprint = FingerprintOfGraph(graph);
  if (!record.plain())
    fingerprint = FingerprintOfText(
        absl::StrCat(fingerprint, " ", input.unit.decimals, " ", record.max_levels));
  return RunInArena(record.cell.threads, [&]() -> absl::StatusOr<GraphFacts> {
    const ComponentSize largest = LargestComponent(graph);
    return GraphFacts{fingerprint, graph.vertex_count(), graph.edge_count(), largest.vertices,
                      largest.edges};
  });
}

}  // namespace

absl::StatusOr<NamedGraph> LoadCellGraph(const Dataset& dataset, Record& record) {
  ASSIGN_OR_RETURN(NamedGraph input, LoadWholeGraph(dataset, record));
  const Cell& cell = record.cell;
  if (!cell.sampler.empty()) {
    ASSIGN_OR_RETURN(input.graph, Sample(input.graph, cell.sampler, cell.fraction, cell.seed));
    ASSIGN_OR_RETURN(input.graph, WithoutIsolatedVertices(input.graph));
  }
  ASSIGN_OR_RETURN(record.graph, FactsOf(input, record));
  if (cell.shuffled) {
    ASSIGN_OR_RETURN(input.graph, WithVerticesShuffled(input.graph, cell.seed, cell.threads));
  }
  return input;
}

}  // namespace eulerank::bench
