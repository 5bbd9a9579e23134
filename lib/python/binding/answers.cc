// Finding a hierarchy, and checking one.
#include "base/status_macros.h"
#include "call.h"
#include "eulerank/hierarchy.h"
#include "findings.h"
#include "hierarchy/score.h"
#include "io/answer.h"
#include "questions/solve.h"

namespace eulerank::python {
namespace {

// Source, target, any further items, and the edge as the user knows it.
using Claim = std::tuple<Vertex, Vertex, std::vector<std::string>, std::string>;

// Under the names that `solve --json` has for them.
nb::dict StatsOf(const Hierarchy& found) {
  Findings stats = {{"eulerian_vertices", found.eulerian_vertices},
                    {"eulerian_edges", found.eulerian_edges}};
  stats.Update(StatisticsOf(found.solution.stats));
  stats.Update({{"rank_seconds", Duration{found.rank_seconds}},
                {"certify_seconds", Duration{found.certify_seconds}}});
  return ToDict(stats);
}

auto Decomposed(const NamedGraph& input, const std::string& algorithm, std::uint32_t max_levels,
                int threads) {
  SolveOptions options{.algorithm = ValueOrRaise(AlgorithmFromName(algorithm)),
                       .threads = threads,
                       .max_levels = max_levels};
  Hierarchy found = Call([&](std::stop_token stop) {
    options.stop = std::move(stop);
    return Decompose(input.graph, options);
  });
  const nb::dict stats = StatsOf(found);
  Solution& solution = found.solution;
  const nb::object kept = input.graph.weighted() ? ToArray(std::move(solution.kept_weight))
                                                 : ToArray(std::move(solution.eulerian));
  return nb::make_tuple(found.certified ? nb::cast(found.agony) : nb::none(), found.score,
                        ToArray(std::move(found.agony_rank)), ToArray(std::move(found.rank)), kept,
                        stats);
}

Solution SolutionOf(const NamedGraph& input, const std::vector<Claim>& claims) {
  const NamedGraph numbered{.graph = input.graph, .unit = input.unit};
  ListedEdges edges(numbered);
  for (const auto& [source, target, further, shown] : claims) {
    Row row{.fields = {std::to_string(source), std::to_string(target)}, .text = shown};
    row.fields.insert(row.fields.end(), further.begin(), further.end());
    TakeAnswerRow(row, edges);
  }
  return edges.TakeSolution();
}

// A proof needs both. pd-u supplies the one that is not given, and is no more trusted for that.
void CheckClaims(const NamedGraph& input, const std::optional<Column<std::uint32_t>>& ranking,
                 const std::optional<std::vector<Claim>>& kept, std::uint32_t max_levels,
                 int threads) {
  Call([&](std::stop_token stop) -> absl::Status {
    Hierarchy proof;
    if (!ranking || !kept) {
      const SolveOptions options{
          .threads = threads, .stop = std::move(stop), .max_levels = max_levels};
      ASSIGN_OR_RETURN(proof, Decompose(input.graph, options));
    }
    if (ranking) proof.agony_rank.assign(ranking->data(), ranking->data() + ranking->size());
    if (kept) proof.solution = SolutionOf(input, *kept);
    proof.solution.max_levels = max_levels;
    return CertifySolution(input.graph, proof.solution, proof.agony_rank, threads);
  });
}

}  // namespace

void BindAnswers(nb::module_& module) {
  module.def("decompose", Decomposed);
  module.def("certify", CheckClaims, nb::arg(), nb::arg().none(), nb::arg().none(), nb::arg(),
             nb::arg());
  module.def("is_next_to_no_hierarchy", IsNextToNoHierarchy);
  nb::list names;
  for (const Algorithm algorithm : Algorithms())
    names.append(std::string(AlgorithmName(algorithm)));
  module.attr("ALGORITHMS") = names;
}

}  // namespace eulerank::python
