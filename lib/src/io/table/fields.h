// What a field of a table looks like.
#pragma once

#include <array>

#include "io/text.h"

namespace eulerank {

// What a spreadsheet shows for a formula that failed.
inline constexpr auto kErrorValues = std::to_array<std::string_view>(
    {"#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!", "#CALC!"});

inline bool IsErrorValue(std::string_view field) {
  return field.starts_with('#') && std::ranges::count(kErrorValues, field) > 0;
}

// An error value stands where a vertex was, so its row must not vanish.
inline bool StartsLikeComment(std::string_view line) {
  if (!line.starts_with('#')) return line.starts_with('%');
  return std::ranges::none_of(kErrorValues,
                              [&](std::string_view error) { return line.starts_with(error); });
}

// "#tag" or "%x", which may be a name; not "# text" or "##".
inline bool MayBeName(std::string_view line) {
  return line.size() > 1 && line.find_first_of(" \t#%", 1) != 1;
}

// What R, pandas, SQL and spreadsheets write where there is no value.
inline bool IsMissingMark(std::string_view field) {
  if (field.size() > 4) return IsErrorValue(field);
  return IsOneOf(field,
                 {"NA", "\\N", "N/A", "n/a", "#N/A", "<NA>", "NaN", "nan", "NULL", "null", "None"});
}

enum class FieldKind { kMissing, kInteger, kDecimal, kDate, kWord };

// A time of day counts as a date, and 12.0 as an integer.
FieldKind KindOf(std::string_view field);

inline bool IsNumeric(FieldKind kind) {
  return kind == FieldKind::kInteger || kind == FieldKind::kDecimal;
}

// With a decimal point or comma, and perhaps a plus sign. Finite.
std::optional<double> ValueIn(std::string_view field);

struct Arrow {
  std::string_view before;  // trimmed, as is `after`
  std::string_view shaft;   // "->", "<-", "<->", "--" or the like
  std::string_view after;
};

// The first one that has text on both sides.
std::optional<Arrow> FindArrow(std::string_view line);

}  // namespace eulerank
