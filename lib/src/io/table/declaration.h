// What SNAP and KONECT say in the comments at the top of a list.
#pragma once

#include <cstdint>
#include <string_view>

#include "eulerank/read.h"

namespace eulerank {

struct Declaration {
  std::uint64_t rows = 0;
  std::uint64_t vertices = 0;  // numbered from 1
  std::uint64_t line = 0;
  bool dynamic = false;  // a row of weight -1 removes its edge
};

// Throws ReadError if they say that the graph is undirected or bipartite.
Declaration ReadDeclaration(std::string_view start, const ReadOptions& options);

}  // namespace eulerank
