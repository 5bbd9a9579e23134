// Runs a program, with all the processes that it starts, under limits on time and memory.
//
// A keeper, which is this program started afresh, stands between us and them. It adopts their
// orphans, so none slips away by detaching itself, and ends them all when the first one exits, when
// a limit is passed, or when we die. Being small, it also keeps our own size out of their peak
// memory, which Linux starts from that of the process that forked.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "support/process.h"

namespace eulerank::bench {

// 0: none.
struct TreeLimits {
  double seconds = 0;
  std::uint64_t memory_bytes = 0;  // resident, since threads reserve address space generously
};

struct TreeUsage {
  double seconds = 0;  // until the first process exited
  double cpu_seconds = 0;
  std::uint64_t peak_memory_bytes = 0;
  bool over_time = false;
  bool over_memory = false;
};

struct KeptProcess {
  ProcessResult result;
  TreeUsage usage;
};

// As RunProcess(). The program's TMPDIR is a folder of its own, which is removed when it has ended.
absl::StatusOr<KeptProcess> RunKept(const std::vector<std::string>& command,
                                    const TreeLimits& limits, const ProcessOptions& options);

// main() hands the arguments after this one to KeeperMain().
inline constexpr std::string_view kKeeperCommand = "internal-keeper";
int KeeperMain(int argc, char** argv);

}  // namespace eulerank::bench
