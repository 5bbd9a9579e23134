#pragma once

#include <optional>
#include <string>

namespace eulerank::cli {

// Writes a message to standard error, broken between words to fit 80 columns. Control characters,
// which another program's output may bring, become spaces.
void Say(const std::string& message);

// Nothing if the descriptor is no terminal.
std::optional<std::size_t> TerminalWidth(int descriptor);

}  // namespace eulerank::cli
