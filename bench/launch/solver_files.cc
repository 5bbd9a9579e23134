#include "launch/solver_files.h"

#include <algorithm>
#include <cstring>
#include <fstream>
#include <string>
#include <vector>

#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_split.h"
#include "base/arena.h"
#include "graph/components.h"

namespace eulerank::bench {
namespace {

absl::Status CloseSolverFile(std::ofstream& out, const std::filesystem::path& file) {
  out.close();
  if (out) return absl::OkStatus();
  return absl::UnavailableError(absl::StrCat("cannot write ", file.string(), ": ", strerror(errno),
                                             "; TMPDIR chooses the folder"));
}

// What is wrong with the row; empty if it is now in `answer`.
std::string KeepRow(const Graph& graph, const std::vector<absl::string_view>& fields,
                    Solution& answer) {
  EdgeSet& kept = answer.eulerian;
  const bool has_amount = graph.weighted() && fields.size() == 3;
  Vertex u = 0;
  Vertex v = 0;
  if ((fields.size() != 2 && !has_amount) || !absl::SimpleAtoi(fields[0], &u) ||
      !absl::SimpleAtoi(fields[1], &v)) {
    return "is not two vertex numbers";
  }
  if (u >= graph.vertex_count()) return "is not an edge of the graph";
  const auto successors = graph.successors(u);
  const auto parallel = std::ranges::equal_range(successors, v);
  if (parallel.empty()) return "is not an edge of the graph";
  // Parallel edges are taken from the left, so the first free one is found by bisection.
  const auto first = kept.begin() + graph.first_edge(u) + (parallel.begin() - successors.begin());
  const auto last = first + std::ssize(parallel);
  const auto free =
      std::partition_point(first, last, [](std::uint8_t taken) { return taken != 0; });
  if (free == last) return "is there more often than in the graph";
  const EdgeId e = free - kept.begin();
  Weight amount = graph.weight(e);
  if (has_amount &&
      (!absl::SimpleAtoi(fields[2], &amount) || amount < 0 || amount > graph.weight(e)))
    return absl::StrCat("must keep a whole number from 0 to ", graph.weight(e));
  *free = amount > 0 ? 1 : 0;
  if (graph.weighted()) answer.kept_weight[e] = amount;
  return "";
}

}  // namespace

absl::Status WriteSolverGraph(const Graph& graph, const std::filesystem::path& file) {
  std::ofstream out(file);
  out << "# " << graph.vertex_count() << ' ' << graph.edge_count() << '\n';
  for (Vertex u = 0; u < graph.vertex_count(); ++u) {
    for (EdgeId e = graph.first_edge(u); e < graph.end_edge(u); ++e) {
      out << u << ' ' << graph.target(e);
      if (graph.weighted()) out << ' ' << graph.weight(e);
      out << '\n';
    }
  }
  return CloseSolverFile(out, file);
}

absl::Status WriteSolverComponents(const Graph& graph, int threads,
                                   const std::filesystem::path& file) {
  return RunInArena(threads, [&]() -> absl::Status {
    std::ofstream out(file);
    for (const Vertex least : StrongComponents(graph)) out << least << '\n';
    return CloseSolverFile(out, file);
  });
}

absl::StatusOr<Solution> ReadSolverEdges(const Graph& graph, const std::filesystem::path& file) {
  constexpr std::size_t kQuotedCharacters = 40;
  std::ifstream in;
  if (is_regular_file(file)) in.open(file);
  if (!in.is_open()) return absl::NotFoundError("it wrote no {out} file");
  Solution answer{.eulerian = EdgeSet(graph.edge_count(), 0),
                  .kept_weight = std::vector<Weight>(graph.weighted() ? graph.edge_count() : 0)};
  std::uint64_t number = 0;
  for (std::string line; std::getline(in, line);) {
    ++number;
    const std::vector<absl::string_view> fields =
        absl::StrSplit(line, absl::ByAnyChar(" \t\r"), absl::SkipEmpty());
    if (fields.empty() || fields[0][0] == '#') continue;
    if (const std::string problem = KeepRow(graph, fields, answer); !problem.empty()) {
      return absl::InvalidArgumentError(absl::StrCat(
          "line ", number, " of its answer, '", line.substr(0, kQuotedCharacters), "', ", problem));
    }
  }
  return answer;
}

}  // namespace eulerank::bench
