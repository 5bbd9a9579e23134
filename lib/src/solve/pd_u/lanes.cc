#include "solve/pd_u/lanes.h"

#include <functional>
#include <queue>

namespace eulerank::pd_u {
namespace {

// Less than this fits in one core's cache, where a second core only adds traffic.
constexpr std::uint64_t kLeastLaneWork = 200'000;

// Enough to spread a busy region over the lanes, few enough for memory to be read in long streams.
constexpr std::uint64_t kRunsPerLane = 8;

}  // namespace

Lanes::Lanes(Vertex vertex_count, std::uint64_t work)
    : team_(std::clamp<std::size_t>(work / kLeastLaneWork, 1, ThreadCount())),
      vertices_(vertex_count),
      blocks_(count()) {}

void Lanes::Deal(absl::Span<const std::uint64_t> block_weights) {
  owner_.resize(block_weights.size());
  using Load = std::pair<std::uint64_t, std::size_t>;
  std::priority_queue<Load, std::vector<Load>, std::greater<>> lightest;
  for (std::size_t lane = 0; lane < count(); ++lane) lightest.emplace(0, lane);
  const std::uint64_t run_weight =
      std::reduce(block_weights.begin(), block_weights.end()) / (count() * kRunsPerLane);
  for (std::size_t block = 0; block < block_weights.size();) {
    const auto [load, lane] = lightest.top();
    lightest.pop();
    std::uint64_t weight = 0;
    for (; block < block_weights.size() && weight <= run_weight; ++block) {
      weight += block_weights[block];
      owner_[block] = lane;
      blocks_[lane].push_back(block * kBlockSize);
    }
    lightest.emplace(load + weight, lane);
  }
}

}  // namespace eulerank::pd_u
