// The agony rank is a longest path. Groups are taken in topological order, and within each a search
// finds the ranks (group_search.h).
#include <algorithm>
#include <limits>

#include "base/loops.h"
#include "base/parallel.h"
#include "hierarchy/group_search.h"
#include "hierarchy/ranks.h"
#include "hierarchy/topological_queue.h"

namespace eulerank {
namespace {

// The largest group does not wait for its edges, since all threads would fight over that count. It
// is taken when no other can be.
class AgonyRanker {
 public:
  AgonyRanker(const RankConstraints& constraints, Ranking& rank)
      : constraints_(constraints),
        dag_(constraints.dag),
        group_(constraints.potentials.group.data()),
        rank_(rank.data()),
        next_member_(ZeroedVector<Vertex>(rank.size())),
        waiting_(FilledArray<EdgeId>(rank.size(), 0)),
        queue_(waiting_.data(), ListGroups()),
        alone_{GroupSearch(constraints, rank_)} {}

  std::uint64_t Run() {
    CountEdgesIn();
    queue_.Fill(waiting_.size(), kLightGrain, [&](Vertex begin, Vertex end, auto& writer) {
      for (Vertex v = begin; v < end; ++v) {
        // A group of one that leads nowhere raises nothing, so it is left to wait.
        waiting_[v] += std::min(next_member_[v] == kNone, dag_.Of(v).empty());
        writer.AddIf(std::min({group_[v] == v, v != largest_, waiting_[v] == 0}), v);
      }
    });
    TakeLayers();
    const absl::Span<const Vertex> members = Search(largest_, alone_);
    queue_.Fill(members.size(), 4 * kVertexGrain,
                [&](std::size_t begin, std::size_t end, auto& writer) {
                  for (std::size_t i = begin; i < end; ++i) RaiseOtherGroups(members[i], writer);
                });
    TakeLayers();
    return steps_ + alone_.steps + 2 * (dag_.edges().size() + dag_.vertex_count());
  }

 private:
  static constexpr std::uint32_t kNone = std::numeric_limits<std::uint32_t>::max();

  struct Searcher {
    GroupSearch search;
    ScratchVector<Vertex> members;
    std::uint64_t steps = 0;
  };

  // Returns how many there are.
  std::size_t ListGroups() {
    std::ranges::fill(next_member_, kNone);
    std::size_t groups = 0;
    EdgeId most = 0;
    for (Vertex u = dag_.vertex_count(); u-- > 0;) {
      const Vertex own = group_[u];
      if (own != u) {
        next_member_[u] = std::exchange(next_member_[own], u);
        ++waiting_[own];  // its size, until its least vertex comes
        continue;
      }
      ++groups;
      if (waiting_[u] > most) largest_ = u;
      most = std::max(most, std::exchange(waiting_[u], 0));
    }
    return groups;
  }

  // A group waits for all the edges into it, less those from its own members.
  void CountEdgesIn() {
    const absl::Span<const Vertex> edges = dag_.edges();
    ForEachShare(edges.size(), 4 * kLightGrain, [&](EdgeId begin, EdgeId end, auto is_shared) {
      for (const Vertex v : edges.subspan(begin, end - begin)) {
        if (!is_shared || group_[v] != largest_) AddTo(waiting_[group_[v]], 1, is_shared);
      }
    });
    ForEachShare(waiting_.size(), kLightGrain, [&](Vertex begin, Vertex end, auto is_shared) {
      const auto has_company = [&](Vertex u) {
        return std::min(group_[u] != largest_, next_member_[group_[u]] != kNone);
      };
      ForEachWhere(begin, end, has_company, [&](Vertex u) {
        const EdgeId inside =
            std::ranges::count(dag_.Of(u), group_[u], [&](Vertex v) { return group_[v]; });
        AddTo(waiting_[group_[u]], -inside, is_shared);
      });
    });
  }

  void TakeLayers() {
    for (auto layer = queue_.NextLayer(); !layer.empty(); layer = queue_.NextLayer()) {
      queue_.Fill(layer.size(), 4 * kVertexGrain,
                  [&](std::size_t begin, std::size_t end, auto& writer) {
                    const absl::Span<const Vertex> groups = layer.subspan(begin, end - begin);
                    if (!writer.kIsShared) return Take(groups, alone_, writer);
                    Searcher own{GroupSearch(constraints_, rank_)};
                    Take(groups, own, writer);
                    AtomicAdd(steps_, own.steps);
                  });
    }
  }

  void Take(absl::Span<const Vertex> groups, Searcher& searcher, auto& writer) {
    constexpr std::size_t kAhead = 12;
    for (std::size_t i = 0; i < groups.size(); ++i) {
      dag_.PrefetchAhead(&groups[i], groups.end());
      const Vertex ahead = groups[std::min(i + kAhead, groups.size() - 1)];
      __builtin_prefetch(&next_member_[ahead]);
      __builtin_prefetch(&rank_[ahead]);
      __builtin_prefetch(&group_[ahead]);
      if (next_member_[groups[i]] == kNone) {
        RaiseOtherGroups(groups[i], writer);
      } else {
        for (const Vertex u : Search(groups[i], searcher)) RaiseOtherGroups(u, writer);
      }
    }
  }

  // Returns the group's members.
  absl::Span<const Vertex> Search(Vertex group, Searcher& searcher) const {
    searcher.members.clear();
    for (Vertex v = group; v != kNone; v = next_member_[v]) searcher.members.push_back(v);
    if (searcher.members.size() > 1) searcher.steps += searcher.search.Run(searcher.members);
    return searcher.members;
  }

  // The edges inside the group change nothing here, as they rise already, and count below zero.
  template <bool kShared>
  void RaiseOtherGroups(Vertex u, TopologicalQueue::Writer<kShared>& writer) {
    const std::uint32_t least = LoadRelaxed(rank_[u]) + 1;
    for (const Vertex v : dag_.Of(u)) {
      if constexpr (kShared) {
        RaiseShared(rank_[v], least);
      } else {
        rank_[v] = std::max(rank_[v], least);
      }
      writer.Release(group_[v], group_[v] != largest_);
    }
  }

  const RankConstraints& constraints_;
  const Adjacency& dag_;
  const Vertex* group_;
  std::uint32_t* rank_;
  // Of the same group, ascending. It is a vector so that a ranking can have its memory next.
  std::vector<Vertex> next_member_;
  Array<EdgeId> waiting_;  // for a group, the edges into it from groups not yet taken
  Vertex largest_ = 0;
  TopologicalQueue queue_;
  Searcher alone_;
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
  if (rank.empty()) return 0;
  const RankConstraints constraints{dag, Transposed(Successors(graph, eulerian, /*inside=*/true)),
                                    potentials};
  return AgonyRanker(constraints, rank).Run();
}

}  // namespace eulerank
