#include "io/listed_edges.h"

#include "io/read_error.h"
#include "io/weights.h"

namespace eulerank {

Vertex VertexInField(const NamedGraph& input, const Row& row, std::size_t field) {
  const std::optional<Vertex> v = input.names.Find(row.fields[field]);
  if (v && *v < input.graph.vertex_count()) return *v;
  Refuse(row.line, "the graph has no vertex ", Excerpt(row.fields[field]));
}

ListedEdges::ListedEdges(const NamedGraph& input)
    : input_(input),
      graph_(input.graph),
      used_up_(graph_.edge_count(), 0),
      listed_(graph_.weighted() ? graph_.edge_count() : 0),
      solution_{.eulerian = used_up_, .exact = true, .kept_weight = listed_} {}

void ListedEdges::Take(const Row& row, bool kept) {
  const EdgeId e = FreeEdge(row);
  const Weight amount = graph_.weighted() ? Amount(row, e) : 1;
  if (kept && amount > 0) solution_.eulerian[e] = 1;
  if (graph_.weighted()) {
    listed_[e] += amount;
    if (kept) solution_.kept_weight[e] += amount;
  }
  used_up_[e] = !graph_.weighted() || listed_[e] == graph_.weight(e) ? 1 : 0;
}

// Parallel edges are taken from the left.
EdgeId ListedEdges::FreeEdge(const Row& row) const {
  const Vertex u = VertexInField(input_, row, 0);
  const Vertex v = VertexInField(input_, row, 1);
  const absl::Span<const Vertex> targets = graph_.successors(u);
  const auto parallel = std::ranges::equal_range(targets, v);
  const auto first = used_up_.begin() + graph_.first_edge(u) + (parallel.begin() - targets.begin());
  const auto last = first + std::ssize(parallel);
  const auto free = std::partition_point(first, last, [](std::uint8_t used) { return used != 0; });
  if (free != last) return free - used_up_.begin();
  if (!parallel.empty()) Refuse(row.line, "the edge ", Excerpt(row.text), " is listed too often");
  Refuse(row.line, "the edge ", Excerpt(row.text), " is not in the graph",
         std::ranges::binary_search(graph_.successors(v), u)
             ? ", but its reverse is: check --reverse"
             : "");
}

Weight ListedEdges::Amount(const Row& row, EdgeId e) const {
  const std::optional<Weight> amount =
      row.fields.size() > 2 ? ExactWeight(row.fields[2], input_.unit) : graph_.weight(e);
  if (!amount) {
    Refuse(row.line, "the weight ", Excerpt(row.fields[2]), " is not a multiple of ",
           input_.unit.Text(1), " from 0 up");
  }
  if (*amount <= graph_.weight(e) - listed_[e]) return *amount;
  Refuse(row.line, "the row ", Excerpt(row.text), " takes the edge past its weight of ",
         input_.unit.Text(graph_.weight(e)));
}

}  // namespace eulerank
