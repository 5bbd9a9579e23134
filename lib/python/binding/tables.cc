// Graphs from tables in memory. As with a file, the first rows give the layout, and then the rows
// are read once.
#include "collect.h"
#include "gil.h"
#include "io/options.h"
#include "io/table/edge_maker.h"
#include "io/table/matrix_shape.h"

namespace eulerank::python {
namespace {

constexpr Key kNoKey = ~Key{0};  // in place of the ends of a row that lacks one

// For each row the place of its text, and the different texts.
using TextColumn = std::tuple<Column<std::uint32_t>, Texts>;

// read_csv() takes the first row for a header, and the first column for data.
void WarnOfHowItWasRead(const TableSample& sample, bool may_be_matrix, Layout& layout) {
  const std::string_view name = sample.NameOf(layout.ends.source);
  const auto has_name = [&](const Row& row) {
    return row[layout.ends.source] == name || row[layout.ends.target] == name;
  };
  if (std::ranges::any_of(sample.rows, has_name))
    layout.Warn("The header looks like an edge: if it is one, read it with header=None");
  const std::size_t order = sample.rows.size();
  may_be_matrix &= order > 2 && order == layout.header.size();
  for (std::size_t i = 0; i < order; ++i) may_be_matrix &= IsOneOf(sample.rows[i][i], {"0", "0.0"});
  if (may_be_matrix)
    layout.Warn("The rows could be an adjacency matrix: if so, give the index its labels");
}

Layout LayoutOfSample(const TableSample& sample, bool whole, const ReadOptions& options) {
  if (!AsksForEnds(options) && !AsksForGames(options) &&
      JudgeAsMatrix(sample, whole) <= MatrixVerdict::kDoubtful) {
    Refuse(0,
           "the rows look like an adjacency matrix. If they are one, pass a pandas DataFrame "
           "whose index has the labels of the columns, as set_index() or read_csv() with "
           "index_col=0 gives it; if not, pass ",
           SourceAndTarget());
  }
  Layout layout = DetectLayout(sample, options);
  WarnOfHowItWasRead(sample, whole && !AsksForEnds(options) && options.weight_column.empty(),
                     layout);
  return layout;
}

// The `columns` have the first rows, which may be the `whole` table. They are too few to be worth
// the thread that Call() starts for the sake of Ctrl-C.
Layout LayoutOfTable(const Texts& header, std::vector<Texts> columns, bool whole,
                     ReadOptions options) {
  options.decimal_mark = DecimalMark::kPoint;  // of scores, as Python writes them
  Layout layout;
  try {
    WithoutGil([&](const std::stop_token&) {
      layout = LayoutOfSample(SampleOfColumns(header, std::move(columns)), whole, options);
    });
  } catch (const ReadError& error) {
    RaiseIfError(error.problem.ToStatus(error.code));
  }
  return layout;
}

Layout LayoutOfPlaces(std::size_t source, std::size_t target, std::optional<std::size_t> value) {
  return {.ends = {source, target}, .value = value};
}

// The columns that EdgeMaker reads as text.
std::vector<std::size_t> TextPlaces(const Layout& layout) {
  if (!layout.referee) return layout.type ? std::vector{*layout.type} : std::vector<std::size_t>();
  std::vector<std::size_t> places = layout.results;
  places.insert(places.end(), {layout.ends.source, layout.ends.target});
  return places;
}

// The rows as a file would have them, but with those columns alone.
class TextRows {
 public:
  TextRows(const Layout& layout, const std::vector<TextColumn>& columns)
      : places_(TextPlaces(layout)), columns_(columns) {
    if (!places_.empty()) row_.fields.resize(std::ranges::max(places_) + 1);
  }

  const Row& At(std::size_t r) {
    for (std::size_t c = 0; c < places_.size(); ++c) {
      const auto& [codes, texts] = columns_.at(c);
      row_.fields[places_[c]] = texts.at(codes(r));
    }
    return row_;
  }

 private:
  std::vector<std::size_t> places_;
  const std::vector<TextColumn>& columns_;
  Row row_;
};

// The referee learns from games that were played, and a wide table's sample may have none.
void TeachReferee(Referee& referee, TextRows& texts, std::size_t length) {
  std::vector<Row> played;
  for (std::size_t r = 0; r < length && played.size() < kSampleRows; ++r) {
    const Row& row = texts.At(r);
    if (referee.WasPlayed(row)) played.push_back(row);
  }
  referee.LearnSpelling(played);
  referee.CollectCodes(played);
}

// A file's summary counts them, but a table has none.
void WarnOfDraws(std::uint64_t draws, const ReadOptions& options, Remarks& remarks) {
  if (draws == 0 || options.draws) return;
  remarks.Warn(draws, " of the games are draws, and are left out. ", Option{"draws", "skip"},
               " hides this");
}

// The graph, its warnings, and the games that were left out for want of a result. `ends` has each
// row's two keys, and `columns` are those of TextPlaces().
nb::tuple ReadColumns(Layout layout, const Column<Key>& ends, const std::optional<Weights>& weights,
                      const std::vector<TextColumn>& columns, const nb::callable& name_row,
                      const ReadOptions& options) {
  const std::size_t length = ends.size() / 2;
  std::vector<std::uint64_t> unplayed;
  const auto add = [&](EdgeCollector& edges) {
    edges.warnings = layout.warnings;
    TextRows texts(layout, columns);
    if (layout.referee) TeachReferee(*layout.referee, texts, length);
    EdgeMaker rows(layout, options, edges);
    std::optional<WeightReader> reader(weights);
    const EdgeValue each{edges.weighted() ? "1" : ""};
    const auto take = [&](std::size_t r) {
      const Key* keys = ends.data() + 2 * r;
      const auto edge = [&] { return RowEdge{keys[0], keys[1], reader ? reader->Text(r) : each}; };
      const bool has_ends = keys[0] != kNoKey;
      if (has_ends && rows.Take(texts.At(r), edge)) return;
      const char* lack = has_ends ? " lacks a result. " : " lacks a source or a target. ";
      if (!rows.Skip()) throw ItemError{&name_row, r, {lack, HowToSkip()}};
      if (has_ends) unplayed.push_back(r);
    };
    std::size_t r = 0;
    try {
      for (; r < length; ++r) take(r);
    } catch (const ReadError& error) {
      throw ItemError{&name_row, r, {": ", error.problem}};
    }
    WarnOfDraws(rows.draws(), options, edges);
  };
  auto [graph, warnings] =
      Collect(weights || (layout.referee && !options.keep_repeats), options, add,
              weights ? TextsOf(*weights) != nullptr : !options.win_columns.empty());
  return nb::make_tuple(std::move(graph), warnings, ToArray(std::move(unplayed)));
}

}  // namespace

void BindTables(nb::module_& module) {
  using Self = const Layout&;
  nb::class_<Layout>(module, "Layout")
      .def_static("detect", LayoutOfTable)
      .def_static("of_places", LayoutOfPlaces, nb::arg(), nb::arg(), nb::arg().none())
      .def_prop_ro("source", [](Self self) { return self.ends.source; })
      .def_prop_ro("target", [](Self self) { return self.ends.target; })
      .def_prop_ro("weight", [](Self self) { return self.value; })
      .def_prop_ro("texts", TextPlaces);
  module.def("read_table", ReadColumns, nb::arg(), nb::arg(), nb::arg().none(), nb::arg(),
             nb::arg(), nb::arg());
  module.attr("NO_KEY") = kNoKey;
  module.attr("SAMPLE_ROWS") = kSampleRowsToChoose;
}

}  // namespace eulerank::python
