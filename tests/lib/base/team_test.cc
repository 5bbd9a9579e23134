#include "base/team.h"

#include <stdexcept>

#include "base/arena.h"
#include "support/status.h"

namespace eulerank::test {
namespace {

TEST(Team, RunsEveryShareOnceAStepWithOrWithoutHelpers) {
  for (const int threads : {1, 2, 8}) {
    std::vector<int> steps_done(5, 0);
    const absl::Status status = RunInArena(threads, [&] {
      Team team(steps_done.size());
      for (int step = 1; step <= 2000; ++step) {
        team.Run([&](std::size_t i) { ++steps_done[i]; });
        EXPECT_THAT(steps_done, testing::Each(step));
      }
      return absl::OkStatus();
    });
    EXPECT_EQ(MessageOf(status), "ok");
  }
}

TEST(Team, HandsAShareOutOfMemoryToTheCaller) {
  const absl::Status status = RunInArena(2, [] {
    Team(2).Run([](std::size_t i) {
      if (i == 1) throw std::bad_alloc();
    });
    return absl::OkStatus();
  });
  EXPECT_EQ(MessageOf(status), "out of memory");
}

}  // namespace
}  // namespace eulerank::test
