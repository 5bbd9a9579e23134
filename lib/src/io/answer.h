// Another program's answer: the edges that it keeps. `verify`, the harness and Python all read it
// here. All of it throws ReadError.
//
// A row is a source and a target. Every further field must be the amount that the edge keeps,
// unless it cannot be one: a date, networkx's empty {}, or a column headed as a time or an id.
#pragma once

#include <algorithm>

#include "eulerank/read.h"
#include "eulerank/solve.h"
#include "io/rows.h"

namespace eulerank {

Vertex VertexInField(const NamedGraph& input, const Row& row, std::size_t field);

// Sees that the rows give no more of an edge than there is.
class ListedEdges {
 public:
  explicit ListedEdges(const NamedGraph& input);

  // A source, a target and perhaps an amount of the edge's weight; without one, all of it. Any
  // further field must be the same amount.
  void Take(const Row& row, bool kept);

  std::size_t unfinished() const { return left_.size() - std::ranges::count(left_, 0); }
  Solution TakeSolution() { return std::move(solution_); }

 private:
  EdgeId FreeEdge(const Row& row) const;
  Weight AmountIn(const Row& row, std::size_t field, EdgeId e) const;

  const NamedGraph& input_;
  const Graph& graph_;
  std::vector<Weight> left_;  // of each edge, to be listed
  Solution solution_;
};

// Any table. The graph's names tell its header and its comments from its edges.
Solution ParseAnswer(const NamedGraph& input, std::string_view text);

// For an answer that comes as rows, without a header.
void TakeAnswerRow(Row& row, ListedEdges& edges);

}  // namespace eulerank
