#include "io/table/fields.h"

#include <cmath>
#include <string>

#include "absl/strings/numbers.h"
#include "absl/time/time.h"
#include "eulerank/read.h"

namespace eulerank {
namespace {

// 2021-03-01, 1/3/21, 01.03.2021 or 9:10, and whatever follows. Not 10.0.0.1, 1.2.10 or 3-1.
bool StartsLikeDate(std::string_view field) {
  std::string shape;
  for (const char c : field.substr(0, 11)) shape += absl::ascii_isdigit(c) ? '9' : c;
  shape.resize(std::min(shape.size(), shape.find_first_of(" T")));
  return IsOneOf(
      shape, {"9999-99-99", "9999/99/99", "9999.99.99", "99.99.9999", "99-99-9999", "99/99/9999",
              "9/99/9999",  "99/9/9999",  "9/9/9999",   "99/99/99",   "9/99/99",    "99/9/99",
              "9/9/99",     "9.9.9999",   "99.9.9999",  "9.99.9999",  "9999-99",    "99:99",
              "9:99",       "99:99:99",   "9:99:99"});
}

}  // namespace

std::optional<double> ValueIn(std::string_view field) {
  if (field.starts_with('+')) field.remove_prefix(1);
  std::optional<double> value = NumberIn<double>(field);
  if (const std::size_t comma = field.find(','); !value && comma != std::string_view::npos) {
    std::string pointed(field);
    pointed[comma] = '.';
    value = NumberIn<double>(pointed);
  }
  return value && std::isfinite(*value) ? value : std::nullopt;
}

FieldKind KindOf(std::string_view field) {
  if (IsInteger(field)) return FieldKind::kInteger;
  if (field.empty() || IsMissingMark(field)) return FieldKind::kMissing;
  if (field[0] > '9') return FieldKind::kWord;
  if (const std::optional<double> value = ValueIn(field))
    return *value == std::floor(*value) ? FieldKind::kInteger : FieldKind::kDecimal;
  return absl::ascii_isdigit(field[0]) && StartsLikeDate(field) ? FieldKind::kDate
                                                                : FieldKind::kWord;
}

std::optional<Arrow> FindArrow(std::string_view line) {
  for (std::size_t at = 1; (at = line.find_first_of("<-=\xe2", at)) != std::string_view::npos;
       ++at) {
    for (const std::string_view shaft : {"<->", "-->", "->", "=>", "→", "<-", "--"}) {
      if (!line.substr(at).starts_with(shaft)) continue;
      const Arrow arrow{Trimmed(line.substr(0, at)), shaft,
                        Trimmed(line.substr(at + shaft.size()))};
      const bool in_a_word = shaft == "--" && line[at - 1] != ' ';
      if (!arrow.before.empty() && !arrow.after.empty() && !in_a_word) return arrow;
    }
  }
  return std::nullopt;
}

std::optional<double> ParseTime(std::string_view text) {
  std::string time_text(Trimmed(text));
  if (double number = 0; absl::SimpleAtod(time_text, &number))
    return std::isnan(number) ? std::nullopt : std::optional(number);
  // Four digits of year, or 01-02-03 would pass for the year 1.
  if (time_text.find_first_not_of("0123456789") != 4) return std::nullopt;
  if (time_text.ends_with(" UTC")) time_text.resize(time_text.size() - 4);
  if (time_text.size() > 10 && time_text[10] == ' ') time_text[10] = 'T';
  for (const char* format : {"%Y-%m-%d", "%Y-%m-%dT%H:%M:%E*S", "%Y-%m-%dT%H:%M:%E*S%Ez",
                             "%Y-%m-%dT%H:%M", "%Y-%m-%dT%H:%M%Ez"}) {
    if (absl::Time time; absl::ParseTime(format, time_text, &time, nullptr))
      return absl::ToDoubleSeconds(time - absl::UnixEpoch());
  }
  return std::nullopt;
}

}  // namespace eulerank
