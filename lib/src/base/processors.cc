#include "base/processors.h"

#include <sched.h>

#include <algorithm>
#include <cstdint>
#include <fstream>
#include <string>
#include <thread>
#include <vector>

#include "absl/strings/str_split.h"

namespace eulerank {
namespace {

// Version 2 writes "max" for no quota, and version 1 writes -1.
std::optional<int> QuotaOfGroup(const std::filesystem::path& group) {
  std::int64_t quota = 0;
  std::int64_t period = 0;
  if (!(std::ifstream(group / "cpu.max") >> quota >> period)) {
    std::ifstream(group / "cpu.cfs_quota_us") >> quota;
    std::ifstream(group / "cpu.cfs_period_us") >> period;
  }
  if (quota <= 0 || period <= 0) return std::nullopt;
  return static_cast<int>((quota + period - 1) / period);
}

}  // namespace

std::optional<int> CgroupCpuQuota(const std::filesystem::path& root) {
  std::optional<int> lowest;
  std::ifstream groups(root / "proc/self/cgroup");
  for (std::string line; std::getline(groups, line);) {
    // "hierarchy:controllers:path", with no controllers in version 2.
    const std::vector<std::string> fields = absl::StrSplit(line, absl::MaxSplits(':', 2));
    if (fields.size() < 3) continue;
    const std::vector<std::string> controllers = absl::StrSplit(fields[1], ',');
    if (!fields[1].empty() && std::ranges::count(controllers, "cpu") == 0) continue;

    // A container may see its own group at the top, whatever the path says.
    std::filesystem::path group = root / "sys/fs/cgroup" / fields[1];
    for (const std::filesystem::path& step : std::filesystem::path(fields[2])) {
      group /= step.relative_path();
      if (const auto quota = QuotaOfGroup(group))
        lowest = std::min(*quota, lowest.value_or(*quota));
    }
  }
  return lowest;
}

int DefaultThreadCount() {
  static const std::optional<int> quota = CgroupCpuQuota("/");
  cpu_set_t mask;
  const int allowed = sched_getaffinity(0, sizeof mask, &mask) == 0
                          ? CPU_COUNT(&mask)
                          : static_cast<int>(std::thread::hardware_concurrency());
  return std::clamp(std::min(allowed, quota.value_or(allowed)), 1, CPU_SETSIZE);
}

}  // namespace eulerank
