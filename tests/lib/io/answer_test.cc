// Other programs' answers. A triangle's only maximum keeps all three edges.
#include "absl/strings/str_cat.h"
#include "eulerank/solution_files.h"
#include "support/files.h"
#include "support/status.h"

namespace eulerank::test {
namespace {

using testing::HasSubstr;

// Each row gets `further` after its ends, and the header `names`.
std::string VerdictOnTriangle(const std::string& names, const std::string& further,
                              bool weighted = false) {
  const ScratchDir scratch;
  const auto graph = scratch.Write("g", weighted ? "a b 2\nb c 2\nc a 2\n" : "a b\nb c\nc a\n");
  std::string answer = names.empty() ? "" : "source,target," + names + "\n";
  for (const char* edge : {"a,b,", "b,c,", "c,a,"}) absl::StrAppend(&answer, edge, further, "\n");
  return MessageOf(VerifyEdgeSet(Value(ReadGraph(graph, {.weighted = weighted})),
                                 scratch.Write("answer", answer)));
}

TEST(Answers, KeepWhatTheirThirdColumnSaysWhateverItIsCalled) {
  for (const char* name : {"flow", "Weight", "weight", "kept", "x", "type", ""}) {
    SCOPED_TRACE(name);
    for (const char* none : {"0", "0.0", "False"})
      EXPECT_THAT(VerdictOnTriangle(name, none), HasSubstr("it reaches 0 of the possible 3"));
    for (const char* all : {"1", "1.0", "TRUE"}) EXPECT_EQ(VerdictOnTriangle(name, all), "ok");
    EXPECT_THAT(VerdictOnTriangle(name, "2"), HasSubstr("past its weight of 1"));
    for (const char* other : {"0.5", "-1", "no", "dag", "NA", "{'flow': 0}"})
      EXPECT_THAT(VerdictOnTriangle(name, other), HasSubstr("the amount kept must be")) << other;
    EXPECT_THAT(VerdictOnTriangle(name, "1", true), HasSubstr("it reaches 3 of the possible 6"));
    EXPECT_EQ(VerdictOnTriangle(name, "2", true), "ok");
  }
}

TEST(Answers, AreRefusedIfTheAmountIsInDoubt) {
  EXPECT_THAT(VerdictOnTriangle("weight,flow", "2,0", true), HasSubstr("two amounts"));
  EXPECT_THAT(VerdictOnTriangle("", "1,0"), HasSubstr("two amounts"));
  EXPECT_THAT(VerdictOnTriangle("", ",0"), HasSubstr("the amount kept must be"));
  EXPECT_THAT(VerdictOnTriangle("flow", ""), HasSubstr("the amount kept must be"));
  EXPECT_THAT(VerdictOnTriangle("Removed", "1"), HasSubstr("what is left out"));
  EXPECT_THAT(VerdictOnTriangle("time,flow", "17,0"), HasSubstr("it reaches 0"));
}

TEST(Answers, HaveTheirEndsWhereTheHeaderSays) {
  const ScratchDir scratch;
  const NamedGraph triangle = Value(ReadGraph(scratch.Write("g", "0 1\n1 2\n2 0\n")));
  const auto verdict = [&](const char* answer) {
    return MessageOf(VerifyEdgeSet(triangle, scratch.Write("answer", answer)));
  };
  EXPECT_THAT(verdict("target,source\n0,1\n1,2\n2,0\n"), HasSubstr("not in the graph"));
  EXPECT_EQ(verdict("target,source\n1,0\n2,1\n0,2\n"), "ok");
  EXPECT_EQ(verdict(",source,target\n0,0,1\n1,1,2\n2,2,0\n"), "ok");
  EXPECT_THAT(verdict("flow,source,target\n0,0,1\n0,1,2\n0,2,0\n"), HasSubstr("it reaches 0"));
  EXPECT_THAT(verdict("source,target\n0,1,0\n1,2,0\n2,0,0\n"), HasSubstr("it reaches 0"));
}

TEST(Answers, MayHaveColumnsThatCannotBeAnAmount) {
  EXPECT_EQ(VerdictOnTriangle("", "{}"), "ok");
  EXPECT_EQ(VerdictOnTriangle("", "2021-03-01"), "ok");
  EXPECT_EQ(VerdictOnTriangle("", ""), "ok");
  EXPECT_EQ(VerdictOnTriangle("Timestamp,id", "1600000000,7"), "ok");
  EXPECT_EQ(VerdictOnTriangle("weight,time,flow", "2,0,2", true), "ok");
}

}  // namespace
}  // namespace eulerank::test
