#include <algorithm>
#include <array>
#include <filesystem>
#include <memory>
#include <numeric>

#include "absl/strings/str_cat.h"
#include "base/status_macros.h"
#include "cli/analyze.h"
#include "eulerank/mobility.h"

namespace eulerank::cli {
namespace {

struct MobilityArguments {
  std::string after;
  std::vector<std::string> cutoffs;
  std::string time_column;
  std::size_t top = 5;
};

using SnapshotPair = std::array<NamedGraph, 2>;

absl::StatusOr<double> CutoffTime(const std::string& text) {
  if (const std::optional<double> time = ParseTime(text)) return *time;
  return absl::InvalidArgumentError(
      "--cutoffs: '" + text +
      "' is neither a number nor a date such as 2012-06-30 or 2012-06-30T18:00:00");
}

absl::StatusOr<NamedGraph> LoadSnapshot(AnalysisInput input, const std::string& time_column,
                                        double until) {
  input.read.time_filter = {.column = 0, .until = until, .column_name = time_column};
  return LoadForAnalysis(input, input.graph);
}

std::uint64_t RowsOf(const Graph& graph) {
  return graph.edge_count() + graph.repeats_merged() + graph.self_loops_dropped();
}

absl::StatusOr<SnapshotPair> LoadSnapshots(const AnalysisInput& input,
                                           const MobilityArguments& arguments) {
  if (arguments.after.empty() == arguments.cutoffs.empty()) {
    return absl::InvalidArgumentError(
        "give two graph files, or one file and --cutoffs FIRST SECOND");
  }
  SnapshotPair snapshots;
  if (arguments.cutoffs.empty()) {
    ASSIGN_OR_RETURN(snapshots[0], LoadForAnalysis(input, input.graph));
    ASSIGN_OR_RETURN(snapshots[1], LoadForAnalysis(input, arguments.after));
    return snapshots;
  }
  ASSIGN_OR_RETURN(const double first, CutoffTime(arguments.cutoffs[0]));
  ASSIGN_OR_RETURN(const double second, CutoffTime(arguments.cutoffs[1]));
  if (first >= second) return absl::InvalidArgumentError("--cutoffs: give the earlier time first");
  if (std::error_code error; input.graph == "-" || std::filesystem::is_fifo(input.graph, error)) {
    return absl::InvalidArgumentError("--cutoffs reads the graph twice: give a file, not a pipe");
  }
  ASSIGN_OR_RETURN(snapshots[0], LoadSnapshot(input, arguments.time_column, first));
  ASSIGN_OR_RETURN(snapshots[1], LoadSnapshot(input, arguments.time_column, second));
  if (RowsOf(snapshots[0].graph) == RowsOf(snapshots[1].graph)) {
    return absl::InvalidArgumentError(
        input.graph +
        ": no row lies between the cut-offs, so the two snapshots are the same; check "
        "--cutoffs and --time-column against the range of times above");
  }
  return snapshots;
}

Table FifthsTable(const std::string& name, const Mobility& mobility) {
  Table table{.title = "Moves between fifths by " + name + " (5 is the top)",
              .header = {"from", "vertices", "to 1", "to 2", "to 3", "to 4", "to 5"},
              .notes = {ShareText(mobility.moved) + " changed fifth."}};
  for (const auto& counts : mobility.matrix) {
    const auto total = std::accumulate(counts.begin(), counts.end(), std::uint64_t{0});
    std::vector<std::string> row = {absl::StrCat(table.rows.size() + 1), absl::StrCat(total)};
    for (const std::uint64_t count : counts) {
      row.push_back(
          total == 0 ? "-" : ShareText(static_cast<double>(count) / static_cast<double>(total)));
    }
    table.rows.push_back(std::move(row));
  }
  return table;
}

void AddMobility(const std::string& name, const Mobility& mobility, const VertexNames& names,
                 std::size_t top, Findings& findings) {
  findings.json[name] = {{"matrix", mobility.matrix},
                         {"moved", mobility.moved},
                         {"risers", nlohmann::ordered_json::array()},
                         {"fallers", nlohmann::ordered_json::array()}};
  findings.tables.push_back(FifthsTable(name, mobility));
  Table table{.title = "Biggest movers by " + name + " (100% is the top)",
              .header = {"vertex", "from", "to"}};
  const auto add = [&](const char* key, const Move& move) {
    const std::string vertex = names[move.vertex.before];
    findings.json[name][key].push_back({{"vertex", vertex}, {"from", move.from}, {"to", move.to}});
    table.rows.push_back({vertex, ShareText(move.from), ShareText(move.to)});
  };
  const auto moves = absl::MakeSpan(mobility.moves);
  top = std::min(top, moves.size());
  for (const Move& move : moves.first(top)) {
    if (move.to > move.from) add("risers", move);
  }
  for (std::size_t i = 1; i <= top; ++i) {
    if (const Move& move = moves[moves.size() - i]; move.to < move.from) add("fallers", move);
  }
  if (!table.rows.empty()) findings.tables.push_back(std::move(table));
}

absl::StatusOr<Findings> FindMobility(const AnalysisInput& input,
                                      const MobilityArguments& arguments) {
  ASSIGN_OR_RETURN(const SnapshotPair snapshots, LoadSnapshots(input, arguments));
  const NamedGraph& before = snapshots[0];
  const NamedGraph& after = snapshots[1];
  const std::vector<VertexMatch> matches = MatchSnapshotsByName(before, after);
  ASSIGN_OR_RETURN(const ExactAndGreedy from,
                   RankForAnalysis(input, before.graph, "the first snapshot"));
  ASSIGN_OR_RETURN(const ExactAndGreedy to,
                   RankForAnalysis(input, after.graph, "the second snapshot"));
  ASSIGN_OR_RETURN(const Mobility exact,
                   MeasureMobility(before.graph, from.exact.agony_rank, after.graph,
                                   to.exact.agony_rank, matches));
  ASSIGN_OR_RETURN(const Mobility greedy, MeasureMobility(before.graph, from.greedy.rank,
                                                          after.graph, to.greedy.rank, matches));
  const std::size_t left = before.graph.vertex_count() - matches.size();
  const std::size_t joined = after.graph.vertex_count() - matches.size();
  Findings findings{.json = {{"matched", matches.size()}, {"left", left}, {"joined", joined}}};
  findings.tables.push_back(
      {.title = "Vertices",
       .header = {"in both snapshots", "first only", "second only"},
       .rows = {{absl::StrCat(matches.size()), absl::StrCat(left), absl::StrCat(joined)}}});
  if (matches.size() < kFifths)
    findings.tables[0].notes.emplace_back("So few vertices cannot fill five fifths.");
  if (matches.size() < std::min(left, joined))
    findings.tables[0].notes.emplace_back(
        "Most vertices have no match: do both files name them alike?");
  AddMobility("agony_rank", exact, before.names, arguments.top, findings);
  AddMobility("greedy_rank", greedy, before.names, arguments.top, findings);
  return findings;
}

}  // namespace

void AddMobilityAnalysis(CLI::App& analyze) {
  CLI::App& command = *analyze.add_subcommand("mobility", "Who moved between two snapshots");
  const auto arguments = std::make_shared<MobilityArguments>();
  OnAnalysis(command, [=](const AnalysisInput& input) { return FindMobility(input, *arguments); });
  command.add_option("later", arguments->after, "The second snapshot; vertices match by name");
  CLI::Option* cutoffs =
      command
          .add_option("--cutoffs", arguments->cutoffs,
                      "Two times that end the snapshots of one file: numbers or ISO dates")
          ->expected(2)
          ->allow_extra_args(false);
  command
      .add_option("--time-column", arguments->time_column,
                  "The column of times, by name or by number from 1 [the one that holds times]")
      ->needs(cutoffs);
  command.add_option("--top", arguments->top, "How many risers and fallers to name")
      ->check(WholeNumberFrom(0))
      ->capture_default_str();
  command.footer(
      "Examples:\n  eulerank analyze mobility january.txt june.txt\n"
      "  eulerank analyze mobility sx-mathoverflow.txt.gz --cutoffs 2012-01-01 2014-01-01");
}

}  // namespace eulerank::cli
