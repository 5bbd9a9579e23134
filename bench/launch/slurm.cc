// Runs cells as Slurm job arrays, whose tasks write their records into the same, shared folder.
#include <algorithm>
#include <chrono>
#include <cmath>
#include <regex>
#include <set>
#include <thread>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "base/counted.h"
#include "base/status_macros.h"
#include "cli/say.h"
#include "launch/launcher.h"
#include "launch/progress.h"
#include "launch/slurm_array.h"

namespace eulerank::bench {
namespace {

// Slurm's own limits lie beyond ours, so that a cell past one still leaves a record.
constexpr double kLoadingMinutes = 15;
constexpr std::uint64_t kSupervisorMegabytes = 256;

using ArrayTasks = std::map<Cell, ArrayTask>;

// The user's come last, and so win.
std::vector<std::string> SbatchOptionsFor(const Job& job, const std::vector<std::string>& users) {
  const Limits& limits = job.limits;
  std::vector<std::string> options = {absl::StrCat("--cpus-per-task=", job.record.cell.threads)};
  // sbatch refuses --mem beside --mem-per-cpu or --mem-per-gpu.
  if (limits.memory_limit_bytes > 0 && std::ranges::none_of(users, [](const auto& option) {
        return option.starts_with("--mem-per-");
      })) {
    options.push_back(
        absl::StrCat("--mem=", (limits.memory_limit_bytes >> 20) + kSupervisorMegabytes, "M"));
  }
  if (limits.time_limit_seconds > 0) {
    double seconds = limits.repetitions * limits.time_limit_seconds;
    if (limits.repeat_within_seconds > 0) {
      seconds = std::min(seconds, limits.repeat_within_seconds + limits.time_limit_seconds);
    }
    if (job.count_instructions) seconds += limits.CountingSeconds();
    options.push_back(
        absl::StrCat("--time=", std::llround(std::ceil(seconds / 60) + kLoadingMinutes)));
  }
  options.insert(options.end(), users.begin(), users.end());
  return options;
}

std::string StateAndReason(const ArrayTask& task) {
  return task.reason.empty() ? task.state : absl::StrCat(task.state, " (", task.reason, ")");
}

// "3 PENDING (Priority), 2 RUNNING"
std::string QueueInBrief(const ArrayTasks& queue) {
  std::map<std::string, int> counts;
  for (const auto& [cell, task] : queue) ++counts[StateAndReason(task)];
  return absl::StrJoin(counts, ", ", [](std::string* out, const auto& entry) {
    absl::StrAppend(out, entry.second, " ", entry.first);
  });
}

// By the reasons, of those in Slurm's "Job Reason Codes", that no amount of waiting removes.
bool CannotStart(const ArrayTask& task) {
  static const std::regex kAnywhere(
      "DependencyNeverSatisfied|InvalidAccount|JobHoldMaxRequeue|.*requeued.held");
  static const std::regex kInItsPartition(
      "Partition(Config|TimeLimit|NodeLimit)|BadConstraints|InvalidQOS|(Account|QOS)NotAllowed|"
      "(Assoc|QOS)Max.*Per(Job|Node).*|QOSMin.*|MaxMemPerLimit");
  // squeue shows the reason of only one partition, and another may yet take the task.
  const bool has_one_partition = !absl::StrContains(task.partitions, ',');
  return task.state == "PENDING" &&
         (std::regex_match(task.reason, kAnywhere) ||
          (has_one_partition && std::regex_match(task.reason, kInItsPartition)));
}

bool NoneCanStart(const ArrayTasks& queue) {
  return !queue.empty() &&
         std::ranges::all_of(queue, [](const auto& entry) { return CannotStart(entry.second); });
}

std::string WhereToLook(const ArrayTask& task) {
  if (exists(task.log())) return "See " + task.log().string();
  return "It left no log, so it may never have started. See `sacct --name=" +
         task.array_dir.filename().string() + "`";
}

// Clusters often give a job that asks for no memory far too little.
void WarnOfDefaultMemory(const std::vector<Job>& jobs, const std::vector<std::string>& users) {
  const auto without = std::ranges::count_if(jobs, [&](const Job& job) {
    return std::ranges::none_of(SbatchOptionsFor(job, users), [](const std::string& option) {
      return option.starts_with("--mem");
    });
  });
  if (without == 0) return;
  cli::Say(absl::StrCat("the config has no memory_limit for ", Counted(without, "cell"),
                        ", so Slurm's default applies"));
}

class SlurmLauncher : public Launcher {
 public:
  SlurmLauncher(std::filesystem::path run_dir, std::vector<std::string> sbatch_options, bool detach)
      : run_dir_(std::move(run_dir)), sbatch_options_(std::move(sbatch_options)), detach_(detach) {}

  absl::StatusOr<std::map<Cell, std::string>> Queued() override {
    RETURN_IF_ERROR(LookAtQueue());
    std::map<Cell, std::string> states;
    for (const auto& [cell, task] : queue_) states[cell] = StateAndReason(task);
    return states;
  }

