// A cut edge closes its shortest cycle with a shortest path from its target to its source, in the
// DAG that the cut leaves.
#include <algorithm>
#include <array>
#include <optional>

#include "base/parallel.h"
#include "base/status_macros.h"
#include "eulerank/cut.h"
#include "graph/edge_lookup.h"
#include "hierarchy/ranks.h"

namespace eulerank {
namespace {

// The DAG along its edges, or against them.
struct DagDirection {
  Adjacency next;
  Ranking rank;  // rises with each step
};

// A breadth-first search from each end. The one with fewer edges ahead takes the next level.
class TwoWaySearch {
 public:
  explicit TwoWaySearch(const std::array<DagDirection, 2>& directions)
      : directions_(directions), visits_(directions[0].rank.size()) {}

  // Empty if the edge closes none.
  std::vector<Vertex> CycleClosedBy(Edge edge) {
    if (std::ranges::binary_search(directions_[0].next.Of(edge.target), edge.source))
      return {edge.source, edge.target};
    Forget();
    Reach(0, edge.target, edge.target);
    Reach(1, edge.source, edge.source);
    while (sides_[0].edges_ahead > 0 && sides_[1].edges_ahead > 0) {
      const int side = sides_[0].edges_ahead <= sides_[1].edges_ahead ? 0 : 1;
      if (const std::optional<Edge> meeting = TakeLevel(side)) return CycleThrough(*meeting);
    }
    return {};
  }

 private:
  static constexpr int kUnreached = -1;

  struct Visit {
    int side = kUnreached;
    Vertex from = 0;
  };

  struct Side {
    std::vector<Vertex> reached;  // the first is where it starts
    std::size_t scanned = 0;
    std::size_t edges_ahead = 0;
  };

  void Forget() {
    for (Side& side : sides_) {
      for (const Vertex v : side.reached) visits_[v] = {};
      side.reached.clear();
      side.scanned = side.edges_ahead = 0;
    }
  }

  void Reach(int side, Vertex v, Vertex from) {
    visits_[v] = {side, from};
    sides_[side].reached.push_back(v);
    sides_[side].edges_ahead += directions_[side].next.Of(v).size();
  }

  // Returns an edge of the DAG that joins the two searches, if it finds one.
  std::optional<Edge> TakeLevel(int side) {
    const Ranking& rising = directions_[side].rank;
    const Ranking& falling = directions_[1 - side].rank;
    const Vertex goal = sides_[1 - side].reached[0];
    Side& own = sides_[side];
    own.edges_ahead = 0;
    for (const std::size_t end = own.reached.size(); own.scanned < end; ++own.scanned) {
      const Vertex u = own.reached[own.scanned];
      for (const Vertex v : directions_[side].next.Of(u)) {
        if (visits_[v].side == 1 - side) return side == 0 ? Edge{u, v} : Edge{v, u};
        const bool may_lead_to_goal = rising[v] < rising[goal] && falling[v] > falling[goal];
        if (visits_[v].side == kUnreached && may_lead_to_goal) Reach(side, v, u);
      }
    }
    return std::nullopt;
  }

  std::vector<Vertex> CycleThrough(Edge meeting) const {
    std::vector<Vertex> cycle = {meeting.source};
    while (cycle.back() != sides_[0].reached[0]) cycle.push_back(visits_[cycle.back()].from);
    cycle.push_back(sides_[1].reached[0]);
    std::ranges::reverse(cycle);
    for (Vertex v = meeting.target; v != cycle[0]; v = visits_[v].from) cycle.push_back(v);
    return cycle;
  }

  const std::array<DagDirection, 2>& directions_;
  std::vector<Visit> visits_;
  std::array<Side, 2> sides_;  // from the edge's target, and from its source
};

absl::Status NotThisGraphsCut() {
  return absl::InvalidArgumentError("the cut is not one that was found for this graph");
}

absl::StatusOr<std::array<DagDirection, 2>> DagLeftBy(const Graph& graph, const Cut& cut) {
  EdgeSet is_out(graph.edge_count());
  for (const std::vector<EdgeId>* edges : {&cut.edges, &cut.ignored}) {
    for (const EdgeId e : *edges) {
      if (e >= graph.edge_count()) return NotThisGraphsCut();
      is_out[e] = 1;
    }
  }
  std::array<DagDirection, 2> directions;
  directions[0].next = Successors(graph, is_out, /*inside=*/false);
  directions[1].next = Transposed(directions[0].next);
  for (DagDirection& direction : directions) {
    absl::StatusOr<Ranking> rank = DagRank(direction.next);
    if (!rank.ok()) return NotThisGraphsCut();
    direction.rank = *std::move(rank);
  }
  return directions;
}

}  // namespace

absl::StatusOr<std::vector<std::vector<Vertex>>> CyclesOfCut(const Graph& graph, const Cut& cut,
                                                             const CutOptions& options,
                                                             std::size_t most) {
  using Cycles = std::vector<std::vector<Vertex>>;
  return RunInArena(options.threads, [&]() -> absl::StatusOr<Cycles> {
    Cycles cycles(std::min(most, cut.edges.size()));
    if (cycles.empty()) return cycles;
    ASSIGN_OR_RETURN(const auto directions, DagLeftBy(graph, cut));
    // A task for each thread, since a search needs memory for all the vertices.
    constexpr std::size_t kEdgesForThread = 256;
    std::atomic<std::size_t> next = 0;
    ParallelFor(std::min(ThreadCount(), 1 + cycles.size() / kEdgesForThread), 1, [&](std::size_t) {
      TwoWaySearch search(directions);
      for (std::size_t i = next++; i < cycles.size() && !options.stop.stop_requested(); i = next++)
        cycles[i] = search.CycleClosedBy(EndsOf(graph, cut.edges[i]));
    });
    if (options.stop.stop_requested())
      return absl::CancelledError("the search for cycles was stopped");
    if (std::ranges::any_of(cycles, std::ranges::empty)) return NotThisGraphsCut();
    return cycles;
  });
}

}  // namespace eulerank
