// How far Greedy is from the maximum.
#include "eulerank/bound.h"

#include "base/status_macros.h"
#include "questions/steps.h"

namespace eulerank {
namespace {

// Of each k that has any. The last stands for all from it up.
Rows KCycleRows(const GreedyBound& bound) {
  std::vector<Count> ks;
  std::vector<KCycleTotals> totals;
  for (std::size_t k = 1; k <= bound.by_k.size(); ++k) {
    if (bound.by_k[k - 1].cycles == 0) continue;
    ks.push_back(k);
    totals.push_back(bound.by_k[k - 1]);
  }
  const auto ratio = [](const KCycleTotals& of_k) {
    return static_cast<double>(of_k.positive) / static_cast<double>(of_k.negative);
  };
  return {{"k", ks},
          {"cycles", ColumnOf<Count>(totals, &KCycleTotals::cycles)},
          {"positive", ColumnOf<Count>(totals, &KCycleTotals::positive)},
          {"negative", ColumnOf<Count>(totals, &KCycleTotals::negative)},
          {"ratio", ColumnOf<double>(totals, ratio)},
          {"max_ratio", ColumnOf<double>(totals, &KCycleTotals::max_ratio)},
          {"violations", ColumnOf<Count>(totals, &KCycleTotals::violations)}};
}

void AddViolations(const GreedyBound& bound, Findings& findings) {
  const Count from_two = bound.all.violations - bound.by_k[0].violations;
  findings.Update({{"violations", bound.all.violations}, {"violations_from_k_2", from_two}});
  const KCycle& cycle = bound.shortest_violation;
  if (cycle.vertices.empty()) return findings.Set("shortest_violation", {});
  findings.Note("k_cycles", "Violations: ", from_two,
                " with k of 2 or more, which the paper plots, and ", bound.by_k[0].violations,
                " with k = 1.");
  findings.Update(
      {{"shortest_violation.k", cycle.k},
       {"shortest_violation.positive", cycle.positive},
       {"shortest_violation.negative", cycle.negative},
       {"shortest_violation.vertices", ColumnOf<VertexNumber>(cycle.vertices, std::identity())}});
}

absl::StatusOr<Findings> FindBound(const Request& request) {
  const std::string greedy_name = request.settings.Get<std::string>("greedy");
  std::string exact_name = request.settings.Get<std::string>("exact");
  // As in the paper, the maximum subgraph is the one that Refine reaches from the greedy one.
  if (exact_name.empty()) exact_name = greedy_name == "greedy-r" ? "gr-u-r" : "gr-u-d";
  const auto decompose = [&](const std::string& name) -> absl::StatusOr<Hierarchy> {
    ASSIGN_OR_RETURN(const Algorithm algorithm, AlgorithmFromName(name));
    request.on_step("solving with " + name);
    return DecomposeFor(request, request.subject, algorithm);
  };
  const Graph& graph = request.subject.graph();
  ASSIGN_OR_RETURN(const Hierarchy greedy, decompose(greedy_name));
  ASSIGN_OR_RETURN(const Hierarchy maximum, decompose(exact_name));
  ASSIGN_OR_RETURN(const GreedyBound bound, MeasureGreedyBound(graph, greedy, maximum));
  Findings findings = {{"greedy", greedy_name},
                       {"exact", exact_name},
                       {"edges", graph.edge_count()},
                       {"eulerian_edges", maximum.eulerian_edges},
                       {"greedy_edges", maximum.eulerian_edges - bound.gap},
                       {"gap", bound.gap},
                       {"cycle_weight", bound.all.positive - bound.all.negative},
                       {"difference_edges", bound.difference_edges},
                       {"w", bound.w},
                       {"max_k", bound.max_k},
                       {"bound", bound.bound},
                       {"k_cycles", KCycleRows(bound)}};
  if (static_cast<double>(bound.gap) > bound.bound) {
    findings.Note("bound", "The gap is above the paper's bound.");
  } else if (bound.gap > 0 && bound.bound >= static_cast<double>(maximum.eulerian_edges)) {
    findings.Note("bound", "The bound says nothing here: it exceeds the whole maximum subgraph.");
  }
  AddViolations(bound, findings);
  return findings;
}

}  // namespace

Question BoundQuestion() {
  return {.name = "bound", .defaults = {{"greedy", "greedy-r"}, {"exact", ""}}, .find = FindBound};
}

}  // namespace eulerank
