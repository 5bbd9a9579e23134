// Whether chance gives as much hierarchy.
#include "base/status_macros.h"
#include "hierarchy/score.h"
#include "questions/steps.h"

namespace eulerank {
namespace {

std::string VerdictOn(const Chance& chance, std::uint32_t max_levels) {
  if (chance.scores.size() < 20) return "So few shuffles cannot give a p_value under 0.05.";
  if (std::ranges::count(chance.scores, chance.score) == std::ssize(chance.scores))
    return "Every shuffle scores the same, so this test cannot tell.";
  if (chance.p_value >= 0.05)
    return "Chance often does as well: this is no evidence of a hierarchy.";
  return IsNextToNoHierarchy(chance.score, max_levels)
             ? "Chance seldom does as well, but at so low a score there is next to no hierarchy."
             : "Chance seldom does as well: the directions of the edges are more than noise.";
}

absl::StatusOr<Findings> FindChance(const Request& request) {
  const Count shuffles = request.settings.Get<Count>("shuffles");
  const TrialOptions options = StartTrials(request, shuffles, "shuffles");
  ASSIGN_OR_RETURN(const Chance chance,
                   CompareWithChance(request.subject.graph(), shuffles, options));
  Findings findings = {{"score", chance.score},  {"chance_mean", chance.mean},
                       {"chance_sd", chance.sd}, {"p_value", chance.p_value},
                       {"shuffles", shuffles},   {"seed", options.seed},
                       {"scores", chance.scores}};
  findings.Note("p_value", VerdictOn(chance, options.max_levels));
  return findings;
}

}  // namespace

Question ChanceQuestion() {
  return {.name = "chance",
          .takes_weights = true,
          .takes_cap = true,
          .defaults = {{"shuffles", Count{199}}, {"seed", Count{1}}},
          .find = FindChance};
}

}  // namespace eulerank
