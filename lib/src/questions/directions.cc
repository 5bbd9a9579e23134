// How well a ranking of some edges predicts the direction of the others.
#include "eulerank/directions.h"

#include "absl/strings/str_cat.h"
#include "base/status_macros.h"
#include "questions/steps.h"

namespace eulerank {
namespace {

void AddPredictor(const std::string& name, DirectionScore DirectionTrial::*predictor,
                  const std::vector<DirectionTrial>& trials, Findings& findings) {
  const auto scores = ColumnOf<DirectionScore>(trials, predictor);
  DirectionScore pooled;
  for (const auto [right, wrong, ties] : scores)
    pooled = {pooled.right + right, pooled.wrong + wrong, pooled.ties + ties};
  findings.Update(
      {{name + ".accuracy", pooled.accuracy()},
       {name + ".coverage", pooled.coverage()},
       {name + ".overall", pooled.overall()},
       {name + ".accuracy_by_seed", ColumnOf<double>(scores, &DirectionScore::accuracy)},
       {name + ".coverage_by_seed", ColumnOf<double>(scores, &DirectionScore::coverage)}});
}

absl::StatusOr<Findings> FindDirections(const Request& request) {
  const Count seeds = request.settings.Get<Count>("seeds");
  DirectionOptions options{.training_fraction = request.settings.Get<double>("training"),
                           .seed = request.settings.Get<Count>("seed"),
                           .threads = request.threads};
  std::vector<DirectionTrial> trials;
  for (Count split = 1; split <= seeds; ++split, ++options.seed) {
    if (request.stop.stop_requested()) return absl::CancelledError("the splits were stopped");
    request.on_step(absl::StrCat("split ", split, " of ", seeds));
    ASSIGN_OR_RETURN(trials.emplace_back(), RecoverDirections(request.subject.graph(), options));
  }
  Findings findings = {{"accuracy", {}},
                       {"coverage", {}},
                       {"seeds", seeds},
                       {"training_edges", trials.at(0).training_edges},
                       {"test_edges", trials.at(0).test_edges}};
  AddPredictor("agony_rank", &DirectionTrial::agony_rank, trials, findings);
  AddPredictor("rank", &DirectionTrial::rank, trials, findings);
  AddPredictor("greedy_rank", &DirectionTrial::greedy_rank, trials, findings);
  AddPredictor("degree", &DirectionTrial::degree, trials, findings);
  // The paper's method stands for the whole.
  findings.Set("accuracy", findings["rank.accuracy"]);
  findings.Set("coverage", findings["rank.coverage"]);
  return findings;
}

}  // namespace

Question DirectionsQuestion() {
  const DirectionOptions usual;
  return {.name = "directions",
          .defaults = {{"training", usual.training_fraction},
                       {"seeds", Count{5}},
                       {"seed", usual.seed}},
          .find = FindDirections};
}

}  // namespace eulerank
