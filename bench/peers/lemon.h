// The problem as a minimum-cost flow for LEMON. Plain C++17, which is as far as LEMON compiles.
#pragma once

#include <cstdint>

namespace eulerank::bench {

enum class LemonSolver { kCostScaling, kNetworkSimplex };

enum class LemonForm {
  kCirculation,  // flow on the edges kept, at cost -1 each
  kSupply,       // flow on the edges removed, at cost 1 each, from the labels as supplies
};

// The edges leaving v are offsets[v] .. offsets[v + 1] - 1.
struct LemonInput {
  std::uint32_t vertex_count;
  const std::uint32_t* offsets;
  const std::uint32_t* targets;
};

// Sets kept[e] for every edge.
void SolveWithLemon(LemonSolver solver, LemonForm form, const LemonInput& input,
                    std::uint8_t* kept);

}  // namespace eulerank::bench
