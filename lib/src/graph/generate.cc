#include "eulerank/generate.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "base/random.h"
#include "base/status_macros.h"

namespace eulerank {
namespace {

// What a generator is asked for, and what it has drawn so far.
struct Draft {
  std::uint64_t vertices;
  std::uint64_t wanted;
  Random random;
  std::vector<Edge> edges;

  bool full() const { return edges.size() >= wanted; }
  void Add(std::uint64_t u, std::uint64_t v) {
    edges.push_back({static_cast<Vertex>(u), static_cast<Vertex>(v)});
  }

  void AddWithUpset(std::uint64_t u, std::uint64_t v, double chance) {
    random.Chance(chance) ? Add(v, u) : Add(u, v);
  }

  // Low numbers are likelier: the density falls as one over the square root, which gives degrees a
  // power-law tail. Integers only, so that no build rounds differently.
  std::uint64_t Skewed(std::uint64_t bound) {
    const std::uint64_t x = random.Next() >> 32;
    return ((x * x) >> 32) * bound >> 32;
  }

  void ShuffleIds() {
    std::vector<Vertex> id(vertices);
    std::iota(id.begin(), id.end(), 0);
    random.Shuffle(id);
    for (Edge& edge : edges) edge = {id[edge.source], id[edge.target]};
  }
};

std::uint64_t WholeRoot(std::uint64_t x) {
  return static_cast<std::uint64_t>(std::sqrt(static_cast<double>(x)));
}

// Skewed degrees. About half of the edges are mutual, and most others point up a hidden status.
void DrawSocial(Draft& draft) {
  const auto status = [](std::uint64_t v) { return Random(v).Next(); };
  while (!draft.full()) {
    std::uint64_t u = draft.Skewed(draft.vertices);
    std::uint64_t v = draft.Skewed(draft.vertices);
    if (draft.random.Chance(0.35)) {
      draft.Add(v, u);
    } else if (draft.random.Chance(0.6) && status(u) > status(v)) {
      std::swap(u, v);
    }
    draft.Add(u, v);
  }
  draft.ShuffleIds();
}

// Sites of consecutive pages, each a tree with links back up and across; a few links leave a site.
void DrawWeb(Draft& draft) {
  for (std::uint64_t home = 0, pages = 0; home < draft.vertices; home += pages) {
    pages = std::min(draft.vertices - home, 4 + draft.Skewed(draft.Skewed(2000) + 1));
    for (std::uint64_t page = 1; page < pages; ++page) {
      const std::uint64_t parent = draft.random.Below(page);
      draft.Add(home + parent, home + page);
      if (draft.random.Chance(0.3)) draft.Add(home + page, home + parent);
    }
    while (draft.edges.size() < draft.wanted * (home + pages) / draft.vertices) {
      const std::uint64_t from = home + draft.Skewed(pages);
      const bool leaves = draft.random.Chance(0.05);
      draft.Add(from, leaves ? draft.Skewed(draft.vertices) : home + draft.Skewed(pages));
    }
  }
}

// Strong components of the given sizes, each a ring with chords. One edge leads from most of them
// to an earlier one.
void DrawComponents(Draft& draft, std::uint64_t smallest, std::uint64_t largest) {
  for (std::uint64_t first = 0, size = 0; first < draft.vertices; first += size) {
    size = std::min(draft.vertices - first, smallest + draft.random.Below(largest - smallest + 1));
    for (std::uint64_t i = 0; i < size; ++i) draft.Add(first + i, first + (i + 1) % size);
    if (first > 0 && draft.random.Chance(0.5)) draft.Add(first, draft.random.Below(first));
    while (size > 2 && draft.edges.size() < draft.wanted * (first + size) / draft.vertices) {
      const std::uint64_t from = draft.random.Below(size);
      draft.Add(first + from, first + (from + 2 + draft.random.Below(size - 2)) % size);
    }
  }
}

// Road-like: a square lattice whose streets are one-way, or two-way often enough to give the edges.
void DrawGrid(Draft& draft) {
  const std::uint64_t side = WholeRoot(draft.vertices);
  const auto street = [&](std::uint64_t u, std::uint64_t v) {
    if (draft.random.Chance(0.5)) std::swap(u, v);
    draft.Add(u, v);
    if (2 * draft.vertices + draft.random.Below(2 * draft.vertices) < draft.wanted) draft.Add(v, u);
  };
  for (std::uint64_t v = 0; v < draft.vertices; ++v) {
    if ((v + 1) % side != 0 && v + 1 < draft.vertices) street(v, v + 1);
    if (v + side < draft.vertices) street(v, v + side);
  }
}

// One long ring, and chords between random vertices.
void DrawRing(Draft& draft) {
  for (std::uint64_t v = 0; v < draft.vertices; ++v) draft.Add(v, (v + 1) % draft.vertices);
  while (!draft.full()) {
    const std::uint64_t from = draft.random.Below(draft.vertices);
    draft.Add(from, draft.random.Below(draft.vertices));
  }
}

// One edge between every two vertices, which points to the stronger with Bradley-Terry odds.
void DrawTournament(Draft& draft) {
  for (std::uint64_t u = 0; u < draft.vertices; ++u) {
    for (std::uint64_t v = u + 1; v < draft.vertices; ++v) {
      draft.random.Below(u + v + 2) <= v ? draft.Add(u, v) : draft.Add(v, u);
    }
  }
  draft.ShuffleIds();
}

// A hub with spokes in, out or both ways; the remaining edges join the leaves.
void DrawStar(Draft& draft) {
  for (std::uint64_t leaf = 1; leaf < draft.vertices; ++leaf) {
    const std::uint32_t way = draft.random.Below(3);
    if (way != 0) draft.Add(0, leaf);
    if (way != 1) draft.Add(leaf, 0);
  }
  while (!draft.full()) {
    const std::uint64_t from = draft.random.Below(draft.vertices);
    draft.Add(from, draft.random.Below(draft.vertices));
  }
}

// Papers in order of date that cite earlier ones, mostly recent. 1 citation in 1,000 is reversed.
void DrawCitations(Draft& draft) {
  for (std::uint64_t paper = 1; paper < draft.vertices; ++paper) {
    while (draft.edges.size() < draft.wanted * paper / (draft.vertices - 1)) {
      const std::uint64_t cited = paper - 1 - draft.Skewed(draft.Skewed(paper) + 1);
      draft.AddWithUpset(paper, cited, 0.001);
    }
  }
}

// A transitive tournament in which 1 result in 2,000 is reversed.
void DrawUpsets(Draft& draft) {
  for (std::uint64_t u = 0; u < draft.vertices; ++u) {
    for (std::uint64_t v = u + 1; v < draft.vertices; ++v) draft.AddWithUpset(u, v, 0.0005);
  }
  draft.ShuffleIds();
}

// Each class has parents among the more general ones. 1 link in 100 leads to any class at all.
void DrawTaxonomy(Draft& draft) {
  for (std::uint64_t child = 1; child < draft.vertices; ++child) {
    while (draft.edges.size() < draft.wanted * child / (draft.vertices - 1)) {
      const std::uint64_t choices = draft.random.Chance(0.01) ? draft.vertices : child;
      draft.Add(child, draft.random.Below(choices));
    }
  }
  draft.ShuffleIds();
}

// Players meet others at most 50 places away, and the lower one wins 1 game in 20.
void DrawLadder(Draft& draft) {
  constexpr std::uint64_t kReach = 50;
  while (!draft.full()) {
    const std::uint64_t lower = draft.random.Below(draft.vertices - 1);
    const std::uint64_t gap = draft.random.Below(std::min(kReach, draft.vertices - 1 - lower));
    draft.AddWithUpset(lower, lower + 1 + gap, 0.05);
  }
  draft.ShuffleIds();
}

std::uint64_t PlayersForAllPairs(std::uint64_t games) { return WholeRoot(2 * games) + 1; }

struct GeneratorKind {
  std::string_view name;
  void (*draw)(Draft&);
  std::uint64_t (*usual_vertices)(std::uint64_t edges);
};

constexpr auto kGeneratorKinds = std::to_array<GeneratorKind>({
    {"social", DrawSocial, [](std::uint64_t m) { return m / 12; }},
    {"web", DrawWeb, [](std::uint64_t m) { return m / 6; }},
    {"components", [](Draft& d) { DrawComponents(d, 100, 1000); },
     [](std::uint64_t m) { return m / 5; }},
    {"tiny-components", [](Draft& d) { DrawComponents(d, 2, 4); },
     [](std::uint64_t m) { return m * 3 / 4; }},
    {"grid", DrawGrid, [](std::uint64_t m) { return m / 3; }},
    {"ring", DrawRing, [](std::uint64_t m) { return m * 9 / 10; }},
    {"tournament", DrawTournament, PlayersForAllPairs},
    {"star", DrawStar, [](std::uint64_t m) { return m / 2; }},
    {"citations", DrawCitations, [](std::uint64_t m) { return m / 12; }},
    {"upsets", DrawUpsets, PlayersForAllPairs},
    {"taxonomy", DrawTaxonomy, [](std::uint64_t m) { return m / 3; }},
    {"ladder", DrawLadder, [](std::uint64_t m) { return m / 10; }},
});

}  // namespace

std::vector<std::string_view> GeneratorKinds() {
  std::vector<std::string_view> names(kGeneratorKinds.size());
  std::ranges::transform(kGeneratorKinds, names.begin(), &GeneratorKind::name);
  return names;
}

absl::Status CheckGeneratorSpec(const GeneratorSpec& spec) {
  // Half the library's limit: a kind can draw some more edges than it is asked for.
  constexpr std::uint64_t kMaxGeneratedEdges = kMaxEdges / 2;
  const std::vector<std::string_view> kinds = GeneratorKinds();
  if (std::ranges::find(kinds, spec.kind) == kinds.end()) {
    return absl::InvalidArgumentError(
        absl::StrCat("unknown kind of graph '", spec.kind, "': choose one of ",
                     absl::StrJoin(kinds, ", ", absl::StreamFormatter())));
  }
  if (spec.edges == 0 || spec.edges > kMaxGeneratedEdges) {
    return absl::InvalidArgumentError(
        absl::StrCat("edges must be from 1 to ", kMaxGeneratedEdges, ", not ", spec.edges));
  }
  if (spec.vertices > spec.edges) {
    return absl::InvalidArgumentError(absl::StrCat("a generated graph with ", spec.edges,
                                                   " edges has at most as many vertices, not ",
                                                   spec.vertices));
  }
  if ((spec.kind == "tournament" || spec.kind == "upsets") && spec.vertices != 0) {
    return absl::InvalidArgumentError("a tournament's edges decide its vertices: leave them out");
  }
  return absl::OkStatus();
}

absl::StatusOr<Graph> Generate(const GeneratorSpec& spec) {
  RETURN_IF_ERROR(CheckGeneratorSpec(spec));
  const GeneratorKind& kind = *std::ranges::find(kGeneratorKinds, spec.kind, &GeneratorKind::name);
  const std::uint64_t vertices =
      spec.vertices != 0 ? spec.vertices : kind.usual_vertices(spec.edges);
  Draft draft{std::max<std::uint64_t>(vertices, 2), spec.edges, Random(spec.seed)};
  draft.edges.reserve(spec.edges + spec.edges / 64 + 2);
  kind.draw(draft);
  return Graph::FromEdges(draft.vertices, draft.edges);
}

}  // namespace eulerank
