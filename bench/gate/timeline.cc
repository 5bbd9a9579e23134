#include "gate/timeline.h"

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "absl/time/clock.h"
#include "base/status_macros.h"
#include "experiment/revision.h"
#include "gate/in_turn.h"
#include "support/statistics.h"

namespace eulerank::bench {

absl::StatusOr<Job> Timeline::JobAt(std::size_t commit) const {
  return AtRevision(job_, ShortId(line_.commits[commit].id));
}

absl::StatusOr<Job> Timeline::BuiltJobAt(std::size_t commit) {
  ASSIGN_OR_RETURN(Job job, JobAt(commit));
  RETURN_IF_ERROR(line_.builds.Build(job));
  return job;
}

absl::Status Timeline::Resume(const Records& stored) {
  for (std::size_t commit = 0; commit < line_.commits.size(); ++commit) {
    Cell at_commit = cell();
    absl::StrAppend(&at_commit.task, "@", ShortId(line_.commits[commit].id));
    if (!stored.contains(at_commit)) continue;
    const Record& record = stored.at(at_commit);
    ASSIGN_OR_RETURN(const Job job, JobAt(commit));
    if (Mismatch(job.record, record).empty() &&
        (record.done() ? !record.rounds.empty() : !IsDue(job, &record, options_.retry)))
      records_[commit] = record;
  }
  return absl::OkStatus();
}

int Timeline::RoundsTogether(std::size_t a, std::size_t b) const {
  return static_cast<int>(PairedValues(records_.at(a), records_.at(b), kMemory).size());
}

absl::Status Timeline::MeasureInTurn(const std::set<std::size_t>& commits, int rounds,
                                     bool counted) {
  std::vector<std::pair<std::size_t, Job>> jobs;
  for (const std::size_t commit : commits) {  // all of them first, so that no build is timed
    ASSIGN_OR_RETURN(Job job, BuiltJobAt(commit));
    job.skip_counting = counted;
    jobs.emplace_back(commit, std::move(job));
  }
  const std::string batch =
      absl::FormatTime("%Y-%m-%dT%H:%M:%E6SZ", absl::Now(), absl::UTCTimeZone());
  for (int round = 0; round < rounds; ++round) {
    for (const auto& [commit, job] : jobs) {
      if (round > 0 && !Works(commit)) continue;
      ASSIGN_OR_RETURN(const Record record, MeasureRound(job, round));
      AddRound(absl::StrCat(batch, " ", round + 1), record, records_[commit]);
    }
    std::ranges::reverse(jobs);
  }
  ++batches_;
  for (const std::size_t commit : commits)
    RETURN_IF_ERROR(ReplaceRecord(records_.at(commit), options_.run_dir));
  return absl::OkStatus();
}

std::map<std::size_t, double> RelativeValues(const RecordsByCommit& records,
                                             const std::string& measure) {
  std::map<std::size_t, double> relative;
  for (const auto& [commit, record] : records) {
    std::vector<double> estimates;  // one from each round
    for (const auto& [round, figures] : record.rounds) {
      std::vector<double> by_commit;
      for (const auto& [earlier, value] : relative) {
        const auto pair = ValuesInRound(records.at(earlier), record, round, measure);
        if (pair && pair->first > 0) by_commit.push_back(value * pair->second / pair->first);
      }
      if (!by_commit.empty()) estimates.push_back(Median(by_commit));
    }
    const auto own = PairedValues(record, record, measure);
    if (!estimates.empty()) relative[commit] = Median(estimates);
    if (relative.empty() && !own.empty() && own[0].first > 0) relative[commit] = 1;
  }
  return relative;
}

}  // namespace eulerank::bench
