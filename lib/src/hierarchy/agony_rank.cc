// The agony rank is a longest path, in which a DAG edge (u,v) asks for r(v) >= r(u) + 1, and an
// Eulerian one for r(u) >= r(v) - 1. Groups are taken in topological order. Within one, the gap
// between a vertex's potential and its rank never shrinks along such a path, so Dial's form of
// Dijkstra's search settles each vertex once (Johnson's reweighting).
#include <algorithm>
#include <limits>

#include "base/parallel.h"
#include "hierarchy/ranks.h"

namespace eulerank {
namespace {

class AgonyRanker {
 public:
  AgonyRanker(const Graph& graph, const EdgeSet& eulerian, const Adjacency& dag,
              const Potentials& potentials, Ranking& rank)
      : graph_(graph),
        eulerian_(eulerian.data()),
        dag_(dag),
        group_(potentials.group.data()),
        level_(potentials.level.data()),
        rank_(rank.data()),
        next_member_(ZeroedVector<Vertex>(rank.size())),
        waiting_(FilledArray<EdgeId>(rank.size(), 0)) {}

  std::uint64_t Run() {
    ListGroups();
    for (std::size_t i = 0; i < ready_count_; ++i) {
      dag_.PrefetchAhead(&ready_[i], &ready_[ready_count_]);
      if (i + kAhead < ready_count_) Prefetch(ready_[i + kAhead]);
      const Vertex group = ready_[i];
      if (next_member_[group] != kNone) Search(group);
      for (Vertex u = group; u != kNone; u = next_member_[u]) RaiseOtherGroups(u);
    }
    return steps_;
  }

 private:
  static constexpr std::uint32_t kNone = std::numeric_limits<std::uint32_t>::max();

  static constexpr std::size_t kAhead = 12;

  [[gnu::always_inline]] void Prefetch(Vertex group) const {
    __builtin_prefetch(&next_member_[group]);
    __builtin_prefetch(&rank_[group]);
    __builtin_prefetch(&level_[group]);
    __builtin_prefetch(&group_[group]);
    __builtin_prefetch(&waiting_[group]);
  }

  // A group waits for all the edges into it, less those from its own members.
  void ListGroups() {
    std::size_t groups = 0;
    for (Vertex v = 0; v < dag_.vertex_count(); ++v) groups += group_[v] == v;
    ready_ = Array<Vertex>(groups + 1);
    for (const Vertex v : dag_.edges()) ++waiting_[group_[v]];
    std::ranges::fill(next_member_, kNone);
    for (Vertex u = dag_.vertex_count(); u-- > 0;) {
      const Vertex own = group_[u];
      if (own != u) next_member_[u] = std::exchange(next_member_[own], u);
      if (next_member_[own] != kNone) {
        waiting_[own] -= std::ranges::count(dag_.Of(u), own, [&](Vertex v) { return group_[v]; });
      }
      // A group of one that leads nowhere raises nothing, so it is left to wait.
      waiting_[u] += std::min(next_member_[own] == kNone, dag_.Of(u).empty());
      ready_[ready_count_] = u;
      ready_count_ += own == u && waiting_[u] == 0;
    }
    steps_ += dag_.edges().size() + dag_.vertex_count();
  }

  // The edges inside the group change nothing here: they rise already, and count below zero.
  void RaiseOtherGroups(Vertex u) {
    const std::uint32_t least = rank_[u] + 1;
    for (const Vertex v : dag_.Of(u)) {
      rank_[v] = std::max(rank_[v], least);
      const Vertex other = group_[v];
      ready_[ready_count_] = other;
      ready_count_ += --waiting_[other] == 0;
    }
    steps_ += 1 + dag_.Of(u).size();
  }

  template <typename Raised>
  void Raise(absl::Span<const Vertex> vertices, std::uint32_t least, Vertex group,
             const Raised& raised) {
    for (const Vertex v : vertices) {
      if (rank_[v] >= least) continue;
      rank_[v] = least;
      if (group_[v] == group) raised(v);
    }
    steps_ += vertices.size();
  }

