// FindNC (the paper's Algorithm 3): relaxes edges in depth-first order until it closes a negative
// cycle. dst, relax and pos outlive each search, which is what makes DS-U O(m^2).
#pragma once

#include <cstdint>
#include <vector>

#include "solve/paper/residual_graph.h"
#include "solve/tally.h"

namespace eulerank {

class NegativeCycleFinder {
 public:
  // Any start values of dst are right; good ones save work.
  NegativeCycleFinder(ResidualGraph& graph, std::vector<std::int64_t> dst, Tally& tally);

  // Whether u has edges that may still relax.
  bool relax(Vertex u) const { return relax_[u]; }

  // Runs FindNC from `start`, and reverses the cycle if it finds one.
  bool CancelCycleFrom(Vertex start);

  // S_V as it stood when the last cycle was closed.
  const std::vector<Vertex>& vertex_stack() const { return vertex_stack_; }

 private:
  bool FindNC(Vertex start);
  void Push(Vertex v);

  ResidualGraph& graph_;
  Tally& tally_;
  std::vector<std::int64_t> dst_;  // can reach -4m
  std::vector<Slot> pos_;
  std::vector<std::uint8_t> relax_;
  std::vector<std::uint8_t> on_stack_;
  std::vector<Vertex> vertex_stack_;
  std::vector<Slot> edge_stack_;
};

}  // namespace eulerank
