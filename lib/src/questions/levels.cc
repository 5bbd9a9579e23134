// The shape of the hierarchy, and who is on top.
#include "eulerank/levels.h"

#include <set>

#include "absl/strings/str_cat.h"
#include "base/status_macros.h"
#include "graph/weights.h"
#include "hierarchy/score.h"
#include "questions/steps.h"

namespace eulerank {
namespace {

absl::Status AddProfile(const NamedGraph& input, const std::string& name, const Ranking& ranking,
                        Findings& findings) {
  ASSIGN_OR_RETURN(const LevelProfile profile, ProfileLevels(input.graph, ranking));
  const auto degree = [&](const Level& level) { return input.unit.Value(level.mean_in_minus_out); };
  findings.Set(name + ".agony", profile.agony < UINT64_MAX ? Amount{profile.agony} : Finding());
  findings.Set(name + ".score", profile.score);
  findings.Set(name + ".levels",
               Rows{{"vertices", ColumnOf<Count>(profile.levels, &Level::vertices)},
                    {"share", ColumnOf<double>(profile.levels, &Level::share)},
                    {"mean_in_minus_out", ColumnOf<double>(profile.levels, degree)}});
  return absl::OkStatus();
}

// Its profile, its top, and where it has the known vertices.
absl::Status AddRanking(const Request& request, const std::string& name, const Ranking& ranking,
                        const Vertices& known, Findings& findings) {
  const Graph& graph = request.subject.graph();
  RETURN_IF_ERROR(AddProfile(*request.subject.input, name, ranking, findings));
  ASSIGN_OR_RETURN(const Vertices top,
                   TopVertices(graph, ranking, request.settings.Get<Count>("top")));
  findings.Set(name + ".top",
               Rows{{"vertex", ColumnOf<VertexNumber>(top, std::identity())},
                    {"rank", ColumnOf<Count>(top, [&](Vertex v) { return ranking[v]; })}});
  if (known.empty()) return absl::OkStatus();
  for (const int percent : {1, 2}) {
    ASSIGN_OR_RETURN(const double share, ShareInTop(graph, ranking, known, percent / 100.0));
    findings.Set(absl::StrCat(name, ".known_in_top_", percent, "_percent"), share);
  }
  return absl::OkStatus();
}

absl::Status AddControls(const Request& request, Findings& findings) {
  const NamedGraph& input = *request.subject.input;
  ASSIGN_OR_RETURN(const Ranking random_dag,
                   RandomDagRank(input.graph, request.settings.Get<Count>("seed")));
  ASSIGN_OR_RETURN(const Ranking contracted, ContractedRank(input.graph));
  RETURN_IF_ERROR(AddProfile(input, "random_dag", random_dag, findings));
  return AddProfile(input, "contracted", contracted, findings);
}

absl::Status AddStrictlyHigher(const Graph& graph, const std::string& name,
                               const std::optional<Hierarchy>& hierarchy, const Vertices& pair,
                               Findings& findings) {
  if (!hierarchy || pair.empty()) return absl::OkStatus();
  ASSIGN_OR_RETURN(const bool higher, StrictlyHigher(graph, *hierarchy, pair.at(0), pair.at(1)));
  findings.Set("strictly_higher." + name, higher);
  return absl::OkStatus();
}

// The least agony within 1, 2, ... levels, up to the `most` that give the `least` of all.
absl::Status AddAgonyByLevels(const Request& request, std::uint32_t most, Amount least,
                              Findings& findings) {
  std::vector<Count> caps;
  std::vector<Amount> agonies;
  for (std::uint32_t k = 1; k <= most; ++k) {
    request.on_step(absl::StrCat("ranking into ", k, " of ", most, " levels"));
    caps.push_back(k);
    agonies.push_back(least);
    if (k == most) break;
    ASSIGN_OR_RETURN(const Hierarchy found, DecomposeFor(request, {request.subject.input, k}));
    agonies.back() = Amount{found.agony};
  }
  const auto score = [total = TotalWeight(request.subject.graph())](Amount agony) {
    return ScoreOf(static_cast<std::uint64_t>(agony), total);
  };
  findings.Set(
      "agony_by_levels",
      Rows{{"max_levels", caps}, {"agony", agonies}, {"score", ColumnOf<double>(agonies, score)}});
  return absl::OkStatus();
}

absl::StatusOr<Findings> FindLevels(const Request& request) {
  const Subject& subject = request.subject;
  const Graph& graph = subject.graph();
  const bool controls = request.settings.Get<bool>("controls");
  const auto& higher = request.settings.Get<Vertices>("higher");
  const auto& listed = request.settings.Get<Vertices>("known");
  const std::set<Vertex> distinct(listed.begin(), listed.end());
  const Vertices known(distinct.begin(), distinct.end());

  request.on_step("ranking the graph");
  std::optional<Hierarchy> exact;
  std::optional<Hierarchy> greedy;
  if (controls || !higher.empty() || !subject.agony_rank) {
    ASSIGN_OR_RETURN(exact, DecomposeFor(request, subject));
  }
  if (controls) {
    ASSIGN_OR_RETURN(greedy, GreedyFor(request, subject));
  }
  const Ranking& agony_rank = exact ? exact->agony_rank : *subject.agony_rank;

  request.on_step("profiling the levels");
  Findings findings = {
      {"vertices", graph.vertex_count()}, {"edges", graph.edge_count()}, {"hierarchy_score", {}}};
  RETURN_IF_ERROR(AddRanking(request, "agony_rank", agony_rank, known, findings));
  const Amount agony = findings.Get<Amount>("agony_rank.agony");
  findings.Set("hierarchy_score", ScoreOf(static_cast<std::uint64_t>(agony), TotalWeight(graph)));
  if (controls) RETURN_IF_ERROR(AddRanking(request, "rank", exact->rank, known, findings));
  if (greedy) RETURN_IF_ERROR(AddRanking(request, "greedy_rank", greedy->rank, known, findings));
  if (controls) RETURN_IF_ERROR(AddControls(request, findings));
  if (!known.empty()) findings.Set("known.found", known.size());
  RETURN_IF_ERROR(AddStrictlyHigher(graph, "exact", exact, higher, findings));
  RETURN_IF_ERROR(AddStrictlyHigher(graph, "greedy", greedy, higher, findings));
  if (request.settings.Get<bool>("each_k"))
    RETURN_IF_ERROR(AddAgonyByLevels(request, LevelCount(agony_rank), agony, findings));
  return findings;
}

}  // namespace

Question LevelsQuestion() {
  return {.name = "levels",
          .takes_weights = true,
          .takes_cap = true,
          .defaults = {{"top", Count{10}},
                       {"controls", true},  // and the paper's two rankings, which they stand beside
                       {"seed", Count{1}},
                       {"known", Vertices()},
                       {"higher", Vertices()},
                       {"each_k", false}},
          .find = FindLevels};
}

}  // namespace eulerank
