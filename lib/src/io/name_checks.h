// Looks among the names for those that are probably not what their writer meant. Files and Python's
// objects both come here.
#pragma once

#include "eulerank/read.h"
#include "io/read_error.h"

namespace eulerank {

// The first few with commas between them, and how many more there are.
std::string SomeOf(std::vector<std::string> items, std::size_t most = 4);

// `texts` are the names that are not plain integers, and `integers`, if given, has the rest. Throws
// ReadError if, in a table whose vertices are all whole numbers, one is spelt in two ways.
void CheckNames(const VertexNames* integers, const std::vector<std::string>& texts, bool from_table,
                Remarks& remarks);

// Of a matrix: each of these has a row or a column, but not both.
std::string WarningOfOneSidedLabels(const std::vector<std::string>& labels);

}  // namespace eulerank
