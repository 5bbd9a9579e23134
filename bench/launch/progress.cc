#include "launch/progress.h"

#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <iostream>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "cli/say.h"
#include "support/statistics.h"

namespace eulerank::bench {

RunProgress::RunProgress(std::size_t cells)
    : cells_(cells), on_terminal_(isatty(STDERR_FILENO) != 0) {}

void RunProgress::Started(const Cell& cell) {
  running_ = cell.Label();
  Redraw();
}

void RunProgress::Ended(const Record& record) {
  constexpr std::size_t kLogLines = 10;
  constexpr double kLongestSilenceSeconds = 60;
  if (!record.reading.empty() && described_.insert(record.cell.dataset).second) {
    Erase();
    cli::Say(record.cell.dataset + ": " + record.reading);
  }
  for (const std::string& note : record.notes) {
    if (!said_.insert(record.cell.task + ": " + note).second) continue;
    Erase();
    cli::Say(record.cell.task + ": " + note);
  }
  ++ended_;
  const bool is_milestone = ended_ * kLogLines / cells_ != (ended_ - 1) * kLogLines / cells_ ||
                            since_line_.Seconds() > kLongestSilenceSeconds;
  if (record.done() && (on_terminal_ || !is_milestone)) return;
  Erase();
  cli::Say(absl::StrFormat("[%d/%d] %s: %s%s", ended_, cells_, record.cell.Label(),
                           ResultInBrief(record), record.done() ? " (" + Times() + ")" : ""));
  since_line_.Lap();
}

void RunProgress::Redraw() const {
  if (!on_terminal_) return;
  const std::size_t columns = cli::TerminalWidth(STDERR_FILENO).value_or(80);
  const std::string line =
      absl::StrFormat("[%d/%d] %s: %s", std::min(ended_ + 1, cells_), cells_, Times(), running_);
  std::cerr << "\r\033[K" + line.substr(0, columns - 1);
}

void RunProgress::Erase() const {
  if (on_terminal_) std::cerr << "\r\033[K";
}

std::string RunProgress::Times() const {
  const double elapsed = since_start_.Seconds();
  if (ended_ == 0 || ended_ == cells_) return ClockTime(elapsed);
  const double left = elapsed * static_cast<double>(cells_ - ended_) / static_cast<double>(ended_);
  return absl::StrCat(ClockTime(elapsed), ", about ", ClockTime(std::ceil(left)), " left");
}

std::string ResultInBrief(const Record& record) {
  if (!record.done()) return OutcomeName(record.outcome) + ": " + record.message;
  return absl::StrFormat("%.3g s", Median(record.seconds.at("solve")));
}

std::string ClockTime(double seconds) {
  const auto whole = std::llround(seconds);
  if (whole < 3600) return absl::StrFormat("%d:%02d", whole / 60, whole % 60);
  return absl::StrFormat("%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
}

}  // namespace eulerank::bench
