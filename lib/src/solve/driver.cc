#include "solve/driver.h"

#include "base/arena.h"
#include "base/parallel.h"
#include "base/stopwatch.h"
#include "graph/components.h"
#include "solve/jobs.h"

namespace eulerank {
namespace {

// Cuts parts out of the graph, has them solved, and writes the answers into the edge set. Parts
// share no vertex, so any number can be under way.
class PartSolver {
 public:
  PartSolver(const Graph& graph, absl::Span<const Vertex> component, const SubgraphSolver& solver,
             EdgeSet& eulerian)
      : graph_(graph),
        component_(component),
        solver_(solver),
        eulerian_(eulerian),
        local_id_(graph.vertex_count()) {}

  void Solve(absl::Span<const Vertex> vertices, Tally& tally) {
    const Subgraph part = Extract(vertices);
    const Array<std::uint8_t> kept = solver_(part, tally);
    ParallelFor(vertices.size(), 4 * kVertexGrain, [&](std::size_t i) {
      const auto inside = InsideMarks(vertices[i]);
      const std::uint8_t* next = &kept[part.offsets[i]];
      if (inside.size() == part.successors(i).size()) {
        std::copy_n(next, inside.size(), inside.begin());
        return;
      }
      for (std::uint8_t& mark : inside) {
        if (mark) mark = *next++;
      }
    });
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
      Solve(vertices.first(size), tally);
      vertices.remove_prefix(size);
    }
  }

 private:
  // Until a part is solved, the edge set says which of its edges stay inside their component.
  absl::Span<std::uint8_t> InsideMarks(Vertex u) {
    return {eulerian_.data() + graph_.first_edge(u), graph_.successors(u).size()};
  }

  Subgraph Extract(absl::Span<const Vertex> vertices) {
    Subgraph part{.offsets = Array<EdgeId>(vertices.size() + 1)};
    ParallelFor(vertices.size(), 4 * kVertexGrain, [&](std::size_t i) {
      const Vertex u = vertices[i];
      const Vertex* component = component_.data();
      const Vertex own = component[u];
      std::uint8_t* inside = InsideMarks(u).data();
      EdgeId degree = 0;
      for (const Vertex v : graph_.successors(u)) degree += * inside++ = component[v] == own;
      part.offsets[i] = degree;
      local_id_[u] = i;
    });
    CountsToOffsets(part.offsets);
    part.targets = Array<Vertex>(part.edge_count());
    ParallelFor(vertices.size(), 4 * kVertexGrain, [&](std::size_t i) {
      const std::uint8_t* inside = InsideMarks(vertices[i]).data();
      Vertex* next = part.targets.data() + part.offsets[i];
      for (const Vertex v : graph_.successors(vertices[i])) {
        if (*inside++) *next++ = local_id_[v];
      }
    });
    return part;
  }

  const Graph& graph_;
  absl::Span<const Vertex> component_;
  const SubgraphSolver& solver_;
  EdgeSet& eulerian_;
  Array<Vertex> local_id_;
};

void SolveWhole(const Graph& graph, const SubgraphSolver& solver, Monitor& monitor,
                Solution& solution) {
  monitor.Advance({.components = 1});
  std::vector<Vertex> vertices(graph.vertex_count());
  std::iota(vertices.begin(), vertices.end(), 0);
  const std::vector<Vertex> one_component(graph.vertex_count(), 0);
  Tally tally(monitor);
  PartSolver(graph, one_component, solver, solution.eulerian).Solve(vertices, tally);
  tally.Report(1);
  solution.stats = tally.stats;
}

void SolveComponents(const Graph& graph, Split split, const SubgraphSolver& solver,
                     Monitor& monitor, Solution& solution) {
  const Stopwatch stopwatch;
  const auto component = StrongComponents(graph);
  const JobList list = MakeJobs(graph, component);
  const std::vector<Job>& jobs = list.jobs;
  solution.stats.components_seconds = stopwatch.Seconds();
  std::uint64_t components = 0;
  for (const Job& job : jobs) components += job.components;
  monitor.Advance({.components = components});

  PartSolver parts(graph, component, solver, solution.eulerian);
  std::vector<SolveStats> stats(jobs.size());
  std::atomic<std::size_t> next_job = 0;
  ParallelFor(std::min(ThreadCount(), jobs.size()), 1, [&](std::size_t) {
    for (std::size_t j = next_job++; j < jobs.size(); j = next_job++) {
      Tally tally(monitor);
      // Isolated, or a thread that waits inside a large job could wander off into this loop.
      tbb::this_task_arena::isolate([&] {
        if (split == Split::kBatches) return parts.Solve(jobs[j].vertices, tally);
        parts.SolveEachComponent(jobs[j].vertices, tally);
      });
      tally.Report(jobs[j].components);
      stats[j] = std::move(tally.stats);
    }
  });
  for (const SolveStats& part : stats) Accumulate(part, solution.stats);
}

}  // namespace

absl::StatusOr<Solution> SolveInParts(const Graph& graph, Split split, const SubgraphSolver& solver,
                                      const SolveOptions& options) {
  const Stopwatch stopwatch;
  try {
    return RunInArena(options.threads, [&]() -> absl::StatusOr<Solution> {
      Monitor monitor(options);
      Solution solution{.eulerian = ZeroedVector<std::uint8_t>(graph.edge_count())};
      if (split == Split::kNone) {
        SolveWhole(graph, solver, monitor, solution);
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
