// Tables whose rows are not one edge each.
#pragma once

#include <string_view>

#include "io/table/sample.h"

namespace eulerank {

// Whether most rows are like "a -> b".
bool HasArrowRows(std::string_view start);

// Rows of a source, a relation and any number of targets.
bool IsSif(const TableSample& sample);

// Throws ReadError for rows that list a vertex's successors, which nothing marks as such for sure.
// `whole` is whether `start` is all of the file.
void RefuseAdjacencyList(std::string_view start, bool whole, const TableSample& sample);

}  // namespace eulerank
