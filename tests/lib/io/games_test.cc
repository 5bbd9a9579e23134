// Tables of results: an edge from each loser to the winner.
#include "absl/strings/str_join.h"
#include "lib/io/reading.h"

namespace eulerank::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

// ann beat bo, cy beat bo, and ann drew with cy.
void ExpectTheThreeGames(const std::string& text, ReadOptions options) {
  SCOPED_TRACE(text);
  const NamedGraph read = Value(ReadText(text, options));
  EXPECT_EQ(EdgesByName(read), NamedEdges({{"bo", "ann"}, {"bo", "cy"}}));
  EXPECT_THAT(read.summary, HasSubstr("1 draw left out"));
  options.draws = Draws::kMutual;
  EXPECT_EQ(EdgesIn(text, options),
            NamedEdges({{"bo", "ann"}, {"bo", "cy"}, {"ann", "cy"}, {"cy", "ann"}}));
}

TEST(Games, AreWonByNameSideOrCode) {
  for (const auto& [sides, first, second, draw] :
       std::vector<std::array<std::string, 4>>{{"x,y", "ann", "cy", "tie (bothbad)"},
                                               {"x,y", "W", "l", "D"},
                                               {"x,y", "1.0", "0", "0.5"},
                                               {"white,black", "1-0", "0-1", "1/2-1/2"},
                                               {"x,y", "10:9", "2 - 11", "0-0"},
                                               {"model_a,model_b", "model_a", "model_b", "tie"},
                                               {"R_fighter,B_fighter", "Red", "Blue", "Draw"},
                                               {"HomeTeam,AwayTeam", "H", "A", "D"},
                                               {"black,white", "B", "W", "D"},
                                               {"player2,player1", "2", "1", "X"},
                                               {"player0,player1", "0", "1", "tie"},
                                               {"x,y", "2–1", "0–1", "0–0"},
                                               {"x,y", "1 - 0", "0 - 1", "½ - ½"},
                                               {"x,y", "W 2-0", "L 3-1", "T 1-1"},
                                               {"x,y", "2-0 (W)", "3-1 (L)", "1-1 (D)"},
                                               {"x,y", "2-0 W", "3-1 L", "1-1 (4-3 pen)"},
                                               {"x,y", "3:1 (0:1)", "0:1 (0:0)", "1:1 (1:0)"},
                                               {"x,y", "1", "2", "X"},
                                               {"x,y", "1", "-1", "0"}}) {
    const std::string text =
        absl::StrCat(sides, ",r\nann,bo,", first, "\nbo,cy,", second, "\nann,cy,", draw, "\n");
    ExpectTheThreeGames(text, {.winner_column = "r"});
  }
  ExpectTheThreeGames("won,x,y\nann,ann,bo\ncy,bo,cy\ndraw,ann,cy\n", {.winner_column = "won"});
  ExpectTheThreeGames("winner,loser,draw\nann,bo,FALSE\ncy,bo,FALSE\nann,cy,TRUE\n",
                      {.reverse = true, .draws = Draws::kSkip});
}

TEST(Games, AreWonByTheHigherScore) {
  ExpectTheThreeGames("ann 10 bo 9\nbo -1 cy 0.5\nann 2 cy 2.0\n", {.score_columns = {"2", "4"}});
  ExpectTheThreeGames(
      "date,away_team,home_team,away_score,home_score\n2021-03-01,ann,bo,3,1\n2021-03-02,bo,cy,0,"
      "1\n2021-03-03,ann,cy,1,1\n",
      {.score_columns = {"home_score", "away_score"}});
  ExpectTheThreeGames("x,y,winner,loser\nann,bo,3,1\nbo,cy,0,2\nann,cy,1,1\n",
                      {.score_columns = {"winner", "loser"}});
  const char* thousands = "x;y;a;b\nann;bo;1.200;950\n";
  EXPECT_THAT(MessageOf(ReadText(thousands, {.score_columns = {"a", "b"}})),
              HasSubstr("`decimal_mark"));
  EXPECT_EQ(EdgesIn(thousands, {.score_columns = {"a", "b"}, .decimal_mark = DecimalMark::kComma}),
            NamedEdges({{"bo", "ann"}}));
}

