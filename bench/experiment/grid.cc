#include "experiment/grid.h"

#include <algorithm>
#include <cmath>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "base/arena.h"
#include "eulerank/sample.h"
#include "eulerank/solve.h"
#include "experiment/analyses.h"
#include "solve/solvers.h"
#include "support/quantities.h"

namespace eulerank::bench {
namespace {

// To the six digits that a cell's label shows, so that no two cells share one.
double ReadFraction(const YamlValue& value) {
  double fraction = FractionIn(value.Text()).value_or(0);
  if (fraction >= 1e-6 && fraction <= 1 && absl::SimpleAtod(absl::StrCat(fraction), &fraction))
    return fraction;
  value.Refuse("expected a number above 0 and up to 1, such as 0.1 or 10%, not '" + value.Text() +
               "'");
}

bool IsNone(const YamlValue& value) { return absl::EqualsIgnoreCase(value.Text(), "none"); }

double ReadSecondsLimit(const YamlValue& value) {
  if (IsNone(value)) return 0;
  const double seconds = SecondsIn(value.Text()).value_or(0);
  if (seconds >= 0.001 && seconds <= 1e8) return seconds;
  value.Refuse("expected a time from 1ms up, such as 90, 90s, 5min or 1h, or none, not '" +
               value.Text() + "'");
}

std::uint64_t ReadMemoryLimit(const YamlValue& value) {
  if (IsNone(value)) return 0;
  const double megabytes = MegabytesIn(value.Text()).value_or(0);
  if (megabytes >= 1 && megabytes <= 1 << 30)
    return static_cast<std::uint64_t>(std::llround(megabytes)) << 20;
  value.Refuse("expected a size from 1MB up, such as 512MB or 4GB, or none, not '" + value.Text() +
               "'");
}

void ReadLimits(const YamlValue& map, Limits& limits) {
  if (const auto v = map.Find("repetitions"))
    limits.repetitions = static_cast<int>(v->Count(1, 10'000));
  if (const auto v = map.Find("repeat_within")) limits.repeat_within_seconds = ReadSecondsLimit(*v);
  if (const auto v = map.Find("time_limit")) limits.time_limit_seconds = ReadSecondsLimit(*v);
  if (const auto v = map.Find("skip_after_timeout")) limits.skip_after_timeout = v->Flag();
  if (const auto v = map.Find("memory_limit_mb")) limits.memory_limit_bytes = ReadMemoryLimit(*v);
  if (const auto v = map.Find("memory_limit")) {
    if (map.Find("memory_limit_mb")) v->Refuse("'memory_limit_mb' is given too");
    if (absl::ascii_isdigit(v->Text().back())) v->Refuse("give a unit, as in " + v->Text() + "MB");
    limits.memory_limit_bytes = ReadMemoryLimit(*v);
  }
}

std::vector<int> ReadThreads(const YamlValue& list) {
  std::vector<int> threads;
  for (const YamlValue& item : list.Items()) {
    if (item.Text() == "all") {
      threads.push_back(DefaultThreadCount());
    } else {
      for (const std::uint64_t count : item.Counts(1, kMaxThreads))
        threads.push_back(static_cast<int>(count));
    }
  }
  return threads;
}

std::vector<std::uint32_t> ReadLevelCaps(const YamlValue& list) {
  std::vector<std::uint32_t> caps;
  for (const YamlValue& item : list.Items()) {
    if (IsNone(item)) {
      caps.push_back(0);
    } else {
      for (const std::uint64_t cap : item.Counts(1, kMaxVertices))
        caps.push_back(static_cast<std::uint32_t>(cap));
    }
  }
  return caps;
}

std::vector<NamedDataset> WithEachCap(const std::vector<NamedDataset>& graphs, const Grid& grid) {
  std::vector<NamedDataset> capped;
  for (const NamedDataset& graph : graphs) {
    for (const std::uint32_t cap : grid.max_levels) {
      capped.emplace_back(graph).dataset.max_levels = cap;
      if (cap != 0) absl::StrAppend(&capped.back().name, "-", cap, "-levels");
    }
  }
  return capped;
}

}  // namespace

bool Grid::samples() const { return std::ranges::min(fractions) < 1; }

bool Grid::draws() const {
  return samples() || !seeded.empty() || (shuffle_vertices && !algorithms.empty()) ||
         std::ranges::any_of(analyses,
                             [](const auto& name) { return FindAnalysis(name)->takes_seed(); });
}

std::vector<std::string> GridKeys() {
  return {"datasets",
          "algorithms",
          "analyses",
          "threads",
          "samplers",
          "fractions",
          "seeds",
          "whole_graph",
          "repetitions",
          "repeat_within",
          "time_limit",
          "memory_limit",
          "memory_limit_mb",
          "max_levels",
          "skip_after_timeout",
          "count_instructions",
          "shuffle_vertices"};
}

void ReadGridSettings(const YamlValue& map, Grid& grid) {
  ReadList(map, "analyses", grid.analyses, [](const auto& v) { return v.OneOf(AnalysisNames()); });
  ReadList(map, "samplers", grid.samplers, [](const auto& v) {
    return v.OneOf({kSamplers.begin(), kSamplers.end()});
  });
  ReadList(map, "fractions", grid.fractions, ReadFraction);
  if (const auto samplers = map.Find("samplers")) grid.samplers_place = samplers->Place();
  if (const auto seeds = map.Find("seeds")) {
    grid.seeds = seeds->Counts(0, UINT64_MAX);
    grid.seeds_place = seeds->Place();
  }
  if (const auto threads = map.Find("threads")) grid.threads = ReadThreads(*threads);
  if (const auto caps = map.Find("max_levels")) grid.max_levels = ReadLevelCaps(*caps);
  if (const auto flag = map.Find("whole_graph")) grid.whole_graph = flag->Flag();
  if (const auto flag = map.Find("count_instructions")) {
    grid.count_instructions = flag->Flag();
    grid.counting_place = flag->Place();
  }
  if (const auto flag = map.Find("shuffle_vertices")) {
    grid.shuffle_vertices = flag->Flag();
    grid.shuffling_place = flag->Place();
  }
  ReadLimits(map, grid.limits);
}

std::vector<NamedDataset> GraphsOf(const Grid& grid) {
  std::vector<NamedDataset> graphs;
  for (const NamedDataset& named : grid.datasets) {
    if (!named.takes_seeds || grid.draws()) {
      graphs.push_back(named);
      continue;
    }
    for (const std::uint64_t seed : grid.seeds) {
      NamedDataset& drawn = graphs.emplace_back(named);
      if (seed != named.dataset.generator.seed) absl::StrAppend(&drawn.name, "-seed", seed);
      drawn.dataset.generator.seed = seed;
    }
  }
  return WithEachCap(graphs, grid);
}

std::vector<Cell> CellsOfTask(const Grid& grid, const std::string& dataset,
                              const std::string& task) {
  const absl::StatusOr<Algorithm> algorithm = AlgorithmFromName(task);
  const bool whole_graph = grid.whole_graph && algorithm.ok() && RunsOnWholeGraph(*algorithm);
  const Analysis* analysis = FindAnalysis(task);
  const bool shuffled = grid.shuffle_vertices && analysis == nullptr;
  const bool takes_seed =
      shuffled || grid.seeded.contains(task) || (analysis != nullptr && analysis->takes_seed());
  std::vector<Cell> cells;
  for (const std::string& sampler : grid.samplers) {
    for (const double fraction : grid.fractions) {
      for (const std::uint64_t seed : grid.seeds) {
        for (const int threads : grid.threads) {
          cells.push_back({dataset, task, whole_graph, threads, fraction < 1 ? sampler : "",
                           fraction, fraction < 1 || takes_seed ? seed : 0, shuffled});
        }
      }
    }
  }
  if (grid.limits.skip_after_timeout) std::ranges::stable_sort(cells, {}, &Cell::fraction);
  return cells;
}

}  // namespace eulerank::bench
