// One cell's records over a line of commits, which are known here by their places in it.
#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "experiment/build.h"
#include "experiment/run.h"
#include "report/results.h"
#include "support/git.h"

namespace eulerank::bench {

using RecordsByCommit = std::map<std::size_t, Record>;

// What the cells of one history share.
struct CommitLine {
  std::vector<Commit> commits;
  Builds builds;
};

class Timeline {
 public:
  // `job` is that of the working tree. The records are kept in the options' folder.
  Timeline(Job job, CommitLine& line, const RunOptions& options)
      : job_(std::move(job)), line_(line), options_(options) {}

  // Takes over those that are of today's config and graph.
  absl::Status Resume(const Records& stored);

  const Cell& cell() const { return job_.record.cell; }
  const RecordsByCommit& records() const { return records_; }
  bool Works(std::size_t commit) const { return records_.at(commit).done(); }
  int RoundsTogether(std::size_t a, std::size_t b) const;
  int batches() const { return batches_; }

  // Each round runs all the commits, in the opposite order to the round before. One that does not
  // finish drops out. Unless they are `counted` already, the first rounds count instructions.
  absl::Status MeasureInTurn(const std::set<std::size_t>& commits, int rounds, bool counted);

 private:
  absl::StatusOr<Job> JobAt(std::size_t commit) const;
  absl::StatusOr<Job> BuiltJobAt(std::size_t commit);

  Job job_;
  CommitLine& line_;
  const RunOptions& options_;
  RecordsByCommit records_;
  int batches_ = 0;
};

// A measure at each commit, over its value at the first that has one above 0. Only values from the
// same round are divided by each other, so neither drift nor another day's machine shows.
std::map<std::size_t, double> RelativeValues(const RecordsByCommit& records,
                                             const std::string& measure);

}  // namespace eulerank::bench
