#include "absl/strings/str_split.h"
#include "bench/launch/run_command.h"

namespace eulerank::test {
namespace {

TEST(QuickConfig, PrintsAtMostAHundredLinesOfEightyColumns) {
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
  GTEST_SKIP() << "its cells would time out, which adds lines";
#endif
  const ScratchDir scratch;
  const ProgramResult result =
      RunProgram({"env", "--chdir", scratch.path(), "--unset", "EULERANK_DATA_DIR",
                  EULERANK_PROGRAM, "run", "quick.yaml"});
  ASSERT_EQ(result.exit_status, 0) << result.err;
  const std::vector<std::string> lines = absl::StrSplit(result.err + result.out, '\n');
  EXPECT_LE(lines.size() - 1, 100);
  EXPECT_THAT(lines, testing::Each(testing::SizeIs(testing::Le(80))));
}

}  // namespace
}  // namespace eulerank::test
