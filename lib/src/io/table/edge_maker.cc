#include "io/table/edge_maker.h"

#include "base/counted.h"

namespace eulerank {

void EdgeMaker::AddEdge(const Row& row, const RowEdge& edge) {
  edges_.Add(edge.source, edge.target, edge.value);
  if (layout_.type && Lowered(row[*layout_.type]) == "undirected")
    edges_.MarkUndirected(row.line, "its Type column says so");
}

void EdgeMaker::AddGame(Result result, const RowEdge& game) {
  ++games_;
  draws_ += result == Result::kDraw;
  if (result == Result::kDraw && options_.draws != Draws::kMutual) {
    for (const Key player : {game.source, game.target}) edges_.Declare(player);
    return;
  }
  if (result != Result::kSourceWon) edges_.Add(game.source, game.target, game.value);
  if (result != Result::kTargetWon) edges_.Add(game.target, game.source, game.value);
}

void EdgeMaker::NoteCounts() const {
  if (options_.skip_missing)
    edges_.Note(Counted(skipped_, "row"), " without a ",
                layout_.referee ? "player or a result" : "source or a target", " left out");
  const bool mutual = options_.draws == Draws::kMutual;
  if (layout_.referee) edges_.Note(Counted(draws_, "draw"), mutual ? " both ways" : " left out");
}

}  // namespace eulerank
