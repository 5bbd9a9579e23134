#include <set>

#include "base/status_macros.h"
#include "cli/agony_words.h"
#include "cli/commands.h"
#include "cli/graph_input.h"
#include "cli/question_command.h"

namespace eulerank::cli {
namespace {

constexpr const char* kTitleOfTiers = "The least agony within k levels";

struct LevelsArguments {
  std::string known;
  std::vector<std::string> higher;
  std::string plot;
};

// The levels from `first` up, or that one alone, as "share (mean in-degree minus out-degree)".
std::string LevelCell(const Rows& levels, std::size_t first, bool and_above) {
  const auto& shares = levels.Get<std::vector<double>>("share");
  const auto& degrees = levels.Get<std::vector<double>>("mean_in_minus_out");
  double share = 0;
  double degree = 0;
  for (std::size_t level = first; level < shares.size() && (and_above || level == first); ++level) {
    share += shares[level];
    degree += shares[level] * degrees[level];
  }
  return share == 0 ? "" : absl::StrFormat("%s (%+.1f)", ShareText(share), degree / share);
}

Table ProfileTable(const Found& found) {
  constexpr std::size_t kPooledFrom = 20;
  const bool weighted = found.input.graph.weighted();
  Table table{
      .title = "Share of vertices on each level (mean in-degree minus out-degree)",
      .header = {"level"},
      .notes = {absl::StrCat("Hierarchy score (1 - agony/", weighted ? "total weight" : "|E|",
                             "): ", found.Text("hierarchy_score", Fixed<4>)),
                "random_dag and contracted are the paper's controls."}};
  if (weighted) table.notes.emplace_back("Degrees are sums of weights.");
  std::vector<const Rows*> profiles;
  std::vector<std::string> counts = {"levels"};
  std::size_t most = 0;
  for (const std::string& name : found.findings.GroupsWith("levels")) {
    const Rows* levels = profiles.emplace_back(&found.findings.Get<Rows>(name + ".levels"));
    table.header.push_back(name);
    counts.push_back(absl::StrCat(RowCount(*levels)));
    most = std::max(most, RowCount(*levels));
  }
  for (std::size_t level = std::min(most, kPooledFrom + 1); level-- > 0;) {
    const bool pooled = level == kPooledFrom;
    auto& row = table.rows.emplace_back(1, absl::StrCat(level, pooled ? "+" : ""));
    for (const Rows* levels : profiles) row.push_back(LevelCell(*levels, level, pooled));
  }
  table.rows.push_back(counts);
  return table;
}

Table TopTable(const Found& found) {
  Table table{
      .title = "Top vertices (their level)",
      .header = {"place"},
      .notes = {
          "Within a level, vertices go by in-degree minus out-degree, then in-degree, then name."}};
  for (const std::string& name : found.findings.GroupsWith("top")) {
    table.header.push_back(name);
    for (std::size_t i = 0; const auto& top : found.RowTable("", name + ".top").rows) {
      if (i == table.rows.size()) table.rows.push_back({absl::StrCat(i + 1)});
      table.rows[i++].push_back(absl::StrCat(top[0], " (", top[1], ")"));
    }
  }
  return table;
}

Table KnownTable(const Found& found) {
  const std::size_t missing = found.Texts(found.findings.Get<TypedColumn>("known.missing")).size();
  Table table{.title = absl::StrCat("Known vertices: ", found.Text("known.found"), " found, ",
                                    missing, " not in the graph"),
              .header = {"ranking", "in the top 1%", "in the top 2%"}};
  for (const std::string& name : found.findings.GroupsWith("top")) {
    table.rows.push_back({name, found.Text(name + ".known_in_top_1_percent", ShareText),
                          found.Text(name + ".known_in_top_2_percent", ShareText)});
  }
  return table;
}

Table HigherTable(const Found& found, const std::vector<std::string>& pair) {
  Table table{.title = "Is " + pair[0] + " strictly higher than " + pair[1] + "?",
              .header = {"hierarchy", "answer"},
              .notes = {"Yes means that the DAG has a path from the second vertex up to the first. "
                        "No does not mean that the first is lower."}};
  for (const std::string name : {"exact", "greedy"}) {
    if (found.findings.Has("strictly_higher." + name))
      table.rows.push_back({name, found.Text("strictly_higher." + name)});
  }
  return table;
}

Table TiersTable(const Found& found, const std::filesystem::path& plot) {
  Table table = found.RowTable(kTitleOfTiers, "agony_by_levels",
                               {{"max_levels", "k"}, {"score", "score", Fixed<4>}});
  const auto scores = NumbersOf(found.findings.Get<Rows>("agony_by_levels")["score"]);
  table.header.emplace_back("% of the gain");
  for (std::size_t k = 0; k < scores.size(); ++k)
    table.rows[k].push_back(scores.back() > 0 ? Fixed<1>(100 * scores[k] / scores.back()) : "-");
  table.notes = {absl::StrCat("The gain is the fall in agony from 1 level to ", scores.size(),
                              ". Each agony is certified", RoundingInWords(found.input.unit), ".")};
  if (!plot.empty())
    table.notes.push_back("Drawn in " + (plot / "agony_by_levels.svg").string() + " and .pdf.");
  return table;
}

std::string LevelsText(const Found& found, const LevelsArguments& arguments) {
  std::vector<Table> tables = {ProfileTable(found)};
  if (const Table top = TopTable(found); !top.rows.empty()) tables.push_back(top);
  if (!arguments.known.empty()) tables.push_back(KnownTable(found));
  if (!arguments.higher.empty()) tables.push_back(HigherTable(found, arguments.higher));
  if (found.findings.Has("agony_by_levels")) tables.push_back(TiersTable(found, arguments.plot));
  return TablesText(tables);
}

absl::StatusOr<Found> AskOfLevels(Inquiry& inquiry, const LevelsArguments& arguments) {
  ASSIGN_OR_RETURN(NamedGraph input, inquiry.Load(inquiry.graph));
  Vertices known;
  std::set<std::string> missing;
  if (!arguments.known.empty()) {
    ASSIGN_OR_RETURN(const std::vector<ListedRow> rows,
                     LoadVertexList(arguments.known, 1, input.names));
    for (const ListedRow& row : rows)
      row.vertices.empty() ? void(missing.insert(row.names[0])) : known.push_back(row.vertices[0]);
  }
  Vertices higher;
  for (const std::string& name : arguments.higher) {
    const std::optional<Vertex> v = input.names.Find(name);
    if (!v) return absl::NotFoundError("--higher: the graph has no vertex " + name);
    higher.push_back(*v);
  }
  inquiry.settings.Update({{"known", known}, {"higher", higher}});
  if (!arguments.plot.empty()) inquiry.settings.Set("each_k", true);
  ASSIGN_OR_RETURN(Found found, inquiry.Ask(std::move(input)));
  if (!known.empty())
    found.findings.Set("known.missing", std::vector(missing.begin(), missing.end()));
  return found;
}

std::vector<double> AgoniesToPlot(const Found& found) {
  const Rows& tiers = found.findings.Get<Rows>("agony_by_levels");
  return ColumnOf<double>(tiers.Get<std::vector<Amount>>("agony"), [&](Amount agony) {
    return found.input.unit.Value(static_cast<double>(agony));
  });
}

}  // namespace

void AddLevelsAnalysis(CLI::App& analyze, AgonyPlotter plotter) {
  const auto arguments = std::make_shared<LevelsArguments>();
  const auto find = [=](Inquiry& inquiry) -> absl::StatusOr<Found> {
    ASSIGN_OR_RETURN(Found found, AskOfLevels(inquiry, *arguments));
    if (!arguments->plot.empty())
      RETURN_IF_ERROR(plotter(kTitleOfTiers, AgoniesToPlot(found), arguments->plot));
    return found;
  };
  const auto text = [=](const Found& found) { return LevelsText(found, *arguments); };
  QuestionCommand command(analyze, LevelsQuestion(), "The hierarchy's shape, and who is on top",
                          {find, text});
  command.AddSwitch("each_k", "--each-k", "List the least agony within 1, 2, ... levels");
  command
      ->add_option("--plot", arguments->plot, "Like --each-k, and plot the list into this folder")
      ->check(NamesAPath());
  command.AddCount("top", "How many top vertices to name");
  command->add_option("--known", arguments->known,
                      "A file of vertices, one to a row: their share in the top 1% and 2%");
  command
      ->add_option("--higher", arguments->higher,
                   "Two vertices: whether the first is strictly higher than the second")
      ->expected(2)
      ->allow_extra_args(false);
  command.AddCount("seed", "Of the random DAG");
  command->footer(R"(JSON keys:
  vertices, edges, hierarchy_score
  the rankings agony_rank, rank and greedy_rank, each with agony, score, levels and top
  the controls random_dag and contracted, each with agony, score and levels
  with their options, known, strictly_higher and agony_by_levels

Example:
  eulerank analyze levels follows.csv --known celebrities.txt)");
}

}  // namespace eulerank::cli
