#pragma once

#include <string>

#include "report/results.h"

namespace eulerank::bench {

// A row for each repetition, and one for each cell that has none. Numbers are unrounded, and a
// number column is empty where it has no value.
std::string ToCellsCsv(const Results& results);

}  // namespace eulerank::bench
