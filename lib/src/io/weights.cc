#include "io/weights.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "absl/strings/str_format.h"
#include "base/counted.h"
#include "io/read_error.h"
#include "io/table/fields.h"
#include "io/text.h"

namespace eulerank {
namespace {

constexpr int kMostDigits = 19;  // in 64 bits
constexpr int kLeastExponent = -300;
constexpr std::uint64_t kWeightLimit = kMaxTotalWeight;

std::uint64_t PowerOfTen(int exponent) {
  std::uint64_t power = 1;
  while (exponent-- > 0) power *= 10;
  return power;
}

struct Units {
  std::uint64_t whole = 0;  // rounded down; above kWeightLimit if it does not fit
  double fraction = 0;
  bool exact = true;

  std::uint64_t rounded() const { return whole + (fraction >= 0.5 ? 1 : 0); }
};

Units UnitsOf(const Decimal& value, int decimals) {
  const int shift = value.exponent + decimals;
  if (value.digits == 0) return {};
  if (shift >= 0) {
    const bool fits = shift < kMostDigits && value.digits <= kWeightLimit / PowerOfTen(shift);
    return {fits ? value.digits * PowerOfTen(shift) : kWeightLimit + 1, 0, !value.cut};
  }
  const bool tiny = -shift > kMostDigits;
  const std::uint64_t rest = tiny ? value.digits : value.digits % PowerOfTen(-shift);
  return {tiny ? 0 : value.digits / PowerOfTen(-shift),
          static_cast<double>(rest) * std::pow(10.0, shift), rest == 0 && !value.cut};
}

// Digits with at most one decimal mark.
std::optional<Decimal> MantissaIn(std::string_view text) {
  const std::size_t mark = text.find_first_of(".,");
  if (text.size() == (mark == std::string_view::npos ? 0 : 1)) return std::nullopt;
  Decimal value;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (i == mark) continue;
    if (!absl::ascii_isdigit(text[i])) return std::nullopt;
    if (i > mark) --value.exponent;
    if (value.digits < 1'000'000'000'000'000'000) {
      value.digits = 10 * value.digits + (text[i] - '0');
    } else {
      ++value.exponent;
      value.cut = value.cut || text[i] != '0';
    }
  }
  return value;
}

[[noreturn]] void RefuseTotalWeight(std::uint64_t line) {
  RefusePastLimit(line, kMaxTotalWeight,
                  " for the sum of the weights. Divide them all by one number");
}

}  // namespace

std::string WeightUnit::Text(std::uint64_t amount) const {
  std::string text = std::to_string(amount);
  if (decimals <= 0) return text;
  const std::size_t places = decimals;
  if (text.size() <= places) text.insert(0, places + 1 - text.size(), '0');
  text.insert(text.size() - places, ".");
  text.resize(text.find_last_not_of('0') + 1);
  if (text.ends_with('.')) text.pop_back();
  return text;
}

double WeightUnit::Value(double amount) const { return amount / std::pow(10.0, decimals); }

std::optional<Decimal> DecimalIn(std::string_view text) {
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text.remove_prefix(1);
  const std::size_t e = text.find_first_of("eE");
  std::optional<Decimal> value = MantissaIn(text.substr(0, e));
  if (!value) return std::nullopt;
  if (e != std::string_view::npos) {
    const std::string_view power = text.substr(e + 1);
    const auto exponent = NumberIn<std::int16_t>(power.substr(power.starts_with('+') ? 1 : 0));
    if (!exponent) return std::nullopt;
    value->exponent += *exponent;
  }
  if (value->digits == 0) return Decimal();
  for (; value->digits % 10 == 0 && !value->cut; value->digits /= 10) ++value->exponent;
  value->negative = negative;
  return value;
}

std::optional<Weight> ExactWeight(std::string_view text, const WeightUnit& unit) {
  const std::optional<Decimal> value = DecimalIn(text);
  if (!value || value->negative) return std::nullopt;
  const Units units = UnitsOf(*value, unit.decimals);
  if (!units.exact || units.whole > kWeightLimit) return std::nullopt;
  return static_cast<Weight>(units.whole);
}

std::string_view AttributeValue(std::string_view text, const std::string& key) {
  if (!text.starts_with('{') && !text.starts_with('[')) return text;
  for (const std::string& start :
       {"'" + key + "':", '"' + key + "\":", '[' + key + '=', ' ' + key + '=', ',' + key + '='}) {
    const std::size_t at = text.find(start);
    if (at == std::string_view::npos) continue;
    text = Trimmed(text.substr(at + start.size()));
    return text.substr(0, text.find_first_of(", }]"));
  }
  return {};
}

