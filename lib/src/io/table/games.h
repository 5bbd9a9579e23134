// Tables of results, whose rows have two players and say who won. All of it throws ReadError.
#pragma once

#include <set>

#include "io/table/header_words.h"
#include "io/table/sample.h"

namespace eulerank {

enum class Result { kSourceWon, kTargetWon, kDraw, kMissing };  // in the order of the codes

// The winner's column, or the two of scores or wins. `draws` alone needs one that marks the draws.
std::vector<std::size_t> ResultColumns(const TableSample& sample, const ReadOptions& options);
std::optional<std::size_t> DrawColumn(const TableSample& sample);

Message HowToGiveCodes(const TableSample& sample, ColumnPair players);

class Referee {
 public:
  Referee(const TableSample& sample, ColumnPair players, std::vector<std::size_t> columns,
          const ReadOptions& options);

  // It has already learnt from the sample's rows.
  void LearnSpelling(absl::Span<const Row> rows);

  // For FaultOfWinner() to list.
  void CollectCodes(absl::Span<const Row> rows);

  bool WasPlayed(const Row& row) const;

  // None if the winner is not understood.
  std::optional<Result> Judge(const Row& row) const;
  Message FaultOfWinner(const Row& row, const Message& how_to_give_codes) const;

  bool speaks_for_source() const { return !marks_draws_ && codes_.empty() && usual_ >= kByCode; }

  // Whether its result is a number whose meaning the user has not given.
  bool GoesByConvention(const Row& row) const;

 private:
  enum Spelling { kByName, kBySide, kByCode, kByPlace, kBySign };  // 1 or 2; 1, 0 or -1

  std::optional<Result> WinnerOf(const Row& row) const;
  std::optional<Result> WinnerOf(const Row& row, Spelling spelling) const;

  ColumnPair players_;
  std::vector<std::size_t> columns_;
  bool marks_draws_;                   // and says no more
  std::vector<std::string> codes_;     // the user's
  std::set<std::string> codes_found_;  // the winners that are no players
  std::optional<DecimalMark> mark_;
  char delimiter_;
  std::array<std::string, 2> sides_;  // what the header calls the players
  Spelling usual_ = kByName;          // it explains most rows, and so counts first
};

// Whether the first of the results seems to be the target's: by a header such as home_win or
// home_score, or failing that because the players and their scores stand in opposite orders.
enum class Crossing { kNone, kByOrder, kByHeader };
Crossing CrossingOf(const TableSample& sample, ColumnPair players,
                    const std::vector<std::size_t>& results);

}  // namespace eulerank
