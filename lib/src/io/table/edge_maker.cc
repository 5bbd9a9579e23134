#include "io/table/edge_maker.h"

#include <cmath>

#include "base/counted.h"

namespace eulerank {

void EdgeMaker::AddEdge(const Row& row, const RowEdge& edge) {
  edges_.Add(edge.source, edge.target, edge.value);
  if (layout_.type && Lowered(row[*layout_.type]) == "undirected")
    edges_.MarkUndirected(row.line, "its Type column says so");
}

void EdgeMaker::AddGame(const Row& row, Result result, const RowEdge& game) {
  if (games_++ == draws_ && result != Result::kDraw) TellFirstGame(row, result);
  draws_ += result == Result::kDraw;
  if (result == Result::kDraw && options_.draws != Draws::kMutual) {
    for (const Key player : {game.source, game.target}) edges_.Declare(player);
    return;
  }
  if (result != Result::kSourceWon) edges_.Add(game.source, game.target, game.value);
  if (result != Result::kTargetWon) edges_.Add(game.target, game.source, game.value);
}

void EdgeMaker::RefuseWinner(const Row& row) const {
  const bool may_be_header = games_ + skipped_ == 0 && layout_.header.empty();
  Refuse(row.line, layout_.referee->FaultOfWinner(row, layout_.how_to_give_codes),
         may_be_header ? Message(". If this row is a header, pass ", Option::On("header")) : "");
}

void EdgeMaker::TellFirstGame(const Row& row, Result result) {
  auto [winner, loser] = layout_.ends;
  if ((result == Result::kSourceWon) == options_.reverse) std::swap(winner, loser);
  const std::string game = Excerpt(row[winner]) + " beat " + Excerpt(row[loser]);
  if (!layout_.referee->GoesByConvention(row)) return edges_.Note(game, " in the first win");
  edges_.Warn("The first win, ", Excerpt(row[layout_.results[0]]), ", is taken to mean that ", game,
              ". To say what the numbers mean, ", layout_.how_to_give_codes);
}

// A full table of pairs has a row for each player against itself, which needs none.
bool EdgeMaker::HasCounts(const Row& row) const {
  const auto is_missing = [&](std::size_t c) { return KindOf(row[c]) == FieldKind::kMissing; };
  return row[layout_.ends.source] == row[layout_.ends.target] ||
         std::ranges::none_of(layout_.results, is_missing);
}

void EdgeMaker::AddWins(const Row& row, const RowEdge& players) {
  ++games_;
  AddWinsOver(players.target, players.source, {row[layout_.results[0]], row.line});
  AddWinsOver(players.source, players.target, {row[layout_.results[1]], row.line});
}

void EdgeMaker::AddWinsOver(Key loser, Key winner, EdgeValue count) {
  constexpr std::uint64_t kMostGames = 100'000'000;  // a few bytes must not claim all memory
  const double wins =
      KindOf(count.text) == FieldKind::kMissing
          ? 0
          : TallyIn("count of wins", count, options_.decimal_mark, layout_.delimiter);
  if (wins < 0) Refuse(count.line, "the count of wins ", Excerpt(count.text), " is negative");
  if (wins == 0) return edges_.Declare(winner);
  if (edges_.weighted()) return edges_.Add(loser, winner, count);
  const Message remedy(". To take the counts as weights, leave out ", Option::On("keep_repeats"));
  if (wins != std::floor(wins))
    Refuse(count.line, Excerpt(count.text), " is no whole number of games", remedy);
  if (wins > static_cast<double>(kMostGames - edges_.edge_count()))
    RefusePastLimit(count.line, kMostGames, " games", remedy);
  for (auto games = static_cast<std::uint64_t>(wins); games > 0; --games) edges_.Add(loser, winner);
}

void EdgeMaker::NoteCounts() const {
  if (options_.skip_missing)
    edges_.Note(Counted(skipped_, "row"), " without a ",
                layout_.referee ? "player or a result" : "source or a target", " left out");
  const bool mutual = options_.draws == Draws::kMutual;
  if (layout_.referee && options_.win_columns.empty())
    edges_.Note(Counted(draws_, "draw"), mutual ? " both ways" : " left out");
}

}  // namespace eulerank
