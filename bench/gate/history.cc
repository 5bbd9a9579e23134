#include "gate/history.h"

#include <algorithm>
#include <optional>

#include "absl/strings/str_cat.h"
#include "base/counted.h"
#include "base/status_macros.h"
#include "cli/say.h"

namespace eulerank::bench {
namespace {

// Two commits whose medians are within half the threshold after this many rounds get no more.
constexpr int kSurveyRounds = 8;

using Commits = std::set<std::size_t>;

// It measures only what the records lack for its next decision. So it needs no state of its own,
// and a later call goes the same way through the records that this one kept.
class StepSearch {
 public:
  StepSearch(Timeline& timeline, std::size_t last, const HistoryOptions& options)
      : timeline_(timeline), last_(last), options_(options) {}

  absl::StatusOr<CellHistory> Trace() {
    RETURN_IF_ERROR(Survey(Samples()));
    while (true) {
      const int batches = timeline_.batches();
      ASSIGN_OR_RETURN(const Commits midpoints, Midpoints());
      RETURN_IF_ERROR(Survey(midpoints));
      if (timeline_.batches() > batches) continue;
      CellHistory history{.cell = timeline_.cell(), .measures = Measures()};
      for (const Measure& measure : history.measures) RETURN_IF_ERROR(Find(measure, history));
      if (timeline_.batches() > batches) continue;
      history.records = timeline_.records();
      return history;
    }
  }

 private:
  // The ends, and enough others to leave no long gap between measured commits.
  Commits Samples() const {
    const std::size_t longest_gap = (last_ + options_.samples - 2) / (options_.samples - 1);
    Commits known = {0, last_};
    for (const auto& [commit, record] : timeline_.records()) known.insert(commit);
    Commits samples = known;
    for (auto from = known.begin(), to = std::next(from); to != known.end(); from = to++) {
      const std::size_t parts = (*to - *from + longest_gap - 1) / longest_gap;
      for (std::size_t part = 1; part < parts; ++part)
        samples.insert(*from + (*to - *from) * part / parts);
    }
    std::erase_if(samples,
                  [&](std::size_t commit) { return timeline_.records().contains(commit); });
    return samples;
  }

  std::vector<std::size_t> Working() const {
    std::vector<std::size_t> working;
    for (const auto& [commit, record] : timeline_.records()) {
      if (record.done()) working.push_back(commit);
    }
    return working;
  }

  std::vector<Measure> Measures() const {
    std::vector<Measure> all;
    for (const std::size_t commit : Working()) {
      for (const Measure& measure :
           MeasuresOf(timeline_.records().at(commit), options_.thresholds)) {
        if (std::ranges::count(all, measure.name, &Measure::name) == 0) all.push_back(measure);
      }
    }
    return all;
  }

  // Measures new commits beside their nearest neighbours that work.
  absl::Status Survey(const Commits& fresh) {
    if (fresh.empty()) return absl::OkStatus();
    const std::vector<std::size_t> working = Working();
    Commits batch = fresh;
    for (const std::size_t commit : fresh) {
      const auto later = std::ranges::upper_bound(working, commit);
      if (later != working.begin()) batch.insert(*std::prev(later));
      if (later != working.end()) batch.insert(*later);
    }
    cli::Say(absl::StrCat(timeline_.cell().Label(), ": measuring ",
                          Counted(fresh.size(), "new commit")));
    return timeline_.MeasureInTurn(batch, kSurveyRounds, /*counted=*/false);
  }

