#pragma once

#include <map>
#include <set>

#include "eulerank/read.h"
#include "support/files.h"
#include "support/status.h"

namespace eulerank::test {

using NamedEdges = std::multiset<std::pair<std::string, std::string>>;

inline absl::StatusOr<NamedGraph> ReadText(std::string_view text, const ReadOptions& options = {}) {
  const ScratchDir scratch;
  return ReadGraph(scratch.Write("graph", text), options);
}

inline NamedEdges EdgesByName(const NamedGraph& read) {
  NamedEdges edges;
  for (const auto [u, v] : read.graph.Edges()) edges.emplace(read.names[u], read.names[v]);
  return edges;
}

using WeightsByName = std::map<std::string, std::string>;

inline WeightsByName WeightsOf(const NamedGraph& read) {
  WeightsByName weights;
  EdgeId e = 0;
  for (const auto [u, v] : read.graph.Edges())
    weights[read.names[u] + ">" + read.names[v]] = read.unit.Text(read.graph.weight(e++));
  return weights;
}

inline NamedEdges EdgesIn(std::string_view text, const ReadOptions& options = {}) {
  return EdgesByName(Value(ReadText(text, options)));
}

}  // namespace eulerank::test
