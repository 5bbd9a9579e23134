// Another program's answer: the edges that it keeps. `verify`, the harness and Python all read it
// here. All of it throws ReadError.
//
// A row is a source and a target. Every further field must be the amount that the edge keeps,
// unless it cannot be one: a date, networkx's empty {}, or a column headed as a time or an id.
#pragma once

#include <string_view>

#include "io/listed_edges.h"

namespace eulerank {

// Any table. The graph's names tell its header and its comments from its edges.
Solution ParseAnswer(const NamedGraph& input, std::string_view text);

// For an answer that comes as rows, without a header.
void TakeAnswerRow(Row& row, ListedEdges& edges);

}  // namespace eulerank
