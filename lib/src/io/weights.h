// The weights of a file: read as decimals, and at the end scaled to whole numbers.
#pragma once

#include "base/scratch.h"
#include "eulerank/read.h"
#include "io/read_error.h"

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
  char mark = 0;     // its point or comma
};

// Nothing unless it is a whole number of these units, from 0 to kMaxTotalWeight.
std::optional<Weight> ExactWeight(std::string_view text, const WeightUnit& unit);

// The value of `key` in networkx's {'key': 3} or DOT's [key=3]. Other text is its own value.
std::string_view AttributeValue(std::string_view text, std::string_view key);

// With either decimal mark, and whether or not it is negative.
bool ReadsAsWeight(std::string_view text);

// A score or a count of wins, as `what` says, in a table with that delimiter. Throws ReadError.
double TallyIn(const char* what, EdgeValue tally, std::optional<DecimalMark> mark, char delimiter);

// Values that are not wanted as weights are only counted, for a warning. It throws ReadError.
class WeightList {
 public:
  WeightList(bool wanted, std::optional<DecimalMark> mark) : wanted_(wanted), mark_(mark) {}

  void Add(EdgeValue value, bool of_self_loop);
  void Repeat(std::size_t place) { Push(At(place)); }
  void WarnIfIgnored(Remarks& remarks) const;

  bool wanted() const { return wanted_; }
  bool ignores_any() const { return ignores_any_; }
  std::uint64_t negatives() const { return negatives_; }

  // With all the decimals that fit under kMaxTotalWeight. Uses the values up.
  ScratchVector<Weight> Finish(std::size_t vertex_count, WeightUnit& unit, Remarks& remarks);

  char delimiter = 0;  // of the table, if it is one

 private:
  struct Scale {
    std::int16_t exponent;
    bool cut;
  };

  void Push(Decimal value);
  Decimal At(std::size_t place) const;
  Decimal Parse(EdgeValue value);
  void CheckMark(EdgeValue value, char mark);

  bool wanted_;
  std::optional<DecimalMark> mark_;
  ScratchVector<Weight> digits_;  // which become the weights where they are
  ScratchVector<Scale> scales_;
  std::uint64_t whole_total_ = 0;  // of the whole ones
  int most_decimals_ = 0;
  std::uint64_t zeros_ = 0;
  std::uint64_t negatives_ = 0;
  bool ignores_any_ = false;              // other than 1
  std::optional<std::string_view> sign_;  // of the first that is not 0
  std::string marked_;                    // the first with a point or a comma
  char first_mark_ = 0;                   // which of the two
  bool marks_may_group_ = true;           // thousands
  bool has_unmarked_ = false;
};

}  // namespace eulerank
