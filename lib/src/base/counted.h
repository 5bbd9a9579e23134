#pragma once

#include <cstddef>
#include <string>

namespace eulerank {

// "1 graph", "2 graphs"
inline std::string Counted(std::size_t count, const std::string& noun) {
  return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

}  // namespace eulerank
