// Groups the strong components that have edges into jobs for threads.
#pragma once

#include <vector>

#include "absl/types/span.h"
#include "base/array.h"
#include "eulerank/graph.h"

namespace eulerank {

// A large component, or a batch of tiny ones.
struct Job {
  absl::Span<Vertex> vertices;  // ascending
  std::uint64_t components = 0;
  std::uint64_t weight = 0;  // about the number of its edges
};

struct JobList {
  Array<Vertex> vertices;  // what the jobs' spans point into
  std::vector<Job> jobs;   // heaviest first
};

// `component` is StrongComponents()'s result. The jobs do not depend on the thread count.
JobList MakeJobs(const Graph& graph, absl::Span<const Vertex> component);

}  // namespace eulerank
