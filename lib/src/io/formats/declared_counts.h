// The numbers of vertices and edges that a file declares. All of it throws ReadError.
#pragma once

#include "io/formats/formats.h"

namespace eulerank {

// From a row of their own, in formats that number the vertices from 1.
struct DeclaredCounts {
  const char* noun = "edges";
  Key vertices = 0;
  std::uint64_t edges = 0;
  std::uint64_t line = 0;  // 0 until they are read

  void Read(const Row& row, std::size_t vertex_column, std::size_t edge_column) {
    const auto n = NumberIn<std::uint64_t>(row[vertex_column]);
    const auto m = NumberIn<std::uint64_t>(row[edge_column]);
    if (!n || !m)
      Refuse(row.line, "expected the counts of vertices and ", noun, ", not ", Excerpt(row.text));
    if (*n > kMaxVertices) RefusePastLimit(row.line, kMaxVertices, " vertices: it declares ", *n);
    if (*m > kMaxEdges) RefusePastLimit(row.line, kMaxEdges, " edges: it declares ", *m);
    *this = {noun, static_cast<Key>(*n), *m, row.line};
  }

  Key VertexAt(const Row& row, std::size_t column) const {
    if (const auto number = NumberIn<Key>(row[column]); number >= 1U && number <= vertices)
      return *number;
    Refuse(row.line, "the entry ", Excerpt(row.text), " is malformed: vertices are numbered 1 to ",
           vertices);
  }

  void Finish(std::uint64_t found, EdgeCollector& collector) const {
    if (line == 0) Refuse(0, "there is no line with the counts of vertices and ", noun);
    if (found != edges) {
      Refuse(line, "it declares ", edges, " ", noun, ", but the file has ",
             found < edges ? "only " : "", found, ". Download it again, or correct that line");
    }
    collector.DeclareNumbers(vertices, line);
  }
};

// What SNAP and KONECT say in the comments at the top of a list.
struct Declaration {
  std::uint64_t rows = 0;
  std::uint64_t vertices = 0;  // numbered from 1
  std::uint64_t line = 0;
  bool dynamic = false;  // a row of weight -1 removes its edge
};

// Refuses a graph that they call undirected or bipartite.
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
