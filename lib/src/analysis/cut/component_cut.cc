#include "analysis/cut/component_cut.h"

#include <algorithm>

#include "absl/strings/str_join.h"
#include "analysis/cut/chains.h"
#include "analysis/cut/landmarks.h"
#include "analysis/cut/ordered_dag.h"
#include "analysis/cut/short_cycles.h"
#include "analysis/cut/sweeper.h"
#include "base/status_macros.h"

namespace eulerank::cut {
namespace {

// Gives amounts to cycles, so that those through an edge add up to at most its cost. Any cut has an
// edge of each cycle, and so costs at least their sum.
struct Packing {
  ScratchVector<Weight> unused;  // of each edge's cost
  Weight sum = 0;

  void Add(const Cycle& cycle) {
    const Weight amount = unused[std::ranges::min(cycle, {}, [&](EdgeId e) { return unused[e]; })];
    sum += amount;
    for (const EdgeId e : cycle) unused[e] -= amount;
  }
};

class ComponentCutter {
 public:
  ComponentCutter(const Component& component, const CutOptions& options)
      : component_(component), options_(options), links_(component), sweeper_(component, links_) {}

  absl::StatusOr<Cut> Attempt(bool from_levels) {
    Positions positions = from_levels ? PositionsByLevel(component_, links_) : RandomPositions();
    RETURN_IF_ERROR(TurnKeptEdgesForward(positions));
    // Until a round gains at most 1%.
    for (Weight cost = CostOf(component_, positions), gain = cost; gain > cost / 100;) {
      RETURN_IF_ERROR(SweepRound(Ties::kAtRandom, positions));
      gain = cost - CostOf(component_, positions);
      cost -= gain;
    }
    RETURN_IF_ERROR(SweepRound(Ties::kByLevels, positions));
    OrderedDag dag(component_, links_, std::move(positions));
    ASSIGN_OR_RETURN(Cut cut, PutBackSpareEdges(dag));
    ASSIGN_OR_RETURN(cut.lower_bound, PackCycles(cut.edges, dag));
    return cut;
  }

 private:
  absl::Status CheckNotStopped() const {
    return options_.stop.stop_requested() ? absl::CancelledError("the cut was stopped")
                                          : absl::OkStatus();
  }

  Positions RandomPositions() {
    Positions positions(component_.members.size());
    for (std::int64_t& position : positions) position = random_.Below(kSpacing);
    return positions;
  }

  absl::Status SweepRound(Ties ties, Positions& positions) {
    constexpr int kSweeps = 5;
    for (int i = 0; i < kSweeps && !options_.stop.stop_requested(); ++i)
      sweeper_.Sweep(ties, random_, positions);
    return CheckNotStopped();
  }

  // The sweeps then never turn one back, which would cost more than all other edges.
  absl::Status TurnKeptEdgesForward(Positions& positions) const {
    Respace(positions);
    OrderedDag kept(component_, links_, positions, kUncuttable);
    for (EdgeId e = 0; e < component_.edges.size(); ++e) {
      if (component_.costs[e] != kUncuttable) continue;
      RETURN_IF_ERROR(CheckNotStopped());
      std::vector<Vertex> walk;
      for (const EdgeId step : kept.Add(e))
        walk.push_back(component_.members[component_.edges[step].source]);
      if (walk.empty()) continue;
      std::ranges::rotate(walk, std::ranges::min_element(walk));
      walk.push_back(walk.front());
      return absl::InvalidArgumentError(
          "the edges to keep close a cycle, so one of them must go: " +
          WalkInWords(walk, options_));
    }
    positions = kept.positions();
    Respace(positions);
    return absl::OkStatus();
  }

  // That it is a closed walk through this edge, and otherwise through the DAG's.
  absl::Status CheckCycle(const Cycle& cycle, EdgeId closing, const OrderedDag& dag) const {
    Vertex at = component_.edges[closing].target;
    bool holds = cycle.back() == closing;
    for (const EdgeId e : cycle) {
      holds &= component_.edges[e].source == at && dag.Has(e) != (e == closing);
      at = component_.edges[e].target;
    }
    return holds ? absl::OkStatus() : absl::FailedPreconditionError("a cut edge closes no cycle");
  }

