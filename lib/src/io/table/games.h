// Tables of results, whose rows have two players and say who won. All of it throws ReadError.
#pragma once

#include "io/table/profile.h"
#include "io/table/sample.h"

namespace eulerank {

enum class Result { kSourceWon, kTargetWon, kDraw, kMissing };

// The winner's column, or the two of the scores. --draws alone needs one that marks the draws.
std::vector<std::size_t> ResultColumns(const TableSample& sample, const ReadOptions& options);
std::optional<std::size_t> DrawColumn(const TableSample& sample);

class Referee {
 public:
  Referee(const TableSample& sample, ColumnPair players, std::vector<std::size_t> columns,
          const ReadOptions& options);

  Result Judge(const Row& row) const;
  bool speaks_for_source() const { return !marks_draws_ && usual_ >= kByCode; }

  // None if the winner is not understood.
  std::optional<Result> WinnerOf(const Row& row) const;

 private:
  enum Spelling { kByName, kBySide, kByCode, kByPlace, kBySign };  // 1 or 2; 1, 0 or -1

  std::optional<Result> WinnerOf(const Row& row, Spelling spelling) const;

  ColumnPair players_;
  std::vector<std::size_t> columns_;
  bool marks_draws_;  // and says no more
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

// A sentence that names the option, if a column that is not in use looks like a result.
std::optional<Message> HintOfResults(const TableSample& sample, const Profile& profile,
                                     ColumnPair ends);

}  // namespace eulerank