  // Lists the tails of the Eulerian edges into each member, after their count. Nothing waits for
  // the group any more, so waiting_ says where each list is.
  void ListPredecessors(Vertex group) {
    const auto for_each_edge = [&](const auto& visit) {
      for (Vertex u = group; u != kNone; u = next_member_[u]) {
        EdgeId e = graph_.first_edge(u);
        for (const Vertex v : graph_.successors(u)) {
          const bool counts = std::min(eulerian_[e++] != 0, group_[v] == group);
          visit(u, v, counts);
        }
      }
    };
    for_each_edge([&](Vertex /*u*/, Vertex v, bool counts) { waiting_[v] += counts; });
    // The first place takes the edges that do not count, which spares a branch.
    std::size_t size = 1;
    for (Vertex v = group; v != kNone; v = next_member_[v]) size += 1 + waiting_[v];
    if (predecessors_.size() < size) predecessors_ = Array<Vertex>(size);
    Vertex* lists = predecessors_.data();
    EdgeId end = 1;
    for (Vertex v = group; v != kNone; v = next_member_[v]) {
      lists[end] = waiting_[v];
      waiting_[v] = end += 1 + waiting_[v];
    }
    for_each_edge(
        [&](Vertex u, Vertex v, bool counts) { lists[counts * (waiting_[v] -= counts)] = u; });
  }

  absl::Span<const Vertex> PredecessorsOf(Vertex v) const {
    return {predecessors_.data() + waiting_[v], predecessors_[waiting_[v] - 1]};
  }

  void Search(Vertex group) {
    ListPredecessors(group);
    const auto gap = [this](Vertex v) { return std::int64_t{level_[v]} - rank_[v]; };
    std::int64_t least_gap = gap(group);
    std::int64_t size = 0;
    for (Vertex v = group; v != kNone; v = next_member_[v], ++size) {
      least_gap = std::min(least_gap, gap(v));
    }

    // Neither potentials nor final ranks differ by the group's size, so a vertex with a gap wider
    // than twice that is sure to be raised later.
    std::int64_t bucket = 0;
    std::int64_t last_bucket = 0;
    const auto queue = [&](Vertex v) {
      const std::int64_t place = gap(v) - least_gap;
      if (place < bucket || place >= 2 * size) return;
      last_bucket = std::max(last_bucket, place);
      if (std::cmp_greater_equal(place, buckets_.size())) buckets_.resize(place + 1);
      buckets_[place].push_back(v);
    };
    for (Vertex v = group; v != kNone; v = next_member_[v]) queue(v);
    for (; bucket <= last_bucket; ++bucket) {
      for (std::size_t i = 0; i < buckets_[bucket].size(); ++i) {
        const Vertex v = buckets_[bucket][i];
        if (gap(v) - least_gap != bucket) continue;
        Raise(dag_.Of(v), rank_[v] + 1, group, queue);
        if (rank_[v] > 1) Raise(PredecessorsOf(v), rank_[v] - 1, group, queue);
      }
      steps_ += 1 + buckets_[bucket].size();
      buckets_[bucket].clear();
    }
    waiting_[group] = 0;
  }

  const Graph& graph_;
  const std::uint8_t* eulerian_;
  const Adjacency& dag_;
  const Vertex* group_;
  const std::int32_t* level_;
  std::uint32_t* rank_;
  // Of the same group, ascending. It is a vector so that a ranking can have its memory next.
  std::vector<Vertex> next_member_;
  Array<EdgeId> waiting_;  // for a group, the edges into it from groups not yet taken
  Array<Vertex> ready_;    // the groups in topological order
  std::size_t ready_count_ = 0;
  Array<Vertex> predecessors_;                  // of one group at a time
  std::vector<ScratchVector<Vertex>> buckets_;  // by gap
  std::uint64_t steps_ = 0;
};

}  // namespace

std::shared_ptr<const Potentials> PotentialsOf(const Ranking& ranking) {
  Potentials potentials{Array<Vertex>(ranking.size()), Array<std::int32_t>(ranking.size())};
  std::ranges::fill(potentials.group, 0);
  std::ranges::copy(ranking, potentials.level.begin());
  return std::make_shared<Potentials>(std::move(potentials));
}

std::uint64_t RaiseToAgonyRank(const Graph& graph, const EdgeSet& eulerian, const Adjacency& dag,
                               const Potentials& potentials, Ranking& rank) {
  return AgonyRanker(graph, eulerian, dag, potentials, rank).Run();
}

}  // namespace eulerank
