// The row that gives the numbers of vertices and edges, in formats that number the vertices from 1.
#pragma once

#include "io/edge_collector.h"
#include "io/read_error.h"
#include "io/rows.h"
#include "io/text.h"

namespace eulerank {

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

}  // namespace eulerank