  // The costliest first. The DAG only grows, so an edge that closes a cycle now always will.
  absl::StatusOr<Cut> PutBackSpareEdges(OrderedDag& dag) const {
    std::vector<EdgeId> missing;
    for (EdgeId e = 0; e < component_.edges.size(); ++e) {
      if (!dag.Has(e)) missing.push_back(e);
    }
    std::ranges::stable_sort(missing, {}, [&](EdgeId e) { return -component_.costs[e]; });
    const Landmarks landmarks(links_, dag);
    Cut cut;
    for (const EdgeId e : missing) {
      RETURN_IF_ERROR(CheckNotStopped());
      if (!landmarks.LieBetween(component_.edges[e].target, component_.edges[e].source)) {
        const Cycle cycle = dag.Add(e);
        if (cycle.empty()) continue;
        RETURN_IF_ERROR(CheckCycle(cycle, e, dag));
      }
      cut.edges.push_back(e);
      cut.weight += component_.costs[e];
    }
    return cut;
  }

  // Short cycles use up the least.
  absl::StatusOr<Weight> PackCycles(const std::vector<EdgeId>& cut, const OrderedDag& dag) const {
    Packing packing{.unused = component_.costs};
    for (const EdgeId closing : cut) {
      if (const Cycle pair = dag.PairClosedBy(closing); !pair.empty()) {
        RETURN_IF_ERROR(CheckCycle(pair, closing, dag));
        packing.Add(pair);
      }
    }
    RETURN_IF_ERROR(PackLongerCycles(cut, dag, packing));
    return packing.sum;
  }

  absl::Status PackLongerCycles(const std::vector<EdgeId>& cut, const OrderedDag& dag,
                                Packing& packing) const {
    ScratchVector<EdgeId> present;
    for (EdgeId e = 0; e < component_.edges.size(); ++e) {
      if (dag.Has(e) && packing.unused[e] > 0) present.push_back(e);
    }
    // Long cycles cost the most to find and add the least, so a large graph does with fewer.
    constexpr std::size_t kLinksInAll = 300'000'000;
    const std::size_t budget = std::clamp(kLinksInAll, 25 * present.size(), 200 * present.size());
    ShortCycles cycles(component_, dag.positions(), present);
    for (const std::size_t longest : {3UL, 4UL, 6UL, kMaxVertices}) {
      for (const EdgeId closing : cut) {
        while (packing.unused[closing] > 0 && cycles.links_passed() < budget) {
          RETURN_IF_ERROR(CheckNotStopped());
          const Cycle cycle = cycles.ClosedBy(closing, longest);
          if (cycle.empty()) break;
          RETURN_IF_ERROR(CheckCycle(cycle, closing, dag));
          packing.Add(cycle);
          for (const EdgeId e : cycle) {
            if (packing.unused[e] == 0 && e != closing) cycles.Remove(e);
          }
        }
      }
    }
    return absl::OkStatus();
  }

  const Component& component_;
  const CutOptions& options_;
  Links links_;
  Sweeper sweeper_;
  Random random_{1};
};

}  // namespace

absl::StatusOr<Cut> CutComponent(const Component& component, int attempts,
                                 const CutOptions& options) {
  const Shortened shortened = ShortenChains(component);
  ComponentCutter cutter(shortened.component, options);
  Cut best{.weight = kUncuttable};
  for (int attempt = 0; attempt < attempts && !best.is_minimum(); ++attempt) {
    // Later attempts start anywhere, or they would mostly end as the first did.
    ASSIGN_OR_RETURN(Cut cut, cutter.Attempt(/*from_levels=*/attempt == 0));
    cut.lower_bound = best.lower_bound = std::max(cut.lower_bound, best.lower_bound);
    if (cut.weight < best.weight) best = std::move(cut);
  }
  for (EdgeId& e : best.edges) e = shortened.stands_for[e];
  return best;
}

std::string WalkInWords(absl::Span<const Vertex> walk, const CutOptions& options) {
  return absl::StrJoin(walk, " -> ", [&](std::string* text, Vertex v) {
    *text += options.name ? options.name(v) : std::to_string(v);
  });
}

}  // namespace eulerank::cut
