// Graphs from files, and from the ends of edges.
#include "base/arena.h"
#include "collect.h"
#include "io/name_checks.h"
#include "io/options.h"
#include "io/reading.h"
#include "io/table/header_words.h"

namespace eulerank::python {
namespace {

void SetOption(ReadOptions& options, const std::string& name,
               const std::variant<bool, std::string, std::vector<std::string>>& value) {
  const ReadOption& option = *std::ranges::find(ReadOptionTable(), name, &ReadOption::name);
  const absl::Status status =
      std::visit([&](const auto& given) { return option.Set(options, given); }, value);
  if (!status.ok())
    RaiseIfError(absl::InvalidArgumentError(absl::StrCat(name, ": ", status.message())));
}

// The graph and its warnings. One who has chosen to do without weights needs no word of them,
// and the package warns of repeats itself, for every kind of input.
nb::tuple Read(const nb::bytes& path, const ReadOptions& options, bool weights_are_chosen) {
  const std::string name = ToPath(path);
  ReadResult reading = Call([&] { return ReadFile(name, options, AsKeyword); });
  std::erase_if(reading.warnings, [&](const Message& warning) {
    return warning.cause() == Cause::kMergedRepeats ||
           (weights_are_chosen && warning.cause() == Cause::kIgnoredWeights);
  });
  return nb::make_tuple(std::move(reading.named), ToTexts(reading.warnings));
}

void AddWeighted(const Column<Key>& ends, WeightReader weights, EdgeCollector& edges) {
  if (2 * weights.size() != ends.size())
    Refuse(0, "there are ", weights.size(), " weights for ", ends.size() / 2, " edges");
  for (std::size_t i = 0; i < ends.size() / 2; ++i)
    edges.Add(ends(2 * i), ends(2 * i + 1), weights.Text(i));
}

void AddUnweighted(const Column<Key>& ends, EdgeCollector& edges) {
  for (std::size_t first = 0; first < ends.size() / 2; first += kBlockEdges) {
    EdgeBlock block(std::min(kBlockEdges, ends.size() / 2 - first));
    const Key* key = ends.data() + 2 * first;
    for (std::size_t i = 0; i < block.size(); ++i) block[i] = {key[2 * i], key[2 * i + 1]};
    edges.Add({.edges = std::move(block)}, 0);
  }
}

// `ends` are below kFirstNameKey. The numbers below `declared` are vertices even without an edge.
nb::tuple ReadEnds(const Column<Key>& ends, const std::optional<Weights>& weights, Key declared,
                   const ReadOptions& options) {
  auto [graph, warnings] = Collect(weights.has_value(), options, [&](EdgeCollector& edges) {
    weights ? AddWeighted(ends, WeightReader(*weights), edges) : AddUnweighted(ends, edges);
    for (Key key = 0; key < declared; ++key) edges.Declare(key);
  });
  return nb::make_tuple(std::move(graph), warnings);
}

nb::list WarningsOfNames(const std::vector<std::string>& names) {
  Remarks remarks;
  CheckNames(nullptr, names, /*from_table=*/false, remarks);
  return ToTexts(remarks.warnings);
}

}  // namespace

void BindInputs(nb::module_& module) {
  nb::class_<ReadOptions>(module, "ReadOptions")
      .def(nb::init<>())
      .def("set", SetOption)
      .def_rw("threads", &ReadOptions::threads);
  nb::dict words;
  for (const ReadOption& option : ReadOptionTable())
    words[option.name.c_str()] = option.field.words;
  module.attr("OPTIONS") = words;
  module.def("read", Read);
  module.def("read_ends", ReadEnds, nb::arg(), nb::arg().none(), nb::arg(), nb::arg());
  module.def("check_names", WarningsOfNames);
  module.def("names_ends",
             [](const std::vector<std::string>& row) { return !NamedPairs({row}).empty(); });

  module.attr("KEY_LIMIT") = kFirstNameKey;
  module.attr("MAX_THREADS") = kMaxThreads;
  module.attr("MAX_VERTICES") = kMaxVertices;
}

}  // namespace eulerank::python
