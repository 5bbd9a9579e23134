#pragma once

#include <cstddef>
#include <string_view>

namespace eulerank {

inline bool StartsACharacter(char byte) { return (byte & 0xc0) != 0x80; }

// The whole characters among the first `most_bytes`.
inline std::string_view Utf8Prefix(std::string_view text, std::size_t most_bytes) {
  while (most_bytes > 0 && most_bytes < text.size() && !StartsACharacter(text[most_bytes]))
    --most_bytes;
  return text.substr(0, most_bytes);
}

}  // namespace eulerank
