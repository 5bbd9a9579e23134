#include <memory>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "base/counted.h"
#include "base/status_macros.h"
#include "cli/analyze.h"
#include "eulerank/bound.h"

namespace eulerank::cli {
namespace {

struct BoundArguments {
  std::string greedy = "greedy-r";
  std::string exact;
};

void AddBoundSummary(const Graph& graph, const Hierarchy& maximum, const GreedyBound& bound,
                     Findings& findings) {
  Table table{.title = "Greedy against the maximum", .header = {"figure", "value"}};
  const auto add = [&](const char* key, const char* label, auto value) {
    findings.json[key] = value;
    table.rows.push_back({label, absl::StrFormat("%.0f", static_cast<double>(value))});
  };
  add("edges", "edges", graph.edge_count());
  add("eulerian_edges", "maximum subgraph", maximum.eulerian_edges);
  add("greedy_edges", "greedy subgraph", maximum.eulerian_edges - bound.gap);
  add("gap", "gap", bound.gap);
  add("cycle_weight", "weight of all k-cycles", bound.all.positive - bound.all.negative);
  add("difference_edges", "difference graph", bound.difference_edges);
  add("w", "W (p-edges beyond the theorem)", bound.w);
  add("max_k", "K", bound.max_k);
  add("bound", "bound (K-1)/(K+1) |E|", bound.bound);
  if (static_cast<double>(bound.gap) > bound.bound) {
    table.notes.emplace_back("The gap is above the paper's bound.");
  } else if (bound.gap > 0 && bound.bound >= static_cast<double>(maximum.eulerian_edges)) {
    table.notes.emplace_back("The bound says nothing here: it exceeds the whole maximum subgraph.");
  }
  findings.tables.push_back(std::move(table));
}

void AddKCycles(const GreedyBound& bound, const VertexNames& names, Findings& findings) {
  Table table{.title = "k-cycles",
              .header = {"k", "cycles", "p-edges", "n-edges", "ratio", "max ratio", "violations"}};
  findings.json["k_cycles"] = nlohmann::ordered_json::array();
  for (std::size_t k = 1; k <= bound.by_k.size(); ++k) {
    const auto& [cycles, positive, negative, violations, max_ratio] = bound.by_k[k - 1];
    if (cycles == 0) continue;
    const double ratio = static_cast<double>(positive) / static_cast<double>(negative);
    findings.json["k_cycles"].push_back({{"k", k},
                                         {"cycles", cycles},
                                         {"positive", positive},
                                         {"negative", negative},
                                         {"ratio", ratio},
                                         {"max_ratio", max_ratio},
                                         {"violations", violations}});
    table.rows.push_back({absl::StrCat(k, k == bound.by_k.size() ? "+" : ""), absl::StrCat(cycles),
                          absl::StrCat(positive), absl::StrCat(negative),
                          absl::StrFormat("%.2f", ratio), absl::StrFormat("%.2f", max_ratio),
                          absl::StrCat(violations)});
  }
  findings.json["violations"] = bound.all.violations;
  const std::uint64_t from_two = bound.all.violations - bound.by_k[0].violations;
  findings.json["violations_from_k_2"] = from_two;
  if (bound.all.violations > 0) {
    table.notes.push_back(absl::StrCat("Violations: ", from_two,
                                       " with k of 2 or more, which the paper plots, and ",
                                       bound.by_k[0].violations, " with k = 1."));
  }
  findings.json["shortest_violation"] = nullptr;
  if (const KCycle& cycle = bound.shortest_violation; !cycle.vertices.empty()) {
    std::vector<std::string> vertices;
    vertices.reserve(cycle.vertices.size());
    for (const Vertex v : cycle.vertices) vertices.push_back(names[v]);
    findings.json["shortest_violation"] = {{"k", cycle.k},
                                           {"positive", cycle.positive},
                                           {"negative", cycle.negative},
                                           {"vertices", vertices}};
    table.notes.push_back(absl::StrCat(
        "A violation has more than k times as many p-edges as n-edges. The shortest has k = ",
        cycle.k, ", ", Counted(cycle.positive, "p-edge"), " and ",
        Counted(cycle.negative, "n-edge"), ": ", absl::StrJoin(vertices, " > ")));
  }
  if (!table.rows.empty()) findings.tables.push_back(std::move(table));
}

absl::StatusOr<Findings> FindBound(const AnalysisInput& input, BoundArguments arguments) {
  if (arguments.exact.empty())
    arguments.exact = arguments.greedy == "greedy-r" ? "gr-u-r" : "gr-u-d";
  ASSIGN_OR_RETURN(const NamedGraph named, LoadForAnalysis(input, input.graph));
  const auto decompose = [&](const std::string& name) -> absl::StatusOr<Hierarchy> {
    ASSIGN_OR_RETURN(const Algorithm algorithm, AlgorithmFromName(name));
    input.progress->StartStep("solving with " + name);
    return Decompose(named.graph, {.algorithm = algorithm,
                                   .threads = input.read.threads,
                                   .progress = [&](const Progress& progress) {
                                     input.progress->Update(progress);
                                   }});
  };
  ASSIGN_OR_RETURN(const Hierarchy greedy, decompose(arguments.greedy));
  ASSIGN_OR_RETURN(const Hierarchy maximum, decompose(arguments.exact));
  ASSIGN_OR_RETURN(const GreedyBound bound, MeasureGreedyBound(named.graph, greedy, maximum));
  Findings findings{.json = {{"greedy", arguments.greedy}, {"exact", arguments.exact}}};
  AddBoundSummary(named.graph, maximum, bound, findings);
  AddKCycles(bound, named.names, findings);
  return findings;
}

}  // namespace

void AddBoundAnalysis(CLI::App& analyze) {
  CLI::App& command = *analyze.add_subcommand("bound", "How far Greedy is from the maximum");
  const auto arguments = std::make_shared<BoundArguments>();
  OnAnalysis(command, [=](const AnalysisInput& input) { return FindBound(input, *arguments); });
  command.add_option("--greedy", arguments->greedy)
      ->check(CLI::IsMember({"greedy-r", "greedy-d"}))
      ->capture_default_str();
  std::vector<std::string> exact;
  for (const Algorithm algorithm : Algorithms()) {
    if (IsExact(algorithm)) exact.emplace_back(AlgorithmName(algorithm));
  }
  command
      .add_option("--exact", arguments->exact,
                  "By default the GR-U that refines --greedy, as in the paper; pd-u is faster")
      ->check(CLI::IsMember(exact));
  command.footer("Example:\n  eulerank analyze bound wiki-Vote.txt.gz");
}

}  // namespace eulerank::cli
