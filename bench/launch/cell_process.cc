#include "launch/cell_process.h"

#include <benchmark/benchmark.h>
#include <sys/time.h>
#include <tbb/global_control.h>

#include <cmath>
#include <csignal>
#include <cstdlib>

#include "absl/strings/strip.h"
#include "base/status_macros.h"
#include "eulerank/hierarchy.h"
#include "experiment/analyses.h"
#include "experiment/serial.h"
#include "launch/cell_graph.h"
#include "launch/command_solver.h"
#include "launch/instructions.h"
#include "launch/repeater.h"
#include "peers/peers.h"
#include "questions/solve.h"

namespace eulerank::bench {
namespace {

class TimeLimit {
 public:
  explicit TimeLimit(double seconds) { Set(seconds); }
  ~TimeLimit() { Set(0); }

 private:
  static void Set(double seconds) {
    const auto microseconds = std::llround(seconds * 1e6);
    const itimerval timer{.it_value = {microseconds / 1'000'000, microseconds % 1'000'000}};
    std::signal(SIGALRM, SIG_DFL);
    setitimer(ITIMER_REAL, &timer, nullptr);
  }
};

// Keeps Google Benchmark's measurement in place of printing it.
struct Measurement : benchmark::BenchmarkReporter {
  bool ReportContext(const Context& /*context*/) override { return true; }
  void ReportRuns(const std::vector<Run>& runs) override {
    wall_seconds = runs.front().real_accumulated_time;
    cpu_seconds = runs.front().cpu_accumulated_time;
  }

