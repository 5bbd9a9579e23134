// One name in a folder can stand for several graphs, if the config or a file changed between runs.
#pragma once

#include "experiment/store.h"

namespace eulerank::bench {

// The records, such that those with one dataset name are of one graph or of its samples. Where a
// name stood for several, each gets the start of its fingerprint added: "web [7632b1]".
Records WithOneGraphPerName(const Records& records);

}  // namespace eulerank::bench