  absl::StatusOr<bool> Launch(const std::vector<Job>& jobs) override {
    if (!queue_.empty())
      cli::Say(absl::StrCat(queue_.size(), " cells are still queued: ", QueueInBrief(queue_)));
    for (const Job& job : jobs) unsubmitted_[SbatchOptionsFor(job, sbatch_options_)].push_back(job);
    if (!jobs.empty()) {
      WarnOfDefaultMemory(jobs, sbatch_options_);
      ASSIGN_OR_RETURN(largest_array_, LargestArray(sbatch_options_));
    }
    RETURN_IF_ERROR(SubmitWhatFits(largest_array_));
    if (!detach_) return Await();
    if (unsubmitted_.empty()) return true;
    cli::Say(absl::StrCat("the limit on submitted jobs leaves ", UnsubmittedCount(),
                          " cells for later: the same command submits them"));
    return false;
  }

  absl::StatusOr<std::size_t> Cancel() override {
    RETURN_IF_ERROR(LookAtQueue());
    std::set<std::filesystem::path> arrays;
    for (const auto& [cell, task] : queue_) arrays.insert(task.array_dir);
    for (const auto& array : arrays) RETURN_IF_ERROR(CancelArray(array));
    return queue_.size();
  }

 private:
  absl::Status LookAtQueue() {
    ASSIGN_OR_RETURN(queue_, QueuedTasks(run_dir_));
    awaited_.insert(queue_.begin(), queue_.end());
    return absl::OkStatus();
  }

  std::size_t UnsubmittedCount() const {
    std::size_t count = 0;
    for (const auto& [options, jobs] : unsubmitted_) count += jobs.size();
    return count;
  }

  // A site's limit on submitted jobs counts every task, and sbatch does not say how many would fit.
  // So an array that it refuses is halved, until not even one task does.
  absl::Status SubmitWhatFits(std::size_t most) {
    while (!unsubmitted_.empty() && most > 0) {
      auto& [options, jobs] = *unsubmitted_.begin();
      const std::size_t size = std::min({most, largest_array_, jobs.size()});
      const auto end = jobs.begin() + static_cast<std::ptrdiff_t>(size);
      const auto array = SubmitArray({jobs.begin(), end}, options, run_dir_);
      if (absl::IsResourceExhausted(array.status()) && (size > 1 || !queue_.empty())) {
        most = size / 2;
        continue;
      }
      RETURN_IF_ERROR(array.status());
      for (std::size_t i = 0; i < size; ++i) {
        awaited_[jobs[i].record.cell] = queue_[jobs[i].record.cell] = {*array, i, "PENDING"};
      }
      jobs.erase(jobs.begin(), end);
      if (jobs.empty()) unsubmitted_.erase(unsubmitted_.begin());
    }
    return absl::OkStatus();
  }

  absl::StatusOr<bool> Await() {
    constexpr std::chrono::milliseconds kShortestPause(250);
    constexpr std::chrono::milliseconds kLongestPause(30'000);
    constexpr int kMostFailuresInARow = 10;  // a busy controller times out now and then
    const Stopwatch stopwatch;
    std::string shown;
    int failures = 0;
    for (auto pause = kShortestPause; !queue_.empty(); pause = std::min(2 * pause, kLongestPause)) {
      std::this_thread::sleep_for(pause);
      const std::size_t before = queue_.size();
      absl::Status looked = LookAtQueue();
      failures = looked.ok() ? 0 : failures + 1;
      if (failures == kMostFailuresInARow) return looked;
      if (queue_.size() < before && !unsubmitted_.empty()) {
        RETURN_IF_ERROR(SubmitWhatFits(before - queue_.size()));
        pause =
            std::max(pause / 4, kShortestPause);  // short cells should not wait long for their turn
      }
      if (NoneCanStart(queue_)) {
        cli::Say(absl::StrCat(
            "these cells cannot start: ", QueueInBrief(queue_),
            ". Remove them with --cancel, and change the config's limits or `sbatch` options."));
        return false;
      }
      if (const std::string state = QueueInBrief(queue_);
          !queue_.empty() && std::exchange(shown, state) != state) {
        cli::Say(absl::StrCat(ClockTime(stopwatch.Seconds()), " waiting for ",
                              Counted(queue_.size() + UnsubmittedCount(), "cell"), ": ", state));
      }
    }
    return AllLeftRecords();
  }

  bool AllLeftRecords() const {
    ArrayTasks lost = awaited_;
    std::erase_if(lost, [](const auto& entry) { return entry.second.left_record(); });
    if (lost.empty()) return true;
    cli::Say(absl::StrCat("tasks that ended without a record: ", lost.size(), ", such as ",
                          lost.begin()->first.Label(), ". ", WhereToLook(lost.begin()->second)));
    return false;
  }

  std::filesystem::path run_dir_;
  std::vector<std::string> sbatch_options_;
  bool detach_;

  std::size_t largest_array_ = 0;
  std::map<std::vector<std::string>, std::vector<Job>> unsubmitted_;  // by their sbatch options
  ArrayTasks queue_;                                                  // as last seen
  ArrayTasks awaited_;                                                // all that were ever in it
};

}  // namespace

std::unique_ptr<Launcher> MakeSlurmLauncher(std::filesystem::path run_dir,
                                            std::vector<std::string> sbatch_options, bool detach) {
  return std::make_unique<SlurmLauncher>(std::move(run_dir), std::move(sbatch_options), detach);
}

}  // namespace eulerank::bench
