// Where cells run. Every launcher has SuperviseCell() make the records, and saves them in the run's
// folder as they come.
#pragma once

#include <filesystem>
#include <map>
#include <memory>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "experiment/job.h"

namespace eulerank::bench {

class Launcher {
 public:
  virtual ~Launcher() = default;

  // The folder's cells that an earlier command left under way, each with its state.
  virtual absl::StatusOr<std::map<Cell, std::string>> Queued() = 0;

  // Runs the jobs, and waits for the queued cells too, with progress on standard error. False if a
  // cell was left undone, of which it has said the cause.
  virtual absl::StatusOr<bool> Launch(const std::vector<Job>& jobs) = 0;

  // Ends the queued cells, and returns their number.
  virtual absl::StatusOr<std::size_t> Cancel() = 0;
};

// On this machine, `side_by_side` cells at a time.
std::unique_ptr<Launcher> MakeLocalLauncher(std::filesystem::path run_dir, int side_by_side);

// As job arrays. With `detach`, Launch() returns once they are submitted.
std::unique_ptr<Launcher> MakeSlurmLauncher(std::filesystem::path run_dir,
                                            std::vector<std::string> sbatch_options, bool detach);

}  // namespace eulerank::bench
