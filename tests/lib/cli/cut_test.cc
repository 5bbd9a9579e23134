#include <gmock/gmock.h>

#include "support/files.h"
#include "support/program.h"

namespace eulerank::test {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;
using ::testing::Not;

ProgramResult CutKeeping(const std::string& graph, const std::string& keep) {
  const ScratchDir dir;
  return RunEulerank({"cut", dir.Write("graph.csv", graph), "--keep", dir.Write("keep.txt", keep)});
}

constexpr const char* kTriangleOfModules = "source,target\napp,my lib\nmy lib,#log\n#log,app\n";

TEST(CutCommand, KeepsEdgesThatAreWrittenAsItsOwnRows) {
  const ProgramResult first = CutKeeping(kTriangleOfModules, "");
  const ProgramResult second = CutKeeping(kTriangleOfModules, first.out);
  const std::string both = first.out + second.out.substr(second.out.find('\n') + 1);
  const ProgramResult third = CutKeeping(kTriangleOfModules, both);
  EXPECT_THAT(both + third.out, AllOf(HasSubstr("app\tmy lib\n"), HasSubstr("my lib\t\"#log\"\n"),
                                      HasSubstr("\"#log\"\tapp\n")));
  EXPECT_THAT(third.err, HasSubstr("This is a minimum"));
  EXPECT_EQ(CutKeeping("from,to\ntarget,b\nb,target\n", "source\ttarget\ntarget\tb\n").out,
            "source\ttarget\nb\ttarget\n");
}

TEST(CutCommand, SaysSoIfTheOnlyRowToKeepIsTakenForAHeader) {
  EXPECT_THAT(CutKeeping("from,to\nsource,target\ntarget,source\n", "source\ttarget\n").err,
              HasSubstr("keep.txt: header on line 1 skipped"));
}

TEST(CutCommand, RefusesEdgesThatItCannotKeep) {
  for (const auto& [keep, cause] : {std::pair(kTriangleOfModules, "'app' -> 'my lib'"),
                                    std::pair("my lib,app\n", "but its reverse is"),
                                    std::pair("app,my lib\napp,lob\n", "app lob")}) {
    const ProgramResult result = CutKeeping(kTriangleOfModules, keep);
    EXPECT_EQ(result.exit_status, 2);
    EXPECT_THAT(result.err, HasSubstr(cause));
    EXPECT_EQ(result.out, "");
  }
}

TEST(CutCommand, TellsOfSelfLoopsAndOfACutThatIsNotProven) {
  std::string tournament = "0 0\n";
  for (int v = 0; v < 11; ++v) {
    for (const int step : {1, 3, 4, 5, 9})
      tournament += std::to_string(v) + " " + std::to_string((v + step) % 11) + "\n";
  }
  const ProgramResult result = RunEulerank({"cut", "-"}, tournament);
  EXPECT_EQ(result.exit_status, 0);
  EXPECT_THAT(result.err, AllOf(HasSubstr("not proven"), Not(HasSubstr("is a minimum")),
                                HasSubstr("must go too")));
}

TEST(ReverseHint, IsGivenOnlyWithoutTheFlag) {
  for (const char* table : {"winner,loser\na,b\nb,c\n", ",a,b\na,0,1\nb,0,0\n"}) {
    EXPECT_THAT(RunEulerank({"solve", "-"}, table).err, HasSubstr("--reverse"));
    EXPECT_THAT(RunEulerank({"solve", "-", "--reverse"}, table).err, Not(HasSubstr("--reverse")));
  }
}

}  // namespace
}  // namespace eulerank::test
