#pragma once

#include "binding.h"
#include "questions/findings.h"

namespace eulerank::python {

// Rows are a dict of lists. Vertices and amounts, which Python has to put into the user's terms,
// come tagged: ("amount", 12), ("vertex", [0, 3]).
nb::dict ToDict(const Findings& findings);

}  // namespace eulerank::python
