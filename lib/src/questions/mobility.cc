// Who moved between two snapshots.
#include "eulerank/mobility.h"

#include "base/status_macros.h"
#include "questions/steps.h"

namespace eulerank {
namespace {

// By name, unless the caller has matched its own objects.
std::vector<VertexMatch> MatchesOf(const Request& request) {
  if (const auto* given = request.settings.Find<Vertices>("matches"))
    return PairsIn<VertexMatch>(*given);
  const NamedGraph& before = *request.subject.input;
  std::vector<VertexMatch> matches;
  for (Vertex v = 0; v < before.graph.vertex_count(); ++v) {
    if (const auto later = request.later.input->names.Find(before.names[v]))
      matches.push_back({v, *later});
  }
  return matches;
}

Rows MoveRows(const std::vector<Move>& moves) {
  const auto vertex = [](const Move& move) { return move.vertex.before; };
  return {{"vertex", ColumnOf<VertexNumber>(moves, vertex)},
          {"from", ColumnOf<double>(moves, &Move::from)},
          {"to", ColumnOf<double>(moves, &Move::to)}};
}

absl::Status AddMobility(const Request& request, const std::string& name, const Ranking& from,
                         const Ranking& to, const std::vector<VertexMatch>& matches,
                         Findings& findings) {
  ASSIGN_OR_RETURN(const Mobility mobility, MeasureMobility(request.subject.graph(), from,
                                                            request.later.graph(), to, matches));
  const std::vector<Move>& moves = mobility.moves;
  std::vector<Move> risers;
  std::vector<Move> fallers;
  for (std::size_t i = 0; i < std::min(request.settings.Get<Count>("top"), moves.size()); ++i) {
    if (const Move& move = moves[i]; move.to > move.from) risers.push_back(move);
    if (const Move& move = moves[moves.size() - 1 - i]; move.to < move.from)
      fallers.push_back(move);
  }
  CountMatrix matrix;
  for (const auto& row : mobility.matrix) matrix.emplace_back(row.begin(), row.end());
  findings.Update({{name + ".matrix", matrix},
                   {name + ".moved", mobility.moved},
                   {name + ".risers", MoveRows(risers)},
                   {name + ".fallers", MoveRows(fallers)}});
  findings.Set(name + ".moves", MoveRows(moves));
  return absl::OkStatus();
}

absl::StatusOr<Findings> FindMobility(const Request& request) {
  const Subject& before = request.subject;
  const Subject& after = request.later;
  const std::vector<VertexMatch> matches = MatchesOf(request);
  const Count left = before.graph().vertex_count() - matches.size();
  const Count joined = after.graph().vertex_count() - matches.size();
  Findings findings = {{"matched", matches.size()}, {"left", left}, {"joined", joined}};
  if (matches.size() < kFifths)
    findings.Note("matched", "So few vertices cannot fill five fifths.");
  if (matches.size() < std::min(left, joined))
    findings.Note("matched", "Most vertices have no match: do both files name them alike?");

  request.on_step("ranking the first snapshot");
  ASSIGN_OR_RETURN(const Ranking from, AgonyRankFor(request, before));
  request.on_step("ranking the second snapshot");
  ASSIGN_OR_RETURN(const Ranking to, AgonyRankFor(request, after));
  RETURN_IF_ERROR(AddMobility(request, "agony_rank", from, to, matches, findings));
  if (!request.settings.Get<bool>("greedy") || !before.plain() || !after.plain()) return findings;

  request.on_step("ranking both snapshots with greedy-r");
  ASSIGN_OR_RETURN(const Hierarchy first, DecomposeFor(request, before, Algorithm::kGreedyR));
  ASSIGN_OR_RETURN(const Hierarchy second, DecomposeFor(request, after, Algorithm::kGreedyR));
  RETURN_IF_ERROR(AddMobility(request, "greedy_rank", first.rank, second.rank, matches, findings));
  return findings;
}

}  // namespace

Question MobilityQuestion() {
  return {.name = "mobility",
          .takes_weights = true,
          .takes_cap = true,
          .defaults = {{"top", Count{5}}, {"greedy", true}, {"matches", {}}},
          .find = FindMobility};
}

}  // namespace eulerank
