#include <map>

#include "eulerank/sample.h"
#include "lib/io/reading.h"

namespace eulerank::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

WeightsByName WeightsIn(const std::string& text, const ReadOptions& options = {.weighted = true}) {
  return WeightsOf(Value(ReadText(text, options)));
}

std::string WeightRefusal(const std::string& text,
                          const ReadOptions& options = {.weighted = true}) {
  return MessageOf(ReadText(text, options));
}

std::string GraphMlWith(const std::string& keys, const std::string& first,
                        const std::string& second) {
  return "<graphml>" + keys +
         "<graph edgedefault='directed'><node id='1'/><node id='2'/>\n<edge source='1' "
         "target='2'>" +
         first + "</edge>\n<edge source='2' target='1'>" + second + "</edge></graph></graphml>";
}

TEST(Weights, ComeFromEveryFormat) {
  const WeightsByName expected = {{"1>2", "3"}, {"2>1", "0.25"}};
  const std::string gml =
      "graph [ directed 1 node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 value 3 n 1 ] edge "
      "[ source 2 target 1 weight 2.5E-1 n 7 ] ]";
  for (const std::string& text : std::vector<std::string>{
           "1 2 1\n2 1 .25\n1 2 2\n2 2 9\n", "from,to,year,count\n1,2,2001,3\n2,1,2002,0.250\n",
           "from;to;weight\n1;2;3,0\n2;1;0,25\n",
           "1 2 {'n': 1, 'weight': 3}\n2 1 {'weight': 0.25}\n", "1 -> 2: 3\n2 -> 1 [weight=0.25]\n",
           ",2,1,3\n2,0,0.25,0\n1,3,0,0\n3,0,0,0\n",
           "%%MatrixMarket matrix coordinate real general\n2 2 2\n1 2 3\n2 1 2.5e-01\n",
           "*Vertices 2\n*Arcs\n1 2 3\n2 1 0.25\n", "*Vertices 2\n*Matrix\n0 3\n0.25 0\n",
           "*Vertices 2\n*Arcs\n1 2 2.75\n*Edges\n1 2 0.25\n", "p sp 2 2\na 1 2 3\na 2 1 0.25\n",
           gml,
           GraphMlWith("<key id='d' for='edge' attr.name='weight'><default>3</default></key>", "",
                       "<data key='d'> 0.25 </data>")}) {
    EXPECT_EQ(WeightsIn(text), expected) << text;
  }
  EXPECT_EQ(WeightsIn("2 2 1\n2 3\n1 0.25\n", {.format = Format::kMetis, .weighted = true}),
            expected);

  const WeightsByName chosen = {{"1>2", "1"}, {"2>1", "7"}};
  for (const std::string& text : std::vector<std::string>{
           "from,to,weight,n\n1,2,3,1\n2,1,3,7\n", gml, "1 2 {'n': 1, 'weight': 3}\n2 1 {'n': 7}\n",
           GraphMlWith("", "<data key='n'>1</data>", "<data key='n'>7</data>")}) {
    EXPECT_EQ(WeightsIn(text, {.weight_column = "n"}), chosen) << text;
  }
}

TEST(Weights, AreReadOnRequestOnlyAndZeroIsNoEdge) {
  const std::string text = "a b 0\nb c 2\n";
  EXPECT_FALSE(Value(ReadText(text)).graph.weighted());
  const NamedGraph read = Value(ReadText(text, {.reverse = true, .weighted = true}));
  EXPECT_EQ(WeightsOf(read), WeightsByName({{"c>b", "2"}}));
  EXPECT_EQ(read.graph.vertex_count(), 3);
  EXPECT_THAT(read.summary, HasSubstr("1 edge of weight 0 left out"));
}

