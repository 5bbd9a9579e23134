#include "launch/command_solver.h"

#include <unistd.h>

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "base/arena.h"
#include "base/status_macros.h"
#include "eulerank/hierarchy.h"
#include "experiment/placeholders.h"
#include "hierarchy/certificate.h"
#include "launch/instructions.h"
#include "launch/solver_files.h"
#include "launch/solver_line.h"
#include "support/keeper.h"
#include "support/statistics.h"

namespace eulerank::bench {
namespace {

// The time limit leaves out loading for our own solvers. So a command, which we cannot see into, is
// ended only this much later, and then judged by its time.
double LoadingSeconds(const Graph& graph) { return 1 + 1e-6 * graph.edge_count(); }

// Returns what it printed.
absl::StatusOr<std::string> RunCommandOnce(const Job& job, const std::vector<std::string>& words,
                                           const Graph& graph, Record& record) {
  const double limit = job.limits.time_limit_seconds;
  ASSIGN_OR_RETURN(
      const KeptProcess process,
      RunKept(words, {limit > 0 ? limit + LoadingSeconds(graph) : 0, job.limits.memory_limit_bytes},
              {.directory = job.command.directory}));
  record.peak_memory_bytes = std::max(record.peak_memory_bytes, process.usage.peak_memory_bytes);
  if (process.usage.over_memory) return absl::ResourceExhaustedError(job.limits.OverMemory());
  if (process.usage.over_time) return absl::DeadlineExceededError(job.limits.OverTime());
  if (!process.result.ok()) return absl::UnknownError(process.result.FailureAndOutput());

  RETURN_IF_ERROR(RecordRepetition(process, job.count_instructions, record));
  if (limit > 0 && record.seconds["solve"].back() > limit)
    return absl::DeadlineExceededError(job.limits.OverTime());
  return EndOfOutput(process.result.out + process.result.err);
}

// The counters of an answer that holds. An approximation need only be balanced.
absl::StatusOr<std::map<std::string, double>> CheckAnswer(const NamedGraph& input, Solution answer,
                                                          const Record& record) {
  const Graph& graph = input.graph;
  const int threads = record.cell.threads;
  answer.exact = true;
  answer.max_levels = record.max_levels;
  ASSIGN_OR_RETURN(const SubgraphSize size,
                   RunInArena(threads, [&] { return CheckSubgraph(graph, answer); }));
  std::map<std::string, double> counters = {{"eulerian_edges", size.edges},
                                            {"eulerian_vertices", size.vertices}};
  // For an approximation it is a lower bound.
  if (!record.plain()) counters["agony"] = input.unit.Value(static_cast<double>(size.least_agony));
  if (input.unit.agony_error > 0) counters["agony_error"] = input.unit.agony_error;
  if (record.approximate) return counters;
  const absl::StatusOr<Hierarchy> found = Rank(graph, std::move(answer), threads);
  if (absl::IsFailedPrecondition(found.status())) {
    return absl::FailedPreconditionError(
        absl::StrCat("its ", size.edges, " edges are not the maximum (", found.status().message(),
                     "); an approximation needs `exact: false`"));
  }
  RETURN_IF_ERROR(found.status());
  counters["agony_levels"] = LevelCount(found->agony_rank);
  return counters;
}

absl::StatusOr<std::map<std::string, double>> CheckAnswerIn(const std::string& out_file,
                                                            const NamedGraph& input,
                                                            const Record& record) {
  ASSIGN_OR_RETURN(Solution answer, ReadSolverEdges(input.graph, out_file));
  return CheckAnswer(input, std::move(answer), record);
}

}  // namespace

absl::Status MeasureCommand(const Job& job, const NamedGraph& input, const Repeater& repeater,
                            Record& record) {
  const Graph& graph = input.graph;
  // Our keeper removes this folder, however the cell ends.
  const std::string stem = std::filesystem::temp_directory_path() / absl::StrCat(getpid(), "-");
  const std::string graph_file = stem + "graph.txt";
  const std::string components_file = stem + "components.txt";
  const std::string out_file = stem + "out.txt";
  RETURN_IF_ERROR(WriteSolverGraph(graph, graph_file));
  if (PlaceholdersIn(job.command.words).contains("components"))
    RETURN_IF_ERROR(WriteSolverComponents(graph, record.cell.threads, components_file));
  const std::vector<std::string> words =
      job.command.ToRun(Filled(job.command.words, {{"graph", graph_file},
                                                   {"components", components_file},
                                                   {"out", out_file},
                                                   {"threads", absl::StrCat(record.cell.threads)},
                                                   {"max_levels", absl::StrCat(record.max_levels)},
                                                   {"seed", absl::StrCat(record.cell.seed)}}));

  // Repetitions may differ, as a randomised solver's do, so each is checked. The smallest counts.
  while (repeater.WantsAnother(record)) {
    std::filesystem::remove(out_file);
    ASSIGN_OR_RETURN(const std::string printed, RunCommandOnce(job, words, graph, record));
    if (!printed.empty() && !std::filesystem::exists(out_file))
      return absl::NotFoundError("it wrote no {out} file; it printed: " + printed);
    ASSIGN_OR_RETURN(auto counters, CheckAnswerIn(out_file, input, record));
    const char* size = record.plain() ? "eulerian_edges" : "agony";
    if (record.counters.empty() || counters[size] < record.counters[size])
      record.counters = counters;
  }
  for (const auto& [name, values] : record.own_counters) record.counters[name] = Median(values);
  if (job.count_instructions && !job.skip_counting) {
    std::filesystem::remove(out_file);
    ASSIGN_OR_RETURN(record.counters[kInstructions], InstructionsOfCommand(words, job));
    // Valgrind hides features of the processor, so the program may have gone another way.
    if (const absl::Status wrong = CheckAnswerIn(out_file, input, record).status(); !wrong.ok())
      return absl::FailedPreconditionError(absl::StrCat("under Valgrind, ", wrong.message()));
  }
  record.certified = !record.approximate;
  return absl::OkStatus();
}

}  // namespace eulerank::bench
