// Graphs from files and arrays. Both go through the readers' EdgeCollector, so their vertices are
// numbered and their weights scaled alike.
#include <array>
#include <charconv>

#include "base/arena.h"
#include "call.h"
#include "io/edge_collector.h"
#include "io/name_checks.h"
#include "io/options.h"
#include "io/reading.h"
#include "io/table/layout.h"
#include "io/table/matrix_shape.h"

namespace eulerank::python {
namespace {

using Weights = std::variant<Column<Weight>, Column<double>, Column<float>>;

using Cells = std::vector<std::vector<std::string>>;  // by column

void SetOption(ReadOptions& options, const std::string& name,
               const std::variant<bool, std::string, std::vector<std::string>>& value) {
  const ReadOption& option = *std::ranges::find(ReadOptionTable(), name, &ReadOption::name);
  const absl::Status status =
      std::visit([&](const auto& given) { return option.Set(options, given); }, value);
  if (!status.ok())
    RaiseIfError(absl::InvalidArgumentError(absl::StrCat(name, ": ", status.message())));
}

// The graph and its warnings. One who has chosen to do without weights needs no word of them.
nb::tuple WithWarnings(ReadResult reading, bool weights_are_chosen) {
  std::erase_if(reading.warnings, [&](const Message& warning) {
    return weights_are_chosen && warning.cause() == Cause::kIgnoredWeights;
  });
  return nb::make_tuple(std::move(reading.named), ToTexts(reading.warnings));
}

nb::tuple Read(const nb::bytes& path, const ReadOptions& options, bool weights_are_chosen) {
  const std::string name(path.c_str(), path.size());
  if (name.find('\0') != std::string::npos) throw nb::value_error("the path has a null byte");
  return WithWarnings(Call([&] { return ReadFile(name, options, AsKeyword); }), weights_are_chosen);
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
    edges.Add({.edges = std::move(block)}, 0);
  }
}

// `ends` are below kFirstNameKey. The numbers below `declared` are vertices even without an edge.
nb::tuple Collect(const Column<Key>& ends, const std::optional<Weights>& weights, Key declared,
                  const ReadOptions& options) {
  const auto collect = [&]() -> absl::StatusOr<ReadResult> {
    EdgeCollector edges(weights.has_value(), DecimalMark::kPoint);
    if (weights) {
      std::visit([&](const auto& column) { AddWeighted(ends, column, edges); }, *weights);
    } else {
      AddUnweighted(ends, edges);
    }
    for (Key key = 0; key < declared; ++key) edges.Declare(key);
    return ReadResult{edges.Finish(options), std::move(edges.warnings)};
  };
  return WithWarnings(Call([&] { return RunInArena(options.threads, collect); }), false);
}

// Its rows' lines are their places, from 1.
TableSample SampleOfCells(const std::vector<std::string>& header, const Cells& cells) {
  TableSample sample{.delimiter = ',', .header = Row{header}};
  sample.rows.resize(cells.empty() ? 0 : cells[0].size());
  for (std::size_t r = 0; r < sample.rows.size(); ++r) {
    sample.rows[r].line = r + 1;
    for (const std::vector<std::string>& column : cells)
      sample.rows[r].fields.push_back(column.at(r));
  }
  return sample;
}

// From a table's header and first rows: its columns of source, target, weight, Gephi's type and
// results, and warnings.
auto ChooseTableColumns(const std::vector<std::string>& header, const Cells& cells, bool whole,
                        const ReadOptions& options) {
  const Layout layout = Call([&]() -> absl::StatusOr<Layout> {
    const TableSample sample = SampleOfCells(header, cells);
    if (!AsksForEnds(options) && !AsksForGames(options) &&
        JudgeAsMatrix(sample, whole) <= MatrixVerdict::kDoubtful) {
      Refuse(0,
             "the rows look like an adjacency matrix. If they are one, pass a pandas DataFrame "
             "whose index has the labels of the columns, as set_index() or read_csv() with "
             "index_col=0 gives it; if not, pass ",
             SourceAndTarget());
    }
    return DetectLayout(sample, options);
  });
  return nb::make_tuple(layout.ends.source, layout.ends.target, layout.value, layout.type,
                        layout.results, ToTexts(layout.warnings));
}

// From the columns of source, target and results: each row's Result.
nb::object JudgeGames(const std::vector<std::string>& header, const Cells& cells,
                      const ReadOptions& options) {
  return ToArray(Call([&]() -> absl::StatusOr<std::vector<std::uint8_t>> {
    const TableSample games = SampleOfCells(header, cells);
    const Referee referee(
        games, {0, 1},
        cells.size() == 3 ? std::vector<std::size_t>{2} : std::vector<std::size_t>{2, 3}, options);
    std::vector<std::uint8_t> results;
    results.reserve(games.rows.size());
    for (const Row& row : games.rows)
      results.push_back(static_cast<std::uint8_t>(referee.Judge(row)));
    return results;
  }));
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
  module.def("collect", Collect, nb::arg(), nb::arg().none(), nb::arg(), nb::arg());
  module.def("choose_columns", ChooseTableColumns);
  module.def("judge_games", JudgeGames);
  module.def("check_names", WarningsOfNames);
  module.def("one_sided_labels", [](const std::vector<std::string>& labels) {
    return ToText(WarningOfOneSidedLabels(labels));
  });
  module.def("is_total_label", [](const std::string& label) { return IsTotalLabel(label); });
  module.def("names_ends",
             [](const std::vector<std::string>& row) { return !NamedPairs({row}).empty(); });

  module.attr("SAMPLE_ROWS") = kSampleRowsToChoose;
  module.attr("KEY_LIMIT") = kFirstNameKey;
  module.attr("MAX_THREADS") = kMaxThreads;
  module.attr("MAX_VERTICES") = kMaxVertices;
}

}  // namespace eulerank::python
