#include "cli/analyze.h"

#include <iostream>
#include <limits>
#include <memory>

#include "absl/strings/str_format.h"
#include "base/status_macros.h"
#include "cli/command.h"
#include "cli/commands.h"
#include "cli/graph_input.h"

namespace eulerank::cli {

void OnAnalysis(CLI::App& command,
                std::function<absl::StatusOr<Findings>(const AnalysisInput&)> analyze,
                bool takes_weights) {
  const auto input = std::make_shared<AnalysisInput>();
  command.add_option("graph", input->graph, "A graph file, or - for standard input")->required();
  command.add_flag("--json", input->wants_json, "Print one JSON object");
  command.add_option("--threads", input->read.threads, "0, the default, is all cores");
  AddReadOptions(command, input->read);
  OnCommand(command,
            [input, takes_weights, analyze = std::move(analyze)]() -> absl::StatusOr<Exit> {
              if (!takes_weights && (input->read.weighted || !input->read.weight_column.empty()))
                return absl::InvalidArgumentError("this analysis takes no weights");
              const absl::StatusOr<Findings> findings = [&] {
                AnalysisProgress progress;
                return analyze({input->graph, input->read, input->wants_json, &progress});
              }();
              if (!findings.ok()) return CheckFailedOrError(findings.status());
              if (input->wants_json) {
                std::cout << findings->json.dump() << '\n';
              } else {
                for (const Table& table : findings->tables) std::cout << ToTerminal(table) << '\n';
                std::cout << findings->text;
              }
              return Exit::kSuccess;
            });
}

absl::StatusOr<NamedGraph> LoadAnyGraph(const AnalysisInput& input, const std::string& path) {
  input.progress->StartStep("reading " + path);
  return LoadGraph(path, input.read);
}

absl::StatusOr<NamedGraph> LoadForAnalysis(const AnalysisInput& input, const std::string& path) {
  ASSIGN_OR_RETURN(NamedGraph named, LoadAnyGraph(input, path));
  if (named.graph.edge_count() > 0) return named;
  return absl::InvalidArgumentError(
      path + (input.read.time_filter
                  ? ": no edge is as early as the cut-off; check --cutoffs and --time-column"
                  : ": the graph has no edges, so it has no hierarchy to analyse"));
}

absl::StatusOr<ExactAndGreedy> RankForAnalysis(const AnalysisInput& input, const Graph& graph,
                                               const std::string& what, std::uint32_t max_levels) {
  input.progress->StartStep("ranking " + what);
  return DecomposeExactAndGreedy(
      graph, input.read.threads,
      [&](const Progress& progress) { input.progress->Update(progress); }, max_levels);
}

CLI::Validator WholeNumberFrom(std::int64_t least) {
  return CLI::Range(least, std::numeric_limits<std::int64_t>::max()).description("");
}

CLI::Option* AddSeedOption(CLI::App& command, std::uint64_t& seed, const std::string& help) {
  return command.add_option("--seed", seed, help)->check(WholeNumberFrom(0))->capture_default_str();
}

std::string ShareText(double share) {
  return share > 0 && share < 0.0005 ? "<0.1%" : absl::StrFormat("%.1f%%", 100 * share);
}

void AddAnalyzeCommand(CLI::App& app, AgonyPlotter plotter) {
  CLI::App& analyze = *app.add_subcommand("analyze", "Study a graph's hierarchy");
  analyze.require_subcommand(1);
  AddLevelsAnalysis(analyze, plotter);
  AddChanceAnalysis(analyze);
  AddRanksAnalysis(analyze);
  AddMobilityAnalysis(analyze);
  AddDirectionsAnalysis(analyze);
  AddBoundAnalysis(analyze);
}

}  // namespace eulerank::cli
