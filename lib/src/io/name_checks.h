// Looks among the names for those that are probably not what their writer meant.
#pragma once

#include <string>
#include <vector>

namespace eulerank {

class VertexNames;

// `texts` are those of `names` that are not plain integers. Returns warnings for the summary.
// Throws ReadError if, in a table whose vertices are all whole numbers, one is spelt in two ways.
std::vector<std::string> CheckNames(const VertexNames& names, const std::vector<std::string>& texts,
                                    bool from_table);

}  // namespace eulerank
