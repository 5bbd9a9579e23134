// Small graphs for tests.
#pragma once

#include <gtest/gtest.h>

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "absl/strings/str_replace.h"
#include "eulerank/graph.h"

namespace eulerank::test {

// With the vertices 0 .. the largest that an edge names.
Graph GraphOf(const std::vector<Edge>& edges);

// Figure 1 of the paper, with its numbering: vertex 0 has no edge.
Graph PaperExample();

// From sparse to dense, with more or fewer mutual edges; one in four has parallel edges.
Graph RandomGraph(std::uint64_t seed, Vertex most_vertices);

// With weights from 1 to `heaviest`, times `factor`.
Graph WithDrawnWeights(const Graph& graph, std::uint64_t seed, Weight heaviest, Weight factor = 1);

// For the tests that take a kind of generated graph.
inline std::string NameOfKind(const testing::TestParamInfo<std::string_view>& kind) {
  return absl::StrReplaceAll(std::string(kind.param), {{"-", "_"}});
}

}  // namespace eulerank::test
