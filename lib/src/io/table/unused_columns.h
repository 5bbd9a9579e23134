// What the user should know of the columns that the edges leave unused. None of it changes a graph.
#pragma once

#include "io/table/profile.h"
#include "io/table/sample.h"

namespace eulerank {

// The three options that read results.
Message HowToReadResults();

// A sentence that names the option, if the unused columns could be read as results.
std::optional<Message> HintOfResults(const TableSample& sample, const Profile& profile,
                                     ColumnPair ends, const std::vector<std::size_t>& unused);

// A sentence, if an unused column names further vertices, as a ballot's third choice does.
std::optional<Message> HintOfFurtherVertices(const TableSample& sample, const Profile& profile,
                                             ColumnPair ends,
                                             const std::vector<std::size_t>& unused);

}  // namespace eulerank
