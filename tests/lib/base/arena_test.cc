#include "base/arena.h"

#include <oneapi/tbb/global_control.h>
#include <pthread.h>

#include <latch>

#include "base/parallel.h"
#include "support/status.h"

namespace eulerank::test {
namespace {

absl::StatusOr<std::uint64_t> SumOfOnes() {
  return ParallelSum(1000, 1, [](std::size_t) { return 1; });
}

TEST(Arena, RunsAsManyTasksAtOnceAsItHasThreads) {
  EXPECT_EQ(MessageOf(RunInArena(6,
                                 [] {
                                   std::latch all_running(6);
                                   ParallelFor(6, 1, [&](auto) { all_running.arrive_and_wait(); });
                                   return absl::OkStatus();
                                 })),
            "ok");
}

TEST(Arena, GoesOnWithoutTheThreadsThatTheSystemRefuses) {
  pthread_attr_t usual;
  ASSERT_EQ(pthread_getattr_default_np(&usual), 0);
  pthread_attr_t impossible;
  pthread_attr_init(&impossible);
  pthread_attr_setstacksize(&impossible, std::size_t{1} << 50);
  ASSERT_EQ(pthread_setattr_default_np(&impossible), 0);
  EXPECT_THROW(std::jthread([] {}), std::system_error);
  EXPECT_EQ(Value(RunInArena(8, SumOfOnes)), 1000);
  ASSERT_EQ(pthread_setattr_default_np(&usual), 0);
}

TEST(Arena, KeepsSilentlyToTheHostsLimit) {
  const tbb::global_control limit(tbb::global_control::max_allowed_parallelism, 3);
  testing::internal::CaptureStderr();
  EXPECT_EQ(Value(RunInArena(8,
                             []() -> absl::StatusOr<std::size_t> {
                               Value(SumOfOnes());
                               return ThreadCount();
                             })),
            3);
  EXPECT_EQ(testing::internal::GetCapturedStderr(), "");
}

TEST(ParallelFor, FinishesALoopBesideOneThatThrows) {
  std::latch both_running(2);
  std::uint64_t sum = 0;
  const absl::Status status = RunInArena(4, [&] {
    ParallelInvoke(
        [&] {
          both_running.arrive_and_wait();
          throw std::bad_alloc();
        },
        [&] {
          both_running.arrive_and_wait();
          for (int i = 0; i < 1000; ++i) sum += Value(SumOfOnes());
        });
    return absl::OkStatus();
  });
  EXPECT_EQ(MessageOf(status), "out of memory");
  EXPECT_EQ(sum, 1000 * 1000);
}

}  // namespace
}  // namespace eulerank::test
