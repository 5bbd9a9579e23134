// A compact, immutable directed graph.
//
// Vertices are 0 .. vertex_count() - 1. Edges are numbered in the order (source, target), so the
// edges leaving v are first_edge(v) .. end_edge(v) - 1. It takes 4 bytes a vertex and 4 an edge,
// and 8 more for a weight, which its copies share.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/types/span.h"

namespace eulerank {

using Vertex = std::uint32_t;
using EdgeId = std::uint32_t;
using Weight = std::int64_t;

inline constexpr std::size_t kMaxVertices = 1'000'000'000;
inline constexpr std::size_t kMaxEdges = 2'000'000'000;
inline constexpr Weight kMaxTotalWeight = 4'000'000'000'000'000'000;

struct Edge {
  Vertex source = 0;
  Vertex target = 0;

  friend bool operator==(const Edge&, const Edge&) = default;
};

struct GraphOptions {
  bool keep_repeats = false;  // as parallel edges; otherwise they merge into one
  int threads = 0;            // 0: all cores
};

class Graph {
 public:
  Graph() = default;

  // Drops self-loops. InvalidArgument: an edge names a vertex past `vertex_count`.
  // ResourceExhausted: past kMaxVertices or kMaxEdges, or out of memory.
  static absl::StatusOr<Graph> FromEdges(std::size_t vertex_count, absl::Span<const Edge> edges,
                                         const GraphOptions& options = {});

  // The same with a weight for each edge. Repeats always add up, and an edge of weight 0 is none.
  // InvalidArgument: a weight is negative. ResourceExhausted: their sum is past kMaxTotalWeight.
  static absl::StatusOr<Graph> FromWeightedEdges(std::size_t vertex_count,
                                                 absl::Span<const Edge> edges,
                                                 absl::Span<const Weight> weights, int threads = 0);

  Vertex vertex_count() const { return static_cast<Vertex>(offsets_.size() - 1); }
  EdgeId edge_count() const { return static_cast<EdgeId>(targets_.size()); }

  EdgeId first_edge(Vertex v) const { return offsets_[v]; }
  EdgeId end_edge(Vertex v) const { return offsets_[v + 1]; }
  Vertex target(EdgeId e) const { return targets_[e]; }

  bool weighted() const { return weights_ != nullptr; }
  Weight weight(EdgeId e) const { return weighted() ? (*weights_)[e] : 1; }

  // In ascending order.
  absl::Span<const Vertex> successors(Vertex v) const {
    return {targets_.data() + first_edge(v), end_edge(v) - first_edge(v)};
  }

  // Indexed by EdgeId.
  std::vector<Edge> Edges() const;

  // What FromEdges left out.
  std::size_t self_loops_dropped() const { return self_loops_dropped_; }
  std::size_t repeats_merged() const { return repeats_merged_; }

  // The vertices that had a self-loop, each once, in ascending order.
  absl::Span<const Vertex> self_loops() const {
    return self_loops_ ? *self_loops_ : absl::Span<const Vertex>();
  }

 private:
  friend class GraphBuilder;

  static constexpr EdgeId kNoEdges = 0;

  std::shared_ptr<const void> storage_;  // of the two below
  absl::Span<const EdgeId> offsets_{&kNoEdges, 1};
  absl::Span<const Vertex> targets_;
  std::shared_ptr<const std::vector<Weight>> weights_;
  std::shared_ptr<const std::vector<Vertex>> self_loops_;
  std::size_t self_loops_dropped_ = 0;
  std::size_t repeats_merged_ = 0;
};

}  // namespace eulerank
