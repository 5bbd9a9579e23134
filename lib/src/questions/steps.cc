#include "questions/steps.h"

#include "absl/strings/str_cat.h"
#include "base/status_macros.h"

namespace eulerank {

absl::StatusOr<Hierarchy> DecomposeFor(const Request& request, const Subject& subject,
                                       Algorithm algorithm) {
  return Decompose(subject.graph(), {.algorithm = algorithm,
                                     .threads = request.threads,
                                     .stop = request.stop,
                                     .progress = request.on_solving,
                                     .max_levels = subject.max_levels});
}

absl::StatusOr<Ranking> AgonyRankFor(const Request& request, const Subject& subject) {
  if (subject.agony_rank) return *subject.agony_rank;
  ASSIGN_OR_RETURN(Hierarchy found, DecomposeFor(request, subject));
  return std::move(found.agony_rank);
}

absl::StatusOr<std::optional<Hierarchy>> GreedyFor(const Request& request, const Subject& subject) {
  std::optional<Hierarchy> greedy;
  if (!subject.plain()) return greedy;
  ASSIGN_OR_RETURN(greedy, DecomposeFor(request, subject, Algorithm::kGreedyR));
  return greedy;
}

TrialOptions StartTrials(const Request& request, Count count, const char* trials) {
  request.on_step("ranking the graph");
  return {.seed = request.settings.Get<Count>("seed"),
          .max_levels = request.subject.max_levels,
          .threads = request.threads,
          .stop = request.stop,
          .progress = [&request, count, trials](std::uint32_t done) {
            request.on_step(absl::StrCat(done, " of ", count, " ", trials, " done"));
            request.on_trial(done);
          }};
}

}  // namespace eulerank
