// Tarjan's search, made short and parallel.
//
// One breadth-first search marks what a well-connected pivot reaches. A marked vertex that leads to
// the pivot's component is in it, and so is everything on Tarjan's stack at that moment. The giant
// component of a social or web graph is thus found after a look at few of its edges.
//
// Of the other vertices, most have no edge in from one another, and are alone without a search.
//
// Several searchers then run at once, each with a stack of its own, sharing only the finished
// labels. The first to finish a component has seen all of it. One that meets those labels halfway
// finishes a fragment, whose least vertex is no lower, so keeping the lowest label is always right.
#include "graph/components.h"

#include <limits>

#include "base/loops.h"
#include "base/parallel.h"
#include "graph/reach.h"

namespace eulerank {
namespace {

// Labels of unfinished vertices, and of the pivot's component until its least vertex is known.
constexpr Vertex kBeyondPivot = std::numeric_limits<Vertex>::max();
constexpr Vertex kReachedFromPivot = kBeyondPivot - 1;
constexpr Vertex kWithPivot = kBeyondPivot - 2;

// Each searcher costs 4 bytes a vertex.
constexpr std::size_t kMaxSearchers = 16;

// The vertex of highest out-degree among a sample of the edges' targets.
Vertex ChoosePivot(const Graph& graph) {
  constexpr std::uint64_t kSamples = 256;
  const auto out_degree = [&](Vertex v) { return graph.successors(v).size(); };
  Vertex pivot = graph.target(0);
  for (std::uint64_t i = 1; i < kSamples; ++i) {
    pivot =
        std::ranges::max(pivot, graph.target(graph.edge_count() * i / kSamples), {}, out_degree);
  }
  return pivot;
}

// The vertices beyond the pivot's reach that may be on a cycle, which would lie among them.
ScratchVector<Vertex> PeelUnreached(const Graph& graph, const Bitmap& reached) {
  ScratchVector<Vertex> left(graph.vertex_count());
  std::iota(left.begin(), left.end(), 0);
  KeepWhere(left, [&](Vertex v) { return !reached.Test(v); });
  // Another pass pays only if the last one took most of them away.
  for (std::size_t before = 3 * left.size(); 2 * left.size() < before;) {
    before = left.size();
    const Bitmap entered = TargetsFrom(graph, left);
    KeepWhere(left, [&](Vertex v) { return entered.Test(v); });
  }
  return left;
}

class TarjanSearcher {
 public:
  TarjanSearcher(const Graph& graph, Array<Vertex>& label)
      : graph_(graph), label_(label.data()), place_(graph.vertex_count()) {
    std::fill(place_.begin(), place_.end(), 0);
  }

  void SearchFrom(Vertex root) {
    // A component lies wholly within the pivot's reach or wholly beyond it.
    const Vertex side = LoadRelaxed(label_[root]);
    if (side <= kWithPivot) return;
    if (side == kReachedFromPivot && LeadsStraightToPivot(root)) {
      return StoreRelaxed(label_[root], kWithPivot);
    }
    Enter(root);
    while (!path_.empty()) {
      if (!Advance(side)) return JoinPivot();
    }
  }

  // In a sparse graph the search would wait for each far label in turn.
  void Prefetch(Vertex first, Vertex end) const {
    constexpr std::size_t kSparseDegree = 4;
    if (graph_.first_edge(end) - graph_.first_edge(first) > kSparseDegree * (end - first)) return;
    for (EdgeId e = graph_.first_edge(first); e < graph_.first_edge(end); ++e) {
      __builtin_prefetch(&label_[graph_.target(e)]);
    }
  }

 private:
  struct Step {
    EdgeId next_edge;
    EdgeId end_edge;
    std::uint32_t place;
    std::uint32_t low;
  };

  // Of a few of its edges. Most of a giant component needs no more.
  bool LeadsStraightToPivot(Vertex v) const {
    const absl::Span<const Vertex> successors = graph_.successors(v);
    const auto is_with_pivot = [&](std::size_t i) {
      return static_cast<int>(LoadRelaxed(label_[successors[i]]) == kWithPivot);
    };
    return is_with_pivot(0) | is_with_pivot(successors.size() / 2) |
           is_with_pivot(successors.size() - 1);
  }

