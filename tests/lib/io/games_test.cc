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
              AllOf(HasSubstr("'ann' beat 'bo'"), HasSubstr("`scores`")));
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
       {"Home,Away,Score\nann,bo,1-0\nbo,cy,2-1\n", "home,away,result\nann,bo,L\nbo,cy,L\n",
        "White,Black,Result\nann,bo,1-0\nbo,cy,1-0\n"}) {
    EXPECT_EQ(warnings(text, {.source_column = "1", .target_column = "2", .winner_column = "3"}),
              "");
    EXPECT_THAT(warnings(text, {.source_column = "2", .target_column = "1", .winner_column = "3"}),
                HasSubstr("swap the columns of `source` and `target`"));
  }
  EXPECT_EQ(warnings("x,y,r\nann,bo,bo\nbo,cy,cy\n",
                     {.source_column = "y", .target_column = "x", .winner_column = "r"}),
            "");
}

TEST(Games, AreNotTurnedByAWordInTheResultsName) {
  for (const std::string name : {"closing_result", "home_loss"}) {
    const std::string text = "home,away," + name + "\nann,bo,W\nbo,cy,W\n";
    const NamedGraph read = Value(ReadText(text, {.winner_column = name}));
    EXPECT_THAT(read.warnings, testing::IsEmpty());
    EXPECT_THAT(read.summary, HasSubstr("'ann' beat 'bo'"));
    const NamedGraph turned = Value(ReadText(text, {.reverse = true, .winner_column = name}));
    EXPECT_THAT(turned.summary, HasSubstr("'bo' beat 'ann'"));
    EXPECT_EQ(EdgesByName(turned), NamedEdges({{"ann", "bo"}, {"bo", "cy"}}));
  }
}

TEST(Games, NeedTwoPlayersBesidesTheirResult) {
  for (const char* text :
       {"winner,loser\nann,bo\nbo,cy\n",
        "date,winner,loser,court\n2021-03-01,ann,bo,clay\n2021-03-02,bo,cy,grass\n"}) {
    EXPECT_THAT(MessageOf(ReadText(text, {.skip_missing = true, .winner_column = "winner"})),
                HasSubstr("pass `source: 'loser'` `target: 'winner'` `keep_repeats: true`"));
    EXPECT_EQ(EdgesIn(text, {.source_column = "loser", .target_column = "winner"}),
              NamedEdges({{"bo", "ann"}, {"cy", "bo"}}));
  }
  ExpectTheThreeGames("x,y,winner,loser\nann,bo,ann,bo\nbo,cy,cy,bo\nann,cy,tie,tie\n",
                      {.winner_column = "winner"});
  EXPECT_THAT(
      MessageOf(ReadText("x,r\nann,W\nbo,L\n", {.skip_missing = true, .winner_column = "r"})),
      HasSubstr("needs two players"));
}

TEST(Games, MeanWhatTheirCodesSay) {
  for (const auto& [header, first, second, draw] :
       std::vector<std::array<std::string, 4>>{{"x,y,r", "A_WIN", "B_WIN", "TIE"},
                                               {"x,y,r", "-1", "1", "0"},
                                               {"x,y,r", "0", "1", "2"},
                                               {"x,y,r", "L", "W", "NA"},
                                               {"x,y,r", "bo", "ann", ""},
                                               {"x,y,r", "a", "A", "1-0"},
                                               {"away,home,home_win", "0", "1", "0.5"}}) {
    const std::string text =
        absl::StrCat(header, "\nann,bo,", first, "\nbo,cy,", second, "\nann,cy,", draw, "\n");
    const ReadOptions options{
        .header = true, .winner_column = "3", .winner_codes = {first, second, draw}};
    ExpectTheThreeGames(text, options);
    EXPECT_THAT(Value(ReadText(text, options)).summary, testing::Not(HasSubstr("`codes`")));
  }
  EXPECT_THAT(Value(ReadText("away,home,home_win\nann,bo,1\nbo,cy,1\n",
                             {.winner_column = "3", .winner_codes = {"1", "0"}}))
                  .warnings,
              testing::ElementsAre(HasSubstr("first code is read as a win for 'away'")));
  ExpectTheThreeGames("x,y,r\nann,bo,FALSE\nbo,cy,True\nann,cy,NA\n",
                      {.winner_column = "r", .winner_codes = {"false", "true", "NA"}});
  ExpectTheThreeGames("x,y,r\nann,bo,-1.0\nbo,cy,+1\nann,cy,0.0\n",
                      {.winner_column = "r", .winner_codes = {"-1", "1", "0"}});
}

