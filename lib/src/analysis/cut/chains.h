// A chain is a path whose inner vertices have no other edges. A cycle takes all of it or none, so
// its cheapest edge can stand for it.
#pragma once

#include "analysis/cut/component.h"

namespace eulerank::cut {

struct Shortened {
  Component component;
  ScratchVector<EdgeId> stands_for;  // for each of its edges, the one to cut instead
};

// Edges that may not be cut stay as they are, so that a cycle of them can be named.
Shortened ShortenChains(const Component& whole);

}  // namespace eulerank::cut
