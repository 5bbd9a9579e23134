#include "solve/driver.h"

#include "base/arena.h"
#include "base/loops.h"
#include "base/parallel.h"
#include "base/stopwatch.h"
#include "graph/components.h"
#include "solve/parts.h"
#include "solve/potentials.h"

namespace eulerank {
namespace {

// Cuts parts out of the graph, has them solved, and writes the answers into the solution. Parts
// share no vertex, so any number can be under way.
//
// To spare memory, one array with a slot for each vertex serves three ends in turn:
//   branches()  in a batch, at a component's least vertex: 1 unless it is a single cycle
//   numbers()   while a part is cut out: the vertex's number in it
//   levels()    once the part is solved: the vertex's level
// A single cycle is never cut out. Its slots stay at 0, which are its levels.
class PartSolver {
 public:
  PartSolver(const Graph& graph, Array<Vertex> component, const SubgraphSolver& solver,
             Solution& solution)
      : graph_(graph),
        component_(std::move(component)),
        solver_(solver),
        solution_(solution),
        slots_(graph.vertex_count()) {}

  void Solve(absl::Span<const Vertex> vertices, std::uint64_t components, std::uint32_t max_levels,
             Tally& tally) {
    Subgraph part = Extract(vertices);
    part.components = components;
    part.max_levels = max_levels;
    tally.Scanned(2 * part.size());  // cutting it out, and writing its answer back
    const SubgraphSolution found = solver_(part, tally);
    if (graph_.weighted()) {
      WriteBack(vertices, part, found.kept_weight.data());
    } else {
      WriteBack(vertices, part, found.kept.data());
    }
    if (found.levels.size() < vertices.size()) return StoreRelaxed(has_levels_, false);
    ParallelFor(vertices.size(), 4 * kLightGrain,
                [&](std::size_t i) { levels()[vertices[i]] = found.levels[i]; });
  }

  // Most tiny components are single cycles, and keep the edges that MarkInside() finds.
  void SolveBatch(absl::Span<Vertex> vertices, std::uint64_t components, Tally& tally) {
    if (components > 1 && !graph_.weighted()) {
      std::int32_t* branching = branches().data();
      const Vertex* component = component_.data();
      for (const Vertex v : vertices) branching[v] = 0;
      MarkInside(vertices, [=](std::size_t i, EdgeId degree) {
        if (degree > 1) StoreRelaxed(branching[component[vertices[i]]], 1);
      });
      std::size_t count = 0;
      for (const Vertex v : vertices) {
        vertices[count] = v;
        count += branching[component[v]];
      }
      vertices = vertices.first(count);
    }
    if (!vertices.empty()) Solve(vertices, components, 0, tally);
  }

  void SolveEachComponent(absl::Span<Vertex> vertices, Tally& tally) {
    const auto component_of = [&](Vertex v) { return component_[v]; };
    if (!std::ranges::is_sorted(vertices, {}, component_of)) {
      std::ranges::stable_sort(vertices, {}, component_of);
    }
    while (!vertices.empty()) {
      const Vertex first = component_[vertices[0]];
      const std::size_t size =
          std::ranges::upper_bound(vertices, first, {}, component_of) - vertices.begin();
      Solve(vertices.first(size), 1, 0, tally);
      vertices.remove_prefix(size);
    }
  }

  // After the last part.
  void LeavePotentials() {
    if (!has_levels_) return;
    solution_.potentials =
        std::make_shared<Potentials>(Potentials{std::move(component_), std::move(levels())});
  }

 private:
  Array<std::int32_t>& branches() { return slots_; }
  Array<std::int32_t>& numbers() { return slots_; }
  Array<std::int32_t>& levels() { return slots_; }

