#pragma once

#include <string>

#include "experiment/store.h"

namespace eulerank::bench {

// In Google Benchmark's schema, with a row for each repetition and its aggregate rows. That schema
// has no place for a cell without a time, so those stand apart under "unfinished". There must be a
// record.
std::string ToBenchmarkJson(const Records& records);

}  // namespace eulerank::bench
