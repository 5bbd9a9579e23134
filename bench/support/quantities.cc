#include "support/quantities.h"

#include <algorithm>
#include <cmath>
#include <regex>
#include <vector>

#include "absl/strings/ascii.h"
#include "absl/strings/numbers.h"
#include "absl/strings/str_replace.h"

namespace eulerank::bench {
namespace {

struct Unit {
  const char* names;  // a regular expression
  double size;
};

// A number with one of the units, or a sum of at most `most_terms` such.
std::optional<double> Quantity(std::string text, const std::vector<Unit>& units,
                               int most_terms = 1) {
  constexpr std::size_t kMostCharacters = 100;
  if (double plain = 0; absl::SimpleAtod(text, &plain) && !std::isnan(plain)) return plain;
  if (text.size() > kMostCharacters) return std::nullopt;
  const std::regex term(R"(^(\d+\.?\d*|\.\d+) *([a-zA-Z%]+) *)");
  double sum = 0;
  for (std::smatch match; most_terms-- > 0 && std::regex_search(text, match, term);
       text = match.suffix()) {
    const auto unit = std::ranges::find_if(
        units, [&](const Unit& u) { return std::regex_match(match.str(2), std::regex(u.names)); });
    double number = 0;
    if (unit == units.end() || !absl::SimpleAtod(match.str(1), &number)) return std::nullopt;
    sum += number * unit->size;
  }
  return text.empty() ? std::optional(sum) : std::nullopt;
}

}  // namespace

std::optional<std::uint64_t> CountIn(const std::string& text) {
  constexpr double kLargestExact = 1e15;
  const std::string digits = absl::StrReplaceAll(text, {{"_", ""}});
  if (std::uint64_t count = 0; absl::SimpleAtoi(digits, &count)) return count;
  const double number =
      digits.empty() ? -1 : Quantity(digits, {{"[kK]", 1e3}, {"M", 1e6}}).value_or(-1);
  if (number >= 0 && number <= kLargestExact && std::abs(number - std::round(number)) < 1e-6)
    return std::llround(number);
  return std::nullopt;
}

std::optional<double> FractionIn(const std::string& text) { return Quantity(text, {{"%", 0.01}}); }

std::optional<double> SecondsIn(const std::string& text) {
  std::string units = absl::AsciiStrToLower(text);
  if (std::ranges::count(text, ':') == 2)
    units = std::regex_replace(units, std::regex(R"(^(\d{1,6}):(\d\d):(\d\d)$)"), "$1h$2m$3s");
  return Quantity(units,
                  {{"ms", 0.001},
                   {"s|secs?|seconds?", 1},
                   {"m|mins?|minutes?", 60},
                   {"h|hrs?|hours?", 3600},
                   {"d|days?", 86400}},
                  4);
}

std::optional<double> MegabytesIn(const std::string& text) {
  return Quantity(absl::AsciiStrToLower(text),
                  {{"m(i?b)?", 1}, {"g(i?b)?", 1 << 10}, {"t(i?b)?", 1 << 20}});
}

}  // namespace eulerank::bench
