// Tables whose rows are not one edge each.
#pragma once

#include <string_view>

#include "io/table/header_words.h"
#include "io/table/sample.h"

namespace eulerank {

// Whether most rows are like "a -> b".
bool HasArrowRows(std::string_view start);

// Rows of a source, a relation and any number of targets.
bool IsSif(const TableSample& sample);

// Each throws ReadError: for rows that list a vertex's successors, which nothing marks as such for
// sure; for columns that only another delimiter gives names in common; and for several targets in
// one field. `start` is the text of the sample.
void RefuseAdjacencyList(std::string_view start, const TableSample& sample);
void RefuseOtherDelimiter(const TableSample& sample);
void RefuseListsOfTargets(const TableSample& sample, ColumnPair ends);

}  // namespace eulerank
