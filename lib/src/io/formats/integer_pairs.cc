#include "io/formats/integer_pairs.h"

#include <algorithm>
#include <bit>
#include <cstring>

#include "absl/strings/ascii.h"
#include "io/rows.h"

namespace eulerank {
namespace {

constexpr std::uint64_t kNotPlain = ~std::uint64_t{0};

constexpr std::uint64_t InEveryByte(std::uint64_t byte) { return byte * 0x0101010101010101; }

void SkipSpaces(const char*& next) {
  while (*next == ' ') ++next;
}

// Eight digits at a time, without a branch for each.
[[gnu::always_inline]] inline std::uint64_t TakePlainInteger(const char*& next) {
  static_assert(std::endian::native == std::endian::little);
  std::uint64_t word = 0;
  std::memcpy(&word, next, sizeof word);
  word ^= InEveryByte('0');
  const std::uint64_t not_digits = ((word + InEveryByte(0x76)) | word) & InEveryByte(0x80);
  const int digits = std::countr_zero(not_digits) / 8;
  if (digits == 0 || (*next == '0' && digits > 1)) return kNotPlain;
  next += digits;
  word <<= 64 - 8 * digits;
  word = (word * (10 * 0x100 + 1)) >> 8 & 0x00ff00ff00ff00ff;
  word = (word * (100 * 0x10000 + 1)) >> 16 & 0x0000ffff0000ffff;
  word = (word * (10000 * 0x100000000 + 1)) >> 32;
  if (digits < 8) return word;
  for (; word < kFirstNameKey && absl::ascii_isdigit(*next); ++next)
    word = 10 * word + (*next - '0');
  return word;
}

bool EndsFields(char c) { return c == '\n' || c == '\r' || c == '"'; }

void SkipToLineEndOrQuote(const char*& next) {
  for (;; ++next) {
    while (*next > '"') ++next;
    if (EndsFields(*next)) return;
  }
}

// `next` is at the delimiter after the target.
[[gnu::always_inline]] inline void TallyValue(const char* next, char delimiter, std::size_t column,
                                              ValueTally& values) {
  if (column == 2 && values.any && next[1] >= '1' && next[1] <= '9') return;  // nothing new
  if (column == 2 && next[1] == '1' && next[2] <= ' ') return;
  const auto is_blank = [=](char c) { return c == ' ' || (c == '\t' && delimiter != '\t'); };
  const auto ends = [=](char c) {
    return c == delimiter || (delimiter == kBlanks && c == '\t') || EndsFields(c);
  };
  const char* start = next;
  for (; column >= 2; --column) {
    if (EndsFields(*next)) return;
    for (++next; is_blank(*next);) ++next;
    for (start = next; !ends(*next);) ++next;
  }
  while (*start == '{' && !EndsFields(*next)) ++next;  // a dict takes the rest of the row
  if (!values.any || *start < '1' || *start == '{') values.Count({start, next});
}

}  // namespace

std::optional<IntegerPairs> ParseIntegerPairs(std::string_view text, char delimiter, Key least,
                                              Key most, std::size_t value_column) {
  const char other_delimiter = delimiter == kBlanks ? '\t' : delimiter;
  const auto is_delimiter = [=](char c) { return c == delimiter || c == other_delimiter; };
  const auto is_line_end = [](char c) { return c == '\n' || c == '\r'; };
  EdgeBlock edges(text.size() / 4 + 1);  // "1 2\n"
  Edge* edge = edges.data();
  std::uint64_t lines = 0;
  ValueTally values;
  for (const char *next = text.data(), *end = next + text.size(); next < end; ++lines) {
    SkipSpaces(next);
    if (!is_line_end(*next)) {
      const std::uint64_t source = TakePlainInteger(next);
      if (!is_delimiter(*next++)) return std::nullopt;
      SkipSpaces(next);
      const std::uint64_t target = TakePlainInteger(next);
      if (std::min(source, target) < least || std::max(source, target) > most) return std::nullopt;
      if (is_delimiter(*next)) {
        if (value_column > 0) TallyValue(next, delimiter, value_column, values);
        SkipToLineEndOrQuote(next);
      }
      if (!is_line_end(*next)) return std::nullopt;
      *edge++ = {static_cast<Key>(source), static_cast<Key>(target)};
    }
    next += next[0] == '\r' && next[1] == '\n' ? 2 : 1;
  }
  return IntegerPairs{EdgeBlock(edges.data(), edge), lines, values};
}

}  // namespace eulerank
