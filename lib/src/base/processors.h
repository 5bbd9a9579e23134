// How many processors this process may use.
#pragma once

#include <filesystem>
#include <optional>

namespace eulerank {

// The processors of its affinity mask, but no more than its control groups' quota.
int DefaultThreadCount();

// The lowest CPU quota of the process's control groups and their ancestors, in processors, rounded
// up. `root` is the folder that holds proc/ and sys/.
std::optional<int> CgroupCpuQuota(const std::filesystem::path& root);

}  // namespace eulerank
