#include "eulerank/cut.h"

#include <algorithm>
#include <iostream>
#include <memory>

#include "analysis/input_checks.h"
#include "base/arena.h"
#include "base/status_macros.h"
#include "cli/amounts.h"
#include "cli/analyze.h"
#include "cli/command.h"
#include "cli/commands.h"
#include "cli/graph_input.h"
#include "graph/weights.h"
#include "io/read_error.h"
#include "io/tsv_writer.h"

namespace eulerank::cli {
namespace {

absl::StatusOr<std::vector<Edge>> LoadEdgesToKeep(const std::string& path,
                                                  const VertexNames& names) {
  ASSIGN_OR_RETURN(const std::vector<ListedRow> rows,
                   LoadVertexList(path, 2, names, /*may_be_empty=*/true));
  std::vector<Edge> edges;
  for (const ListedRow& row : rows) {
    if (row.vertices.empty())
      return absl::InvalidArgumentError(path + ": every edge to keep must be in the graph");
    edges.push_back({row.vertices[0], row.vertices[1]});
  }
  return edges;
}

std::string CutInWords(const NamedGraph& named, const Cut& cut, bool keeps) {
  const Graph& graph = named.graph;
  std::string text =
      absl::StrCat("Cut ", cut.edges.size(), " of ", Counted(graph.edge_count(), "edge"));
  if (graph.weighted()) {
    absl::StrAppend(&text, ", with a weight of ", named.unit.Text(cut.weight), " of ",
                    named.unit.Text(TotalWeight(graph)));
  }
  text += ".\nChecked: the rest has no cycle, and each cut edge would close one.\n";
  const char* among = keeps ? " that spares the kept edges" : "";
  if (cut.is_minimum()) {
    absl::StrAppend(&text, "This is a minimum: no cut", among, " is smaller");
  } else {
    absl::StrAppend(&text, "It is not proven to be the smallest. Any cut", among,
                    graph.weighted() ? " weighs" : " has", " at least ",
                    named.unit.Text(cut.lower_bound));
  }
  text += named.unit.agony_error > 0 ? ", by the rounded weights.\n" : ".\n";
  const std::string unlisted = UnlistedInWords(graph.self_loops_dropped(), named.unit);
  return unlisted.empty() ? text : text + unlisted + "\n";
}

nlohmann::ordered_json CutAsJson(const NamedGraph& named, const Cut& cut) {
  const std::vector<Edge> edges = named.graph.Edges();
  nlohmann::ordered_json rows = nlohmann::ordered_json::array();
  for (const EdgeId e : cut.edges) {
    rows.push_back(
        {{"source", named.names[edges[e].source]}, {"target", named.names[edges[e].target]}});
    if (named.graph.weighted())
      rows.back()["weight"] = AmountJson(named.unit, named.graph.weight(e));
  }
  return {{"cut_edges", cut.edges.size()},
          {"cut_weight", AmountJson(named.unit, cut.weight)},
          {"lower_bound", AmountJson(named.unit, cut.lower_bound)},
          {"minimum", cut.is_minimum()},
          {"self_loops_dropped", named.graph.self_loops_dropped()},
          {"zero_weights_dropped", named.unit.zeros},
          {"cut", std::move(rows)}};
}

absl::StatusOr<Findings> FindCut(const AnalysisInput& input, const std::string& keep) {
  ASSIGN_OR_RETURN(const NamedGraph named, LoadAnyGraph(input, input.graph));
  const Graph& graph = named.graph;
  CutOptions options{.name = [&](Vertex v) { return Excerpt(named.names[v]); },
                     .threads = input.read.threads};
  if (!keep.empty()) {
    ASSIGN_OR_RETURN(options.keep, LoadEdgesToKeep(keep, named.names));
  }
  input.progress->StartStep("cutting cycles");
  ASSIGN_OR_RETURN(const Cut cut, CutCycles(graph, options));
  std::cerr << CutInWords(named, cut, !keep.empty());
  if (input.wants_json) return Findings{.json = CutAsJson(named, cut)};
  return RunInArena(input.read.threads, [&]() -> absl::StatusOr<Findings> {
    Findings findings;
    const auto amount = [&](EdgeId e) {
      return std::ranges::binary_search(cut.edges, e) ? graph.weight(e) : 0;
    };
    TsvWriter(graph, named.names).WriteEdges(amount, named.unit, [&](std::string_view text) {
      findings.text += text;
    });
    return findings;
  });
}

}  // namespace

void AddCutCommand(CLI::App& app) {
  CLI::App& command =
      *app.add_subcommand("cut", "List a few edges to cut, so that no cycle is left");
  const auto keep = std::make_shared<std::string>();
  OnAnalysis(
      command, [=](const AnalysisInput& input) { return FindCut(input, *keep); },
      /*takes_weights=*/true);
  command
      .add_option("--keep", *keep,
                  "A file of edges that must not be cut, in the same form as the result")
      ->type_name("FILE")
      ->check(NamesAPath());
  command.footer("Example:\n  eulerank cut imports.csv --weighted --keep essential.csv > cut.tsv");
}

}  // namespace eulerank::cli
