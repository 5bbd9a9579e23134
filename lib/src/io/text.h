// Small helpers for the readers.
#pragma once

#include <algorithm>
#include <charconv>
#include <cstdint>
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

// If the text is exactly so many hexadecimal digits.
inline std::optional<std::uint32_t> HexIn(std::string_view text, std::size_t digits) {
  std::uint32_t code = 0;
  const char* end = std::from_chars(text.data(), text.data() + text.size(), code, 16).ptr;
  return text.size() == digits && end == text.data() + digits ? std::optional(code) : std::nullopt;
}

// Only as the number would be printed, so that "007" and "7" stay two names.
inline std::optional<std::uint64_t> PlainInteger(std::string_view name) {
  return name.size() > 1 && name[0] == '0' ? std::nullopt : NumberIn<std::uint64_t>(name);
}

inline constexpr auto IsDigit = [](char c) { return c >= '0' && c <= '9'; };

// Digits, perhaps after a sign.
inline bool IsInteger(std::string_view text) {
  if (text.starts_with('-') || text.starts_with('+')) text.remove_prefix(1);
  return !text.empty() && std::ranges::all_of(text, IsDigit);
}

inline bool Has(std::string_view text, const auto& part) {
  return text.find(part) != std::string_view::npos;
}

inline bool HasAny(std::string_view text, std::string_view characters) {
  return text.find_first_of(characters) != std::string_view::npos;
}

inline bool IsOneOf(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::ranges::find(words, word) != words.end();
}

inline bool StartsWithOneOf(std::string_view text, std::initializer_list<std::string_view> starts) {
  return std::ranges::any_of(starts, [&](auto start) { return text.starts_with(start); });
}

inline std::string Lowered(std::string_view text) {
  return absl::AsciiStrToLower(std::string(text));
}

// Without ASCII's blanks and line ends at its ends.
inline std::string_view Stripped(std::string_view text) {
  text.remove_prefix(std::min(text.size(), text.find_first_not_of(" \t\n\v\f\r")));
  return text.substr(0, text.find_last_not_of(" \t\n\v\f\r") + 1);
}

// Without blanks at its ends, the no-break space among them.
inline std::string_view Trimmed(std::string_view text) {
  if (!text.empty() && text.front() > ' ' && text.back() > ' ') return text;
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

// How much of `text` is whole lines. A CR at the very end may be the first half of a CR LF.
inline std::size_t WholeLines(std::string_view text) {
  if (text.ends_with('\r')) text.remove_suffix(1);
  return text.find_last_of("\r\n") + 1;
}

// Takes a line off `text`, and returns it without its end.
inline std::string_view TakeLine(std::string_view& text) {
  const auto ends = [](char c) { return c == '\n' || c == '\r'; };
  const std::string_view line(text.begin(), std::ranges::find_if(text, ends));
  text.remove_prefix(line.size());
  text.remove_prefix(LineEndAt(text));
  return line;
}

inline std::string_view FirstLine(std::string_view text) { return TakeLine(text); }

}  // namespace eulerank
