#pragma once

#include <map>
#include <string>

#include "absl/status/statusor.h"
#include "report/report.h"

namespace eulerank::bench {

// By a figure's name, the SVG of each of its panels and, if it has several, of its legend; or why
// there are none.
using Drawings = std::map<std::string, absl::StatusOr<Names>>;

// One HTML page that needs no other file.
std::string ToPage(const Results& results, const Report& report, const Drawings& drawings);

}  // namespace eulerank::bench
