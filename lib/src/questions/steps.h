// What several questions do on the way, with the request's threads, stop token and progress.
#pragma once

#include "eulerank/uncertainty.h"
#include "questions/question.h"

namespace eulerank {

absl::StatusOr<Hierarchy> DecomposeFor(const Request& request, const Subject& subject,
                                       Algorithm algorithm = Algorithm::kPdU);

// The subject's own, if it has one.
absl::StatusOr<Ranking> AgonyRankFor(const Request& request, const Subject& subject);

// By Greedy-R. None unless the subject is plain.
absl::StatusOr<std::optional<Hierarchy>> GreedyFor(const Request& request, const Subject& subject);

// For `count` trials, which are called `trials`, from the setting "seed".
TrialOptions StartTrials(const Request& request, Count count, const char* trials);

// Edges or VertexMatches.
template <typename Pair>
std::vector<Pair> PairsIn(const Vertices& vertices) {
  std::vector<Pair> pairs(vertices.size() / 2);
  for (std::size_t i = 0; i < pairs.size(); ++i) pairs[i] = {vertices[2 * i], vertices[2 * i + 1]};
  return pairs;
}

}  // namespace eulerank
