#include "launch/solver_files.h"

#include <cstring>
#include <fstream>
#include <string>

#include "absl/strings/str_cat.h"
#include "base/arena.h"
#include "base/status_macros.h"
#include "graph/components.h"
#include "io/answer.h"
#include "io/encoding.h"
#include "io/read_error.h"

namespace eulerank::bench {
namespace {

absl::Status CloseSolverFile(std::ofstream& out, const std::filesystem::path& file) {
  out.close();
  if (out) return absl::OkStatus();
  return absl::UnavailableError(absl::StrCat("cannot write ", file.string(), ": ", strerror(errno),
                                             "; TMPDIR chooses the folder"));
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
  if (!is_regular_file(file)) return absl::NotFoundError("it wrote no {out} file");
  ASSIGN_OR_RETURN(const std::string text, ReadTextFile(file));
  // The command knows the vertices by their numbers, and the weights as whole units.
  return CatchReadErrors("its answer", [&]() -> absl::StatusOr<Solution> {
    return ParseAnswer({.graph = graph}, text);
  });
}

}  // namespace eulerank::bench
