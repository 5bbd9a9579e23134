// A graph whose sources and targets have no name in common has no cycle. That is seldom meant: more
// often the two sides spell one thing in two ways.
#pragma once

#include "eulerank/read.h"
#include "io/read_error.h"

namespace eulerank {

// Whether it has several edges, and no target is a source.
bool HasTwoSides(const Graph& graph);

// Names that are all integers are not compared.
void WarnIfNoCycleIsPossible(const NamedGraph& named, bool has_texts,
                             const std::optional<Message>& other_reading, Remarks& remarks);

}  // namespace eulerank
