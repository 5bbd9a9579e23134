// Solves that are cut short at random points.
#include <atomic>
#include <cstdlib>
#include <new>
#include <thread>

#include "base/random.h"
#include "eulerank/generate.h"
#include "eulerank/hierarchy.h"
#include "support/graphs.h"
#include "support/status.h"
#include "support/trials.h"

namespace {

// The allocation that brings this to zero fails.
std::atomic<std::int64_t> allocations_until_failure = 0;

}  // namespace

#ifndef __clang_analyzer__  // it cannot follow memory through a replaced operator new
[[gnu::noinline]] void* operator new(std::size_t bytes) {
  void* memory = --allocations_until_failure == 0 ? nullptr : std::malloc(bytes + (bytes == 0));
  return memory != nullptr ? memory : throw std::bad_alloc();
}
[[gnu::noinline]] void* operator new(std::size_t bytes, const std::nothrow_t& /*tag*/) noexcept {
  return std::malloc(bytes + (bytes == 0));
}
[[gnu::noinline]] void operator delete(void* memory) noexcept { std::free(memory); }
[[gnu::noinline]] void operator delete(void* memory, std::size_t /*bytes*/) noexcept {
  std::free(memory);
}
#endif

namespace eulerank::test {
namespace {

// Two-way rings large enough for the loops inside each to be shared among threads.
Graph TwoWayRings(Vertex rings, Vertex size) {
  std::vector<Edge> edges;
  for (Vertex v = 0; v < rings * size; ++v) {
    const Vertex next = v / size * size + (v + 1) % size;
    edges.insert(edges.end(), {{v, next}, {next, v}});
  }
  return GraphOf(edges);
}

// Calls trial(graph, options, random) with each algorithm in turn, on 2 to 8 threads.
template <typename Trial>
void ForEachTrial(const Trial& trial) {
  static const Graph kRings = TwoWayRings(8, 20'000);
  static const Graph kSocial = Value(Generate({"social", 300'000}));
  static const Graph kTiny = Value(Generate({"tiny-components", 40'000}));
  const std::vector<Algorithm> algorithms = Algorithms();
  for (std::uint32_t seed = 0; seed < ShortOrLong(14, 1000); ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Algorithm algorithm = algorithms[seed % algorithms.size()];
    const bool other = seed / algorithms.size() % 2 == 1;
    const Graph& large = other ? kSocial : kRings;
    const Graph& graph =
        algorithm == Algorithm::kBfU || (other && algorithm != Algorithm::kPdU) ? kTiny : large;
    trial(graph, {.algorithm = algorithm, .threads = 2 + static_cast<int>(random.Below(7))},
          random);
  }
}

TEST(InterruptedOnThreads, AStopRequestIsCancelled) {
  ForEachTrial([](const Graph& graph, SolveOptions options, Random& random) {
    std::stop_source source;
    const double share = random.Fraction();
    options.stop = source.get_token();
    options.progress = [&](const Progress& progress) {
      const auto done = static_cast<double>(progress.components_done);
      if (done > share * static_cast<double>(progress.components - 1)) source.request_stop();
    };
    EXPECT_TRUE(absl::IsCancelled(Solve(graph, options).status()));
  });
}

TEST(InterruptedOnThreads, AStopFromAnotherThreadIsCancelledOrTooLate) {
  ForEachTrial([](const Graph& graph, SolveOptions options, Random& random) {
    std::stop_source source;
    options.stop = source.get_token();
    const std::jthread stopper([&, delay = std::chrono::microseconds(random.Below(20'000))] {
      std::this_thread::sleep_for(delay);
      source.request_stop();
    });
    const absl::Status status = Decompose(graph, options).status();
    EXPECT_TRUE(status.ok() || absl::IsCancelled(status)) << status;
  });
}

TEST(InterruptedOnThreads, TheCallbacksExceptionReachesTheCaller) {
  ForEachTrial([](const Graph& graph, SolveOptions options, Random& random) {
    int thrown = 0;
    const double share = random.Fraction();
    options.progress = [&](const Progress& progress) {
      const auto done = static_cast<double>(progress.components_done);
      if (done <= share * static_cast<double>(progress.components - 1)) return;
      ++thrown;
      throw std::domain_error("from the callback");
    };
    EXPECT_THROW(Solve(graph, options).IgnoreError(), std::domain_error);
    EXPECT_EQ(thrown, 1);
  });
}

TEST(InterruptedOnThreads, AFailedAllocationIsAStatusOrHarmless) {
  int failures = 0;
  ForEachTrial([&](const Graph& graph, const SolveOptions& options, Random& random) {
    allocations_until_failure = 0;
    const Hierarchy whole = Value(Decompose(graph, options));
    allocations_until_failure = 1 + random.Below(-allocations_until_failure);
    const absl::StatusOr<Hierarchy> found = Decompose(graph, options);
    allocations_until_failure = 0;
    if (found.ok()) {
      EXPECT_TRUE(found->solution.eulerian == whole.solution.eulerian);
    } else {
      EXPECT_EQ(MessageOf(found), "out of memory");
      ++failures;
    }
  });
  EXPECT_GT(failures, 0);
}

}  // namespace
}  // namespace eulerank::test
