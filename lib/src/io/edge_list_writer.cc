#include "io/edge_list_writer.h"

#include "absl/strings/str_split.h"
#include "base/arena.h"
#include "base/status_macros.h"
#include "io/atomic_file.h"
#include "io/tsv_writer.h"

namespace eulerank {

absl::Status WriteEdgeList(const Graph& graph, const VertexNames& names, const std::string& comment,
                           const std::filesystem::path& path, const WeightUnit& unit) {
  return RunInArena(0, [&] {
    AtomicFile file(path);
    for (const absl::string_view line :
         absl::StrSplit(comment, absl::ByAnyChar("\r\n"), absl::SkipEmpty())) {
      RETURN_IF_ERROR(file.Append(absl::StrCat("# ", line, "\n")));
    }
    RETURN_IF_ERROR(TsvWriter(graph, names)
                        .WriteEdges([&](EdgeId e) { return graph.weight(e); }, unit,
                                    [&](std::string_view text) { return file.Append(text); }));
    return file.Commit();
  });
}

}  // namespace eulerank
