// What `cut` tells a person on standard error. Each of its lists stops after `most` lines.
#pragma once

#include "cli/found.h"
#include "io/vertex_list.h"

namespace eulerank::cli {

// How much of the list was ignored, and which of its rows are gone from the graph.
std::string IgnoredInWords(const Found& found, const std::vector<ListedRow>& rows,
                           std::size_t most);

std::string CutInWords(const Found& found, bool keeps, bool ignores, std::size_t most);
std::string CheckInWords(const Found& found, bool ignores, std::size_t most);

}  // namespace eulerank::cli
