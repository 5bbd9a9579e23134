#include "io/snapshots.h"

#include "base/message.h"
#include "base/status_macros.h"

namespace eulerank {
namespace {

std::uint64_t RowsBehind(const Graph& graph) {
  return graph.edge_count() + graph.repeats_merged() + graph.self_loops_dropped();
}

}  // namespace

absl::StatusOr<Snapshots> ReadSnapshots(
    const std::string& path, std::array<double, 2> cutoffs,
    absl::FunctionRef<absl::StatusOr<NamedGraph>(double until)> read) {
  const Option option{"cutoffs"};
  if (cutoffs[0] >= cutoffs[1]) return Message(option, ": give the earlier time first").ToStatus();
  if (std::error_code error; path == "-" || std::filesystem::is_fifo(path, error))
    return Message(option, " reads the graph twice: give a file, not a pipe").ToStatus();
  const auto refusal = [&](const char* problem) {
    return Message(path, ": ", problem, "; check ", option, " and ", Option{"time_column"})
        .ToStatus();
  };
  Snapshots snapshots;
  ASSIGN_OR_RETURN(snapshots[0], read(cutoffs[0]));
  if (snapshots[0].graph.edge_count() == 0) return refusal("no edge is as early as the cut-off");
  ASSIGN_OR_RETURN(snapshots[1], read(cutoffs[1]));
  if (RowsBehind(snapshots[0].graph) == RowsBehind(snapshots[1].graph))
    return refusal("no row lies between the cut-offs, so the two snapshots are the same");
  return snapshots;
}

}  // namespace eulerank
