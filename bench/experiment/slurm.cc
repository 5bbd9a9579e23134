#include "experiment/slurm.h"

#include <unistd.h>

#include <chrono>
#include <cmath>
#include <iostream>
#include <random>
#include <regex>
#include <set>
#include <sstream>
#include <thread>

#include "absl/strings/str_cat.h"
#include "base/status_macros.h"
#include "experiment/provenance.h"
#include "experiment/runner.h"
#include "experiment/serial.h"
#include "experiment/store.h"
#include "io/atomic_file.h"
#include "io/text_file.h"
#include "support/process.h"
#include "support/resources.h"

namespace eulerank::bench {
namespace {

// Slurm's own limits lie beyond ours, so that a cell past one still leaves a record.
constexpr double kLoadingMinutes = 15;
constexpr std::uint64_t kSupervisorMegabytes = 256;

std::vector<std::string> ResourceOptions(const Job& job) {
  const Limits& limits = job.limits;
  std::vector<std::string> options = {absl::StrCat("--cpus-per-task=", job.record.cell.threads)};
  if (limits.memory_limit_bytes > 0) {
    options.push_back(
        absl::StrCat("--mem=", (limits.memory_limit_bytes >> 20) + kSupervisorMegabytes, "M"));
  }
  if (limits.time_limit_seconds > 0) {
    double seconds = limits.repetitions * limits.time_limit_seconds;
    if (limits.repeat_within_seconds > 0) {
      seconds = std::min(seconds, limits.repeat_within_seconds + limits.time_limit_seconds);
    }
    options.push_back(
        absl::StrCat("--time=", std::llround(std::ceil(seconds / 60) + kLoadingMinutes)));
  }
  return options;
}

absl::StatusOr<std::size_t> LargestArray() {
  ASSIGN_OR_RETURN(const std::string config, OutputOf({"scontrol", "show", "config"}));
  const std::regex limit(R"((?:MaxArraySize\s*=\s*|max_array_tasks=)(\d{1,9}))");
  std::optional<std::size_t> largest;
  for (std::sregex_iterator match(config.begin(), config.end(), limit), end; match != end;
       ++match) {
    largest = std::min(largest.value_or(SIZE_MAX), std::stoul((*match)[1]));
  }
  if (largest.value_or(0) > 0) return *largest;
  return absl::FailedPreconditionError("this cluster takes no job arrays (MaxArraySize)");
}

absl::StatusOr<std::vector<Job>> JobsOfArray(const std::filesystem::path& array_dir) {
  ASSIGN_OR_RETURN(const std::string text, ReadTextFile(array_dir / "jobs.json"));
  return JobsFromJson(text);
}

absl::Status SubmitArray(const std::vector<Job>& jobs, const std::vector<std::string>& options,
                         const std::filesystem::path& run_dir) {
  std::random_device random;
  const std::string name = absl::StrCat("eulerank-", absl::Hex(random()), absl::Hex(random()));
  const std::filesystem::path folder = absolute(run_dir / "slurm" / name);
  RETURN_IF_ERROR(WriteFileAtomically(folder / "jobs.json", ToJson(jobs)));
  RETURN_IF_ERROR(WriteFileAtomically(
      folder / "task.sh", absl::StrCat("#!/bin/sh\nexec ", ShellQuoted(ThisProgram()), " ",
                                       kArrayTaskCommand, " . \"$SLURM_ARRAY_TASK_ID\"\n")));
  std::vector<std::string> command = {"sbatch", "--parsable", "--nodes=1", "--ntasks=1"};
  command.insert(command.end(), options.begin(), options.end());
  command.insert(command.end(),
                 {"--job-name=" + name, absl::StrCat("--array=0-", jobs.size() - 1),
                  "--output=%a.log", "--chdir=" + folder.string(), folder / "task.sh"});
  ASSIGN_OR_RETURN(const std::string id, OutputOf(command));
  std::cerr << "submitted " << jobs.size() << " cells as job array " << id;
  return absl::OkStatus();
}

}  // namespace

absl::StatusOr<std::map<Cell, QueuedCell>> QueuedCells(const std::filesystem::path& run_dir) {
  ASSIGN_OR_RETURN(const std::string queue,
                   OutputOf({"squeue", absl::StrCat("--user=", getuid()), "--all", "--array",
                             "--noheader", "--format=%F %K %T %j"}));
  std::map<std::string, std::vector<Job>> arrays;
  std::map<Cell, QueuedCell> cells;
  std::istringstream lines(queue);
  for (std::string line; std::getline(lines, line);) {
    QueuedCell queued;
    std::size_t index = 0;
    std::string name;
    std::istringstream(line) >> queued.array_id >> index >> queued.state >> name;
    if (!name.starts_with("eulerank-") || !exists(run_dir / "slurm" / name)) continue;
    if (!arrays.contains(name)) {
      ASSIGN_OR_RETURN(arrays[name], JobsOfArray(run_dir / "slurm" / name));
    }
    cells[arrays[name].at(index).record.cell] = queued;
  }
  return cells;
}

absl::Status SubmitToSlurm(const std::vector<Job>& jobs,
                           const std::vector<std::string>& sbatch_options,
                           const std::filesystem::path& run_dir) {
  // In this order, a cell that ends meanwhile is in one of the two.
  ASSIGN_OR_RETURN(const auto queued, QueuedCells(run_dir));
  ASSIGN_OR_RETURN(const Records records, LoadRecords(run_dir));
  std::map<std::vector<std::string>, std::vector<Job>> by_options;
  std::vector<Job> absent;
  for (const Job& job : jobs) {
    const Cell& cell = job.record.cell;
    if (queued.contains(cell) || records.contains(cell)) continue;
    std::vector<std::string> options = ResourceOptions(job);
    options.insert(options.end(), sbatch_options.begin(), sbatch_options.end());
    (job.dataset.absent.empty() ? by_options[options] : absent).push_back(job);
  }
  RETURN_IF_ERROR(RunLocally(absent, run_dir));
  if (!queued.empty()) std::cerr << queued.size() << " cells are still queued\n";

  ASSIGN_OR_RETURN(const std::size_t largest, LargestArray());
  for (const auto& [options, alike] : by_options) {
    for (std::size_t first = 0; first < alike.size(); first += largest) {
      const auto part = absl::MakeConstSpan(alike).subspan(first, largest);
      RETURN_IF_ERROR(SubmitArray({part.begin(), part.end()}, options, run_dir));
    }
  }
  return absl::OkStatus();
}

absl::Status AwaitSlurm(const std::filesystem::path& run_dir) {
  constexpr int kLongestPauseSeconds = 30;
  constexpr int kMostFailuresInARow = 10;  // a busy controller times out now and then
  std::size_t shown = 0;
  int failures = 0;
  for (int pause = 1;; pause = std::min(pause + 1, kLongestPauseSeconds)) {
    const auto queued = QueuedCells(run_dir);
    failures = queued.ok() ? 0 : failures + 1;
    if (queued.ok() ? queued->empty() : failures == kMostFailuresInARow) return queued.status();
    if (queued.ok() && std::exchange(shown, queued->size()) != queued->size()) {
      std::cerr << "waiting for " << shown << " cells; Ctrl-C leaves them queued\n";
    }
    std::this_thread::sleep_for(std::chrono::seconds(pause));
  }
}

absl::StatusOr<std::size_t> CancelSlurm(const std::filesystem::path& run_dir) {
  ASSIGN_OR_RETURN(const auto queued, QueuedCells(run_dir));
  std::set<std::string> arrays;
  for (const auto& [cell, entry] : queued) arrays.insert(entry.array_id);
  for (const std::string& id : arrays) RETURN_IF_ERROR(OutputOf({"scancel", id}).status());
  return queued.size();
}

absl::Status RunArrayTask(const std::filesystem::path& array_dir, std::size_t index) {
  ASSIGN_OR_RETURN(const std::vector<Job> jobs, JobsOfArray(array_dir));
  ASSIGN_OR_RETURN(const Provenance provenance, ThisProvenance());
  if (provenance.build_id != jobs.at(index).record.provenance.build_id) {
    return absl::FailedPreconditionError("the program has changed since this cell was submitted");
  }
  return RunLocally({jobs[index]}, array_dir / ".." / "..");
}

}  // namespace eulerank::bench
