#include "questions/solve.h"

#include <unistd.h>

#include <algorithm>
#include <fstream>
#include <iostream>

#include "absl/strings/str_format.h"
#include "base/arena.h"
#include "base/counted.h"
#include "base/status_macros.h"
#include "base/stopwatch.h"
#include "cli/agony_words.h"
#include "cli/command.h"
#include "cli/commands.h"
#include "cli/graph_input.h"
#include "cli/json.h"
#include "cli/say.h"
#include "eulerank/levels.h"
#include "hierarchy/score.h"
#include "io/atomic_file.h"
#include "io/output_folder.h"
#include "io/read_error.h"
#include "io/solution_writer.h"
#include "io/tsv_writer.h"

namespace eulerank::cli {
namespace {

struct SolveArguments {
  std::string graph;
  ReadOptions read;
  std::string algorithm{AlgorithmName(SolveOptions().algorithm)};
  SolveOptions options;
  bool json = false;
  std::string out;
};

void PrintSolveJson(const NamedGraph& input, const Hierarchy& found, const std::string& algorithm,
                    double read_seconds) {
  nlohmann::ordered_json json = {{"algorithm", algorithm}};
  json.update(ToJson(FindingsOfSolve(input, found, read_seconds), input));
  std::cout << json.dump() << '\n';
}

std::string SplitLines(const Graph& graph, const Hierarchy& found, const std::string& algorithm) {
  return absl::StrFormat(
      "Eulerian    %d vertices, %d edges (%s: %s)\nDAG         %s\nlevels      %s%d by the paper's "
      "rank\n",
      found.eulerian_vertices, found.eulerian_edges, algorithm,
      found.certified ? "certified maximum" : "approximate",
      Counted(graph.edge_count() - found.eulerian_edges, "edge"),
      found.certified ? absl::StrFormat("%d by agony rank, ", LevelCount(found.agony_rank)) : "",
      LevelCount(found.rank));
}

// With weights or a cap the counts of edges are not unique, but the agony is.
std::string AgonyLines(const NamedGraph& input, const Hierarchy& found,
                       const std::string& algorithm) {
  return absl::StrFormat("agony       %s (%s, certified: %s)\nlevels      %d by agony rank\n",
                         input.unit.Text(found.agony), algorithm,
                         LeastAgonyInWords(input.unit, found), LevelCount(found.agony_rank));
}

std::string ScoreLine(const Hierarchy& found) {
  return absl::StrFormat("score       %.4f%s\n", found.score,
                         IsNextToNoHierarchy(found.score, found.solution.max_levels)
                             ? ": there is next to no hierarchy, so the levels mean little"
                             : " (0 is no hierarchy, 1 is a perfect one)");
}

absl::StatusOr<std::string> TopLevelLine(const NamedGraph& input, const Hierarchy& found) {
  constexpr std::size_t kMostNames = 10;
  constexpr std::size_t kLongEnough = 60;
  const Ranking& ranking = found.certified ? found.agony_rank : found.rank;
  if (ranking.empty()) return "";
  const std::size_t count = std::ranges::count(ranking, LevelCount(ranking) - 1);
  ASSIGN_OR_RETURN(const std::vector<Vertex> top,
                   TopVertices(input.graph, ranking, std::min(count, kMostNames)));
  std::string line = "top level   ";
  std::size_t shown = 0;
  for (; shown < top.size() && line.size() < kLongEnough; ++shown)
    absl::StrAppend(&line, shown == 0 ? "" : ", ", Excerpt(input.names[top[shown]]));
  if (shown < count) absl::StrAppend(&line, " and ", count - shown, " more");
  return line + "\n";
}

absl::Status PrintSolveText(const NamedGraph& input, const Hierarchy& found,
                            const SolveArguments& arguments, double read_seconds) {
  const Graph& graph = input.graph;
  const SolveStats& stats = found.solution.stats;
  ASSIGN_OR_RETURN(const std::string top, TopLevelLine(input, found));
  std::ostream& out = arguments.out == "-" ? std::cerr : std::cout;
  out << absl::StrFormat("graph       %d vertices, %d edges\n", graph.vertex_count(),
                         graph.edge_count())
      << (graph.weighted() || found.solution.max_levels != 0
              ? AgonyLines(input, found, arguments.algorithm)
              : SplitLines(graph, found, arguments.algorithm))
      << top << (found.certified ? ScoreLine(found) : "");
  if (stats.greedy)
    out << absl::StrFormat("greedy      %d edges, l_max %d\n", stats.greedy->edges,
                           stats.greedy->l_max);
  if (stats.iterations) out << absl::StrFormat("iterations  %d\n", *stats.iterations);
  out << absl::StrFormat("seconds     read %.3f, solve %.3f, rank %.3f, check %.3f\n", read_seconds,
                         stats.solve_seconds, found.rank_seconds, found.certify_seconds);
  if (found.certified) {
    out << R"("Certified" means that no ranking )"
        << (found.solution.max_levels == 0 ? "" : "within the cap ")
        << "fits the edges better, not that the data has a hierarchy.\n`eulerank analyze chance` "
           "tests that.\n";
  }
  if (arguments.out.empty())
    out << "For every vertex's rank, add --out FOLDER, or --out - to print them.\n";
  return absl::OkStatus();
}

absl::Status PrintRanks(const NamedGraph& input, const Hierarchy& found, int threads) {
  return RunInArena(threads, [&] {
    // main() reports a failure.
    TsvWriter(input.graph, input.names).WriteRanks(found, [](auto text) { std::cout << text; });
    return absl::OkStatus();
  });
}

// On a terminal, a solve that takes over a second shows that it is alive.
absl::StatusOr<Hierarchy> DecomposeWithProgress(const Graph& graph, SolveOptions options) {
  const Stopwatch stopwatch;
  double shown_at = 0;
  if (isatty(STDERR_FILENO) != 0) {
    options.progress = [&](const Progress& progress) {
      if (stopwatch.Seconds() < shown_at + 1) return;
      shown_at = stopwatch.Seconds();
      std::cerr << absl::StrFormat("\r%.0f s: %d of %d components, %d million edges scanned",
                                   shown_at, progress.components_done, progress.components,
                                   progress.edges_scanned / 1'000'000);
    };
  }
  absl::StatusOr<Hierarchy> found = Decompose(graph, options);
  if (shown_at > 0) std::cerr << "\r\033[K";
  return found;
}

bool FileStartsWith(const std::filesystem::path& file, std::string_view header) {
  std::string line;
  if (is_regular_file(file)) std::getline(std::ifstream(file), line);
  return line + "\n" == header;
}

// Any edge list could have the header of dag.tsv, so the other two tell.
bool HasSolution(const std::filesystem::path& folder) {
  return FileStartsWith(folder / "ranks.tsv", kRankHeader) ||
         FileStartsWith(folder / "eulerian.tsv", kEdgeHeader) ||
         FileStartsWith(folder / "eulerian.tsv", kWeightedEdgeHeader);
}

// Of the files that the folder has, only those of an earlier solution may be replaced or set aside.
absl::Status CheckSolutionFolder(const std::filesystem::path& given) {
  const std::filesystem::path folder = weakly_canonical(given);
  const FolderLock lock(folder);
  for (const char* name : {"eulerian.tsv", "dag.tsv", "ranks.tsv"}) {
    RETURN_IF_ERROR(CheckNotAnInput(folder / name));
    if (is_regular_file(folder / name) && !is_empty(folder / name) && !HasSolution(folder))
      return NotOursToReplace(folder / name);
  }
  return absl::OkStatus();
}

absl::StatusOr<Exit> SolveGraph(SolveArguments arguments) {
  ASSIGN_OR_RETURN(arguments.options.algorithm, AlgorithmFromName(arguments.algorithm));
  if (arguments.json && arguments.out == "-")
    return absl::InvalidArgumentError("--json and --out - both need standard output: choose one");
  arguments.read.threads = arguments.options.threads;
  const Stopwatch stopwatch;
  ASSIGN_OR_RETURN(const NamedGraph input, LoadGraph(arguments.graph, arguments.read));
  const double read_seconds = stopwatch.Seconds();
  const bool writes_files = !arguments.out.empty() && arguments.out != "-";
  if (writes_files) RETURN_IF_ERROR(CheckSolutionFolder(arguments.out));

  const absl::StatusOr<Hierarchy> found = DecomposeWithProgress(input.graph, arguments.options);
  if (!found.ok()) return CheckFailedOrError(found.status());
  if (arguments.out == "-") {
    RETURN_IF_ERROR(PrintRanks(input, *found, arguments.options.threads));
  } else if (writes_files) {
    RETURN_IF_ERROR(
        WriteSolutionAndTell(input, *found, arguments.out, arguments.options.threads, Say));
  }
  if (arguments.json) {
    PrintSolveJson(input, *found, arguments.algorithm, read_seconds);
  } else {
    RETURN_IF_ERROR(PrintSolveText(input, *found, arguments, read_seconds));
  }
  return Exit::kSuccess;
}

std::string AlgorithmHelp() {
  std::string help;
  for (const Algorithm algorithm : Algorithms()) {
    absl::StrAppend(&help, help.empty() ? "" : ", ", std::string(AlgorithmName(algorithm)),
                    IsExact(algorithm) ? "" : " (approximate)");
  }
  return help;
}

}  // namespace

void AddSolveCommand(CLI::App& app) {
  CLI::App& command =
      *app.add_subcommand("solve", "Split a graph, rank its vertices and prove the answer");
  const auto arguments = std::make_shared<SolveArguments>();
  command
      .add_option("GRAPH", arguments->graph, "A file, perhaps compressed, or - for standard input")
      ->required();
  command.add_option("--algorithm", arguments->algorithm, AlgorithmHelp())->capture_default_str();
  AddMaxLevelsOption(command, arguments->options.max_levels);
  command.add_option("--threads", arguments->options.threads, "[all cores]")
      ->check(CLI::Range(0, kMaxThreads));
  command.add_flag("--whole-graph", arguments->options.whole_graph,
                   "bf-u and ds-u: do not split into strong components, as in the paper");
  command.add_flag("--json", arguments->json, "Print one JSON object");
  command
      .add_option("--out", arguments->out,
                  "Write eulerian.tsv, dag.tsv and ranks.tsv into this folder; - prints the ranks")
      ->check(NamesAPath());
  AddReadOptions(command, arguments->read);
  command.footer(R"(JSON keys:
  vertices, edges, self_loops_dropped, repeats_merged
  algorithm, eulerian_vertices, eulerian_edges, certified, agony, score, edges_scanned
  levels and agony_levels, which count the levels of rank and of agony_rank
  read_seconds, solve_seconds, components_seconds, rank_seconds, certify_seconds
  with weights, total_weight and agony_error; with a cap, max_levels
  for the paper's algorithms, iterations, greedy_edges, l_max, pn_paths, greedy_seconds,
    cycle_moving_seconds and refine_seconds

Examples:
  eulerank solve wiki-Vote.txt.gz --out answer
  eulerank solve wins.csv --source loser --target winner --weighted --max-levels 3 --out -
  eulerank solve follows.csv --source follower --target followed --algorithm gr-u-r --json)");
  OnCommand(command, [arguments] { return SolveGraph(*arguments); });
}

}  // namespace eulerank::cli
