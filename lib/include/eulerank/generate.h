// Synthetic graphs. The same specification gives the same graph in every build.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "eulerank/graph.h"

namespace eulerank {

struct GeneratorSpec {
  std::string kind;
  std::uint64_t edges = 0;     // a target: the graph has about this many
  std::uint64_t vertices = 0;  // 0: what is usual for the kind
  std::uint64_t seed = 1;
};

// social, web, components, tiny-components, grid, ring, tournament, star; and the deep hierarchies
// citations, upsets, taxonomy, ladder.
std::vector<std::string_view> GeneratorKinds();

// What Generate() would refuse, without generating.
absl::Status CheckGeneratorSpec(const GeneratorSpec& spec);

absl::StatusOr<Graph> Generate(const GeneratorSpec& spec);

}  // namespace eulerank
