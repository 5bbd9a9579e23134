// The agony ranks within one group of vertices. A vertex's gap is the level that the solver gave it
// (potentials.h), less its rank so far. It never shrinks along a path that raises ranks, so Dial's
// form of Dijkstra's search settles each vertex once (Johnson's reweighting). Threads share the
// vertices of one gap.
#pragma once

#include <atomic>
#include <vector>

#include "base/parallel.h"
#include "graph/adjacency.h"
#include "solve/potentials.h"

namespace eulerank {

// What a ranking must keep to. A DAG edge (u,v) asks for r(v) >= r(u) + 1, and an Eulerian one for
// r(u) >= r(v) - 1.
struct RankConstraints {
  const Adjacency& dag;
  Adjacency eulerian_predecessors;
  const Potentials& potentials;
};

// True if it raised `rank`. Other threads may do so at the same time.
inline bool RaiseShared(std::uint32_t& rank, std::uint32_t least) {
  for (std::uint32_t seen = LoadRelaxed(rank); seen < least;) {
    if (std::atomic_ref(rank).compare_exchange_weak(seen, least, std::memory_order_relaxed))
      return true;
  }
  return false;
}

// One object serves many groups in turn.
class GroupSearch {
 public:
  GroupSearch(const RankConstraints& constraints, std::uint32_t* rank)
      : constraints_(constraints), rank_(rank) {}

  // Once the edges from other groups have raised them. Returns the number of steps that it took.
  std::uint64_t Run(absl::Span<const Vertex> members);

 private:
  struct Entry {
    std::uint32_t bucket;
    Vertex vertex;
  };
  using Entries = ScratchVector<Entry>;

  std::int64_t BucketOf(Vertex v, std::uint32_t rank) const {
    return std::int64_t{constraints_.potentials.level[v]} - rank - least_gap_;
  }

  template <typename Visit>
  void QueueFrom(absl::Span<const Vertex> vertices, const Visit& visit);
  void Note(Vertex v, std::uint32_t rank, Entries& entries) const;
  std::uint64_t Settle(absl::Span<const Vertex> vertices, Entries& raised) const;

  const RankConstraints& constraints_;
  std::uint32_t* rank_;
  Vertex group_ = 0;
  std::int64_t least_gap_ = 0;
  std::int64_t bucket_ = 0;                     // the one being settled
  std::int64_t bucket_limit_ = 0;               // no later one is needed
  std::int64_t last_bucket_ = 0;                // of those in use
  std::vector<ScratchVector<Vertex>> buckets_;  // by gap, counted from the least
  ScratchVector<Vertex> wave_;
  Entries entries_;  // of a thread that is alone
  std::uint64_t steps_ = 0;
};

}  // namespace eulerank
