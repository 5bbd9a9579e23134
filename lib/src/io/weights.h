// The weights of a file: read as decimals, and at the end scaled to whole numbers.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "eulerank/read.h"

namespace eulerank {

// What a file gives an edge, as it stands there, or nothing.
struct EdgeValue {
  std::string_view text;
  std::uint64_t line = 0;
};

// digits * 10^exponent
struct Decimal {
  std::uint64_t digits = 0;
  std::int32_t exponent = 0;
  bool negative = false;
  bool cut = false;  // it had more digits than fit
};

// With a decimal point or comma, and perhaps a sign and an exponent.
std::optional<Decimal> DecimalIn(std::string_view text);

// Nothing unless it is a whole number of these units, from 0 to kMaxTotalWeight.
std::optional<Weight> ExactWeight(std::string_view text, const WeightUnit& unit);

// The value of `key` in networkx's {'key': 3} or DOT's [key=3]. Other text is its own value.
std::string_view AttributeValue(std::string_view text, const std::string& key);

// All of it throws ReadError.
class WeightList {
 public:
  void Add(EdgeValue value, bool of_self_loop);
  void Repeat(std::size_t place) { values_.push_back(values_[place]); }
  std::size_t size() const { return values_.size(); }

  // With all the decimals that fit under kMaxTotalWeight. Uses the values up.
  std::vector<Weight> Finish(std::size_t vertex_count, WeightUnit& unit,
                             std::vector<std::string>& notes, std::vector<std::string>& warnings);

  bool commas_are_decimal = true;

 private:
  void CheckMarks(EdgeValue value);
  std::optional<std::vector<Weight>> InUnitsOf(int decimals) const;

  std::vector<Decimal> values_;
  long double total_ = 0;
  Weight whole_total_ = 0;  // of the values rounded down
  int most_decimals_ = 0;
  std::uint64_t zeros_ = 0;
  std::uint64_t point_line_ = 0;  // the last with a decimal point
  std::uint64_t comma_line_ = 0;
  bool commas_may_group_ = true;  // three digits follow each
};

}  // namespace eulerank
