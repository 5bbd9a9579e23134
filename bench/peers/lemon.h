// The problem as a minimum-cost flow for LEMON. Plain C++17, which is as far as LEMON compiles.
#pragma once

#include <cstdint>

namespace eulerank::bench {

enum class LemonPivot {
  kBlockSearch,
  kFirstEligible,
  kBestEligible,
  kCandidateList,
  kAlteringList
};

// The defaults are LEMON's.
struct LemonSolver {
  bool is_cost_scaling = false;  // else NetworkSimplex
  int scaling_factor = 16;
  LemonPivot pivot = LemonPivot::kBlockSearch;
};

enum class LemonForm {
  kCirculation,  // flow on the edges kept, at cost -1 each
  kSupply,       // flow on the edges removed, at cost 1 each, from the labels as supplies
};

// The edges leaving v are offsets[v] .. offsets[v + 1] - 1.
struct LemonInput {
  std::uint32_t vertex_count;
  const std::uint32_t* offsets;
  const std::uint32_t* targets;
  const std::int64_t* weights;  // null if there are none
  std::uint32_t max_levels;     // 0: no cap
};

// Sets kept[e] for every edge. The flow has 32 bits without weights, and 64 with them.
void SolveWithLemon(LemonSolver solver, LemonForm form, const LemonInput& input,
                    std::uint8_t* kept);
void SolveWithLemon(LemonSolver solver, LemonForm form, const LemonInput& input,
                    std::int64_t* kept);

}  // namespace eulerank::bench