TEST(Weights, ThatAreWrongAreRefusedWithTheirLine) {
  for (const auto& [weight, cause] :
       std::map<std::string, std::string>{{"-1", "negative"},
                                          {"", "no weight"},
                                          {"NA", "no weight"},
                                          {"many", "not a number"},
                                          {"inf", "not a number"},
                                          {"1e", "not a number"},
                                          {"1.2.3", "not a number"},
                                          {"\"1,5\"", "ambiguous"},
                                          {"1,5", "too many fields"},
                                          {"4000000000000000000", "limit"},
                                          {"18446744073709551617", "limit"},
                                          {"1e400", "limit"}}) {
    EXPECT_THAT(WeightRefusal("from,to,weight\n1,2,1\n2,1," + weight + "\n"),
                AllOf(HasSubstr("line 3"), HasSubstr(cause)))
        << weight;
  }
  for (const std::string& text : std::vector<std::string>{
           "from;to;weight\na;b;1.234\nb;a;1,5\n", "*Vertices 2\n*Arcs\n1 -2\n",
           "from to weight\n2 1 5\n1 2 1 000\n", ",a,b\na,0,1\nb,-1,0\n",
           "%%MatrixMarket matrix coordinate pattern general\n2 2 1\n1 2\n",
           "graph [ directed 1\nnode [ id 1 ] node [ id 2 ]\nedge [ source 1 target 2 ] ]",
           GraphMlWith("", "<data key='weight'>1</data>", "")}) {
    EXPECT_THAT(WeightRefusal(text), AllOf(HasSubstr("line 3"), HasSubstr("weight"))) << text;
  }
  EXPECT_THAT(WeightRefusal("from,to,count,value\na,b,1,2\n"),
              HasSubstr("Choose one with `weight`"));
  EXPECT_THAT(WeightRefusal("from,to\na,b\n"), HasSubstr("`keep_repeats: true`"));
  EXPECT_THAT(WeightRefusal("1 2 3\n", {.weight_column = "2"}), HasSubstr("taken for vertices"));
}

TEST(Weights, WithThousandsDoNotMakeTheFirstRowAHeader) {
  using enum DecimalMark;
  for (const auto& [text, mark] : {std::pair("1,234.5", kPoint),
                                   {"1'234.5", kPoint},
                                   {"1.234,5", kComma},
                                   {"1 234,5", kComma}}) {
    const std::string table = std::string("a\tb\t") + text + "\nb\tc\t2\nc\ta\t3\n";
    EXPECT_EQ(WeightsIn(table, {.weighted = true, .decimal_mark = mark}).at("a>b"), "1234.5")
        << text;
  }
}

TEST(Weights, MayHaveThousandsAndOneSign) {
  using enum DecimalMark;
  const auto table = [](const std::string& weight) {
    return "from\tto\tTotalWeight\na\tb\t" + weight + "\nb\ta\t0\n";
  };
  for (const auto& [text, mark] : {std::pair("1,234,567.5", kPoint),
                                   {"12,34,567.5", kPoint},
                                   {"$1'234'567.50", kPoint},
                                   {"1.234.567,5", kComma},
                                   {"1 234 567,5 €", kComma}})
    EXPECT_EQ(WeightsIn(table(text), {.weighted = true, .decimal_mark = mark}).at("a>b"),
              "1234567.5")
        << text;
  for (const auto& [text, mark] : {std::pair("1,5", kPoint),
                                   {"0,500", kPoint},
                                   {"1234,567", kPoint},
                                   {"1.5", kComma},
                                   {"1,234.5", kComma}})
    EXPECT_THAT(WeightRefusal(table(text), {.weighted = true, .decimal_mark = mark}),
                HasSubstr("line 2"))
        << text;
  EXPECT_THAT(WeightRefusal(table("1,234.5")), HasSubstr("`decimal_mark"));
  EXPECT_EQ(WeightsIn("from,to,weight\na,b,12.5%\n").at("a>b"), "12.5");
  for (const char* other : {"0.5", "€5"})
    EXPECT_THAT(WeightRefusal(std::string("from,to,weight\na,b,$50\nb,a,") + other),
                HasSubstr("another unit"));
  EXPECT_THAT(Value(ReadText("a\tb\t1.200\nb\ta\t950\n", {.weighted = true})).summary,
              HasSubstr("`decimal_mark: comma`"));
  EXPECT_EQ(WeightsIn("from,to,body_weight,count\na,b,70,2\n").at("a>b"), "2");
}

