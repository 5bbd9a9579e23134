// Runs cells on this machine: a thread for each that may run at once supervises one after another.
#include <algorithm>
#include <chrono>
#include <future>
#include <mutex>

#include "base/status_macros.h"
#include "experiment/plan.h"
#include "launch/launcher.h"
#include "launch/progress.h"
#include "launch/supervisor.h"

namespace eulerank::bench {
namespace {

class LocalRun {
 public:
  LocalRun(const std::vector<Job>& jobs, const std::filesystem::path& run_dir, Records records)
      : jobs_(jobs), run_dir_(run_dir), records_(std::move(records)), progress_(jobs.size()) {}

  absl::Status Finish(int side_by_side) {
    std::vector<std::future<void>> supervisors(side_by_side);
    for (auto& supervisor : supervisors) {
      supervisor = std::async(std::launch::async, &LocalRun::SuperviseInTurn, this, side_by_side);
    }
    for (auto& supervisor : supervisors) {
      while (supervisor.wait_for(std::chrono::seconds(1)) == std::future_status::timeout) {
        const std::scoped_lock lock(mutex_);
        progress_.Redraw();
      }
      supervisor.get();
    }
    progress_.Erase();
    return status_;
  }

 private:
  void SuperviseInTurn(int side_by_side) {
    std::unique_lock lock(mutex_);
    while (status_.ok() && next_ < jobs_.size()) {
      Job job = jobs_[next_++];
      job.record.side_by_side = side_by_side;
      progress_.Started(job.record.cell);
      const std::optional<Record> skipped = Skipped(job, records_);
      lock.unlock();
      const absl::StatusOr<Record> record = skipped ? *skipped : SuperviseCell(job, run_dir_);
      const absl::Status saved = record.ok() ? ReplaceRecord(*record, run_dir_) : record.status();
      lock.lock();
      status_.Update(saved);
      if (saved.ok()) progress_.Ended(records_[job.record.cell] = *record);
    }
  }

  const std::vector<Job>& jobs_;
  const std::filesystem::path& run_dir_;

  std::mutex mutex_;  // for those below
  std::size_t next_ = 0;
  absl::Status status_;
  Records records_;
  RunProgress progress_;
};

class LocalLauncher : public Launcher {
 public:
  LocalLauncher(std::filesystem::path run_dir, int side_by_side)
      : run_dir_(std::move(run_dir)), side_by_side_(side_by_side) {}

  // No local cell outlives its command.
  absl::StatusOr<std::map<Cell, std::string>> Queued() override {
    return std::map<Cell, std::string>();
  }
  absl::StatusOr<std::size_t> Cancel() override { return 0; }

  absl::StatusOr<bool> Launch(const std::vector<Job>& jobs) override {
    const auto side_by_side = static_cast<int>(std::min<std::size_t>(side_by_side_, jobs.size()));
    ASSIGN_OR_RETURN(Records records, LoadRecords(run_dir_));
    RETURN_IF_ERROR(LocalRun(jobs, run_dir_, std::move(records)).Finish(side_by_side));
    return true;
  }

 private:
  std::filesystem::path run_dir_;
  int side_by_side_;
};

}  // namespace

std::unique_ptr<Launcher> MakeLocalLauncher(std::filesystem::path run_dir, int side_by_side) {
  return std::make_unique<LocalLauncher>(std::move(run_dir), side_by_side);
}

}  // namespace eulerank::bench
