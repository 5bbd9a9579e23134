// Microbenchmarks of the hot kernels, on a synthetic social graph and a synthetic web graph.
#include <benchmark/benchmark.h>

#include <array>

#include "base/arena.h"
#include "base/stopwatch.h"
#include "eulerank/generate.h"
#include "eulerank/hierarchy.h"
#include "graph/components.h"
#include "solve/driver.h"
#include "solve/pd_u/discharge.h"
#include "solve/pd_u/label_search.h"

namespace eulerank {
namespace {

struct Input {
  Graph graph;
  Subgraph largest_component;
  Hierarchy hierarchy;
};

Input MakeInput(const char* kind) {
  Input input{Generate({kind, 500'000}).value()};
  input.hierarchy = Decompose(input.graph).value();
  const auto keep_the_first = [&](const Subgraph& part, Tally& /*tally*/) {
    Subgraph& copy = input.largest_component;
    if (copy.offsets.size() == 0) {
      copy = {Array<EdgeId>(part.offsets.size()), Array<Vertex>(part.targets.size())};
      std::ranges::copy(part.offsets, copy.offsets.begin());
      std::ranges::copy(part.targets, copy.targets.begin());
    }
    return SubgraphSolution{FilledArray<std::uint8_t>(part.edge_count(), 0)};
  };
  SolveInParts(input.graph, Split::kComponents, keep_the_first, {.threads = 1}).value();
  return input;
}

// A kernel restarts the stopwatch after its set-up.
using Kernel = void (*)(const Input&, Stopwatch&);

template <Kernel kernel>
void Time(benchmark::State& state) {
  static const std::array kInputs = {MakeInput("social"), MakeInput("web")};
  const Input& input = kInputs.at(state.range(0));
  const absl::Status status = RunInArena(static_cast<int>(state.range(1)), [&] {
    while (state.KeepRunning()) {
      Stopwatch stopwatch;
      kernel(input, stopwatch);
      state.SetIterationTime(stopwatch.Seconds());
    }
    return absl::OkStatus();
  });
  if (!status.ok()) state.SkipWithError(status.ToString().c_str());
  state.SetItemsProcessed(state.iterations() * input.graph.edge_count());
}

void Components(const Input& input, Stopwatch& /*stopwatch*/) {
  benchmark::DoNotOptimize(StrongComponents(input.graph));
}

void BuildNetwork(const Input& input, Stopwatch& /*stopwatch*/) {
  benchmark::DoNotOptimize(pd_u::Network<pd_u::Unit>(input.largest_component).work());
}

template <bool kPulses>
void FirstRound(const Input& input, Stopwatch& stopwatch) {
  const SolveOptions options;
  Monitor monitor(options);
  Tally tally(monitor);
  pd_u::Network<pd_u::Unit> network(input.largest_component);
  pd_u::LabelSearch search(network, tally);
  pd_u::Discharge discharge(network, tally);
  stopwatch.Lap();
  search.Run();
  if (!kPulses) return;
  stopwatch.Lap();
  discharge.Start();
  while (discharge.Pulse()) continue;
}

constexpr Kernel kFirstSearch = FirstRound<false>;
constexpr Kernel kFirstPulses = FirstRound<true>;

void Rankings(const Input& input, Stopwatch& /*stopwatch*/) {
  benchmark::DoNotOptimize(
      Rank(input.graph, input.hierarchy.solution, static_cast<int>(ThreadCount())));
}

void Certificate(const Input& input, Stopwatch& /*stopwatch*/) {
  benchmark::DoNotOptimize(Certify(input.graph, input.hierarchy.solution.eulerian,
                                   input.hierarchy.agony_rank, static_cast<int>(ThreadCount())));
}

void BothGraphs(benchmark::internal::Benchmark* benchmark) {
  benchmark->ArgsProduct({{0, 1}, {1, 2}})->ArgNames({"web", "threads"});
  benchmark->UseManualTime()->Unit(benchmark::kMillisecond);
}

BENCHMARK(Time<Components>)->Apply(BothGraphs);
BENCHMARK(Time<BuildNetwork>)->Apply(BothGraphs);
BENCHMARK(Time<kFirstSearch>)->Apply(BothGraphs);
BENCHMARK(Time<kFirstPulses>)->Apply(BothGraphs);
BENCHMARK(Time<Rankings>)->Apply(BothGraphs);
BENCHMARK(Time<Certificate>)->Apply(BothGraphs);

}  // namespace
}  // namespace eulerank
