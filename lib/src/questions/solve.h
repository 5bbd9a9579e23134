// What is told of a solve. It is no Question, since each front end needs the Hierarchy itself: to
// write its files, to keep its arrays, or to time it apart from its ranking.
#pragma once

#include "eulerank/hierarchy.h"
#include "eulerank/read.h"
#include "questions/findings.h"

namespace eulerank {

Findings StatisticsOf(const SolveStats& stats);

// With those statistics.
Findings FindingsOfSolve(const NamedGraph& input, const Hierarchy& found, double read_seconds = 0);

}  // namespace eulerank
