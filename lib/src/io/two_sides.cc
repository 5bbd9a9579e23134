#include "io/two_sides.h"

#include <algorithm>

namespace eulerank {
namespace {

struct SidedName {
  std::string text;
  bool is_source;
  Vertex vertex;
};

// Of each side the first so many, which keeps this quick on a large graph.
std::vector<SidedName> SidedNames(const NamedGraph& named) {
  constexpr std::size_t kMostOfASide = 20'000;
  const Graph& graph = named.graph;
  std::vector<bool> is_target(graph.vertex_count());
  for (EdgeId e = 0; e < graph.edge_count(); ++e) is_target[graph.target(e)] = true;
  std::vector<SidedName> names;
  std::size_t sources = 0;
  std::size_t targets = 0;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (is_target[v] ? ++targets <= kMostOfASide
                     : !graph.successors(v).empty() && ++sources <= kMostOfASide)
      names.push_back({named.names[v], !is_target[v], v});
  }
  return names;
}

// The source and the target that start or end alike for the largest share of the shorter name, and
// then differ least in length. They are neighbours once the names are sorted forwards or backwards.
std::optional<Edge> ClosestNames(std::vector<SidedName> names) {
  std::optional<Edge> closest;
  std::pair<double, double> best = {0, 0};
  for (int direction = 0; direction < 2; ++direction) {
    std::ranges::sort(names, {}, &SidedName::text);
    for (std::size_t i = 1; i < names.size(); ++i) {
      const SidedName& a = names[i - 1];
      const SidedName& b = names[i];
      const std::size_t alike = std::ranges::mismatch(a.text, b.text).in1 - a.text.begin();
      if (a.is_source == b.is_source || alike == 0) continue;
      const auto shorter = static_cast<double>(std::min(a.text.size(), b.text.size()));
      const auto longer = static_cast<double>(std::max(a.text.size(), b.text.size()));
      const std::pair likeness(static_cast<double>(alike) / shorter, shorter - longer);
      if (likeness <= best) continue;
      best = likeness;
      closest = a.is_source ? Edge{a.vertex, b.vertex} : Edge{b.vertex, a.vertex};
    }
    for (SidedName& name : names) std::ranges::reverse(name.text);
  }
  return closest;
}

}  // namespace

bool HasTwoSides(const Graph& graph) {
  for (EdgeId e = 0; e < graph.edge_count(); ++e) {
    if (!graph.successors(graph.target(e)).empty()) return false;
  }
  return graph.edge_count() > 1;
}

void WarnIfNoCycleIsPossible(const NamedGraph& named, bool has_texts,
                             const std::optional<Message>& other_reading, Remarks& remarks) {
  if (!HasTwoSides(named.graph)) return;
  Message warning("No vertex has both an edge in and an edge out, so there are only two levels. ",
                  named.graph.self_loops_dropped() > 0 ? "Self-loops aside, no" : "No",
                  " name is both a source and a target, so no cycle is possible");
  if (other_reading) {
    warning.Append(Message(". ", *other_reading));
  } else if (const auto closest = has_texts ? ClosestNames(SidedNames(named)) : std::nullopt) {
    warning.Append(Message(". The closest are the source ", Excerpt(named.names[closest->source]),
                           " and the target ", Excerpt(named.names[closest->target])));
  }
  remarks.Warn(warning);
}

}  // namespace eulerank