  double wall_seconds = 0;
  double cpu_seconds = 0;
};

// One call of `work`, under the time limit.
void TimeOnce(const std::function<void()>& work, const Limits& limits, Record& record) {
  [[maybe_unused]] const auto timed = [&](benchmark::State& state) {
    const TimeLimit limit(limits.time_limit_seconds);
    while (state.KeepRunning()) work();
  };
#ifndef __clang_analyzer__  // it cannot see that the registry owns what this allocates
  benchmark::RegisterBenchmark("cell", timed)
      ->Iterations(1)
      ->UseRealTime()
      ->MeasureProcessCPUTime();
#endif
  Measurement measurement;
  benchmark::RunSpecifiedBenchmarks(&measurement, "cell");
  benchmark::ClearRegisteredBenchmarks();
  record.seconds["solve"].push_back(measurement.wall_seconds);
  record.cpu_seconds.push_back(measurement.cpu_seconds);
}

absl::StatusOr<Solution> SolveCell(const Graph& graph, const Record& record) {
  const Cell& cell = record.cell;
  SolveOptions options{
      .threads = cell.threads, .whole_graph = cell.whole_graph, .max_levels = record.max_levels};
  const absl::StatusOr<Algorithm> algorithm = AlgorithmFromName(cell.task);
  if (!algorithm.ok()) return SolveWithPeer(cell.task, graph, options);
  options.algorithm = *algorithm;
  return Solve(graph, options);
}

// The whole solve has its own timer.
void RecordPhases(const SolveStats& stats, Record& record) {
  for (const auto& [name, value] : StatisticsOf(stats)) {
    const Duration* time = std::get_if<Duration>(&value);
    const std::string phase(absl::StripSuffix(name, "_seconds"));
    if (time == nullptr || phase == "solve" || (phase == "components" && record.cell.whole_graph))
      continue;
    record.seconds[phase].push_back(time->seconds);
  }
}

void RecordCounters(const NamedGraph& input, const Hierarchy& found, Record& record) {
  const Findings findings = FindingsOfSolve(input, found);
  record.certified = found.certified;
  for (const char* name : {"eulerian_edges", "eulerian_vertices", "agony_levels"}) {
    if (findings.Find<Count>(name) != nullptr) record.counters[name] = NumberOf(findings[name]);
  }
  if (!record.plain())
    record.counters["agony"] = input.unit.Value(static_cast<double>(found.agony));
  if (input.unit.agony_error > 0) record.counters["agony_error"] = input.unit.agony_error;
  if (!AlgorithmFromName(record.cell.task).ok()) return;  // a peer counts nothing
  record.counting_rule = kCountingRule;
  for (const auto& [name, value] : StatisticsOf(found.solution.stats)) {
    if (const auto* series = std::get_if<TypedColumn>(&value)) {
      record.series[name] = NumbersOf(*series);
    } else if (!std::holds_alternative<Duration>(value)) {
      record.counters[name] = NumberOf(value);
    }
  }
}

absl::Status RepetitionsDiffer() {
  return absl::InternalError("two repetitions gave different answers");
}

absl::Status MeasureSolver(const NamedGraph& input, const Limits& limits, const Repeater& repeater,
                           Record& record) {
  const Graph& graph = input.graph;
  // A record that is resumed has its cold repetition, and a second would skew a short cell's
  // median.
  constexpr double kShortSeconds = 1;
  if (record.seconds.contains("solve") && record.seconds["solve"].back() < kShortSeconds)
    RETURN_IF_ERROR(SolveCell(graph, record).status());
  std::optional<Solution> first;
  while (repeater.WantsAnother(record)) {
    absl::StatusOr<Solution> solution;
    TimeOnce([&] { solution = SolveCell(graph, record); }, limits, record);
    RETURN_IF_ERROR(solution.status());
    RecordPhases(solution->stats, record);
    if (!first) {
      first = *std::move(solution);
    } else if (solution->eulerian != first->eulerian ||
               solution->kept_weight != first->kept_weight ||
               solution->stats.edges_scanned != first->stats.edges_scanned) {
      return RepetitionsDiffer();
    }
  }
  ASSIGN_OR_RETURN(const Hierarchy found,
                   Rank(graph, std::move(first).value(), record.cell.threads));
  const std::map<std::string, double> of_earlier_run = record.counters;
  RecordCounters(input, found, record);
  if (!of_earlier_run.empty() && of_earlier_run != record.counters) return RepetitionsDiffer();
  return absl::OkStatus();
}

absl::Status MeasureTask(const Job& job, const Repeater& repeater, Record& record,
                         std::ostream& out) {
  ASSIGN_OR_RETURN(const NamedGraph input, LoadCellGraph(job.dataset, record));
  out << ToJson(Unfinished(record, Outcome::kFailed, "its process left no result")) << std::flush;

  repeater.Resume(record);
  if (record.command) return MeasureCommand(job, input, repeater, record);
  const Analysis* analysis = FindAnalysis(record.cell.task);
  if (analysis == nullptr) return MeasureSolver(input, job.limits, repeater, record);
  absl::Status status;
  TimeOnce([&] { status = analysis->Run(input, job.dataset, record); }, job.limits, record);
  return status;
}

}  // namespace

void MeasureCell(const Job& job, const std::filesystem::path& run_dir, std::ostream& out) {
  Record record = job.record;
  if (const char* tunables = std::getenv("GLIBC_TUNABLES")) record.tunables = tunables;
  if (const absl::Status status = MeasureTask(job, Repeater(job, run_dir), record, out);
      !status.ok()) {
    const Outcome outcome =
        absl::IsDeadlineExceeded(status) ? Outcome::kTimedOut : Outcome::kFailed;
    record = Unfinished(record, outcome, std::string(status.message()));
  }
  out << ToJson(record);
}

absl::Status SolveToBeCounted(const Job& job) {
  // Loading may use more threads than the cell has, which would still be spinning in the solve.
  const tbb::global_control threads(tbb::global_control::max_allowed_parallelism,
                                    job.record.cell.threads);
  Record record = job.record;
  ASSIGN_OR_RETURN(const NamedGraph input, LoadCellGraph(job.dataset, record));
  CountOnly([&] { return SolveCell(input.graph, record).ok(); });
}

}  // namespace eulerank::bench
