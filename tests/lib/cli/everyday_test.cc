// Files as people who rank things have them. Where one is refused, the test does what the message
// says.
#include <gmock/gmock.h>

#include <map>
#include <nlohmann/json.hpp>
#include <set>

#include "absl/strings/match.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"
#include "support/files.h"
#include "support/program.h"

namespace eulerank::test {
namespace {

using Arguments = std::vector<std::string>;

std::string TextAfter(const std::string& text, const std::string& words) {
  const std::size_t at = text.rfind(words);
  return at == std::string::npos ? "" : text.substr(at + words.size());
}

// The options at the start of `text`, with their values.
Arguments OptionsAtStart(const std::string& text) {
  const std::set<std::string> with_value = {"--source", "--target", "--format", "--names",
                                            "--delimiter"};
  Arguments options;
  for (const absl::string_view word : absl::StrSplit(text, absl::ByAnyChar(" \n"))) {
    if (!absl::StartsWith(word, "--") && (options.empty() || !with_value.contains(options.back())))
      break;
    options.push_back(absl::StrReplaceAll(word, {{"'", ""}}));
  }
  return options;
}

ProgramResult SolveWith(const std::string& file, Arguments options) {
  options.insert(options.begin(), {"solve", file, "--json", "--threads", "1"});
  return RunEulerank(options);
}

// The first one under its heading, if the message names one.
std::string RecipeNamedIn(const std::string& message) {
  const std::string heading = TextAfter(message, "To convert it, see \"");
  if (heading.empty()) return "";
  const std::string section = TextAfter(FileContent(SourceFile("docs/recipes.md")),
                                        "\n## " + heading.substr(0, heading.find('"')) + "\n");
  const std::string code = section.substr(section.find("```sh\n") + 6);
  return code.substr(0, code.find("\n```"));
}

ProgramResult FollowRemedy(const std::string& file, const std::string& message,
                           const Arguments& more = {}) {
  const ScratchDir dir;
  std::string input = file;
  Arguments options = OptionsAtStart(TextAfter(message, "ass "));
  if (const std::string command = RecipeNamedIn(message); !command.empty()) {
    input = dir / TextAfter(command, "> ");
    std::filesystem::copy(file, dir / "FILE");
    EXPECT_EQ(RunProgram({"sh", "-c", "cd \"$0\" && " + command, dir.path()}).exit_status, 0)
        << command;
  }
  options.insert(options.end(), more.begin(), more.end());
  return SolveWith(input, options);
}

void ExpectCounts(const ProgramResult& result, const std::vector<int>& counts) {
  ASSERT_EQ(result.exit_status, 0) << result.err;
  const nlohmann::json found = nlohmann::json::parse(result.out);
  EXPECT_EQ((std::vector<int>{found["vertices"], found["edges"], found["eulerian_edges"]}), counts)
      << result.err;
}

// As the user would from the refusal's list, which must show the columns.
ProgramResult ChooseColumns(const std::string& file, const std::string& message,
                            const Arguments& choice) {
  EXPECT_THAT(message, testing::AllOf(testing::HasSubstr("--source and --target"),
                                      testing::HasSubstr("\n  " + choice[0]),
                                      testing::HasSubstr("\n  " + choice[1])));
  Arguments options = {"--source", choice[0], "--target", choice[1]};
  if (absl::StrContains(message, "add --header") && choice.size() > 2) options.push_back(choice[2]);
  return SolveWith(file, options);
}

// The rows of a folder's cases.tsv, below its header.
std::vector<Arguments> CasesIn(const std::string& folder, std::size_t count) {
  const Arguments rows = absl::StrSplit(
      FileContent(SourceFile("tests/data/" + folder + "/cases.tsv")), '\n', absl::SkipEmpty());
  EXPECT_EQ(rows.size(), 1 + count);
  std::vector<Arguments> cases;
  for (std::size_t i = 1; i < rows.size(); ++i) cases.push_back(absl::StrSplit(rows[i], '\t'));
  return cases;
}

TEST(EverydayFiles, AreReadOrRefusedWithARemedyThatWorks) {
  const std::map<std::string, Arguments> columns = {{"one-known-column.tsv", {"3", "4"}},
                                                    {"yago.tsv", {"2", "4"}},
                                                    {"triples.nt", {"1", "3"}},
                                                    {"time-first.txt", {"2", "3"}}};
  for (const Arguments& cells : CasesIn("everyday", 37)) {
    SCOPED_TRACE(cells[0] + " " + cells[1]);
    const std::string file = SourceFile("tests/data/everyday/" + cells[0]);
    ProgramResult result = SolveWith(file, {});
    if (cells[5] != "-") {
      EXPECT_THAT(result.err.substr(file.size()), testing::HasSubstr(cells[5]));
    }
    if (cells[1] == "ask" && result.exit_status == 2) {
      result = columns.contains(cells[0]) ? ChooseColumns(file, result.err, columns.at(cells[0]))
                                          : FollowRemedy(file, result.err);
    }
    ExpectCounts(result, {std::stoi(cells[2]), std::stoi(cells[3]), std::stoi(cells[4])});
  }
}

// An edge into the top vertex shows both the names and the direction.
void ExpectTheTrees(const std::string& name, Arguments options, bool refused_at_first) {
  SCOPED_TRACE(name);
  const ScratchDir dir;
  const std::string file = SourceFile("tests/data/" + name);
  options.insert(options.end(), {"--out", dir / "out"});
  ProgramResult result = SolveWith(file, options);
  ASSERT_EQ(result.exit_status, refused_at_first ? 2 : 0) << result.err;
  if (refused_at_first) result = FollowRemedy(file, result.err, options);
  ExpectCounts(result, {6, 9, 5});
  EXPECT_THAT(FileContent(dir / "out/dag.tsv"), testing::HasSubstr("\nfir\thazel\n"));
}

TEST(EverydayFiles, ExportsOfTheRealToolsGiveOneGraph) {
  for (const std::string name :
       {"networkx-edgelist.txt", "networkx-edgelist.csv", "pandas-index.csv",
        "pandas-adjacency.csv", "pandas-crosstab.csv", "openpyxl.xlsx", "xlsxwriter-matrix.xlsx",
        "r-table.txt", "r-table-unquoted.tsv", "r-csv2.csv", "r-matrix.txt", "r-matrix-dashes.csv"})
    ExpectTheTrees("exported/" + name, {}, false);
  for (const std::string name : {"networkx-adjlist.txt", "networkx.json"})
    ExpectTheTrees("exported/" + name, {}, true);
  for (const std::string name :
       {"igraph.graphml", "igraph.gml", "igraph-named.dot", "graphviz.gml"})
    ExpectTheTrees("exported/" + name, {"--names", "name"}, false);
  ExpectTheTrees("everyday/yed-labels.graphml", {"--names", "label"}, false);
}

TEST(EverydayFiles, OtherRemediesLeadToTheCycle) {
  for (const char* text : {
           "from,to\n1,1e+05\n100000,2\n2,1\n",
           "1\t2\n2\t\\N\n2\t3\n3\t1\n",
           "1,2\n,2\n2,3\n3,1\n",
           "Doe, J|Roe, R\nRoe, R|Poe, E\nPoe, E|Doe, J\n",
           "a b 1,5\nb c 2,5\nc a 1,5\n",
           "(1, 2)\n(2, 3)\n(3, 1)\n",
           "a: b\nb: c\nc: a\n",
           "a@1 /srv\n└─┬ @s/b@2\n  └─┬ c@3\n    └── a@1 deduped\n",
           "[INFO] a\n[INFO] \\- b\n[INFO]    +- c\n[INFO]    |  \\- a\n",
       }) {
    SCOPED_TRACE(text);
    const ScratchDir dir;
    const std::string file = dir.Write("input", text);
    const ProgramResult refusal = SolveWith(file, {});
    ASSERT_EQ(refusal.exit_status, 2) << refusal.err;
    ExpectCounts(FollowRemedy(file, refusal.err), {3, 3, 3});
  }
}

TEST(EverydayFiles, ColumnsChosenFromTheListLeadToTheCycle) {
  for (const auto& [text, choice] : std::vector<std::pair<const char*, Arguments>>{
           {"0.5 1 2\n0.7 2 3\n0.1 3 1\n", {"2", "3"}},
           {"Spiel;Sieger;Verlierer\nx;a;b\ny;b;c\nz;c;a\n", {"2", "3", "--header"}},
           {"who,whom,from,to\na,b,2001-01-01,2003-01-01\nb,c,2002-01-01,2004-01-01\nc,a,2003-01-"
            "01,2005-01-01\n",
            {"1", "2"}}}) {
    const ScratchDir dir;
    const std::string file = dir.Write("input", text);
    ExpectCounts(ChooseColumns(file, SolveWith(file, {}).err, choice), {3, 3, 3});
  }
}

void ExpectReadOrTold(const std::string& folder, std::size_t count) {
  for (const Arguments& cells : CasesIn(folder, count)) {
    SCOPED_TRACE(cells[0] + " " + cells[1]);
    const std::string file = SourceFile("tests/data/" + folder + "/" + cells[0]);
    const ProgramResult result =
        SolveWith(file, cells[1] == "-" ? Arguments() : absl::StrSplit(cells[1], ' '));
    if (cells[2] == "tell") {
      EXPECT_THAT(TextAfter(result.err, file), testing::HasSubstr(cells[7]));
      continue;
    }
    ASSERT_EQ(result.exit_status, 0) << result.err;
    const nlohmann::json found = nlohmann::json::parse(result.out);
    for (std::size_t c = 3; const char* key : {"vertices", "edges", "agony", "agony_levels"}) {
      const std::string& wanted = cells[c++];
      EXPECT_TRUE(wanted == "-" || found[key] == std::stod(wanted)) << key << " is " << found[key];
    }
  }
}

TEST(TablesOfResults, AreReadOrTheMessageHelps) { ExpectReadOrTold("tables", 37); }

TEST(ExportedFiles, AreReadAsOtherToolsWriteThem) { ExpectReadOrTold("exports", 21); }

// On one line, since `run` wraps them.
std::string MessagesOfRun(const std::string& file, const std::string& keys, const ScratchDir& dir) {
  const std::string path = SourceFile("tests/data/" + file);
  const std::string config =
      dir.Write("c.yaml", "algorithms: pd-u\ndatasets: {file: " + path + ", " + keys + "}");
  return absl::StrReplaceAll(RunEulerank({"run", config, "--out", dir / "out"}).err,
                             {{"\n  ", " "}});
}

TEST(TablesOfResults, TakeCodesAndWinsFromAConfig) {
  for (const auto& [file, keys, summary] :
       {std::tuple("win-counts.csv", "wins: [home.wins, away.wins]", "total weight 40"),
        {"signed-choice.csv", "source: 3, target: 4, winner: 5, codes: [-1, 1, 0]",
         "'img_a' beat 'img_b'"},
        {"signed-choice.csv", "source: 3, target: 4, winner: 5, codes: '1,-1,0'",
         "'img_b' beat 'img_a'"},
        {"win-counts.csv", "wins: 3", "wins: give two columns"},
        {"signed-choice.csv", "source: 3, target: 4, winner: 5, codes: [-1, 1, null]",
         "'0' is not among"},
        {"signed-choice.csv", "winner: 5, codes: 1", "codes: give two or three values"}}) {
    EXPECT_THAT(MessagesOfRun(std::string("exports/") + file, keys, ScratchDir()),
                testing::HasSubstr(summary));
  }
}

TEST(TablesOfResults, AreReadByAConfigAsByTheFlags) {
  const ScratchDir dir;
  const auto run = [&](const std::string& keys) {
    return MessagesOfRun("tables/visitor-home-pts.csv", keys, dir);
  };
  EXPECT_THAT(run("scores: [2, 4], draws: mutual"), testing::HasSubstr("0 draws both ways"));
  EXPECT_THAT(run("scores: [4, 2], draws: mutual"),
              testing::HasSubstr("its entry in the config has changed"));

  EXPECT_THAT(run("scores: 2"), testing::HasSubstr("scores: give two columns"));
  EXPECT_THAT(run("draws: half"), testing::HasSubstr("draws: give one of skip, mutual"));
}

TEST(EverydayFiles, OtherRefusalsNameTheirCause) {
  for (const auto& [name, cause] :
       {std::pair("two-sheets.xlsx", "several sheets"), {"encrypted.zip", "encrypted archive"}}) {
    const ProgramResult result = SolveWith(SourceFile("tests/data/exported") / name, {});
    EXPECT_EQ(result.exit_status, 2);
    EXPECT_THAT(result.err, testing::HasSubstr(cause));
  }
}

}  // namespace
}  // namespace eulerank::test
