#include "io/solution_writer.h"

#include "base/arena.h"
#include "base/status_macros.h"
#include "graph/weights.h"
#include "io/output_folder.h"
#include "io/tsv_writer.h"

namespace eulerank {

absl::Status WriteSolutionAndTell(const NamedGraph& input, const Hierarchy& hierarchy,
                                  const std::filesystem::path& folder, int threads,
                                  const Tell& tell) {
  const Solution& solution = hierarchy.solution;
  const std::size_t n = input.graph.vertex_count();
  const std::size_t m = input.graph.edge_count();
  if (solution.eulerian.size() != m ||
      (!solution.kept_weight.empty() && solution.kept_weight.size() != m) ||
      hierarchy.rank.size() != n || (hierarchy.certified && hierarchy.agony_rank.size() != n)) {
    return absl::InvalidArgumentError("the hierarchy is not of this graph");
  }
  return RunInArena(threads, [&] {
    const TsvWriter writer(input.graph, input.names);
    AtomicFile kept(folder / "eulerian.tsv");
    AtomicFile dag(folder / "dag.tsv");
    AtomicFile ranks(folder / "ranks.tsv");
    const auto in_subgraph = [&](EdgeId e) { return KeptWeight(input.graph, solution, e); };
    const auto in_dag = [&](EdgeId e) { return LeftWeight(input.graph, solution, e); };
    writer.WriteEdges(in_subgraph, input.unit, [&](auto text) { kept.Append(text); });
    writer.WriteEdges(in_dag, input.unit, [&](auto text) { dag.Append(text); });
    writer.WriteRanks(hierarchy, [&](auto text) { ranks.Append(text); });
    for (AtomicFile* file : {&kept, &dag, &ranks}) RETURN_IF_ERROR(file->Close());
    return OutputFolder(folder, tell).CommitTogether({&ranks, &kept, &dag});
  });
}

absl::Status WriteSolution(const NamedGraph& input, const Hierarchy& hierarchy,
                           const std::filesystem::path& folder, int threads) {
  return WriteSolutionAndTell(input, hierarchy, folder, threads, [](const std::string&) {});
}

}  // namespace eulerank
