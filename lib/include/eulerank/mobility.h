// Social mobility: how vertices move between the fifths of a ranking from one snapshot to another.
//
// The vertices present in both snapshots are ordered by standing (levels.h) in each. Equals share
// the middle of the places that they take, so fifths may differ in size, and vertex numbers play no
// part. With agony_rank, which does not depend on them either, renaming changes nothing.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "eulerank/hierarchy.h"

namespace eulerank {

inline constexpr std::size_t kFifths = 5;

// One member of the network, by its number in each snapshot.
struct VertexMatch {
  Vertex before = 0;
  Vertex after = 0;
};

struct Move {
  VertexMatch vertex;
  double from = 0;  // its place, between 0 (bottom) and 1 (top)
  double to = 0;
};

struct Mobility {
  // matrix[i][j]: how many went from fifth i to fifth j. Fifth 0 is the lowest.
  std::array<std::array<std::uint64_t, kFifths>, kFifths> matrix = {};

  double moved = 0;  // the share that changed fifth

  // Of every match whose place changed, from the greatest rise to the greatest fall.
  std::vector<Move> moves;
};

// InvalidArgument: a ranking or a match does not fit its graph, or there are no matches.
absl::StatusOr<Mobility> MeasureMobility(const Graph& before, const Ranking& before_ranking,
                                         const Graph& after, const Ranking& after_ranking,
                                         absl::Span<const VertexMatch> matches);

}  // namespace eulerank
