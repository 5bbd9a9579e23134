// Stored files must open in every later release. Their header rows are their format's version: a
// later format gets other headers, and these stay readable.
#include "eulerank/solution_files.h"

#include <algorithm>

#include "base/arena.h"
#include "base/status_macros.h"
#include "io/atomic_file.h"
#include "io/read_error.h"
#include "io/rows.h"
#include "io/text.h"
#include "io/text_file.h"
#include "io/tsv_writer.h"

namespace eulerank {
namespace {

constexpr std::string_view kRankHeader = "vertex\trank\tagony_rank\n";
constexpr std::uint8_t kUnlisted = 2;

// Calls take(row) for the rows below the header. What they get wrong is a failed check.
template <typename Take>
absl::Status ReadSolutionFile(const std::filesystem::path& file, std::string_view header,
                              Take take) {
  ASSIGN_OR_RETURN(const std::string text, ReadTextFile(file));
  const absl::Status status = CatchReadErrors(file, [&] {
    if (!text.starts_with(header)) Refuse(1, "expected the header ", Excerpt(TakeLine(header)));
    const std::size_t columns = 1 + std::ranges::count(header, '\t');
    RowScanner scanner(std::string_view(text).substr(header.size()), '\t', 2);
    for (Row row; scanner.Next(row);) {
      if (row.width() == 0) continue;
      if (row.width() > columns) Refuse(row.line, "expected ", columns, " fields");
      row.fields.resize(columns);
      take(row);
    }
    if (!scanner.rest().empty()) Refuse(scanner.line(), "a quote is never closed");
    return absl::OkStatus();
  });
  return absl::IsInvalidArgument(status) ? absl::FailedPreconditionError(status.message()) : status;
}

Vertex VertexInField(const NamedGraph& input, const Row& row, std::size_t field) {
  const std::optional<Vertex> v = input.names.Find(row.fields[field]);
  if (v && *v < input.graph.vertex_count()) return *v;
  Refuse(row.line, "the graph has no vertex ", Excerpt(row.fields[field]));
}

absl::StatusOr<EdgeSet> ReadSplit(const NamedGraph& input, const std::filesystem::path& folder) {
  const Graph& graph = input.graph;
  EdgeSet eulerian(graph.edge_count(), kUnlisted);
  for (const std::uint8_t side : {1, 0}) {
    const auto mark = [&](const Row& row) {
      const Vertex u = VertexInField(input, row, 0);
      const absl::Span<const Vertex> targets = graph.successors(u);
      const auto parallel = std::ranges::equal_range(targets, VertexInField(input, row, 1));
      const absl::Span<std::uint8_t> marks(
          eulerian.data() + graph.first_edge(u) + (parallel.begin() - targets.begin()),
          parallel.size());
      auto* unlisted =
          std::ranges::partition_point(marks, [](std::uint8_t m) { return m != kUnlisted; });
      if (unlisted == marks.end())
        Refuse(row.line, "the edge ", Excerpt(row.text),
               marks.empty() ? " is not in the graph" : " is listed too often");
      *unlisted = side;
    };
    RETURN_IF_ERROR(
        ReadSolutionFile(folder / (side == 1 ? "eulerian.tsv" : "dag.tsv"), kEdgeHeader, mark));
  }
  if (const auto missing = std::ranges::count(eulerian, kUnlisted); missing > 0) {
    return absl::FailedPreconditionError(
        absl::StrCat(missing, " of the graph's edges are in neither eulerian.tsv nor dag.tsv"));
  }
  return eulerian;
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
  if (const auto missing = std::ranges::count(listed, false); missing > 0) {
    return absl::FailedPreconditionError(
        absl::StrCat("ranks.tsv lacks ", missing, " of the graph's vertices"));
  }
  stored.solution.exact = has_proof.value_or(true);
  return stored;
}

absl::Status CheckColumn(const NamedGraph& input, const char* column, const Ranking& stored,
                         const Ranking& defined) {
  const auto [found, expected] = std::ranges::mismatch(stored, defined);
  if (found == stored.end()) return absl::OkStatus();
  return absl::FailedPreconditionError(
      absl::StrCat("the ", column, " of ", Excerpt(input.names[found - stored.begin()]), " is ",
                   *found, " in ranks.tsv, but should be ", *expected));
}

}  // namespace

absl::Status WriteSolution(const NamedGraph& input, const Hierarchy& hierarchy,
                           const std::filesystem::path& folder, int threads) {
  const EdgeSet& eulerian = hierarchy.solution.eulerian;
  const std::size_t n = input.graph.vertex_count();
  if (eulerian.size() != input.graph.edge_count() || hierarchy.rank.size() != n ||
      (hierarchy.certified && hierarchy.agony_rank.size() != n)) {
    return absl::InvalidArgumentError("the hierarchy is not of this graph");
  }
  return RunInArena(threads, [&] {
    const TsvWriter writer(input.graph, input.names);
    AtomicFile kept(folder / "eulerian.tsv");
    AtomicFile dag(folder / "dag.tsv");
    AtomicFile ranks(folder / "ranks.tsv");
    const auto into = [](AtomicFile& file) {
      return [&file](std::string_view text) { return file.Append(text); };
    };
    const auto add_ranks = [&](Vertex v, std::string& text) {
      absl::StrAppend(&text, "\t", hierarchy.rank[v], "\t");
      if (hierarchy.certified) absl::StrAppend(&text, hierarchy.agony_rank[v]);
    };
    RETURN_IF_ERROR(writer.WriteEdges([&](EdgeId e) { return eulerian[e] != 0; }, into(kept)));
    RETURN_IF_ERROR(writer.WriteEdges([&](EdgeId e) { return eulerian[e] == 0; }, into(dag)));
    RETURN_IF_ERROR(ranks.Append(kRankHeader));
    RETURN_IF_ERROR(writer.WriteVertices(add_ranks, into(ranks)));
    for (AtomicFile* file : {&kept, &dag, &ranks}) RETURN_IF_ERROR(file->Close());
    for (AtomicFile* file : {&kept, &dag, &ranks}) RETURN_IF_ERROR(file->Commit());
    return absl::OkStatus();
  });
}

absl::StatusOr<Hierarchy> VerifySolution(const NamedGraph& input,
                                         const std::filesystem::path& folder, int threads) {
  ASSIGN_OR_RETURN(EdgeSet eulerian, ReadSplit(input, folder));
  ASSIGN_OR_RETURN(const Hierarchy stored, ReadRankings(input, folder));
  const bool exact = stored.solution.exact;
  if (exact) RETURN_IF_ERROR(Certify(input.graph, eulerian, stored.agony_rank, threads));
  ASSIGN_OR_RETURN(Hierarchy defined, Rank(input.graph, {std::move(eulerian), exact}, threads));
  RETURN_IF_ERROR(CheckColumn(input, "rank", stored.rank, defined.rank));
  if (!exact) {
    return absl::FailedPreconditionError(
        "the subgraph is balanced and the rest is a DAG, but without agony_rank nothing proves it "
        "maximum: it is approximate");
  }
  RETURN_IF_ERROR(CheckColumn(input, "agony_rank", stored.agony_rank, defined.agony_rank));
  return defined;
}

}  // namespace eulerank
