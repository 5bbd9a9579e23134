// What SNAP and KONECT say in the comments at the top of a list.
#pragma once

#include "eulerank/read.h"
#include "io/read_error.h"
#include "io/rows.h"
#include "io/table/fields.h"

namespace eulerank {

struct Declaration {
  std::uint64_t rows = 0;
  std::uint64_t vertices = 0;  // numbered from 1
  std::uint64_t line = 0;
  bool dynamic = false;  // a row of weight -1 removes its edge
};

// Throws ReadError if they say that the graph is undirected or bipartite.
inline Declaration ReadDeclaration(std::string_view start, const ReadOptions& options) {
  Declaration declared;
  bool konect = false;
  for (std::uint64_t line = 1; StartsLikeComment(start) || LineEndAt(start) > 0; ++line) {
    const std::string comment = Lowered(TakeLine(start));
    const auto says = [&](const char* words) { return comment.starts_with(words); };
    if (line == 1 && says("% bip "))
      Refuse(line, "the graph is bipartite: its columns number different things");
    if (!options.as_directed && ((line == 1 && says("% sym ")) || says("# undirected graph")))
      RefuseUndirected(line, Excerpt(comment));
    const Row words = SplitLine(comment, kBlanks);
    const auto count = [&](std::size_t c) { return NumberIn<std::uint64_t>(words[c]).value_or(0); };
    if (line == 2 && konect) declared = {count(1), count(2), line, declared.dynamic};
    if (says("# nodes:") && words[3] == "edges:") declared = {count(4), 0, line};
    konect = says("% asym ") || says("% sym ");
    declared.dynamic |= konect && Has(comment, " dynamic");
  }
  return declared;
}

}  // namespace eulerank
