// eulerank-ablation VARIANT GRAPH OUT MAX_LEVELS THREADS: one of variants.h, as a solver of
// docs/solvers.md.
#include <algorithm>
#include <fstream>
#include <iostream>
#include <string>
#include <vector>

#include "ablation/variants.h"
#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "base/status_macros.h"
#include "graph/weights.h"

namespace eulerank::ablation {
namespace {

absl::StatusOr<std::uint32_t> Number(const std::string& text) {
  std::uint32_t number = 0;
  if (absl::SimpleAtoi(text, &number)) return number;
  return absl::InvalidArgumentError(absl::StrCat("'", text, "' is not a whole number"));
}

absl::StatusOr<Graph> ReadNumberedGraph(const std::string& file) {
  std::ifstream in(file);
  char mark = 0;
  std::size_t vertex_count = 0;
  std::size_t edge_count = 0;
  in >> mark >> vertex_count >> edge_count;
  std::vector<Edge> edges;
  std::vector<Weight> weights;
  for (Edge edge; edges.size() < edge_count && in >> edge.source >> edge.target;) {
    edges.push_back(edge);
    if (in.peek() == ' ') in >> weights.emplace_back();
  }
  if (!in || mark != '#') {
    return absl::InvalidArgumentError(
        file + " is not the line '# VERTICES EDGES' and then a row for each edge");
  }
  return weights.empty() ? Graph::FromEdges(vertex_count, edges, {.keep_repeats = true})
                         : Graph::FromWeightedEdges(vertex_count, edges, weights);
}

absl::Status WriteKeptEdges(const Graph& graph, const Solution& solution, const std::string& file) {
  std::ofstream out(file);
  for (EdgeId e = 0; const auto [source, target] : graph.Edges()) {
    const Weight weight = KeptWeight(graph, solution, e++);
    if (weight == 0) continue;
    out << source << ' ' << target;
    if (graph.weighted()) out << ' ' << weight;
    out << '\n';
  }
  return out.flush() ? absl::OkStatus() : absl::InternalError("cannot write the edges");
}

absl::Status Run(const std::vector<std::string>& words) {
  if (words.size() != 5) {
    return absl::InvalidArgumentError("give VARIANT GRAPH OUT MAX_LEVELS THREADS");
  }
  const auto* variant = std::ranges::find(kVariants, words[0], &Variant::name);
  if (variant == kVariants.end())
    return absl::InvalidArgumentError("there is no variant '" + words[0] + "'");
  ASSIGN_OR_RETURN(const Graph graph, ReadNumberedGraph(words[1]));
  ASSIGN_OR_RETURN(const std::uint32_t max_levels, Number(words[3]));
  ASSIGN_OR_RETURN(const std::uint32_t threads, Number(words[4]));
  const SolveOptions options{.threads = static_cast<int>(threads), .max_levels = max_levels};
  if (!variant->Suits(graph, options)) {
    return absl::InvalidArgumentError(
        "the simplex needs weights, and insertion takes no cap on levels");
  }
  ASSIGN_OR_RETURN(const Solution solution, variant->Solve(graph, options));
  std::cout << R"({"solve_seconds": )" << solution.stats.solve_seconds << R"(, "edges_scanned": )"
            << solution.stats.edges_scanned << "}\n";
  return WriteKeptEdges(graph, solution, words[2]);
}

}  // namespace
}  // namespace eulerank::ablation

int main(int argc, char** argv) {  // NOLINT(bugprone-exception-escape): any fails the cell
  const absl::Status status = eulerank::ablation::Run({argv + 1, argv + argc});
  if (!status.ok()) std::cerr << "eulerank-ablation: " << status.message() << '\n';
  return status.ok() ? 0 : 2;
}
