// work_test ALGORITHM FILE, under `valgrind --tool=callgrind --callgrind-out-file=FILE`: holds
// edges_scanned to the instructions that a solve takes, on every shape at two sizes.
#include <valgrind/callgrind.h>

#include <cstdio>
#include <filesystem>
#include <fstream>
#include <functional>
#include <string>
#include <vector>

#include "base/random.h"
#include "eulerank/generate.h"
#include "eulerank/solve.h"

namespace eulerank {
namespace {

// Instructions for each count. A count that is padded falls below the range. Work that is missed
// rises above it, or makes the larger graph's figure a multiple of the smaller's.
constexpr double kFewestInstructions = 8;
constexpr double kMostInstructions = 180;
constexpr double kMostGrowth = 1.5;

struct Shape {
  std::string name;
  std::function<Graph(Vertex edges)> make;
  std::uint32_t max_levels = 0;
};

Graph WithWeights(const Graph& graph, const std::function<Weight(EdgeId)>& weight) {
  std::vector<Weight> weights(graph.edge_count());
  for (EdgeId e = 0; e < weights.size(); ++e) weights[e] = weight(e);
  return Graph::FromWeightedEdges(graph.vertex_count(), graph.Edges(), weights).value();
}

Graph Cycle(Vertex length) {
  std::vector<Edge> edges(length);
  for (Vertex v = 0; v < length; ++v) edges[v] = {v, (v + 1) % length};
  return Graph::FromEdges(length, edges).value();
}

std::vector<Shape> ShapesFor(Algorithm algorithm) {
  std::vector<Shape> plain = {{"cycle", Cycle}};
  for (const std::string_view name : GeneratorKinds()) {
    const std::string kind(name);
    plain.push_back({kind, [kind](Vertex edges) { return Generate({kind, edges}).value(); }});
  }
  std::vector<Shape> shapes = plain;
  if (algorithm != Algorithm::kPdU) return shapes;
  for (const Shape& shape : plain) {
    shapes.push_back({shape.name + " in 3 levels", shape.make, 3});
    shapes.push_back({shape.name + " with weights", [make = shape.make](Vertex edges) {
                        return WithWeights(make(edges),
                                           [](EdgeId e) { return 1 + Random(e).Below(1000); });
                      }});
  }
  shapes.push_back({"cycle with rising weights", [](Vertex edges) {
                      return WithWeights(Cycle(edges / 8), [](EdgeId e) { return 1 + e; });
                    }});
  return shapes;
}

double InstructionsPerCount(const Graph& graph, const SolveOptions& options,
                            const std::string& file) {
  static int dumps = 0;
  CALLGRIND_ZERO_STATS;
  const std::uint64_t count = Solve(graph, options).value().stats.edges_scanned;
  CALLGRIND_DUMP_STATS;
  const std::string dump = file + "." + std::to_string(++dumps);
  std::ifstream words(dump);
  std::string word;
  while (words >> word && word != "summary:") continue;
  double instructions = 0;
  words >> instructions;
  std::filesystem::remove(dump);
  return instructions / static_cast<double>(count);
}

bool CountFollowsInstructions(Algorithm algorithm, const std::string& file) {
  const Vertex edges = algorithm == Algorithm::kBfU ? 250 : 1000;
  InstructionsPerCount(Cycle(edges), {algorithm, 1}, file);  // the first call also loads oneTBB
  bool all_hold = true;
  for (const Shape& shape : ShapesFor(algorithm)) {
    const SolveOptions options{
        .algorithm = algorithm, .threads = 1, .max_levels = shape.max_levels};
    const double small = InstructionsPerCount(shape.make(edges), options, file);
    const double large = InstructionsPerCount(shape.make(8 * edges), options, file);
    const bool holds =
        large >= kFewestInstructions && large <= kMostInstructions && large <= kMostGrowth * small;
    std::printf("%-30s %7.1f %7.1f  %s\n", shape.name.c_str(), small, large, holds ? "" : "WRONG");
    all_hold = all_hold && holds;
  }
  return all_hold;
}

}  // namespace
}  // namespace eulerank

int main(int argc, char** argv) {  // NOLINT(bugprone-exception-escape): any fails the test
  if (argc != 3) return 2;
  return eulerank::CountFollowsInstructions(eulerank::AlgorithmFromName(argv[1]).value(), argv[2])
             ? 0
             : 1;
}
