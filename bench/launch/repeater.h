// Counts a cell's repetitions across runs, so that none is measured twice.
#pragma once

#include <filesystem>

#include "experiment/job.h"

namespace eulerank::bench {

class Repeater {
 public:
  // With an empty `run_dir` nothing is taken over or kept.
  Repeater(const Job& job, std::filesystem::path run_dir)
      : job_(job), run_dir_(std::move(run_dir)) {}

  // Gives `record`, whose graph is loaded, the repetitions that the folder has of its cell, if they
  // were measured in the same way and more are wanted.
  void Resume(Record& record) const;

  // Whether another repetition follows. If so, those so far are kept, in case it is interrupted.
  bool WantsAnother(const Record& record) const;

 private:
  const Job& job_;
  std::filesystem::path run_dir_;
};

}  // namespace eulerank::bench
