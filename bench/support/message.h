#pragma once

#include <string>

namespace eulerank::bench {

// Writes a message to standard error, broken between words to fit 80 columns. Control characters,
// which another program's output may bring, become spaces.
void Say(const std::string& message);

}  // namespace eulerank::bench
