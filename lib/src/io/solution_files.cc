// Stored files must open in every later release. Their header rows are their format's version: a
// later format gets other headers, and these stay readable.
#include "eulerank/solution_files.h"

#include <algorithm>
#include <utility>

#include "base/arena.h"
#include "base/status_macros.h"
#include "graph/weights.h"
#include "hierarchy/certificate.h"
#include "hierarchy/ranks.h"
#include "io/answer.h"
#include "io/encoding.h"
#include "io/rows.h"
#include "io/text.h"
#include "io/tsv_writer.h"

namespace eulerank {
namespace {

absl::Status Failed(const auto&... parts) {
  return Message(parts...).ToStatus(absl::StatusCode::kFailedPrecondition);
}

// Calls read(text). What the file gets wrong is a failed check.
absl::Status ReadClaims(const std::filesystem::path& file, const auto& read) {
  ASSIGN_OR_RETURN(const std::string text, ReadTextFile(file));
  const absl::Status status = CatchReadErrors(file, [&] {
    read(std::string_view(text));
    return absl::OkStatus();
  });
  return absl::IsInvalidArgument(status) ? Failed(Message::Of(status)) : status;
}

// Calls take(row) for the rows below the header.
absl::Status ReadSolutionFile(const std::filesystem::path& file, std::string_view header,
                              const auto& take) {
  return ReadClaims(file, [&](std::string_view text) {
    if (header == kEdgeHeader && text.starts_with(kWeightedEdgeHeader))
      Refuse(1, "the solution has weights: pass ", Option::On("weighted"), ", or the ",
             Option{"weight"}, " that it was solved with");
    if (header == kWeightedEdgeHeader && text.starts_with(kEdgeHeader))
      Refuse(1, "the solution has no weights, but the graph was read with them");
    if (!text.starts_with(header)) Refuse(1, "expected the header ", Excerpt(FirstLine(header)));
    const std::size_t columns = 1 + std::ranges::count(header, '\t');
    RowScanner scanner(text.substr(header.size()), '\t', 2);
    for (Row row; scanner.Next(row);) {
      if (row.width() == 0) continue;
      if (row.width() > columns) Refuse(row.line, "expected ", columns, " fields");
      row.fields.resize(columns);
      take(row);
    }
    if (!scanner.rest().empty()) Refuse(scanner.line(), "a quote is never closed");
  });
}

absl::StatusOr<Solution> ReadSplit(const NamedGraph& input, const std::filesystem::path& folder) {
  const bool weighted = input.graph.weighted();
  ListedEdges edges(input);
  for (const bool kept : {true, false}) {
    RETURN_IF_ERROR(ReadSolutionFile(folder / (kept ? "eulerian.tsv" : "dag.tsv"),
                                     weighted ? kWeightedEdgeHeader : kEdgeHeader,
                                     [&](const Row& row) { edges.Take(row, kept); }));
  }
  if (edges.unfinished() == 0) return edges.TakeSolution();
  return Failed(edges.unfinished(), " of the graph's edges ",
                weighted ? "have weight that is" : "are", " in neither eulerian.tsv nor dag.tsv");
}

// A subgraph that was solved under a cap holds paths, so it is not balanced.
absl::Status WithHintOfCap(const absl::Status& failure, const Graph& graph, Solution solution,
                           const Ranking& agony_rank, int threads) {
  const std::uint32_t given = std::exchange(solution.max_levels, LevelCount(agony_rank));
  if (solution.max_levels == given || !CertifySolution(graph, solution, agony_rank, threads).ok())
    return failure;
  return Failed(Message::Of(failure), ". It seems to have been solved with ",
                Option{"max_levels", absl::StrCat(solution.max_levels)});
}

// Fills the two rankings.
absl::StatusOr<Hierarchy> ReadRankings(const NamedGraph& input,
                                       const std::filesystem::path& folder) {
  const Vertex n = input.graph.vertex_count();
  Hierarchy stored{.rank = Ranking(n), .agony_rank = Ranking(n)};
  std::vector<bool> listed(n, false);
  std::optional<bool> has_proof;
  RETURN_IF_ERROR(ReadSolutionFile(folder / "ranks.tsv", kRankHeader, [&](const Row& row) {
    const auto rank_in = [&](std::size_t field) {
      if (const auto rank = NumberIn<std::uint32_t>(row.fields[field])) return *rank;
      Refuse(row.line, Excerpt(row.fields[field]), " is not a rank");
    };
    const Vertex v = VertexInField(input, row, 0);
    if (listed[v]) Refuse(row.line, Excerpt(row.fields[0]), " is listed twice");
    listed[v] = true;
    stored.rank[v] = rank_in(1);
    if (!has_proof) has_proof = !row.fields[2].empty();
    if (*has_proof) stored.agony_rank[v] = rank_in(2);
  }));
  if (const auto missing = std::ranges::count(listed, false); missing > 0)
    return Failed("ranks.tsv lacks ", missing, " of the graph's vertices");
  stored.solution.exact = has_proof.value_or(true);
  return stored;
}

absl::Status CheckColumn(const NamedGraph& input, const char* column, const Ranking& stored,
                         const Ranking& defined) {
  const auto [found, expected] = std::ranges::mismatch(stored, defined);
  if (found == stored.end()) return absl::OkStatus();
  return Failed("the ", column, " of ", Excerpt(input.names[found - stored.begin()]), " is ",
                *found, " in ranks.tsv, but should be ", *expected);
}

}  // namespace

absl::StatusOr<Hierarchy> VerifySolution(const NamedGraph& input,
                                         const std::filesystem::path& folder, int threads,
                                         std::uint32_t max_levels) {
  ASSIGN_OR_RETURN(Solution solution, ReadSplit(input, folder));
  ASSIGN_OR_RETURN(const Hierarchy stored, ReadRankings(input, folder));
  const bool exact = stored.solution.exact;
  solution.exact = exact;
  solution.max_levels = max_levels;
  if (exact) {
    const absl::Status proof = CertifySolution(input.graph, solution, stored.agony_rank, threads);
    if (absl::IsFailedPrecondition(proof))
      return WithHintOfCap(proof, input.graph, solution, stored.agony_rank, threads);
    RETURN_IF_ERROR(proof);
    solution.potentials = PotentialsOf(stored.agony_rank);
  }
  ASSIGN_OR_RETURN(Hierarchy defined, Rank(input.graph, std::move(solution), threads));
  RETURN_IF_ERROR(CheckColumn(input, "rank", stored.rank, defined.rank));
  if (!exact) {
    return Failed(
        "the subgraph is balanced and the rest is a DAG, but without agony_rank nothing proves it "
        "maximum: it is approximate");
  }
  RETURN_IF_ERROR(CheckColumn(input, "agony_rank", stored.agony_rank, defined.agony_rank));
  return defined;
}

absl::StatusOr<Hierarchy> VerifyEdgeSet(const NamedGraph& input, const std::filesystem::path& file,
                                        int threads, std::uint32_t max_levels) {
  Solution solution;
  RETURN_IF_ERROR(
      ReadClaims(file, [&](std::string_view text) { solution = ParseAnswer(input, text); }));
  solution.max_levels = max_levels;
  ASSIGN_OR_RETURN(const SubgraphSize size,
                   RunInArena(threads, [&] { return CheckSubgraph(input.graph, solution); }));
  ASSIGN_OR_RETURN(const Hierarchy best,
                   Decompose(input.graph, {.threads = threads, .max_levels = max_levels}));
  if (size.least_agony < best.agony) {
    return Failed("the subgraph is not maximum: it reaches ", input.unit.Text(size.least_agony),
                  " of the possible ", input.unit.Text(best.agony));
  }
  solution.potentials = best.solution.potentials;
  return Rank(input.graph, std::move(solution), threads);
}

}  // namespace eulerank
