// Tells on standard error what a long analysis is doing: after two seconds, and then every ten.
#pragma once

#include <mutex>
#include <string>
#include <thread>

#include "eulerank/solve.h"

namespace eulerank::cli {

class AnalysisProgress {
 public:
  AnalysisProgress();

  // From any thread.
  void StartStep(std::string step);
  void Update(const Progress& progress);

 private:
  void Report(const std::stop_token& stop);

  std::mutex mutex_;
  std::string step_ = "working";
  Progress solver_;
  std::jthread reporter_;
};

}  // namespace eulerank::cli
