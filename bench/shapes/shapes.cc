#include "shapes/shapes.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>

#include "absl/strings/str_cat.h"
#include "base/random.h"
#include "base/status_macros.h"

namespace eulerank::shapes {
namespace {

struct Sketch {
  void Add(Vertex u, Vertex v) { edges.push_back({u, v}); }
  void Add(Vertex u, Vertex v, Weight weight) {
    Add(u, v);
    weights.push_back(weight);
  }
  void AddBackEdges(Vertex count, Vertex vertices) {
    for (Vertex i = 0; i < count; ++i) {
      const auto [low, high] = std::minmax({random.Below(vertices), random.Below(vertices)});
      Add(high, low);
    }
  }

  Weight Between(Vertex least, Vertex most) { return least + random.Below(most - least + 1); }
  Vertex Geometric(double mean) {
    Vertex steps = 0;
    while (!random.Chance(1 / (1 + mean))) ++steps;
    return steps;
  }

  Random random;
  std::vector<Edge> edges;
  std::vector<Weight> weights;
};

void Cycle(Sketch& sketch, Vertex m) {
  for (Vertex v = 0; v < m; ++v) sketch.Add(v, (v + 1) % m);
}

void CycleWithShortcuts(Sketch& sketch, Vertex m) {
  Cycle(sketch, m);
  for (Vertex v = 0; v < m; ++v) {
    if (sketch.random.Chance(0.1)) sketch.Add(v, (v + 2 + sketch.random.Below(20)) % m);
  }
}

void TwoWayPath(Sketch& sketch, Vertex m) {
  for (Vertex v = 0; v < m / 2; ++v) {
    sketch.Add(v, v + 1);
    sketch.Add(v + 1, v);
  }
}

// A heavy path, with light edges from its upper half to its lower.
void HeavyPath(Sketch& sketch, Vertex m) {
  const Vertex half = m / 4;
  for (Vertex v = 1; v < 2 * half; ++v) {
    sketch.Add(v - 1, v, 1'000'000);
    const Vertex high = half + sketch.random.Below(half);
    sketch.Add(high, sketch.random.Below(half), 1);
  }
}

// Most visitors go on, some go a step back, and a few go far back.
void Funnel(Sketch& sketch, Vertex m) {
  for (Vertex v = 1; v < m / 3; ++v) {
    sketch.Add(v - 1, v, sketch.Between(500, 999));
    sketch.Add(v, v - 1, sketch.Between(1, 49));
    const Vertex earlier = sketch.random.Below(v);
    sketch.Add(v, earlier, sketch.Between(1, 4));
  }
}

// Those who drop out at each step return to the start.
void Retention(Sketch& sketch, Vertex m) {
  std::vector<Weight> alive(m / 2 + 1);
  for (Weight& count : alive) count = sketch.Between(1, 10 * m);
  std::ranges::sort(alive, std::greater());
  for (Vertex v = 0; v < m / 2; ++v) {
    sketch.Add(v, v + 1, alive[v]);
    sketch.Add(v + 1, 0, alive[v] - alive[v + 1] + sketch.Between(1, 3));
  }
}

void Layers(Sketch& sketch, Vertex m) {
  constexpr Vertex kWidth = 100;
  for (Vertex i = 0; i < m; ++i) {
    const Vertex u = sketch.random.Below(m / 4 - kWidth);
    sketch.Add(u, (u / kWidth + 1) * kWidth + sketch.random.Below(kWidth));
  }
  sketch.AddBackEdges(m / 100, m / 4);
}

// A line of commits with short branches.
void History(Sketch& sketch, Vertex m) {
  const Vertex n = m / 4 * 3;
  for (Vertex v = 1; v < n; ++v) {
    sketch.Add(v - 1, v);
    if (sketch.random.Chance(1.0 / 3))
      sketch.Add(v - 1, std::min(n - 1, v + 1 + sketch.Geometric(10)));
  }
  sketch.AddBackEdges(m / 200, n);
}

// A raster in which more flows down and to the right than back.
void Drift(Sketch& sketch, Vertex m) {
  const auto side = static_cast<Vertex>(std::sqrt(m / 4));
  const auto join = [&](Vertex u, Vertex v) {
    sketch.Add(u, v, sketch.Between(50, 149));
    sketch.Add(v, u, sketch.Between(1, 59));
  };
  for (Vertex v = 0; v < side * side; ++v) {
    if (v % side > 0) join(v - 1, v);
    if (v >= side) join(v - side, v);
  }
}

// Players meet those of about their strength, and the weaker wins one game in ten.
void WeightedLadder(Sketch& sketch, Vertex m) {
  const Vertex n = m / 5;
  for (Vertex i = 0; i < m; ++i) {
    Vertex loser = sketch.random.Below(n - 1);
    Vertex winner = std::min(n - 1, loser + 1 + sketch.Geometric(20));
    if (sketch.random.Chance(0.1)) std::swap(loser, winner);
    sketch.Add(loser, winner, sketch.Between(1, 1000));
  }
}

struct Shape {
  std::string_view name;
  void (*draw)(Sketch&, Vertex edges);
  bool has_weights = false;
};

constexpr auto kShapes = std::to_array<Shape>({{"cycle", Cycle},
                                               {"cycle-with-shortcuts", CycleWithShortcuts},
                                               {"two-way-path", TwoWayPath},
                                               {"heavy-path", HeavyPath, true},
                                               {"funnel", Funnel, true},
                                               {"retention", Retention, true},
                                               {"layers", Layers},
                                               {"history", History},
                                               {"drift", Drift, true},
                                               {"weighted-ladder", WeightedLadder, true}});

// Null for one of the library's kinds.
const Shape* Find(std::string_view name) {
  const auto* found = std::ranges::find(kShapes, name, &Shape::name);
  return found == kShapes.end() ? nullptr : found;
}

}  // namespace

std::vector<std::string_view> Names() {
  std::vector<std::string_view> names = GeneratorKinds();
  for (const Shape& shape : kShapes) names.push_back(shape.name);
  return names;
}

bool HasWeights(std::string_view name) {
  const Shape* shape = Find(name);
  return shape != nullptr && shape->has_weights;
}

absl::Status Check(const GeneratorSpec& spec) {
  if (Find(spec.kind) == nullptr) return CheckGeneratorSpec(spec);
  // Layers() needs two layers, and the weights of Retention() grow with the edges.
  constexpr std::uint64_t kFewestEdges = 1000;
  constexpr std::uint64_t kMostEdges = 100'000'000;
  if (spec.edges < kFewestEdges || spec.edges > kMostEdges) {
    return absl::InvalidArgumentError(absl::StrCat("the shape '", spec.kind, "' has from ",
                                                   kFewestEdges, " to ", kMostEdges, " edges, not ",
                                                   spec.edges));
  }
  if (spec.vertices != 0) {
    return absl::InvalidArgumentError(absl::StrCat("the edges of the shape '", spec.kind,
                                                   "' decide its vertices: leave them out"));
  }
  return absl::OkStatus();
}

absl::StatusOr<Graph> Draw(const GeneratorSpec& spec) {
  RETURN_IF_ERROR(Check(spec));
  const Shape* shape = Find(spec.kind);
  if (shape == nullptr) return Generate(spec);
  Sketch sketch{Random(spec.seed)};
  shape->draw(sketch, static_cast<Vertex>(spec.edges));
  Vertex n = 0;
  for (const auto [u, v] : sketch.edges) n = std::max({n, u + 1, v + 1});
  return sketch.weights.empty() ? Graph::FromEdges(n, sketch.edges)
                                : Graph::FromWeightedEdges(n, sketch.edges, sketch.weights);
}

}  // namespace eulerank::shapes
