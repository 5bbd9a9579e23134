#include "solve/pd_u/shards.h"

#include <functional>
#include <queue>

namespace eulerank::pd_u {

Shards::Shards(Vertex vertex_count, std::uint64_t work)
    : team_(std::clamp<std::size_t>(work / kWorkThatFitsInCache, 1, ThreadCount())),
      vertices_(vertex_count),
      blocks_(count()) {}

void Shards::Assign(absl::Span<const std::uint64_t> block_work) {
  owner_.resize(block_work.size());
  using Load = std::pair<std::uint64_t, std::size_t>;
  std::priority_queue<Load, std::vector<Load>, std::greater<>> lightest;
  for (std::size_t shard = 0; shard < count(); ++shard) lightest.emplace(0, shard);
  const std::uint64_t run_work =
      std::reduce(block_work.begin(), block_work.end()) / (count() * kRunsPerShard);
  for (std::size_t block = 0; block < block_work.size();) {
    const auto [load, shard] = lightest.top();
    lightest.pop();
    std::uint64_t work = 0;
    for (; block < block_work.size() && work <= run_work; ++block) {
      work += block_work[block];
      owner_[block] = shard;
      blocks_[shard].push_back(block * kBlockSize);
    }
    lightest.emplace(load + work, shard);
  }
}

}  // namespace eulerank::pd_u
