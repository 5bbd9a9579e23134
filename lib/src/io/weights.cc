#include "io/weights.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"
#include "base/counted.h"
#include "io/table/fields.h"

namespace eulerank {
namespace {

constexpr int kMostDigits = 19;  // in 64 bits
constexpr int kLeastExponent = -300;
constexpr std::uint64_t kWeightLimit = kMaxTotalWeight;

constexpr auto kPowersOfTen = [] {
  std::array<std::uint64_t, kMostDigits + 1> powers = {1};
  for (int i = 1; i <= kMostDigits; ++i) powers[i] = 10 * powers[i - 1];
  return powers;
}();

struct Units {
  std::uint64_t whole = 0;  // rounded down; above kWeightLimit if it does not fit
  double fraction = 0;
  bool exact = true;

  std::uint64_t rounded() const { return whole + (fraction >= 0.5 ? 1 : 0); }
};

[[gnu::always_inline]] inline Units UnitsOf(const Decimal& value, int decimals) {
  const int shift = value.exponent + decimals;
  if (value.digits == 0) return {};
  if (shift >= 0) {
    std::uint64_t whole = 0;
    const bool fits =
        shift < kMostDigits && !__builtin_mul_overflow(value.digits, kPowersOfTen[shift], &whole);
    return {fits ? std::min(whole, kWeightLimit + 1) : kWeightLimit + 1, 0, !value.cut};
  }
  const bool tiny = -shift > kMostDigits;
  const std::uint64_t rest = tiny ? value.digits : value.digits % kPowersOfTen[-shift];
  return {tiny ? 0 : value.digits / kPowersOfTen[-shift],
          static_cast<double>(rest) * std::pow(10.0, shift), rest == 0 && !value.cut};
}

bool IsMark(char c) { return c == '.' || c == ','; }

// With a decimal point or comma, and perhaps a sign and an exponent.
std::optional<Decimal> DecimalIn(std::string_view text) {
  Decimal value{.negative = text.starts_with('-')};
  if (value.negative || text.starts_with('+')) text.remove_prefix(1);
  std::size_t i = 0;
  for (; i < text.size() && (IsDigit(text[i]) || (IsMark(text[i]) && value.mark == 0)); ++i) {
    if (!IsDigit(text[i])) {
      value.mark = text[i];
    } else if (value.digits < kPowersOfTen[kMostDigits - 1]) {
      value.digits = 10 * value.digits + (text[i] - '0');
      value.exponent -= value.mark != 0;
    } else {
      value.exponent += value.mark == 0;
      value.cut = value.cut || text[i] != '0';
    }
  }
  if (i == (value.mark != 0 ? 1U : 0U)) return std::nullopt;
  if (i < text.size()) {
    const std::string_view power = text.substr(i + 1);
    const auto exponent = NumberIn<std::int16_t>(power.substr(power.starts_with('+') ? 1 : 0));
    if (absl::ascii_tolower(text[i]) != 'e' || !exponent) return std::nullopt;
    value.exponent += *exponent;
  }
  if (value.digits == 0) return Decimal{.mark = value.mark};
  for (; value.exponent < 0 && value.digits % 10 == 0 && !value.cut; value.digits /= 10)
    ++value.exponent;
  return value;
}

// Takes a currency or percent sign off either end, and returns it.
std::string_view TakeSign(std::string_view& text) {
  if (text.empty() || (IsDigit(text.front()) && IsDigit(text.back()))) return "";
  text = Trimmed(text);
  for (const std::string_view sign : {"%", "R$", "US$", "CHF", "EUR", "USD", "kr", "$", "€", "£",
                                      "¥", "₹", "₩", "₽", "\x80", "\xa3"}) {
    if (!text.starts_with(sign) && !text.ends_with(sign)) continue;
    text =
        Trimmed(text.substr(text.starts_with(sign) ? sign.size() : 0, text.size() - sign.size()));
    return sign;
  }
  return "";
}

// Without the other mark, blanks or apostrophes between its thousands. Empty if they stand
// elsewhere.
std::string Ungrouped(std::string_view text, DecimalMark mark) {
  const char* other = mark == DecimalMark::kPoint ? "," : ".";
  const std::string spaced = absl::StrReplaceAll(
      std::string(text), {{other, " "}, {"'", " "}, {"’", " "}, {"\u00a0", " "}, {"\u202f", " "}});
  const std::size_t end = std::min(spaced.size(), spaced.find_first_of(".,"));
  const std::vector<std::string> groups = absl::StrSplit(spaced.substr(0, end), ' ');
  for (std::size_t i = 1; i < groups.size(); ++i) {
    const bool indian = groups[i].size() == 2 && i + 1 < groups.size();  // as in 1,23,456
    const int first = std::abs(NumberIn<std::int16_t>(groups[0]).value_or(0));
    if (first == 0 || first > 999 || (groups[i].size() != 3 && !indian)) return "";
  }
  return absl::StrJoin(groups, "") + spaced.substr(end);
}

bool IsNumberOnceUngrouped(std::string_view text) {
  return DecimalIn(Ungrouped(text, DecimalMark::kPoint)) ||
         DecimalIn(Ungrouped(text, DecimalMark::kComma));
}

bool IsMissingWeight(std::string_view text) {
  return text.empty() || (!IsDigit(text[0]) && IsMissingMark(text));
}

// As 1,200 and 1.200 may.
bool MayGroupThousands(std::string_view text) {
  return text.size() > 4 && text.size() < 8 && text[0] != '0' && IsMark(text[text.size() - 4]) &&
         IsInteger(text.substr(text.size() - 3));
}

Decimal NumberOrRefusal(const char* what, EdgeValue value, std::optional<DecimalMark> mark) {
  std::optional<Decimal> number = DecimalIn(value.text);
  if (mark && (!number || number->mark == (mark == DecimalMark::kComma ? '.' : ',')))
    number = DecimalIn(Ungrouped(value.text, *mark));
  if (number) return *number;
  const Message hint =
      mark ? Message(" with that ", Option{"decimal_mark"})
           : Message(". For thousands, pass ", Option{"decimal_mark", "point"}, " or comma");
  Refuse(value.line, "the ", what, " ", Excerpt(value.text), " is not a number",
         IsNumberOnceUngrouped(value.text) ? hint : "");
}

[[noreturn]] void RefuseMark(const char* what, EdgeValue value, const std::string& why = "") {
  Refuse(value.line, "the ", what, " ", Excerpt(value.text), " is ambiguous", why, ". Pass ",
         Option{"decimal_mark", "point"}, " or comma; the other mark then separates thousands");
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

std::optional<Weight> ExactWeight(std::string_view text, const WeightUnit& unit) {
  const std::optional<Decimal> value = DecimalIn(text);
  if (!value || value->negative) return std::nullopt;
  const Units units = UnitsOf(*value, unit.decimals);
  if (!units.exact || units.whole > kWeightLimit) return std::nullopt;
  return static_cast<Weight>(units.whole);
}

std::string_view AttributeValue(std::string_view text, std::string_view key) {
  if (!text.starts_with('{') && !text.starts_with('[')) return text;
  if (!Has(text, key)) return {};
  const std::string name(key);
  for (const std::string& start : {"'" + name + "':", '"' + name + "\":", '[' + name + '=',
                                   ' ' + name + '=', ',' + name + '='}) {
    const std::size_t at = text.find(start);
    if (at == std::string_view::npos) continue;
    text = Trimmed(text.substr(at + start.size()));
    return text.substr(0, text.find_first_of(", }]"));
  }
  return {};
}

bool ReadsAsWeight(std::string_view text) {
  TakeSign(text);
  return DecimalIn(text) || IsNumberOnceUngrouped(text);
}

double TallyIn(const char* what, EdgeValue tally, std::optional<DecimalMark> mark, char delimiter) {
  if (!mark && MayGroupThousands(tally.text) && (delimiter == ';' || Has(tally.text, ',')))
    RefuseMark(what, tally);
  TakeSign(tally.text);
  const Decimal number = NumberOrRefusal(what, tally, mark);
  return static_cast<double>(number.digits) * std::pow(10.0, number.exponent) *
         (number.negative ? -1 : 1);
}

// Either mark may also group thousands, so a file must keep to one.
void WeightList::CheckMark(EdgeValue value, char mark) {
  if (mark == 0) return void(has_unmarked_ = true);
  if (mark == ',' && delimiter == ',') RefuseMark("weight", value);
  if (marked_.empty()) std::tie(marked_, first_mark_) = std::pair(value.text, mark);
  if (mark != first_mark_) RefuseMark("weight", value, " beside " + Excerpt(marked_));
  marks_may_group_ = marks_may_group_ && MayGroupThousands(value.text);
}

Decimal WeightList::Parse(EdgeValue value) {
  if (IsMissingWeight(value.text)) {
    Refuse(value.line, "the edge has no weight",
           value.text.empty() ? "" : ", but " + Excerpt(value.text),
           ". Give it one, or 0 to leave it out. To count repeated rows instead, pass ",
           Option::On("keep_repeats"), " without ", Option::On("weighted"));
  }
  EdgeValue number = value;
  const std::string_view sign = TakeSign(number.text);
  const Decimal weight = NumberOrRefusal("weight", number, mark_);
  if (weight.negative) Refuse(value.line, "the weight ", Excerpt(value.text), " is negative");
  if (weight.digits > 0 && !sign_) sign_ = sign;
  if (weight.digits > 0 && sign != sign_)
    Refuse(value.line, "the weight ", Excerpt(value.text),
           " is in another unit than those before it. Give all the same sign, or none");
  if (!mark_) CheckMark(number, weight.mark);
  return weight;
}

void WeightList::Push(Decimal value) {
  digits_.push_back(static_cast<Weight>(value.digits));
  scales_.push_back({static_cast<std::int16_t>(std::clamp(value.exponent, -999, 999)), value.cut});
}

Decimal WeightList::At(std::size_t place) const {
  return {static_cast<std::uint64_t>(digits_[place]), scales_[place].exponent, false,
          scales_[place].cut};
}

[[gnu::flatten]] void WeightList::Add(EdgeValue value, bool of_self_loop) {
  if (!wanted_) {
    TakeSign(value.text);
    const double number = value.text.empty() ? 1 : ValueIn(value.text).value_or(1);
    ignores_any_ |= number != 1;
    zeros_ += number == 0;
    negatives_ += number < 0;
    return;
  }
  const Decimal weight = of_self_loop && IsMissingWeight(value.text) ? Decimal() : Parse(value);
  Push(of_self_loop ? Decimal() : weight);
  if (of_self_loop) return;
  if (weight.exponent >= 0) whole_total_ += UnitsOf(weight, 0).whole;
  if (whole_total_ > kWeightLimit) RefuseTotalWeight(value.line);
  most_decimals_ = std::max(most_decimals_, -std::max(weight.exponent, kLeastExponent));
  zeros_ += weight.digits == 0;
}

void WeightList::WarnIfIgnored(Remarks& remarks) const {
  if (!ignores_any_) return;
  remarks.Warn(Cause::kIgnoredWeights, "Its weights are ignored without ", Option::On("weighted"),
               zeros_ + negatives_ > 0 ? ", so these count as edges like any other: " : "",
               zeros_ > 0 ? Counted(zeros_, "zero weight") : "",
               zeros_ > 0 && negatives_ > 0 ? " and " : "",
               negatives_ > 0 ? Counted(negatives_, "negative weight") : "");
}

ScratchVector<Weight> WeightList::Finish(std::size_t vertex_count, WeightUnit& unit,
                                         Remarks& remarks) {
  if (!wanted_) return {};
  const auto fits = [&] {
    std::uint64_t total = 0;
    for (std::size_t i = 0; i < digits_.size() && total <= kWeightLimit; ++i)
      total += UnitsOf(At(i), unit.decimals).rounded();
    return total <= kWeightLimit;
  };
  for (unit.decimals = most_decimals_; !fits(); --unit.decimals) {
    if (unit.decimals == 0) RefuseTotalWeight(0);
  }
  std::uint64_t rounded = 0;
  std::uint64_t lost = 0;
  for (std::size_t i = 0; i < digits_.size(); ++i) {
    const Units units = UnitsOf(At(i), unit.decimals);
    digits_[i] = static_cast<Weight>(units.rounded());
    rounded += units.exact ? 0 : 1;
    lost += !units.exact && digits_[i] == 0 ? 1 : 0;
  }
  scales_ = ScratchVector<Scale>();
  unit.zeros = zeros_ + lost;

  const bool commas = first_mark_ == ',';
  if (commas) remarks.Note("decimal commas");
  if (zeros_ > 0) remarks.Note(Counted(zeros_, "edge") + " of weight 0 left out");
  if (!marked_.empty() && marks_may_group_ &&
      (commas || delimiter == ';' || (delimiter != 0 && has_unmarked_))) {
    remarks.Warn("A weight such as ", Excerpt(marked_),
                 " is read as a decimal: if it has thousands, pass ",
                 Option{"decimal_mark", commas ? "point" : "comma"});
  }
  if (rounded > 0) {
    // Each moves by less than a unit, and no edge falls further than there are vertices.
    unit.agony_error = unit.Value(static_cast<double>(rounded) * static_cast<double>(vertex_count));
    remarks.Warn(absl::StrFormat(
        "To fit, %s rounded to %d decimals%s, so the agony can be off by up to %.3g",
        Counted(rounded, "weight") + (rounded == 1 ? " was" : " were"), unit.decimals,
        lost > 0 ? absl::StrCat(" (", lost, " became 0, and thus no edge)") : "",
        unit.agony_error));
  }
  return std::move(digits_);
}

}  // namespace eulerank
