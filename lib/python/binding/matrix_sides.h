// The vertices of a DataFrame that is an adjacency matrix.
#pragma once

#include "collect.h"

namespace eulerank::python {

inline constexpr Key kMargin = ~Key{0};

// A matrix's rows, or its columns.
struct Side {
  const Column<std::uint32_t>& places;  // of the entries
  Texts labels;
  std::vector<Key> keys = std::vector<Key>(labels.size(), kMargin);  // by place
};

// Gives keys to all but the margins, and returns for each key the place of its label among those
// of the rows and then the columns. Throws ReadError.
std::vector<std::size_t> MatchSides(Side& rows, Side& columns, const WeightReader& entries,
                                    bool is_crosstab, Remarks& remarks);

}  // namespace eulerank::python
