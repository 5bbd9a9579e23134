#include "eulerank/bound.h"

#include "absl/strings/str_join.h"
#include "base/counted.h"
#include "cli/commands.h"
#include "cli/question_command.h"

namespace eulerank::cli {
namespace {

Table GapTable(const Found& found) {
  Table table{.title = "Greedy against the maximum",
              .header = {"figure", "value"},
              .notes = found.findings.NotesOn("bound", AsFlag)};
  for (const auto& [name, label] : {std::pair("edges", "edges"),
                                    {"eulerian_edges", "maximum subgraph"},
                                    {"greedy_edges", "greedy subgraph"},
                                    {"gap", "gap"},
                                    {"cycle_weight", "weight of all k-cycles"},
                                    {"difference_edges", "difference graph"},
                                    {"w", "W (p-edges beyond the theorem)"},
                                    {"max_k", "K"},
                                    {"bound", "bound (K-1)/(K+1) |E|"}})
    table.rows.push_back({label, found.Text(name, Fixed<0>)});
  return table;
}

Table KCycleTable(const Found& found) {
  const Findings& findings = found.findings;
  Table table = found.RowTable("k-cycles", "k_cycles",
                               {{"positive", "p-edges"},
                                {"negative", "n-edges"},
                                {"ratio", "ratio", Fixed<2>},
                                {"max_ratio", "max ratio", Fixed<2>}});
  if (findings.Get<Count>("max_k") >= GreedyBound().by_k.size()) table.rows.back()[0] += "+";
  if (!findings.Has("shortest_violation.k")) return table;
  const auto& vertices = findings.Get<TypedColumn>("shortest_violation.vertices");
  table.notes.push_back(absl::StrCat(
      "A violation has more than k times as many p-edges as n-edges. The shortest has k = ",
      found.Text("shortest_violation.k"), ", ",
      Counted(findings.Get<Count>("shortest_violation.positive"), "p-edge"), " and ",
      Counted(findings.Get<Count>("shortest_violation.negative"), "n-edge"), ": ",
      absl::StrJoin(found.Texts(vertices), " > ")));
  return table;
}

std::string BoundText(const Found& found) {
  const Table k_cycles = KCycleTable(found);
  return TableText(GapTable(found)) + (k_cycles.rows.empty() ? "" : TableText(k_cycles));
}

}  // namespace

void AddBoundAnalysis(CLI::App& analyze) {
  QuestionCommand command(analyze, BoundQuestion(), "How far Greedy is from the maximum",
                          {.text = BoundText});
  command.Add<std::string>("greedy")->check(CLI::IsMember({"greedy-r", "greedy-d"}));
  std::vector<std::string> exact;
  for (const Algorithm algorithm : Algorithms()) {
    if (IsExact(algorithm)) exact.emplace_back(AlgorithmName(algorithm));
  }
  command
      .Add<std::string>(
          "exact",
          "By default the GR-U that refines --greedy, as in the paper; pd-u is faster, but "
          "finds another maximum")
      ->check(CLI::IsMember(exact));
  command->footer(R"(JSON keys:
  greedy and exact, which name the algorithms
  edges, eulerian_edges, greedy_edges, gap, bound
  difference_edges, cycle_weight, w, max_k, k_cycles
  violations, violations_from_k_2 and shortest_violation, of the paper's theorem

Example:
  eulerank analyze bound wiki-Vote.txt.gz)");
}

}  // namespace eulerank::cli