TEST(Games, HaveNoResultOutsideTheirCodes) {
  const ReadOptions options{.winner_column = "r", .winner_codes = {"A", "B"}};
  for (const std::string other : {"tie", "bo", "W", "a"}) {
    EXPECT_THAT(MessageOf(ReadText("x,y,r\nann,bo,A\nbo,cy," + other + "\nann,cy,B\n", options)),
                AllOf(HasSubstr("line 3"), HasSubstr("'" + other + "', 'A', 'B'")));
  }
  EXPECT_THAT(MessageOf(ReadText("x,y,r\nann,bo,A\nbo,cy,NA\n", options)),
              HasSubstr("`skip_missing"));
  EXPECT_THAT(
      MessageOf(ReadText("x,y,r\nann,bo,A\n", {.winner_column = "3", .winner_codes = {"A", "B"}})),
      HasSubstr("If this row is a header"));
}

TEST(Games, WithUnknownCodesAreRefusedWithAllOfThem) {
  EXPECT_THAT(MessageOf(ReadText("x,y,r\na,b,A_WIN\nb,c,TIE\nc,a,B_WIN\n", {.winner_column = "r"})),
              HasSubstr("('A_WIN', 'B_WIN', 'TIE'), pass `codes`"));
  EXPECT_THAT(MessageOf(ReadText("x,y,r\na,b,1\nb,c,2\nc,a,0\n", {.winner_column = "r"})),
              HasSubstr("('2', '0', '1'), pass `codes`"));
}

// The header turns the players round, but codes never do, so the advice must not either.
TEST(Games, ReadByConventionSayTheirFirstWinAndHowToGiveCodes) {
  EXPECT_THAT(
      Value(ReadText("away,home,home_win\nann,cy,0.5\nann,bo,1\nbo,cy,1\n", {.winner_column = "3"}))
          .warnings,
      testing::ElementsAre(AllOf(HasSubstr("'1', is taken to mean that 'bo' beat 'ann'"),
                                 HasSubstr("`codes`"),
                                 HasSubstr("a win for column 'away', a win for column 'home'"))));
  EXPECT_THAT(Value(ReadText("x,y,r\n5,7,7\n7,9,9\n", {.winner_column = "r"})).warnings,
              testing::IsEmpty());
}

TEST(Wins, WeighAnEdgeFromLoserToWinner) {
  for (const char* text : {"x,y,w1,w2\na,b,4,1\nb,c,0,2.5\nb,a,1,3\nd,a,0,0\na,a,NA,NA\n",
                           "away,home,home.w1,away.w2\nb,a,7,2\nc,b,0,2.5\nd,a,0,0\n"}) {
    for (const bool weighted : {false, true}) {
      const NamedGraph read =
          Value(ReadText(text, {.weighted = weighted, .win_columns = {"3", "4"}}));
      EXPECT_THAT(WeightsOf(read),
                  testing::ElementsAre(testing::Pair("a>b", "2"), testing::Pair("b>a", "7"),
                                       testing::Pair("b>c", "2.5")));
      EXPECT_EQ(read.graph.vertex_count(), 4);
      EXPECT_EQ(read.unit.zeros, 0);
      EXPECT_THAT(read.warnings, testing::IsEmpty());
    }
  }
}

