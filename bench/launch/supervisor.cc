#include "launch/supervisor.h"

#include <algorithm>
#include <csignal>
#include <sstream>

#include "absl/strings/strip.h"
#include "base/status_macros.h"
#include "experiment/provenance.h"
#include "experiment/serial.h"
#include "io/fingerprint.h"
#include "launch/cell_process.h"
#include "launch/instructions.h"
#include "peers/peers.h"
#include "support/keeper.h"
#include "support/resources.h"

namespace eulerank::bench {
namespace {

// pd-u keeps its arrays on huge pages and uses them again. This makes malloc do both for its
// rivals.
constexpr const char* kPeerTunables =
    "GLIBC_TUNABLES=glibc.malloc.hugetlb=1:glibc.malloc.mmap_max=0:"
    "glibc.malloc.trim_threshold=4000000000:glibc.malloc.top_pad=33554432";

ProcessOptions CellProcessOptions(const Job& job) {
  // Google Benchmark takes its flags from the environment, and they change what it times.
  ProcessOptions options{.input = ToJson(std::vector{job}), .hidden = {"BENCHMARK_"}};
  if (job.record.command || std::ranges::count(kPeerNames, job.record.cell.task) > 0) {
    options.hidden.emplace_back("GLIBC_TUNABLES=");
    options.added.emplace_back(kPeerTunables);
  }
  return options;
}

Record JudgeCell(const Job& job, const KeptProcess& cell) {
  Record record = Unfinished(job.record, Outcome::kFailed, "its process left no result");
  std::istringstream lines(cell.result.out);
  for (std::string line; std::getline(lines, line);) record = RecordFromJson(line).value_or(record);
  if (!record.command)
    record.peak_memory_bytes = std::max(record.peak_memory_bytes, cell.usage.peak_memory_bytes);
  StampMachineAndDate(record.provenance);

  if (cell.usage.over_memory) return Unfinished(record, Outcome::kFailed, job.limits.OverMemory());
  if (cell.result.signal == SIGALRM && job.limits.time_limit_seconds > 0) {
    return Unfinished(record, Outcome::kTimedOut, job.limits.OverTime());
  }
  if (!cell.result.ok()) {
    return Unfinished(record, Outcome::kFailed,
                      std::string(absl::StripPrefix(cell.result.Failure(), "eulerank: ")));
  }
  if (!record.source.empty() && FingerprintOfFile(job.dataset.file).value_or("") != record.source) {
    return Unfinished(record, Outcome::kFailed, "its graph's file changed during the run");
  }
  if (record.command && FingerprintOfFiles(job.command.files) != job.command.fingerprint) {
    return Unfinished(record, Outcome::kFailed, "its solver's program changed during the run");
  }
  return record;
}

}  // namespace

absl::StatusOr<Record> SuperviseCell(const Job& job, const std::filesystem::path& run_dir) {
  if (!job.command.build_failure.empty())
    return Unfinished(job.record, Outcome::kFailed, job.command.build_failure);
  // A command is held to the limit by itself, without our copy of the graph.
  const TreeLimits limits{.memory_bytes = job.record.command ? 0 : job.limits.memory_limit_bytes};
  std::vector<std::string> command = {kRunningProgram, kCellCommand};
  if (!run_dir.empty()) command.push_back(absolute(run_dir));
  ASSIGN_OR_RETURN(const KeptProcess cell, RunKept(command, limits, CellProcessOptions(job)));
  RETURN_IF_ERROR(cell.result.CheckNotInterrupted());
  Record record = JudgeCell(job, cell);
  if (record.outcome == Outcome::kTimedOut)
    record.cpu_share_until_stopped = cell.usage.cpu_seconds / cell.usage.seconds;
  if (!record.done() || record.command || !job.count_instructions || job.skip_counting)
    return record;
  // Outside the cell's process, whose memory Valgrind's would be taken for.
  const absl::StatusOr<double> count = InstructionsOfSolve(job);
  if (absl::IsCancelled(count.status())) return count.status();
  if (!count.ok())
    return Unfinished(record, Outcome::kFailed, std::string(count.status().message()));
  record.counters[kInstructions] = *count;
  return record;
}

}  // namespace eulerank::bench