  void Enter(Vertex v) {
    stack_.push_back(v);
    const auto place = static_cast<std::uint32_t>(stack_.size());
    place_[v] = place;
    path_.push_back({graph_.first_edge(v), graph_.end_edge(v), place, place});
  }

  // Enters the next new successor, or leaves the vertex. False on meeting the pivot's component.
  bool Advance(Vertex side) {
    Step& step = path_.back();
    std::uint32_t low = step.low;
    for (EdgeId e = step.next_edge; e < step.end_edge; ++e) {
      const Vertex v = graph_.target(e);
      const Vertex label = LoadRelaxed(label_[v]);
      if (label != side) {
        if (label == kWithPivot && side == kReachedFromPivot) return false;
      } else if (place_[v] != 0) {
        low = std::min(low, place_[v]);
      } else {
        step.next_edge = e + 1;
        step.low = low;
        Enter(v);
        return true;
      }
    }
    const std::uint32_t place = step.place;
    path_.pop_back();
    if (low == place) {
      Finish(place - 1);
    } else {
      path_.back().low = std::min(path_.back().low, low);
    }
    return true;
  }

  void Finish(std::size_t first) {
    const auto members = absl::MakeConstSpan(stack_).subspan(first);
    const Vertex least = *std::min_element(members.begin(), members.end());
    for (const Vertex v : members) AtomicMin(label_[v], least);
    stack_.resize(first);
  }

  void JoinPivot() {
    for (const Vertex v : stack_) StoreRelaxed(label_[v], kWithPivot);
    stack_.clear();
    path_.clear();
  }

  const Graph& graph_;
  Vertex* label_;
  Array<std::uint32_t> place_;  // on stack_, from 1; 0 before the vertex is entered
  ScratchVector<Vertex> stack_;
  ScratchVector<Step> path_;
};

}  // namespace

Array<Vertex> StrongComponents(const Graph& graph) {
  const std::size_t n = graph.vertex_count();
  Array<Vertex> label(n);
  if (graph.edge_count() == 0) {
    std::iota(label.begin(), label.end(), 0);
    return label;
  }
  const Vertex pivot = ChoosePivot(graph);
  const Bitmap reached = ReachedFrom(graph, pivot);
  ParallelFor(n, kLightGrain, [&](Vertex v) {
    const Vertex open = std::min(reached.Test(v), !graph.successors(v).empty());  // no branch
    label[v] = v + open * (kReachedFromPivot - v);
  });
  for (const Vertex v : PeelUnreached(graph, reached)) label[v] = kBeyondPivot;
  label[pivot] = kWithPivot;

  const std::size_t blocks = (n + kVertexGrain * 8 - 1) / (kVertexGrain * 8);
  std::atomic<std::size_t> next_block = 0;
  ParallelFor(std::min({ThreadCount(), kMaxSearchers, (blocks + 3) / 4}), 1, [&](std::size_t) {
    TarjanSearcher searcher(graph, label);
    for (std::size_t b = next_block++; b < blocks; b = next_block++) {
      const std::size_t end = n * (b + 1) / blocks;
      searcher.Prefetch(n * b / blocks, end);
      ForEachWhere(
          n * b / blocks, end, [&](Vertex v) { return LoadRelaxed(label[v]) > kWithPivot; },
          [&](Vertex v) { searcher.SearchFrom(v); });
    }
  });

  const Vertex least = std::find(label.begin(), label.end(), kWithPivot) - label.begin();
  ParallelRanges(n, 4 * kLightGrain, [&](std::size_t begin, std::size_t end) {
    std::for_each(&label[begin], &label[end - 1] + 1,
                  [least](Vertex& own) { own = own == kWithPivot ? least : own; });
  });
  return label;
}

ComponentSize LargestComponent(const Graph& graph) {
  const Array<Vertex> label = StrongComponents(graph);
  std::vector<ComponentSize> sizes(label.size() + 1);
  for (Vertex u = 0; u < graph.vertex_count(); ++u) {
    ++sizes[label[u]].vertices;
    for (const Vertex v : graph.successors(u)) sizes[label[u]].edges += label[u] == label[v];
  }
  return *std::max_element(sizes.begin(), sizes.end(),
                           [](const auto& a, const auto& b) { return a.vertices < b.vertices; });
}

}  // namespace eulerank