// Either mark may also group thousands, so a file must keep to one.
void WeightList::CheckMarks(EdgeValue value) {
  const std::size_t mark = value.text.find_first_of(".,");
  if (mark == std::string_view::npos) return;
  const bool comma = value.text[mark] == ',';
  if (comma && !commas_are_decimal) {
    Refuse(value.line, "the weight ", Excerpt(value.text),
           " is ambiguous between commas. Write it with a decimal point, and no other mark");
  }
  (comma ? comma_line_ : point_line_) = value.line;
  if (comma && (value.text.size() != mark + 4 || value.text[0] == '0')) commas_may_group_ = false;
  if (comma_line_ > 0 && point_line_ > 0) {
    Refuse(value.line, "the weight ", Excerpt(value.text), " is ambiguous, as that on line ",
           comma ? point_line_ : comma_line_, " has a ", comma ? "point" : "comma",
           ". Use one decimal mark, and none between thousands");
  }
}

void WeightList::Add(EdgeValue value, bool of_self_loop) {
  if (value.text.empty() || IsMissingMark(value.text)) {
    Refuse(value.line,
           "the edge has no weight. Give it one, or 0 to leave it out. "
           "To count repeated rows instead, pass --keep-repeats without --weighted");
  }
  const std::optional<Decimal> weight = DecimalIn(value.text);
  if (!weight) Refuse(value.line, "the weight ", Excerpt(value.text), " is not a number");
  if (weight->negative) Refuse(value.line, "the weight ", Excerpt(value.text), " is negative");
  CheckMarks(value);
  values_.push_back(of_self_loop ? Decimal() : *weight);
  if (of_self_loop) return;
  const std::uint64_t whole = UnitsOf(*weight, 0).whole;
  if (whole > kWeightLimit - whole_total_) RefuseTotalWeight(value.line);
  whole_total_ += static_cast<Weight>(whole);
  total_ +=
      weight->exponent == 0 ? weight->digits : weight->digits * std::pow(10.0L, weight->exponent);
  most_decimals_ = std::max(most_decimals_, -std::max(weight->exponent, kLeastExponent));
  zeros_ += weight->digits == 0;
}

std::optional<std::vector<Weight>> WeightList::InUnitsOf(int decimals) const {
  std::vector<Weight> weights;
  weights.reserve(values_.size());
  std::uint64_t room = kWeightLimit;
  for (const Decimal& value : values_) {
    const std::uint64_t weight = UnitsOf(value, decimals).rounded();
    if (weight > room) return std::nullopt;
    room -= weight;
    weights.push_back(static_cast<Weight>(weight));
  }
  return weights;
}

std::vector<Weight> WeightList::Finish(std::size_t vertex_count, WeightUnit& unit,
                                       std::vector<std::string>& notes,
                                       std::vector<std::string>& warnings) {
  // The estimate of the total saves passes; the exact sum decides.
  unit.decimals = most_decimals_;
  while (unit.decimals > 0 && total_ * std::pow(10.0L, unit.decimals) > 2.0L * kWeightLimit)
    --unit.decimals;
  std::optional<std::vector<Weight>> weights = InUnitsOf(unit.decimals);
  while (!weights) {
    if (unit.decimals == 0) RefuseTotalWeight(0);
    weights = InUnitsOf(--unit.decimals);
  }

  std::uint64_t rounded = 0;
  std::uint64_t lost = 0;
  for (const Decimal& value : std::exchange(values_, {})) {
    const Units units = UnitsOf(value, unit.decimals);
    rounded += units.exact ? 0 : 1;
    lost += !units.exact && units.rounded() == 0 ? 1 : 0;
  }
  if (comma_line_ > 0) notes.emplace_back("decimal commas");
  if (zeros_ > 0) notes.push_back(Counted(zeros_, "edge") + " of weight 0 left out");
  if (comma_line_ > 0 && commas_may_group_)
    warnings.emplace_back("A weight such as 1,234 is read as 1.234, not as thousands");
  if (rounded > 0) {
    // Each moves by less than a unit, and no edge falls further than there are vertices.
    unit.agony_error = unit.Value(static_cast<double>(rounded) * static_cast<double>(vertex_count));
    warnings.push_back(absl::StrFormat(
        "To fit, %s rounded to %d decimals%s, so the agony can be off by up to %.3g",
        Counted(rounded, "weight") + (rounded == 1 ? " was" : " were"), unit.decimals,
        lost > 0 ? absl::StrCat(" (", lost, " to 0, which is no edge)") : "", unit.agony_error));
  }
  return *std::move(weights);
}

}  // namespace eulerank
