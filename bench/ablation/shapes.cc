#include "ablation/shapes.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>

#include "base/random.h"
#include "eulerank/generate.h"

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

  Random random{1};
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
};

constexpr auto kShapes = std::to_array<Shape>({{"cycle", Cycle},
                                               {"cycle-with-shortcuts", CycleWithShortcuts},
                                               {"two-way-path", TwoWayPath},
                                               {"heavy-path", HeavyPath},
                                               {"funnel", Funnel},
                                               {"retention", Retention},
                                               {"layers", Layers},
                                               {"history", History},
                                               {"drift", Drift},
                                               {"weighted-ladder", WeightedLadder}});

}  // namespace

std::vector<std::string_view> Names() {
  std::vector<std::string_view> names = GeneratorKinds();
  for (const Shape& shape : kShapes) names.push_back(shape.name);
  return names;
}

Graph OfShape(std::string_view shape, Vertex edges) {
  const auto* found = std::ranges::find(kShapes, shape, &Shape::name);
  if (found == kShapes.end()) return Generate({std::string(shape), edges}).value();
  Sketch sketch;
  found->draw(sketch, edges);
  Vertex n = 0;
  for (const auto [u, v] : sketch.edges) n = std::max({n, u + 1, v + 1});
  return (sketch.weights.empty() ? Graph::FromEdges(n, sketch.edges)
                                 : Graph::FromWeightedEdges(n, sketch.edges, sketch.weights))
      .value();
}

// Edges are numbered by their tails, so a weight that is the number increases along most paths.
Graph Reweighted(const Graph& graph, std::string_view kind) {
  if (kind == "own") return graph;
  Random random(1);
  std::vector<Weight> weights(graph.edge_count(), 7);
  for (EdgeId e = 0; e < weights.size(); ++e) {
    if (kind == "uniform") weights[e] = 1 + random.Below(1000);
    if (kind == "heavy-tailed") weights[e] = 1'000'000 / (1 + random.Below(1'000'000));
    if (kind == "increasing") weights[e] = 1 + e;
  }
  return Graph::FromWeightedEdges(graph.vertex_count(), graph.Edges(), weights).value();
}

}  // namespace eulerank::shapes