  // Calls visit(i, first edge, end edge) for each vertices[i], on all threads.
  template <typename Visit>
  void ForEachOf(absl::Span<const Vertex> vertices, const Visit& visit) const {
    ParallelRanges(vertices.size(), 16 * kVertexGrain, [&](std::size_t begin, std::size_t end) {
      const Visit own = visit;  // a copy, which the bytes that it writes cannot alias
      const Vertex* vertex = vertices.data();
      for (std::size_t i = begin; i < end; ++i) {
        own(i, graph_.first_edge(vertex[i]), graph_.end_edge(vertex[i]));
      }
    });
  }

  // The same for each run of consecutive vertices: visit(first i, end i, first edge).
  template <typename Visit>
  void ForEachRunOf(absl::Span<const Vertex> vertices, const Visit& visit) const {
    ParallelRanges(vertices.size(), 16 * kVertexGrain, [&](std::size_t begin, std::size_t end) {
      const Visit own = visit;
      ForEachRun(
          vertices.subspan(begin, end - begin), [&](const Vertex* first, const Vertex* last) {
            own(first - vertices.data(), last + 1 - vertices.data(), graph_.first_edge(*first));
          });
    });
  }

  const Vertex* targets() const {
    return graph_.edge_count() == 0 ? nullptr : graph_.successors(0).data();
  }

  // Until a part is solved, the edge set says which of its edges stay inside their component.
  // Calls counted(i, how many of vertices[i]'s do).
  template <typename Counted>
  void MarkInside(absl::Span<const Vertex> vertices, const Counted& counted) {
    std::uint8_t* inside = solution_.eulerian.data();
    const Vertex* component = component_.data();
    ForEachOf(vertices, [=, targets = targets()](std::size_t i, EdgeId e, EdgeId end) {
      // A component is named after its least vertex, which spares a far look for any below it.
      const Vertex own = component[vertices[i]];
      EdgeId degree = 0;
      for (; e < end; ++e) {
        const Vertex v = targets[e];
        degree += inside[e] = std::min(component[std::max(v, own)] == own, v >= own);
      }
      counted(i, degree);
    });
  }

  Subgraph Extract(absl::Span<const Vertex> vertices) {
    Subgraph part{.offsets = Array<EdgeId>(vertices.size() + 1)};
    const std::uint8_t* inside = solution_.eulerian.data();
    std::int32_t* number = numbers().data();
    EdgeId* offsets = part.offsets.data();
    MarkInside(vertices, [=](std::size_t i, EdgeId degree) {
      offsets[i] = degree;
      number[vertices[i]] = static_cast<std::int32_t>(i);
    });
    CountsToOffsets(part.offsets);
    part.targets = Array<Vertex>(part.edge_count());
    if (graph_.weighted()) part.weights = Array<Weight>(part.edge_count());
    Vertex* own_targets = part.targets.data();
    Weight* own_weights = graph_.weighted() ? part.weights.data() : nullptr;
    ForEachRunOf(
        vertices, [=, this, targets = targets()](std::size_t i, std::size_t end, EdgeId e) {
          for (EdgeId own = offsets[i], own_end = offsets[end]; own < own_end; own += inside[e++]) {
            own_targets[own] = targets[e];
            if (own_weights != nullptr) own_weights[own] = graph_.weight(e);
          }
        });
    ParallelFor(part.edge_count(), 4 * kLightGrain,
                [=](EdgeId e) { own_targets[e] = number[own_targets[e]]; });
    return part;
  }

  template <typename Kept>
  void WriteBack(absl::Span<const Vertex> vertices, const Subgraph& part, const Kept* kept) {
    std::uint8_t* inside = solution_.eulerian.data();
    Weight* kept_weight = solution_.kept_weight.data();
    const EdgeId* offsets = part.offsets.data();
    ForEachRunOf(vertices, [=](std::size_t i, std::size_t end, EdgeId e) {
      for (EdgeId own = offsets[i], own_end = offsets[end]; own < own_end; ++e) {
        const Kept amount = inside[e] * kept[own];
        own += std::exchange(inside[e], amount > 0);
        if constexpr (std::is_same_v<Kept, Weight>) kept_weight[e] = amount;
      }
    });
  }

