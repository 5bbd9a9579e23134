#include "base/processors.h"

#include <sched.h>

#include "base/arena.h"
#include "base/parallel.h"
#include "support/files.h"
#include "support/status.h"

namespace eulerank::test {
namespace {

std::optional<int> QuotaIn(const std::vector<std::pair<std::string, std::string>>& files) {
  const ScratchDir root;
  for (const auto& [name, content] : files) {
    std::filesystem::create_directories((root / name).parent_path());
    root.Write(name, content);
  }
  return CgroupCpuQuota(root.path());
}

TEST(CgroupCpuQuota, IsTheLowestOnTheWayDownRoundedUp) {
  EXPECT_EQ(QuotaIn({{"proc/self/cgroup", "0::/jobs/one\n"},
                     {"sys/fs/cgroup/jobs/cpu.max", "250000 100000\n"},
                     {"sys/fs/cgroup/jobs/one/cpu.max", "800000 100000\n"}}),
            3);
}

TEST(CgroupCpuQuota, IsFoundAtTheTopInAContainerOfVersionOne) {
  EXPECT_EQ(QuotaIn({{"proc/self/cgroup", "5:memory:/box\n4:cpu,cpuacct:/box\n"},
                     {"sys/fs/cgroup/cpu,cpuacct/cpu.cfs_quota_us", "50000\n"},
                     {"sys/fs/cgroup/cpu,cpuacct/cpu.cfs_period_us", "100000\n"}}),
            1);
}

TEST(CgroupCpuQuota, MayBeAbsent) {
  EXPECT_EQ(QuotaIn({{"proc/self/cgroup", "0::/\n"}, {"sys/fs/cgroup/cpu.max", "max 100000\n"}}),
            std::nullopt);
  EXPECT_EQ(QuotaIn({}), std::nullopt);
}

TEST(DefaultThreadCount, FollowsAnAffinitySetAfterTheFirstCall) {
  const auto threads = [] {
    return Value(RunInArena(0, []() -> absl::StatusOr<std::size_t> { return ThreadCount(); }));
  };
  EXPECT_EQ(threads(), DefaultThreadCount());
  cpu_set_t before;
  ASSERT_EQ(sched_getaffinity(0, sizeof before, &before), 0);
  cpu_set_t one;
  CPU_ZERO(&one);
  CPU_SET(sched_getcpu(), &one);
  ASSERT_EQ(sched_setaffinity(0, sizeof one, &one), 0);
  EXPECT_EQ(threads(), 1);
  ASSERT_EQ(sched_setaffinity(0, sizeof before, &before), 0);
}

}  // namespace
}  // namespace eulerank::test
