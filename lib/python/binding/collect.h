// What the graphs from Python's objects have in common. They go through the readers' EdgeCollector,
// so their vertices are numbered and their weights scaled as a file's are.
#pragma once

#include <array>

#include "call.h"
#include "io/edge_collector.h"
#include "io/table/sample.h"

namespace eulerank::python {

// Edges without weights are quickest added so many at a time.
inline constexpr std::size_t kBlockEdges = 1 << 16;

using Texts = std::vector<std::string>;

// The numbers, or texts as a file has them; and what puts a bad one into words, given its place.
using Weights =
    std::tuple<std::variant<Column<Weight>, Column<double>, Column<float>, Texts>, nb::callable>;

inline const Texts* TextsOf(const Weights& weights) {
  return std::get_if<Texts>(&std::get<0>(weights));
}

class WeightReader {
 public:
  explicit WeightReader(const Weights& weights) : weights_(weights) {}

  std::size_t size() const;
  double Unchecked(std::size_t place) const;

  // These two are for the work of Collect(), and refuse what is negative or not finite. The text of
  // a number is the shortest decimal that stands for it, and lasts until the next.
  double Number(std::size_t place) const;
  EdgeValue Text(std::size_t place);

 private:
  const Weights& weights_;
  std::array<char, 32> text_{};
};

// A fault in an item that only Python can name. For the work of Collect() to throw.
struct ItemError {
  const nb::callable* name;
  std::size_t place;
  Message after_name;
};

struct Collected {
  NamedGraph graph;
  nb::list warnings;
};

// Runs `add` as Call() does, and builds the graph.
Collected Collect(bool weighted, const ReadOptions& options,
                  absl::FunctionRef<void(EdgeCollector&)> add, bool weights_are_texts = false);

// From a table's header, which may be empty, and the first texts of each column.
TableSample SampleOfColumns(const Texts& header, std::vector<Texts> columns);

}  // namespace eulerank::python
