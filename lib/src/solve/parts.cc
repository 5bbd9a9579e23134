#include "solve/parts.h"

#include <limits>

#include "base/loops.h"
#include "base/parallel.h"

namespace eulerank {
namespace {

// Components smaller than kOwnPartSize share a part with the others whose least vertex falls in
// the same stretch of kBatchStretch ids, which keeps a batch's data close together.
constexpr std::uint32_t kOwnPartSize = 2048;
constexpr std::size_t kBatchStretch = 4096;
constexpr std::uint32_t kNoPart = std::numeric_limits<std::uint32_t>::max();

// At each component's least vertex, the edges that leave its other vertices: 0 for a lone vertex.
Array<std::uint32_t> ComponentSizes(const Graph& graph, absl::Span<const Vertex> component) {
  Array<std::uint32_t> sizes = FilledArray<std::uint32_t>(component.size(), 0);
  ParallelRanges(component.size(), kLightGrain, [&](std::size_t begin, std::size_t end) {
    // Summing runs keeps threads from fighting over the giant component's entry.
    Vertex run = 0;
    std::uint32_t sum = 0;
    const auto is_not_least = [&](Vertex v) { return component[v] != v; };
    ForEachWhere(begin, end, is_not_least, [&](Vertex v) {
      if (component[v] != run) {
        AtomicAdd(sizes[std::exchange(run, component[v])], std::exchange(sum, 0));
      }
      sum += graph.successors(v).size();
    });
    if (sum > 0) AtomicAdd(sizes[run], sum);
  });
  return sizes;
}

// Creates the parts, and replaces each size by the component's part.
std::vector<Part> AssignParts(Array<std::uint32_t>& sizes) {
  const std::size_t stretches = (sizes.size() + kBatchStretch - 1) / kBatchStretch;
  const auto stretch = [&](std::size_t s) {
    return absl::MakeSpan(sizes.data(), sizes.size()).subspan(s * kBatchStretch, kBatchStretch);
  };
  Array<std::uint32_t> first_part(stretches + 1);
  ParallelFor(stretches, kLightGrain / kBatchStretch, [&](std::size_t s) {
    first_part[s] =
        1 + std::ranges::count_if(stretch(s), [](auto size) { return size >= kOwnPartSize; });
  });
  CountsToOffsets(first_part);

  std::vector<Part> parts(first_part[stretches]);
  ParallelFor(stretches, kLightGrain / kBatchStretch, [&](std::size_t s) {
    std::uint32_t last_own = first_part[s];
    for (std::uint32_t& entry : stretch(s)) {
      if (entry == 0) {
        entry = kNoPart;
        continue;
      }
      const std::uint32_t part = entry >= kOwnPartSize ? ++last_own : first_part[s];
      ++parts[part].components;
      parts[part].size += std::exchange(entry, part);
    }
  });
  return parts;
}

}  // namespace

PartList MakeParts(const Graph& graph, absl::Span<const Vertex> component) {
  Array<std::uint32_t> part_of = ComponentSizes(graph, component);
  std::vector<Part> parts = AssignParts(part_of);

  // A stable counting sort of the vertices by part, with a row of counts for each block of
  // vertices.
  const std::size_t n = component.size();
  const std::size_t blocks = std::min(ThreadCount(), 1 + n / kLightGrain);
  std::vector<std::vector<std::uint32_t>> next(blocks);
  const auto for_each_member = [&](std::size_t block, auto visit) {
    ForEachWhere(
        n * block / blocks, n * (block + 1) / blocks,
        [&](Vertex v) { return part_of[component[v]] != kNoPart; },
        [&](Vertex v) { visit(v, next[block][part_of[component[v]]]); });
  };
  ParallelFor(blocks, 1, [&](std::size_t block) {
    next[block].resize(parts.size());
    for_each_member(block, [](Vertex, std::uint32_t& count) { ++count; });
  });
  Array<Vertex> vertices(n);
  std::uint32_t placed = 0;
  for (std::size_t part = 0; part < parts.size(); ++part) {
    const std::uint32_t first = placed;
    for (auto& row : next) placed += std::exchange(row[part], placed);
    parts[part].vertices = {vertices.data() + first, placed - first};
  }
  ParallelFor(blocks, 1, [&](std::size_t block) {
    for_each_member(block, [&](Vertex v, std::uint32_t& place) { vertices[place++] = v; });
  });

  std::erase_if(parts, [](const Part& part) { return part.components == 0; });
  std::ranges::stable_sort(parts, std::greater(), &Part::size);
  return {std::move(vertices), std::move(parts)};
}

}  // namespace eulerank