TEST(Games, GoByThePlayerThatTheResultsHeaderNames) {
  for (const auto& [header, result] : {std::pair("away_team,home_team,", "home_win"),
                                       {"white,black,", "black_won"},
                                       {"model_a,model_b,", "winner_model_b"},
                                       {"model_a,model_b,", "b_wins"},
                                       {"player1,player2,", "p2_won"},
                                       {"R_fighter,B_fighter,", "blue_won"},
                                       {"team1,team2,", "team2_win"}})
    ExpectTheThreeGames(absl::StrCat(header, result, "\nann,bo,0\nbo,cy,1\nann,cy,0.5\n"),
                        {.winner_column = result});
  ExpectTheThreeGames("away,home,outcome\nann,bo,1\nbo,cy,0\nann,cy,0.5\n", {.winner_column = "3"});
  ExpectTheThreeGames("Visitor,Home,HomePts,AwayPts\nann,bo,1,2\nbo,cy,3,0\nann,cy,1,1\n",
                      {.score_columns = {"3", "4"}});
  ExpectTheThreeGames("player,rival,score,points\nann,bo,2,1\nbo,cy,0,3\nann,cy,1,1\n",
                      {.score_columns = {"3", "4"}});
  for (const auto& [header, first, second] : {std::tuple("AwayTeam,HomeTeam,", "FTHG", "FTAG"),
                                              {"Loser,Winner,", "PtsW", "PtsL"},
                                              {"team1,team2,", "score2", "score1"}})
    ExpectTheThreeGames(
        absl::StrCat(header, first, ",", second, "\nann,bo,1,2\nbo,cy,3,0\nann,cy,1,1\n"),
        {.score_columns = {first, second}});
  ExpectTheThreeGames("Black,White,Result\nann,bo,0-1\nbo,cy,1-0\nann,cy,1/2-1/2\n",
                      {.winner_column = "Result"});
  for (const char* header : {"player,rival,r", "model_a,model_b,best", "school,opponent,wl"})
    ExpectTheThreeGames(absl::StrCat(header, "\nann,bo,1\nbo,cy,0\nann,cy,0.5\n"),
                        {.winner_column = "3"});
  const char* one_hot =
      "model_a,model_b,winner_model_a,winner_model_b,winner_tie\nann,bo,1,0,0\nbo,cy,0,1,0\nann,cy,"
      "0,0,1\n";
  EXPECT_THAT(Value(ReadText(one_hot, {.winner_column = "3"})).summary,
              AllOf(HasSubstr("1 or W is a win for 'model_a'"), HasSubstr("`scores`")));
  ExpectTheThreeGames(one_hot, {.score_columns = {"3", "4"}});
}

TEST(Games, WarnWhereTheResultMayBeTheOtherPlayers) {
  const auto warnings = [](const char* text, const ReadOptions& options) {
    return absl::StrJoin(Value(ReadText(text, options)).warnings, ". ");
  };
  const char* scores = "Visitor,PTS,Home,PTS\nann,90,bo,100\nbo,80,cy,99\n";
  EXPECT_EQ(warnings(scores, {.score_columns = {"2", "4"}}), "");
  EXPECT_THAT(warnings(scores, {.score_columns = {"4", "2"}}),
              HasSubstr("swap the columns of `scores`"));
  for (const char* text :
       {"Home,Away,Score\nann,bo,1-0\nbo,cy,2-1\n", "home,away,result\nann,bo,-1\nbo,cy,-1\n",
        "White,Black,Result\nann,bo,1-0\nbo,cy,1-0\n"}) {
    EXPECT_EQ(warnings(text, {.source_column = "1", .target_column = "2", .winner_column = "3"}),
              "");
    EXPECT_THAT(warnings(text, {.source_column = "2", .target_column = "1", .winner_column = "3"}),
                HasSubstr("swap the columns of `source` and `target`"));
  }
  EXPECT_EQ(warnings("x,y,r\nann,bo,bo\nbo,cy,cy\n",
                     {.source_column = "y", .target_column = "x", .winner_column = "r"}),
            "");
  const char* losses = "home,away,home_loss\nann,bo,1\nbo,cy,1\n";
  EXPECT_THAT(warnings(losses, {.winner_column = "3"}), HasSubstr("`reverse: true`"));
  EXPECT_EQ(warnings(losses, {.reverse = true, .winner_column = "3"}), "");
  EXPECT_EQ(EdgesIn(losses, {.reverse = true, .winner_column = "3"}),
            NamedEdges({{"ann", "bo"}, {"bo", "cy"}}));
}

TEST(Games, NeedTwoPlayersBesidesTheirResult) {
  for (const char* text :
       {"winner,loser\nann,bo\nbo,cy\n",
        "date,winner,loser,court\n2021-03-01,ann,bo,clay\n2021-03-02,bo,cy,grass\n"}) {
    EXPECT_THAT(MessageOf(ReadText(text, {.skip_missing = true, .winner_column = "winner"})),
                HasSubstr("leave out `winner`, and pass `source: 'loser'` `target: 'winner'`"));
    EXPECT_EQ(EdgesIn(text, {.source_column = "loser", .target_column = "winner"}),
              NamedEdges({{"bo", "ann"}, {"cy", "bo"}}));
  }
  ExpectTheThreeGames("x,y,winner,loser\nann,bo,ann,bo\nbo,cy,cy,bo\nann,cy,tie,tie\n",
                      {.winner_column = "winner"});
  EXPECT_THAT(
      MessageOf(ReadText("x,r\nann,W\nbo,L\n", {.skip_missing = true, .winner_column = "r"})),
      HasSubstr("needs two players"));
}

TEST(Games, AreNoCountsOfWins) {
  for (const char* text :
       {"x,y,win1,win2\na,b,4,1\nb,c,7,9\n", "x,y,win,loss\n1,2,4,1\n2,3,7,9\n"}) {
    EXPECT_THAT(Value(ReadText(text)).summary,
                AllOf(HasSubstr("`scores`"), testing::Not(HasSubstr("`winner`"))));
    EXPECT_THAT(Value(ReadText(text, {.score_columns = {"3", "4"}})).summary,
                HasSubstr("count all wins"));
  }
}

