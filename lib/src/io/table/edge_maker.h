// What the rows of a table add to the graph: an edge each, or those of its games. Files and
// Python's tables both come here. All of it throws ReadError.
#pragma once

#include "io/edge_collector.h"
#include "io/table/layout.h"

namespace eulerank {

inline Message HowToSkip() { return {"To leave out such rows, pass ", Option::On("skip_missing")}; }

struct RowEdge {
  Key source;
  Key target;
  EdgeValue value;
};

class EdgeMaker {
 public:
  EdgeMaker(const Layout& layout, const ReadOptions& options, EdgeCollector& edges)
      : layout_(layout), options_(options), edges_(edges) {}

  // For a row that lacks an end or a result. False unless the options allow it.
  bool Skip() {
    skipped_ += options_.skip_missing;
    return options_.skip_missing;
  }

  // False for a game without a result. `edge` gives the RowEdge, and is then not called, so that
  // the players do not become vertices.
  bool Take(const Row& row, const auto& edge) {
    if (!layout_.referee) {
      AddEdge(row, edge());
      return true;
    }
    if (!options_.win_columns.empty()) {
      const bool counted = HasCounts(row);
      if (counted) AddWins(row, edge());
      return counted;
    }
    const std::optional<Result> result = layout_.referee->Judge(row);
    if (!result) RefuseWinner(row);
    if (result != Result::kMissing) AddGame(row, *result, edge());
    return result != Result::kMissing;
  }

  void NoteCounts() const;

  std::uint64_t games() const { return games_; }  // rows of them
  std::uint64_t draws() const { return draws_; }
  std::uint64_t skipped() const { return skipped_; }

 private:
  void AddEdge(const Row& row, const RowEdge& edge);
  void AddGame(const Row& row, Result result, const RowEdge& game);
  [[noreturn]] void RefuseWinner(const Row& row) const;
  void TellFirstGame(const Row& row, Result result);
  bool HasCounts(const Row& row) const;
  void AddWins(const Row& row, const RowEdge& players);
  void AddWinsOver(Key loser, Key winner, EdgeValue count);

  const Layout& layout_;
  const ReadOptions& options_;
  EdgeCollector& edges_;
  std::uint64_t games_ = 0;
  std::uint64_t draws_ = 0;
  std::uint64_t skipped_ = 0;
};

}  // namespace eulerank
