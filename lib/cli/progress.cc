#include "cli/progress.h"

#include <chrono>
#include <condition_variable>
#include <iostream>
#include <system_error>
#include <utility>

#include "absl/strings/str_cat.h"

namespace eulerank::cli {

AnalysisProgress::AnalysisProgress() {
  try {
    reporter_ = std::jthread([this](const std::stop_token& stop) { Report(stop); });
  } catch (const std::system_error&) {
    return;  // where no thread is to be had, the analysis runs in silence
  }
}

void AnalysisProgress::StartStep(std::string step) {
  const std::scoped_lock lock(mutex_);
  step_ = std::move(step);
  solver_ = {};
}

void AnalysisProgress::Update(const Progress& progress) {
  const std::scoped_lock lock(mutex_);
  solver_ = progress;
}

void AnalysisProgress::Report(const std::stop_token& stop) {
  const auto start = std::chrono::steady_clock::now();
  std::condition_variable_any sleeper;
  std::unique_lock lock(mutex_);
  for (int seconds = 2;; seconds += seconds == 2 ? 8 : 10) {
    if (sleeper.wait_until(lock, stop, start + std::chrono::seconds(seconds),
                           [&] { return stop.stop_requested(); }))
      return;
    std::string line = absl::StrCat(seconds, " s: ", step_);
    if (solver_.components > 0) {
      absl::StrAppend(&line, ", ", solver_.components_done, " of ", solver_.components,
                      " components, ", solver_.edges_scanned / 1'000'000, " million edges scanned");
    }
    std::cerr << line + "\n";
  }
}

}  // namespace eulerank::cli
