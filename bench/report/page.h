#pragma once

#include <map>
#include <string>

#include "report/report.h"

namespace eulerank::bench {

// Each figure's SVG by its name, or why there is none.
using Drawings = std::map<std::string, absl::StatusOr<std::string>>;

// One HTML page that needs no other file.
std::string ToPage(const Report& report, const Drawings& drawings);

}  // namespace eulerank::bench
