#include "hierarchy/group_search.h"

#include <algorithm>
#include <array>
#include <bit>
#include <mutex>

#include "base/bitmap.h"
#include "hierarchy/topological_queue.h"

namespace eulerank {
namespace {

// So that their data is read in sequence. That pays if they are as many as a bitmap has words.
void SortIfDense(ScratchVector<Vertex>& vertices, Vertex vertex_count) {
  if (vertices.size() <= vertex_count / 64) return;
  Bitmap present(vertex_count);
  present.Clear();
  for (const Vertex v : vertices) present.Set(v);
  vertices.clear();
  for (std::size_t w = 0; w < present.words().size(); ++w) {
    for (std::uint64_t bits = present.words()[w]; bits != 0; bits &= bits - 1) {
      vertices.push_back(64 * w + std::countr_zero(bits));
    }
  }
}

}  // namespace

// Calls visit(some vertices, entries), which returns its steps, and queues the entries.
template <typename Visit>
void GroupSearch::QueueFrom(absl::Span<const Vertex> vertices, const Visit& visit) {
  constexpr std::size_t kVerticesAtOnce = 2 * kVertexGrain;
  std::mutex mutex;
  ForEachShare(
      vertices.size(), kVerticesAtOnce, [&](std::size_t begin, std::size_t end, bool is_shared) {
        Entries own;
        Entries& entries = is_shared ? own : entries_;
        for (; begin < end; begin += kVerticesAtOnce) {
          entries.clear();
          const std::uint64_t steps =
              visit(vertices.first(end).subspan(begin, kVerticesAtOnce), entries);
          const auto lock = is_shared ? std::unique_lock(mutex) : std::unique_lock<std::mutex>();
          steps_ += steps;
          for (const auto [bucket, v] : entries) {
            last_bucket_ = std::max<std::int64_t>(last_bucket_, bucket);
            if (bucket >= buckets_.size()) buckets_.resize(bucket + 1);
            buckets_[bucket].push_back(v);
          }
        }
      });
}

std::uint64_t GroupSearch::Run(absl::Span<const Vertex> members) {
  group_ = members.front();
  steps_ = least_gap_ = bucket_ = last_bucket_ = 0;
  std::int64_t least_gap = BucketOf(group_, LoadRelaxed(rank_[group_]));
  for (const Vertex v : members)
    least_gap = std::min(least_gap, BucketOf(v, LoadRelaxed(rank_[v])));
  least_gap_ = least_gap;
  // Neither the solver's levels nor the final ranks differ by the group's size, so a vertex with a
  // gap wider than twice that is sure to be raised later.
  bucket_limit_ = 2 * std::ssize(members);

  QueueFrom(members, [this](absl::Span<const Vertex> some, Entries& entries) {
    for (const Vertex v : some) Note(v, LoadRelaxed(rank_[v]), entries);
    return some.size();
  });
  for (; bucket_ <= last_bucket_ && bucket_ < std::ssize(buckets_); ++bucket_, ++steps_) {
    while (!buckets_[bucket_].empty()) {
      wave_.clear();
      wave_.swap(buckets_[bucket_]);
      SortIfDense(wave_, constraints_.dag.vertex_count());
      QueueFrom(wave_, [this](absl::Span<const Vertex> some, Entries& raised) {
        return Settle(some, raised);
      });
    }
  }
  return steps_;
}

void GroupSearch::Note(Vertex v, std::uint32_t rank, Entries& entries) const {
  const std::int64_t bucket = BucketOf(v, rank);
  if (bucket >= bucket_ && bucket < bucket_limit_)
    entries.push_back({static_cast<std::uint32_t>(bucket), v});
}

// Whether a neighbour must rise is a coin toss to the processor, and what follows waits for memory.
// So those that must are listed first, without a branch.
std::uint64_t GroupSearch::Settle(absl::Span<const Vertex> vertices, Entries& raised) const {
  struct Demand {
    Vertex vertex;
    std::uint32_t least;
  };
  constexpr std::size_t kBatch = 128;
  std::array<Demand, 2 * kBatch> demands;
  std::size_t count = 0;
  const auto meet_demands = [&] {
    const Potentials& potentials = constraints_.potentials;
    const auto listed = absl::MakeConstSpan(demands.data(), std::exchange(count, 0));
    for (const Demand& demand : listed) {
      __builtin_prefetch(&potentials.group[demand.vertex]);
      __builtin_prefetch(&potentials.level[demand.vertex]);
    }
    for (const auto [v, least] : listed) {
      if (RaiseShared(rank_[v], least) && potentials.group[v] == group_) Note(v, least, raised);
    }
  };
  std::uint64_t steps = 0;
  const auto demand = [&, rank = rank_](absl::Span<const Vertex> others, std::uint32_t least) {
    steps += others.size();
    for (std::size_t first = 0; first < others.size(); first += kBatch) {
      std::size_t end = count;
      for (const Vertex v : others.subspan(first, kBatch)) {
        demands[end] = {v, least};
        end += LoadRelaxed(rank[v]) < least;
      }
      count = end;
      if (count >= kBatch) meet_demands();
    }
  };
  for (const Vertex& v : vertices) {
    const Vertex ahead = (&v)[std::min<std::ptrdiff_t>(16, &vertices.back() - &v)];
    __builtin_prefetch(&rank_[ahead]);
    __builtin_prefetch(&constraints_.potentials.level[ahead]);
    constraints_.dag.PrefetchAhead(&v, vertices.end());
    constraints_.eulerian_predecessors.PrefetchAhead(&v, vertices.end());
    const std::uint32_t rank = LoadRelaxed(rank_[v]);
    if (BucketOf(v, rank) != bucket_) continue;
    demand(constraints_.dag.Of(v), rank + 1);
    if (rank > 1) demand(constraints_.eulerian_predecessors.Of(v), rank - 1);
  }
  meet_demands();
  return steps;
}

}  // namespace eulerank
