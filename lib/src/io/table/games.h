// Tables of results, whose rows have two players and say who won. All of it throws ReadError.
#pragma once

#include "io/table/profile.h"
#include "io/table/sample.h"

namespace eulerank {

enum class Result { kSourceWon, kTargetWon, kDraw, kMissing };

// The winner's column, or the two of the scores. --draws alone needs one that marks the draws.
std::vector<std::size_t> ResultColumns(const TableSample& sample, const ReadOptions& options);

class Referee {
 public:
  Referee(const TableSample& sample, ColumnPair players, std::vector<std::size_t> columns,
          const ReadOptions& options);

  Result Judge(const Row& row) const;

  // None if the winner is not understood.
  std::optional<Result> WinnerOf(const Row& row) const;

 private:
  enum Spelling { kByName, kByCode, kBySide };

  std::optional<Result> WinnerOf(const Row& row, Spelling spelling) const;

  ColumnPair players_;
  std::vector<std::size_t> columns_;
  bool marks_draws_;  // and says no more
  std::optional<DecimalMark> mark_;
  char delimiter_;
  std::array<std::string, 2> sides_;  // what the header calls the players
  Spelling usual_ = kByName;          // it explains most rows, and so counts first
};

// Whether the header gives each of two columns to the other player, as it would if away_score were
// taken for home_team's.
bool AreCrossed(const TableSample& sample, ColumnPair players, ColumnPair scores);

// A sentence that names the option, if a column that is not in use looks like a result.
std::optional<std::string> HintOfResults(const TableSample& sample, const Profile& profile,
                                         ColumnPair ends);

}  // namespace eulerank
