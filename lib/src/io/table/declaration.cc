#include "io/table/declaration.h"

#include <sstream>

#include "io/read_error.h"
#include "io/table/fields.h"

namespace eulerank {

Declaration ReadDeclaration(std::string_view start, const ReadOptions& options) {
  Declaration declared;
  bool konect = false;
  for (std::uint64_t line = 1; StartsLikeComment(start) || LineEndAt(start) > 0; ++line) {
    const std::string comment = Lowered(TakeLine(start));
    const auto says = [&](const char* words) { return comment.starts_with(words); };
    if (line == 1 && says("% bip ")) {
      Refuse(
          line,
          "the graph is bipartite: its two columns number different things, and it has no cycles");
    }
    if (!options.as_directed && ((line == 1 && says("% sym ")) || says("# undirected graph"))) {
      RefuseUndirected(line, Excerpt(comment));
    }
    std::istringstream words(comment);
    std::string word;
    if (line == 2 && konect && words >> word >> declared.rows) {
      declared.line = line;
      words >> declared.vertices;
    } else if (std::string label;
               says("# nodes:") && words >> word >> word >> word >> label && label == "edges:") {
      declared.line = line;
      words >> declared.rows;
    }
    konect = says("% asym ") || says("% sym ");
    if (konect && comment.find(" dynamic") != std::string::npos) declared.dynamic = true;
  }
  return declared;
}

}  // namespace eulerank
