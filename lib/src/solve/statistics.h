// What is done with each field of SolveStats: how parts add up, and under which name the program,
// Python and records have it.
#pragma once

#include <algorithm>

#include "eulerank/solve.h"

namespace eulerank {

// Its name ends in _seconds. Unlike a counter, it varies between runs.
struct Duration {
  double seconds = 0;
};

// Adds a part's counters and phase times to `total`.
inline void Accumulate(const SolveStats& part, SolveStats& total) {
  total.greedy_seconds += part.greedy_seconds;
  total.cycle_moving_seconds += part.cycle_moving_seconds;
  total.refine_seconds += part.refine_seconds;
  total.edges_scanned += part.edges_scanned;
  if (part.iterations) total.iterations = total.iterations.value_or(0) + *part.iterations;
  if (!part.greedy) return;

  GreedyStats& greedy = total.greedy ? *total.greedy : total.greedy.emplace();
  const std::vector<std::uint64_t>& paths = part.greedy->pn_paths;
  greedy.edges += part.greedy->edges;
  greedy.l_max = std::max(greedy.l_max, part.greedy->l_max);
  greedy.pn_paths.resize(std::max(greedy.pn_paths.size(), paths.size()));
  for (std::size_t l = 0; l < paths.size(); ++l) greedy.pn_paths[l] += paths[l];
}

// Calls visit(name, value) for those that the algorithm has.
void ForEachStatistic(const SolveStats& stats, const auto& visit) {
  visit("edges_scanned", stats.edges_scanned);
  visit("solve_seconds", Duration{stats.solve_seconds});
  visit("components_seconds", Duration{stats.components_seconds});
  if (stats.iterations) visit("iterations", *stats.iterations);
  if (!stats.greedy) return;
  visit("greedy_edges", stats.greedy->edges);
  visit("l_max", stats.greedy->l_max);
  visit("pn_paths", stats.greedy->pn_paths);
  visit("greedy_seconds", Duration{stats.greedy_seconds});
  visit("cycle_moving_seconds", Duration{stats.cycle_moving_seconds});
  if (stats.iterations) visit("refine_seconds", Duration{stats.refine_seconds});
}

}  // namespace eulerank
