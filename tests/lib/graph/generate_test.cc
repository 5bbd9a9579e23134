#include "eulerank/generate.h"

#include "base/random.h"
#include "support/status.h"

namespace eulerank::test {
namespace {

TEST(Random, GivesThePublishedSplitMix64Sequence) {
  Random random(0);
  EXPECT_EQ(random.Next(), 0xe220a8397b1dcdaf);
  EXPECT_EQ(random.Next(), 0x6e789e6aa1b965f4);
}

TEST(Generate, GivesAboutTheEdgesAskedForAndFollowsTheSeed) {
  for (const std::string_view kind : GeneratorKinds()) {
    const auto edges = [&](std::uint64_t seed) {
      return Value(Generate({.kind = std::string(kind), .edges = 50'000, .seed = seed})).Edges();
    };
    EXPECT_NEAR(static_cast<double>(edges(1).size()), 50'000, 7'500) << kind;
    EXPECT_TRUE(edges(1) == edges(1)) << kind;
    EXPECT_FALSE(edges(1) == edges(2)) << kind;
  }
}

TEST(Generate, MakesTheSmallestGraphOfEveryKind) {
  for (const std::string_view kind : GeneratorKinds()) {
    EXPECT_EQ(Value(Generate({std::string(kind), 1})).vertex_count(), 2) << kind;
  }
}

TEST(Generate, NamesWhatIsWrongWithASpecification) {
  EXPECT_THAT(MessageOf(Generate({"socail", 10})), testing::HasSubstr("choose one of social, web"));
  EXPECT_THAT(MessageOf(Generate({"web", 0})), testing::HasSubstr("edges must be"));
  EXPECT_THAT(MessageOf(Generate({"web", 10, 11})), testing::HasSubstr("at most as many vertices"));
}

}  // namespace
}  // namespace eulerank::test