TEST(Wins, AreAnEdgeEachIfRepeatsAreKept) {
  const ReadOptions options{.keep_repeats = true, .win_columns = {"w", "l"}};
  const NamedGraph read = Value(ReadText("x,y,w,l\na,b,2.0,1\n", options));
  EXPECT_FALSE(read.graph.weighted());
  EXPECT_EQ(EdgesByName(read), NamedEdges({{"b", "a"}, {"b", "a"}, {"a", "b"}}));
  EXPECT_THAT(MessageOf(ReadText("x,y,w,l\na,b,2.5,1\n", options)), HasSubstr("no whole number"));
  EXPECT_TRUE(absl::IsResourceExhausted(ReadText("x,y,w,l\na,b,1e12,1\n", options).status()));
}

TEST(Wins, AreOfferedWhereScoresAreRead) {
  EXPECT_THAT(Value(ReadText("x,y,p,q\na,b,4,1\nb,c,7,9\n", {.score_columns = {"3", "4"}})).summary,
              HasSubstr("if the columns count wins, pass `wins`"));
}

TEST(Wins, MustBeCounts) {
  for (const auto& [count, cause] : {std::pair("-1", "is negative"),
                                     {"many", "'many' is not a number"},
                                     {"NA", "`skip_missing"},
                                     {"\"1,200\"", "`decimal_mark"}}) {
    EXPECT_THAT(MessageOf(ReadText(absl::StrCat("x,y,w,l\na,b,1,2\nb,c,3,", count, "\n"),
                                   {.win_columns = {"w", "l"}})),
                AllOf(HasSubstr("line 3"), HasSubstr(cause)));
  }
}

TEST(Games, RefuseOptionsThatContradictEachOther) {
  const std::vector<std::string> pair = {"3", "4"};
  for (const auto& [options, cause] : std::vector<std::pair<ReadOptions, const char*>>{
           {{.winner_column = "3", .win_columns = pair}, "only one of"},
           {{.score_columns = pair, .win_columns = pair}, "only one of"},
           {{.draws = Draws::kMutual, .win_columns = pair}, "`draws` does not apply"},
           {{.weight_column = "3", .win_columns = pair}, "`weight` does not apply"},
           {{.win_columns = {"3", "w"}}, "`wins` needs two different"},
           {{.winner_codes = pair}, "`codes` needs `winner`"},
           {{.score_columns = pair, .winner_codes = pair}, "`codes` needs `winner`"},
           {{.winner_column = "3", .winner_codes = {"1"}}, "two or three different"},
           {{.winner_column = "3", .winner_codes = {"1", "1.0"}}, "two or three different"}})
    EXPECT_THAT(MessageOf(ReadText("x,y,w,l\na,b,1,2\n", options)), HasSubstr(cause));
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
        {"p1,p2,loser\na,b,b\nb,c,c\nc,a,c\n", "`reverse: true` if it says who lost"},
        {"x,y,home_win\na,b,1\nb,c,0\n", "`winner`"},
        {"x,y,Ausgang\na,b,1\nb,c,0\n", "`winner`"},
        {"journal,other,cites,cited\na,b,730,33\nb,c,68,221\n", "`wins`"},
        {"guest,pts,host,pts\na,9,b,7\nb,6,c,8\nc,5,a,7\n", "`scores`"},
        {"a,b,3,1\nb,c,1,2\nc,a,2,3\n", "`scores`"},
        {"date,x,y,x_goals,y_goals\n2021-03-01,a,b,7,1\n", "`scores`"}}) {
    const absl::StatusOr<NamedGraph> read = ReadText(text);
    EXPECT_THAT(read.ok() ? read->summary : MessageOf(read), HasSubstr(flag)) << text;
  }
  EXPECT_THAT(
      Value(ReadText("team,rival,wins,losses\na,b,4,1\nb,c,2,3\n", {.weighted = true})).summary,
      AllOf(HasSubstr("`wins`"), testing::Not(HasSubstr("are ignored"))));
  EXPECT_THAT(Value(ReadText("loser,winner,l_pts,w_pts\na,b,1,2\nb,c,2,3\n")).warnings,
              testing::IsEmpty());
}

}  // namespace
}  // namespace eulerank::test
