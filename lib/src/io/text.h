// Small helpers for the readers.
#pragma once

#include <algorithm>
#include <charconv>
#include <optional>
#include <string>
#include <string_view>

#include "absl/strings/ascii.h"

namespace eulerank {

// If all of the text is one such number.
template <typename Number>
std::optional<Number> NumberIn(std::string_view text) {
  Number number{};
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  return error == std::errc() && end == text.data() + text.size() ? std::optional(number)
                                                                  : std::nullopt;
}

// Digits, perhaps after a sign.
inline bool IsInteger(std::string_view text) {
  if (text.starts_with('-') || text.starts_with('+')) text.remove_prefix(1);
  return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

inline std::string Lowered(std::string_view text) {
  return absl::AsciiStrToLower(std::string(text));
}

// Without blanks at its ends, the no-break space among them.
inline std::string_view Trimmed(std::string_view text) {
  for (std::size_t size = 0; size != text.size();) {
    size = text.size();
    for (const std::string_view blank : {" ", "\t", "\xc2\xa0"}) {
      if (text.starts_with(blank)) text.remove_prefix(blank.size());
      if (text.ends_with(blank)) text.remove_suffix(blank.size());
    }
  }
  return text;
}

// The length of the line end at the start of `text`: CR LF, LF or CR.
inline std::size_t LineEndAt(std::string_view text) {
  if (text.starts_with("\r\n")) return 2;
  return text.starts_with('\n') || text.starts_with('\r') ? 1 : 0;
}

// Takes a line off `text`, and returns it without its end.
inline std::string_view TakeLine(std::string_view& text) {
  const auto ends = [](char c) { return c == '\n' || c == '\r'; };
  const std::string_view line(text.begin(), std::ranges::find_if(text, ends));
  text.remove_prefix(line.size());
  text.remove_prefix(LineEndAt(text));
  return line;
}

}  // namespace eulerank
