#include <algorithm>
#include <memory>
#include <set>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "base/status_macros.h"
#include "cli/amounts.h"
#include "cli/analyze.h"
#include "cli/command.h"
#include "cli/graph_input.h"
#include "eulerank/levels.h"

namespace eulerank::cli {
namespace {

struct LevelsArguments {
  std::size_t top = 10;
  std::uint64_t seed = 1;
  std::string known;
  std::vector<std::string> higher;
  std::uint32_t max_levels = 0;
  bool each_k = false;
  std::string plot;
  AgonyPlotter plotter = nullptr;
};

struct ProfiledRanking {
  std::string name;
  Ranking ranking;
  bool is_control = false;
  LevelProfile profile;
};

using ProfiledRankings = std::vector<ProfiledRanking>;

absl::StatusOr<ProfiledRankings> ProfileRankings(const NamedGraph& named,
                                                 const ExactAndGreedy& both, std::uint64_t seed) {
  const Graph& graph = named.graph;
  ASSIGN_OR_RETURN(const Ranking random_dag, RandomDagRank(graph, seed));
  ASSIGN_OR_RETURN(const Ranking contracted, ContractedRank(graph));
  ProfiledRankings rankings = {{"agony_rank", both.exact.agony_rank},
                               {"rank", both.exact.rank},
                               {"greedy_rank", both.greedy.rank},
                               {.name = "random_dag", .ranking = random_dag, .is_control = true},
                               {.name = "contracted", .ranking = contracted, .is_control = true}};
  std::erase_if(rankings,
                [&](const auto& r) { return r.name == "greedy_rank" && !both.has_greedy; });
  for (ProfiledRanking& r : rankings) {
    ASSIGN_OR_RETURN(r.profile, ProfileLevels(graph, r.ranking));
    for (Level& level : r.profile.levels)
      level.mean_in_minus_out = named.unit.Value(level.mean_in_minus_out);
  }
  return rankings;
}

// The levels from `first` up, or that one alone, as "share (mean in-degree minus out-degree)".
std::string LevelCell(const LevelProfile& profile, std::size_t first, bool and_above) {
  double share = 0;
  double degree = 0;
  for (const Level& level : absl::MakeSpan(profile.levels)
                                .subspan(std::min(first, profile.levels.size()),
                                         and_above ? profile.levels.size() : 1)) {
    share += level.share;
    degree += level.share * level.mean_in_minus_out;
  }
  return share == 0 ? "" : absl::StrFormat("%s (%+.1f)", ShareText(share), degree / share);
}

void AddProfiles(const NamedGraph& named, const ProfiledRankings& rankings, Findings& findings) {
  constexpr std::size_t kPooledFrom = 20;
  Table table{.title = "Share of vertices on each level (mean in-degree minus out-degree)",
              .header = {"level"}};
  std::vector<std::string> counts = {"levels"};
  std::size_t most = 0;
  for (const auto& [name, ranking, is_control, profile] : rankings) {
    nlohmann::ordered_json& json = findings.json[name];
    json = {{"agony", profile.agony < UINT64_MAX ? AmountJson(named.unit, profile.agony) : nullptr},
            {"score", profile.score},
            {"levels", nlohmann::ordered_json::array()}};
    for (const Level& level : profile.levels) {
      json["levels"].push_back({{"vertices", level.vertices},
                                {"share", level.share},
                                {"mean_in_minus_out", level.mean_in_minus_out}});
    }
    table.header.push_back(name);
    counts.push_back(absl::StrCat(profile.levels.size()));
    most = std::max(most, profile.levels.size());
  }
  for (std::size_t level = std::min(most, kPooledFrom + 1); level-- > 0;) {
    const bool pooled = level == kPooledFrom;
    auto& row = table.rows.emplace_back(1, absl::StrCat(level, pooled ? "+" : ""));
    for (const ProfiledRanking& r : rankings) row.push_back(LevelCell(r.profile, level, pooled));
  }
  table.rows.push_back(counts);
  table.notes = {absl::StrFormat("Hierarchy score (1 - agony/%s): %.4f",
                                 named.graph.weighted() ? "total weight" : "|E|",
                                 findings.json["hierarchy_score"].get<double>()),
                 "random_dag and contracted are the paper's controls."};
  if (named.graph.weighted()) table.notes.emplace_back("Degrees are sums of weights.");
  findings.tables.push_back(std::move(table));
}

absl::Status AddTopVertices(const NamedGraph& named, const ProfiledRankings& rankings,
                            std::size_t count, Findings& findings) {
  Table table{
      .title = "Top vertices (their level)",
      .header = {"place"},
      .notes = {
          "Within a level, vertices go by in-degree minus out-degree, then in-degree, then name."}};
  for (const ProfiledRanking& r : rankings) {
    if (r.is_control) continue;
    ASSIGN_OR_RETURN(const std::vector<Vertex> top, TopVertices(named.graph, r.ranking, count));
    table.header.push_back(r.name);
    findings.json[r.name]["top"] = nlohmann::ordered_json::array();
    for (std::size_t i = 0; i < top.size(); ++i) {
      const std::string name = named.names[top[i]];
      findings.json[r.name]["top"].push_back({{"vertex", name}, {"rank", r.ranking[top[i]]}});
      if (i == table.rows.size()) table.rows.push_back({absl::StrCat(i + 1)});
      table.rows[i].push_back(absl::StrCat(name, " (", r.ranking[top[i]], ")"));
    }
  }
  if (!table.rows.empty()) findings.tables.push_back(std::move(table));
  return absl::OkStatus();
}

absl::Status AddKnownShares(const NamedGraph& named, const ProfiledRankings& rankings,
                            const std::string& path, Findings& findings) {
  ASSIGN_OR_RETURN(const std::vector<ListedRow> rows, LoadVertexList(path, 1, named.names));
  std::set<Vertex> distinct;
  std::set<std::string> missing;
  for (const ListedRow& row : rows) {
    distinct.insert(row.vertices.begin(), row.vertices.end());
    if (row.vertices.empty()) missing.insert(row.names[0]);
  }
  const std::vector<Vertex> known(distinct.begin(), distinct.end());
  findings.json["known"] = {{"found", known.size()}, {"missing", missing}};
  Table table{.title = absl::StrCat("Known vertices: ", known.size(), " found, ", missing.size(),
                                    " not in the graph"),
              .header = {"ranking", "in the top 1%", "in the top 2%"}};
  for (const ProfiledRanking& r : rankings) {
    if (r.is_control) continue;
    ASSIGN_OR_RETURN(const double one, ShareInTop(named.graph, r.ranking, known, 0.01));
    ASSIGN_OR_RETURN(const double two, ShareInTop(named.graph, r.ranking, known, 0.02));
    findings.json[r.name].update(
        {{"known_in_top_1_percent", one}, {"known_in_top_2_percent", two}});
    table.rows.push_back({r.name, ShareText(one), ShareText(two)});
  }
  findings.tables.push_back(std::move(table));
  return absl::OkStatus();
}

absl::Status AddStrictlyHigher(const NamedGraph& named, const ExactAndGreedy& both,
                               const std::vector<std::string>& pair, Findings& findings) {
  const std::optional<Vertex> u = named.names.Find(pair[0]);
  const std::optional<Vertex> v = named.names.Find(pair[1]);
  if (!u || !v) return absl::NotFoundError("--higher: the graph has no vertex " + pair[u ? 1 : 0]);
  ASSIGN_OR_RETURN(const bool exact, StrictlyHigher(named.graph, both.exact, *u, *v));
  findings.json["strictly_higher"] = {{"exact", exact}};
  Table table{.title = "Is " + pair[0] + " strictly higher than " + pair[1] + "?",
              .header = {"hierarchy", "answer"},
              .rows = {{"exact", exact ? "yes" : "no"}},
              .notes = {"Yes means that the DAG has a path from the second vertex up to the first. "
                        "No does not mean that the first is lower."}};
  if (both.has_greedy) {
    ASSIGN_OR_RETURN(const bool greedy, StrictlyHigher(named.graph, both.greedy, *u, *v));
    findings.json["strictly_higher"]["greedy"] = greedy;
    table.rows.push_back({"greedy", greedy ? "yes" : "no"});
  }
  findings.tables.push_back(std::move(table));
  return absl::OkStatus();
}

absl::StatusOr<Findings> FindLevels(const AnalysisInput& input, const LevelsArguments& arguments) {
  ASSIGN_OR_RETURN(const NamedGraph named, LoadForAnalysis(input, input.graph));
  const Graph& graph = named.graph;
  ASSIGN_OR_RETURN(const ExactAndGreedy both,
                   RankForAnalysis(input, graph, "the graph", arguments.max_levels));
  input.progress->StartStep("profiling the levels");
  ASSIGN_OR_RETURN(const ProfiledRankings rankings, ProfileRankings(named, both, arguments.seed));
  Findings findings{.json = {{"vertices", graph.vertex_count()},
                             {"edges", graph.edge_count()},
                             {"hierarchy_score", both.exact.score}}};
  AddProfiles(named, rankings, findings);
  RETURN_IF_ERROR(AddTopVertices(named, rankings, arguments.top, findings));
  if (!arguments.known.empty()) {
    RETURN_IF_ERROR(AddKnownShares(named, rankings, arguments.known, findings));
  }
  if (!arguments.higher.empty()) {
    RETURN_IF_ERROR(AddStrictlyHigher(named, both, arguments.higher, findings));
  }
  if (arguments.each_k || !arguments.plot.empty()) {
    RETURN_IF_ERROR(
        AddAgonyByLevels(input, named, both.exact, arguments.plot, arguments.plotter, findings));
  }
  return findings;
}

}  // namespace

void AddLevelsAnalysis(CLI::App& analyze, AgonyPlotter plotter) {
  CLI::App& command = *analyze.add_subcommand("levels", "The hierarchy's shape, and who is on top");
  const auto arguments = std::make_shared<LevelsArguments>(LevelsArguments{.plotter = plotter});
  OnAnalysis(
      command, [=](const AnalysisInput& input) { return FindLevels(input, *arguments); },
      /*takes_weights=*/true);
  AddMaxLevelsOption(command, arguments->max_levels);
  command.add_flag("--each-k", arguments->each_k, "List the least agony within 1, 2, ... levels");
  command
      .add_option("--plot", arguments->plot, "Like --each-k, and plot the list into this folder")
      ->check(NamesAPath());
  command.add_option("--top", arguments->top, "How many top vertices to name")
      ->check(WholeNumberFrom(0))
      ->capture_default_str();
  command.add_option("--known", arguments->known,
                     "A file of vertices, one to a row: their share in the top 1% and 2%");
  command
      .add_option("--higher", arguments->higher,
                  "Two vertices: whether the first is strictly higher than the second")
      ->expected(2)
      ->allow_extra_args(false);
  AddSeedOption(command, arguments->seed, "Of the random DAG");
  command.footer("Example:\n  eulerank analyze levels follows.csv --known celebrities.txt");
}

}  // namespace eulerank::cli
