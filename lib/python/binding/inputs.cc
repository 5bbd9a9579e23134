// Graphs from files and arrays. Both go through the readers' EdgeCollector, so their vertices are
// numbered and their weights scaled alike.
#include <array>
#include <charconv>

#include "absl/strings/str_join.h"
#include "base/arena.h"
#include "call.h"
#include "io/edge_collector.h"
#include "io/option_names.h"
#include "io/table/layout.h"
#include "io/table/matrix_shape.h"

namespace eulerank::python {
namespace {

using Weights = std::variant<Column<Weight>, Column<double>, Column<float>>;

void SetFormat(ReadOptions& options, const std::string& name) {
  if (!FormatsByName().contains(name)) {
    const auto first = [](std::string* out, const auto& entry) { *out += entry.first; };
    RaiseIfError(
        absl::InvalidArgumentError(absl::StrCat("unknown format '", name, "': choose one of ",
                                                absl::StrJoin(FormatsByName(), ", ", first))));
  }
  options.format = FormatsByName().at(name);
}

void SetDelimiter(ReadOptions& options, const std::string& name) {
  options.delimiter = DelimiterNamed(name);
  if (!options.delimiter)
    throw nb::value_error("the delimiter must be tab, space, comma, semicolon or one character");
}

NamedGraph Read(const nb::bytes& path, const ReadOptions& options) {
  const std::string name(path.c_str(), path.size());
  if (name.find('\0') != std::string::npos) throw nb::value_error("the path has a null byte");
  return Call([&] { return ReadGraph(name, options); });
}

// A weight counts as the shortest decimal that stands for it, as it would in a file.
template <typename Number>
void AddWeighted(const Column<Key>& ends, const Column<Number>& weights, EdgeCollector& edges) {
  if (2 * weights.size() != ends.size())
    Refuse(0, "there are ", weights.size(), " weights for ", ends.size() / 2, " edges");
  std::array<char, 32> text{};
  for (std::size_t i = 0; i < weights.size(); ++i) {
    const char* end = std::to_chars(text.begin(), text.end(), weights(i)).ptr;
    edges.Add(ends(2 * i), ends(2 * i + 1), {.text = {text.data(), end}});
  }
}

void AddUnweighted(const Column<Key>& ends, EdgeCollector& edges) {
  constexpr std::size_t kBlockEdges = 1 << 16;
  for (std::size_t first = 0; first < ends.size() / 2; first += kBlockEdges) {
    EdgeBlock block(std::min(kBlockEdges, ends.size() / 2 - first));
    const Key* key = ends.data() + 2 * first;
    for (std::size_t i = 0; i < block.size(); ++i) block[i] = {key[2 * i], key[2 * i + 1]};
    edges.Add(std::move(block), {});
  }
}

// `ends` are below kFirstNameKey. The numbers below `declared` are vertices even without an edge.
NamedGraph Collect(const Column<Key>& ends, const std::optional<Weights>& weights, Key declared,
                   const ReadOptions& options) {
  const auto collect = [&]() -> absl::StatusOr<NamedGraph> {
    EdgeCollector edges(weights.has_value());
    if (weights) {
      std::visit([&](const auto& column) { AddWeighted(ends, column, edges); }, *weights);
    } else {
      AddUnweighted(ends, edges);
    }
    for (Key key = 0; key < declared; ++key) edges.Declare(key);
    return edges.Finish(options);
  };
  return Call([&] { return RunInArena(options.threads, collect); });
}

void RefuseMatrix(const std::string& text, bool whole, const TableSample& sample) {
  using Verdict = MatrixShape::Verdict;
  const std::optional<MatrixShape> matrix = FindMatrixShape(text, whole, sample);
  const Verdict verdict = matrix ? matrix->verdict : Verdict::kEdgeList;
  if (verdict == Verdict::kAlsoEdgeList) return;
  if (verdict == Verdict::kEdgeList && !HasMatrixOfZeros(sample)) return;
  Refuse(
      0,
      "the rows look like an adjacency matrix. If they are one, give the index the labels of the "
      "columns, as read_csv() does with index_col=0; if not, pass --source and --target");
}

// From a table's header and first rows as CSV: its columns of source, target, weight and Gephi's
// type, and warnings.
auto ChooseTableColumns(const nb::bytes& csv, bool whole, ReadOptions options) {
  options.header = true;
  options.delimiter = ',';
  const std::string text(csv.c_str(), csv.size());
  const Layout layout = Call([&]() -> absl::StatusOr<Layout> {
    const TableSample sample = SampleTable(text, options);
    if (options.source_column.empty() && options.target_column.empty())
      RefuseMatrix(text, whole, sample);
    return DetectLayout(*OpenString(text), sample, options);
  });
  return nb::make_tuple(layout.source, layout.target, layout.value, layout.type,
                        ToTexts(layout.warnings));
}

}  // namespace

void BindInputs(nb::module_& module) {
  nb::class_<ReadOptions>(module, "ReadOptions")
      .def(nb::init<>())
      .def("set_format", SetFormat)
      .def("set_delimiter", SetDelimiter)
      .def_rw("header", &ReadOptions::header, nb::arg().none())
      .def_rw("source", &ReadOptions::source_column)
      .def_rw("target", &ReadOptions::target_column)
      .def_rw("reverse", &ReadOptions::reverse)
      .def_rw("keep_repeats", &ReadOptions::keep_repeats)
      .def_rw("as_directed", &ReadOptions::as_directed)
      .def_rw("threads", &ReadOptions::threads)
      .def_rw("names", &ReadOptions::name_attribute)
      .def_rw("skip_missing", &ReadOptions::skip_missing)
      .def_rw("weighted", &ReadOptions::weighted)
      .def_rw("weight", &ReadOptions::weight_column);
  module.def("read", Read);
  module.def("collect", Collect, nb::arg(), nb::arg().none(), nb::arg(), nb::arg());
  module.def("choose_columns", ChooseTableColumns);
  module.attr("KEY_LIMIT") = kFirstNameKey;
  module.attr("MAX_THREADS") = kMaxThreads;
  module.attr("MAX_VERTICES") = kMaxVertices;
}

}  // namespace eulerank::python