  const Graph& graph_;
  Array<Vertex> component_;
  const SubgraphSolver& solver_;
  Solution& solution_;
  Array<std::int32_t> slots_;
  bool has_levels_ = true;
};

void SolveWhole(const Graph& graph, std::uint32_t max_levels, const SubgraphSolver& solver,
                Monitor& monitor, Solution& solution) {
  monitor.Advance({.components = 1});
  std::vector<Vertex> vertices(graph.vertex_count());
  std::iota(vertices.begin(), vertices.end(), 0);
  Tally tally(monitor);
  PartSolver part_solver(graph, FilledArray<Vertex>(graph.vertex_count(), 0), solver, solution);
  part_solver.Solve(vertices, 1, max_levels, tally);
  tally.Report(1);
  solution.stats = tally.stats;
  part_solver.LeavePotentials();
}

void SolveComponents(const Graph& graph, Split split, const SubgraphSolver& solver,
                     Monitor& monitor, Solution& solution) {
  const Stopwatch stopwatch;
  Array<Vertex> component = StrongComponents(graph);
  const PartList list = MakeParts(graph, component);
  const std::vector<Part>& parts = list.parts;
  solution.stats.components_seconds = stopwatch.Seconds();
  std::uint64_t components = 0;
  for (const Part& part : parts) components += part.components;
  solution.stats.edges_scanned = std::uint64_t{graph.vertex_count()} + graph.edge_count();
  monitor.Advance({.components = components, .edges_scanned = solution.stats.edges_scanned});

  PartSolver part_solver(graph, std::move(component), solver, solution);
  std::vector<SolveStats> stats(parts.size());
  const auto solve = [&](std::size_t p) {
    Tally tally(monitor);
    if (split == Split::kBatches) {
      part_solver.SolveBatch(parts[p].vertices, parts[p].components, tally);
    } else {
      part_solver.SolveEachComponent(parts[p].vertices, tally);
    }
    tally.Report(parts[p].components);
    stats[p] = std::move(tally.stats);
  };
  std::atomic<std::size_t> next = 0;
  ParallelFor(std::min(ThreadCount(), parts.size()), 1, [&](std::size_t) {
    for (std::size_t p = next++; p < parts.size(); p = next++) {
      // Isolated, or a thread that waits inside a large part could wander off into this loop.
      monitor.StopAllOnError([&] {
        ThreadCount() == 1 ? solve(p) : tbb::this_task_arena::isolate([&] { solve(p); });
      });
    }
  });
  for (const SolveStats& part : stats) Accumulate(part, solution.stats);
  part_solver.LeavePotentials();
}

}  // namespace

absl::StatusOr<Solution> SolveInParts(const Graph& graph, Split split, const SubgraphSolver& solver,
                                      const SolveOptions& options) {
  const Stopwatch stopwatch;
  // The least ranking never has more levels than vertices, and without edges it has one.
  const bool is_capped = options.max_levels != 0 && options.max_levels < graph.vertex_count() &&
                         graph.edge_count() > 0;
  try {
    return RunInArena(options.threads, [&]() -> absl::StatusOr<Solution> {
      Monitor monitor(options);
      Solution solution{
          .eulerian = ZeroedVector<std::uint8_t>(graph.edge_count()),
          .kept_weight = ZeroedVector<Weight>(graph.weighted() ? graph.edge_count() : 0),
          .max_levels = options.max_levels};
      if (split == Split::kNone || is_capped) {
        SolveWhole(graph, is_capped ? options.max_levels : 0, solver, monitor, solution);
      } else {
        SolveComponents(graph, split, solver, monitor, solution);
      }
      solution.stats.solve_seconds = stopwatch.Seconds();
      return solution;
    });
  } catch (const StopRequested&) {
    return absl::CancelledError("the solve was stopped on request");
  }
}

}  // namespace eulerank