TEST(Games, MayFollowManyThatAreNotYetPlayed) {
  for (std::string text : {"home,away,r\n", "from,to,r\n"}) {
    for (int i = 0; i < 400; ++i) text += "ann,bo,\n";
    ExpectTheThreeGames(text + "ann,bo,1.0\nbo,cy,0.0\nann,cy,0.5\n",
                        {.skip_missing = true, .winner_column = "r"});
  }
}

TEST(Games, TellIdsFromCodes) {
  EXPECT_EQ(EdgesIn("x,y,r\n0,1,1\n5,7,7.0\n5,1,5\n", {.winner_column = "r"}),
            NamedEdges({{"0", "1"}, {"5", "7"}, {"1", "5"}}));
  EXPECT_EQ(EdgesIn("x,y,r\n0,1,1\n5,7,0\n5,2,1\n", {.winner_column = "r"}),
            NamedEdges({{"1", "0"}, {"5", "7"}, {"2", "5"}}));
  EXPECT_THAT(MessageOf(ReadText("x,y,r\n2,3,3\n3,4,3\n5,7,1\n", {.winner_column = "r"})),
              HasSubstr("line 4: the winner '1'"));
  // These may be places with 0 for a draw, or points with 1 for one.
  EXPECT_THAT(MessageOf(ReadText("x,y,r\na,b,2\nb,c,2\nc,a,1\na,c,0\n", {.winner_column = "r"})),
              HasSubstr("line 5: the winner '0'"));
}

TEST(Games, AddUpOrAreKeptApart) {
  const char* text = "x,y,r,n\na,b,b,3\nb,a,b,4\na,c,tie,1\n";
  const NamedGraph read = Value(ReadText(text, {.winner_column = "r"}));
  EXPECT_EQ(read.graph.weight(0), 2);
  EXPECT_EQ(read.graph.vertex_count(), 3);
  EXPECT_THAT(read.summary, HasSubstr("to weigh it by column 'n', pass `weighted: true`"));
  EXPECT_EQ(Value(ReadText(text, {.weighted = true, .winner_column = "r"})).graph.weight(0), 7);
  const Graph apart = Value(ReadText(text, {.keep_repeats = true, .winner_column = "r"})).graph;
  EXPECT_FALSE(apart.weighted());
  EXPECT_EQ(apart.edge_count(), 2);
}

TEST(Games, WithoutAClearResultAreRefusedWithTheirLine) {
  const std::string start = "model_a,model_b,winner\nann,bo,ann\n";
  for (const auto& [winner, cause] : {std::pair("Bob", "neither 'bo' nor 'cy'"),
                                      {"ann", "neither"},
                                      {"b", "neither"},
                                      {"", "`skip_missing: true`"},
                                      {"NA", "`skip_missing: true`"},
                                      {"No result", "`skip_missing: true`"}})
    EXPECT_THAT(MessageOf(ReadText(start + "bo,cy," + winner + "\nann,cy,cy\n",
                                   {.winner_column = "winner"})),
                AllOf(HasSubstr("line 3"), HasSubstr(cause)));
  EXPECT_EQ(EdgesIn(start + "bo,cy,\n", {.skip_missing = true, .winner_column = "winner"}).size(),
            1);
  EXPECT_THAT(MessageOf(ReadText("x,y,a,b\nann,bo,1,won\n", {.score_columns = {"a", "b"}})),
              HasSubstr("line 2: the score 'won'"));
  EXPECT_THAT(MessageOf(ReadText(start, {.score_columns = {"3", "3"}})),
              HasSubstr("two different columns"));
  EXPECT_THAT(MessageOf(ReadText(start, {.draws = Draws::kMutual})), HasSubstr("`draws` needs"));
  EXPECT_THAT(MessageOf(ReadText("*Vertices 1\n*Arcs\n", {.winner_column = "3"})),
              HasSubstr("`winner` applies only"));
}

TEST(Games, ArePointedOutWhereAColumnLooksLikeAResult) {
  for (const auto& [text, flag] :
       {std::pair("model_a,model_b,winner\na,b,model_b\nb,c,model_a\n", "`winner`"),
        {"a,b,a\nb,c,c\nc,a,c\n", "`winner`"},
        {"a,b,W\nb,c,L\nc,a,W\n", "`winner`"},
        {"x,y,home_win\na,b,1\nb,c,0\n", "`winner`"},
        {"a,b,3,1\nb,c,1,2\nc,a,2,3\n", "`scores`"},
        {"date,x,y,x_goals,y_goals\n2021-03-01,a,b,7,1\n", "`scores`"}}) {
    const absl::StatusOr<NamedGraph> read = ReadText(text);
    EXPECT_THAT(read.ok() ? read->summary : MessageOf(read), HasSubstr(flag)) << text;
  }
  EXPECT_THAT(Value(ReadText("loser,winner,l_pts,w_pts\na,b,1,2\nb,c,2,3\n")).warnings,
              testing::IsEmpty());
}

}  // namespace
}  // namespace eulerank::test
