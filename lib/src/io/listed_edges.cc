#include "io/listed_edges.h"

#include "io/read_error.h"
#include "io/text.h"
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
  const Weight amount = row.fields.size() > 2 ? AmountIn(row, 2, e) : graph_.weight(e);
  for (std::size_t field = 3; field < row.fields.size(); ++field) {
    if (AmountIn(row, field, e) == amount) continue;
    Refuse(row.line, "the row ", Excerpt(row.text),
           " has two amounts: take out the column that is not the amount kept");
  }
  if (amount > graph_.weight(e) - (graph_.weighted() ? listed_[e] : 0)) {
    Refuse(row.line, "the row ", Excerpt(row.text), " takes the edge past its weight of ",
           input_.unit.Text(graph_.weight(e)),
           graph_.weighted() ? ""
                             : ". The graph was read without weights: if that column is not the "
                               "amount kept, take it out");
  }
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
             ? ", but its reverse is: check --reverse and the order of the columns"
             : "");
}

Weight ListedEdges::AmountIn(const Row& row, std::size_t field, EdgeId e) const {
  const std::string& text = row.fields[field];
  if (const std::optional<Weight> amount = ExactWeight(text, input_.unit)) return *amount;
  if (Lowered(text) == "true") return graph_.weight(e);
  if (Lowered(text) == "false") return 0;
  Refuse(row.line, "the amount kept must be a multiple of ", input_.unit.Text(1),
         " from 0 up, not ", Excerpt(text), ". If that column holds something else, take it out");
}

}  // namespace eulerank
