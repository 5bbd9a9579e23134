// A hierarchy as three tab-separated files in a folder, with the input's own names: eulerian.tsv
// and dag.tsv (source, target), and ranks.tsv (vertex, rank, agony_rank). For a weighted graph the
// first two also have a weight, and an edge that is kept in part is in both.
#pragma once

#include <filesystem>

#include "absl/status/statusor.h"
#include "eulerank/hierarchy.h"
#include "eulerank/read.h"

namespace eulerank {

// No file is replaced until all three are on the disk, and several writers take turns. A file that
// is not as an earlier call wrote it is kept, as ranks.tsv.kept-1 or the like. An approximate
// hierarchy leaves the column agony_rank empty. `threads` as in SolveOptions. Unavailable: a file
// cannot be written.
absl::Status WriteSolution(const NamedGraph& input, const Hierarchy& hierarchy,
                           const std::filesystem::path& folder, int threads = 0);

// Checks that the files split exactly this graph's edges, that their ranks prove the subgraph
// maximum, and that both rankings are the defined ones. Returns the hierarchy that they hold.
// FailedPrecondition says what does not hold; other errors are those of reading a file.
// `max_levels` is the cap that they were solved with.
absl::StatusOr<Hierarchy> VerifySolution(const NamedGraph& input,
                                         const std::filesystem::path& folder, int threads = 0,
                                         std::uint32_t max_levels = 0);

// The same for a table of edges alone, which must be a maximum Eulerian subgraph. A third column
// says how much each keeps, which without weights is 0 or 1; with none it keeps all. It runs pd-u.
absl::StatusOr<Hierarchy> VerifyEdgeSet(const NamedGraph& input, const std::filesystem::path& file,
                                        int threads = 0, std::uint32_t max_levels = 0);

}  // namespace eulerank