TEST(Weights, ThatAreAskedForByNameShowTheHeader) {
  EXPECT_EQ(WeightsIn("Payer,Payee,Paid\na,b,$12.50\nb,c,$9.00\n", {.weight_column = "Paid"}),
            WeightsByName({{"a>b", "12.5"}, {"b>c", "9"}}));
  for (const char* text : {"Wins\nx,y,wins\na,b,2\n", "Wins of hens\nfrom to wins\na b 2\n"})
    EXPECT_EQ(WeightsIn(text, {.weight_column = "wins"}), WeightsByName({{"a>b", "2"}})) << text;
  EXPECT_EQ(WeightsIn("v w {'w': 2}\nw u {'w': 3}\n", {.weight_column = "w"}),
            WeightsByName({{"v>w", "2"}, {"w>u", "3"}}));
}

TEST(Weights, AreQuotedInUtf8WhateverTheFilesEncoding) {
  EXPECT_THAT(WeightRefusal("from;to;weight\na;b;zw\xf6lf\n"), HasSubstr("'zwölf'"));
}

TEST(Weights, OfASkewSymmetricMatrixPointFromThePositiveEntry) {
  const std::string text =
      "%%MatrixMarket matrix coordinate integer skew-symmetric\n3 3 2\n2 1 -3\n3 1 2\n";
  for (const bool as_directed : {false, true})
    EXPECT_EQ(WeightsIn(text, {.as_directed = as_directed, .weighted = true}),
              WeightsByName({{"1>2", "3"}, {"3>1", "2"}}));
}

TEST(Weights, AreExactWhereTheyFitAndElseRoundedOpenly) {
  EXPECT_EQ(WeightsIn("1 2 3999999999999999999\n2 1 1\n").at("1>2"), "3999999999999999999");
  const NamedGraph exact = Value(ReadText("1 2 0.1\n1 2 0.2\n2 1 1e-18\n", {.weighted = true}));
  EXPECT_EQ(WeightsOf(exact), WeightsByName({{"1>2", "0.3"}, {"2>1", "0.000000000000000001"}}));
  EXPECT_EQ(exact.unit.agony_error, 0);

  const NamedGraph rounded =
      Value(ReadText("1 2 1e16\n2 3 0.126\n3 1 0.004\n", {.weighted = true}));
  EXPECT_EQ(WeightsOf(rounded), WeightsByName({{"1>2", "10000000000000000"}, {"2>3", "0.13"}}));
  EXPECT_GE(rounded.unit.agony_error, 3 * 0.004);  // the cycle that was lost
  EXPECT_THAT(rounded.summary, HasSubstr("2 weights were rounded to 2 decimals (1 became 0, and "
                                         "thus no edge), so the agony can be off by up to 0.06"));
}

TEST(Weights, StayWithTheirEdgesInASample) {
  std::string text = "from,to,weight\n";
  for (int u = 1; u < 200; ++u)
    text += std::to_string(u) + "," + std::to_string(u * 7 % 200) + "," + std::to_string(u) + "\n";
  const NamedGraph whole = Value(ReadText(text, {.weighted = true}));
  for (const std::string_view sampler : kSamplers) {
    NamedGraph part = whole;
    part.graph = Value(Sample(whole.graph, sampler, 0.5, 1));
    EXPECT_GT(part.graph.edge_count(), 10);
    EXPECT_THAT(WeightsOf(part), testing::IsSubsetOf(WeightsOf(whole)));
    const Graph renumbered = Value(WithoutIsolatedVertices(part.graph));
    for (EdgeId e = 0; e < part.graph.edge_count(); ++e)
      EXPECT_EQ(renumbered.weight(e), part.graph.weight(e));
  }
}

}  // namespace
}  // namespace eulerank::test