  // The test, after as many rounds as it needs. Nothing unless both commits have the measure.
  absl::StatusOr<std::optional<PairedTest>> Compare(std::size_t from, std::size_t to,
                                                    const Measure& measure) {
    // Any commit of the range could be accused, of a loss or of a gain.
    const double significance = kSignificance / static_cast<double>(2 * last_);
    while (timeline_.Works(from) && timeline_.Works(to)) {
      const int rounds = timeline_.RoundsTogether(from, to);
      if (rounds == 0) {
        RETURN_IF_ERROR(timeline_.MeasureInTurn({from, to}, kSurveyRounds, /*counted=*/false));
        continue;
      }
      const auto values =
          PairedValues(timeline_.records().at(from), timeline_.records().at(to), measure.name);
      if (values.empty()) break;
      const PairedTest test = TestPairs(measure, values, significance);
      const bool too_early = test.p && test.past_half && rounds < options_.rounds;
      if (!too_early && (!test.wants_rounds() || rounds >= kLooks * options_.rounds)) return test;
      RETURN_IF_ERROR(timeline_.MeasureInTurn(
          {from, to}, options_.rounds - rounds % options_.rounds, /*counted=*/true));
    }
    return std::nullopt;
  }

  absl::StatusOr<bool> Differ(std::size_t from, std::size_t to) {
    for (const Measure& measure : Measures()) {
      ASSIGN_OR_RETURN(const std::optional<PairedTest> test, Compare(from, to, measure));
      if (test && test->confirmed()) return true;
    }
    return timeline_.Works(from) != timeline_.Works(to);
  }

  // Of the gaps that hold a step, or a commit that broke or mended the solver.
  absl::StatusOr<Commits> Midpoints() {
    Commits midpoints;
    std::size_t from = 0;
    for (const auto& [to, record] : timeline_.records()) {
      if (to - from > 1) {
        ASSIGN_OR_RETURN(const bool differ, Differ(from, to));
        if (differ) midpoints.insert((from + to) / 2);
      }
      from = to;
    }
    return midpoints;
  }

  // Between two steps.
  absl::Status FindCreep(std::size_t from, std::size_t to, const Measure& measure,
                         CellHistory& history) {
    const std::map<std::size_t, double> values = RelativeValues(timeline_.records(), measure.name);
    if (values.contains(from) && values.contains(to) &&
        !TestPairs(measure, {{values.at(from), values.at(to)}}).past_half)
      return absl::OkStatus();
    ASSIGN_OR_RETURN(const std::optional<PairedTest> test, Compare(from, to, measure));
    if (test && test->confirmed()) history.creep.push_back({from, to, measure.name, *test});
    return absl::OkStatus();
  }

  absl::Status Find(const Measure& measure, CellHistory& history) {
    if (measure.better == Better::kNeither) return absl::OkStatus();
    const std::vector<std::size_t> working = Working();
    const auto has_it = [&](std::size_t commit) {
      const Record& record = timeline_.records().at(commit);
      return !PairedValues(record, record, measure.name).empty();
    };
    std::size_t start = 0;  // of the stretch without a step, in `working`
    for (std::size_t i = 1; i <= working.size(); ++i) {
      if (i < working.size()) {
        Finding finding{working[i - 1], working[i], measure.name};
        ASSIGN_OR_RETURN(const auto test, Compare(finding.from, finding.to, measure));
        finding.test = test.value_or(PairedTest());
        if (finding.test.past)
          (finding.test.significant ? history.steps : history.unsure).push_back(finding);
        if (!test && (has_it(finding.from) || has_it(finding.to))) history.apart.push_back(finding);
        if (test && !test->confirmed()) continue;
      }
      if (i - start > 2)
        RETURN_IF_ERROR(FindCreep(working[start], working[i - 1], measure, history));
      start = i;
    }
    return absl::OkStatus();
  }

  Timeline& timeline_;
  std::size_t last_;
  const HistoryOptions& options_;
};

}  // namespace

absl::StatusOr<History> TraceHistory(std::vector<Commit> commits, const std::vector<Job>& jobs,
                                     const HistoryOptions& options) {
  ASSIGN_OR_RETURN(const Records stored, LoadRecords(options.run.run_dir));
  CommitLine line{commits};
  History history{std::move(commits)};
  for (const Job& job : jobs) {
    Timeline timeline(job, line, options.run);
    RETURN_IF_ERROR(timeline.Resume(stored));
    ASSIGN_OR_RETURN(history.cells.emplace_back(),
                     StepSearch(timeline, line.commits.size() - 1, options).Trace());
  }
  return history;
}

}  // namespace eulerank::bench
