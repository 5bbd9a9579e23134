#include "io/table/layout.h"

#include <algorithm>
#include <map>

#include "absl/container/flat_hash_set.h"
#include "absl/strings/str_split.h"
#include "base/counted.h"
#include "io/read_error.h"
#include "io/table/columns.h"

namespace eulerank {
namespace {

// The first rows of a sorted list have few sources, and those of a large graph share no names.
constexpr std::size_t kSecondLookBytes = 2 << 20;
constexpr std::size_t kSecondLookRows = 20'000;

std::string LayoutName(char delimiter) {
  if (delimiter == kBlanks) return "edge list";
  if (delimiter == '\t') return "tab-separated edge list";
  return delimiter == ',' ? "CSV" : absl::StrCat("CSV with '", std::string(1, delimiter), "'");
}

// The columns share no name, but would if the rows were split by something else.
void RefuseOtherDelimiter(const TableSample& sample) {
  for (const char delimiter : std::string_view(";,| ")) {
    if (delimiter == sample.delimiter) continue;
    std::vector<Row> rows;
    for (const Row& row : absl::MakeConstSpan(sample.rows).subspan(0, kSampleRows)) {
      // Blanks are also found inside names, so they count only before the first delimiter.
      const std::string_view text = delimiter == kBlanks ? row.fields[0] : row.text;
      if (text.find(delimiter) == std::string_view::npos) break;
      RowScanner(text, delimiter).Next(rows.emplace_back());
    }
    if (rows.size() < std::min(sample.rows.size(), kSampleRows)) continue;
    const Evidence evidence(rows);
    for (const ColumnPair pair : evidence.Candidates()) {
      const PairFit fit = evidence.Fit(pair);
      if (!fit.LooksLikeEnds() || fit.shared < 3) continue;
      const std::string name = delimiter == kBlanks ? "space" : Excerpt(std::string(1, delimiter));
      Refuse(rows.empty() ? 0 : sample.rows[0].line, "the delimiter is ambiguous: in rows such as ",
             Excerpt(sample.rows[0].text),
             " only another one gives columns with names in common. "
             "If so, pass --delimiter ",
             name, " --source ", pair.source + 1, " --target ", pair.target + 1);
    }
  }
}

// As exports of citations do: a paper, and all that it cites in one field.
void RefuseListsOfTargets(const TableSample& sample, ColumnPair pair) {
  absl::flat_hash_set<absl::string_view> sources;
  for (const Row& row : sample.rows) {
    if (pair.source < row.fields.size()) sources.insert(row.fields[pair.source]);
  }
  for (const char separator : std::string_view(";|, ")) {
    const auto has_it = [&](absl::string_view name) {
      return name.find(separator) != absl::string_view::npos;
    };
    if (std::ranges::any_of(sources, has_it)) continue;
    const auto is_source = [&](absl::string_view piece) {
      const std::size_t first = std::min(piece.size(), piece.find_first_not_of(" ['\""));
      return sources.contains(piece.substr(first, piece.find_last_not_of(" ]'\"") + 1 - first));
    };
    const auto lists_sources = [&](const Row& row) {
      if (pair.target >= row.fields.size() || !has_it(row.fields[pair.target])) return false;
      const std::vector<absl::string_view> pieces =
          absl::StrSplit(row.fields[pair.target], separator);
      return std::ranges::count_if(pieces, is_source) > 1;
    };
    const std::size_t lists = std::ranges::count_if(sample.rows, lists_sources);
    if (lists == 0 || 20 * lists < sample.rows.size()) continue;
    const Row& row = *std::ranges::find_if(sample.rows, lists_sources);
    Refuse(row.line, "this is an adjacency list: ", Excerpt(row.fields[pair.target]),
           " names several targets. Write one edge to a row, as pandas' explode() does");
  }
}

std::size_t TimeColumn(const TableSample& sample, const Evidence& evidence, ColumnPair ends,
                       const TimeFilter& filter) {
  if (!filter.column_name.empty()) return ChosenColumn(filter.column_name, sample);
  if (filter.column != 0) return ChosenColumn(absl::StrCat(filter.column), sample);
  std::vector<std::size_t> by_values;
  std::vector<std::size_t> by_name;
  for (std::size_t c = 0; c < evidence.width(); ++c) {
    if (ends.Has(c)) continue;
    const Column& column = evidence.column(c);
    if (column.kind == FieldKind::kDate || column.unix_times) by_values.push_back(c);
    if (sample.header && c < sample.header->fields.size() &&
        MeaningOf(sample.header->fields[c]) == Meaning::kTime)
      by_name.push_back(c);
  }
  if (by_name.size() == 1) return by_name[0];
  if (by_values.size() == 1) return by_values[0];
  const bool called_otherwise = sample.header && sample.header->width() > 2 &&
                                MeaningOf(sample.header->fields[2]) != Meaning::kUnknown;
  if (evidence.width() == 3 && !ends.Has(2) && !called_otherwise) return 2;
  Refuse(0, "no one column is plainly the time. If there is one, choose it with --time-column");
}

std::optional<std::size_t> ValueColumn(const TableSample& sample, const Evidence& evidence,
                                       const Layout& layout) {
  const ColumnPair ends{layout.source, layout.target};
  for (std::size_t c = 0; c < layout.header.size(); ++c) {
    if (!ends.Has(c) && MeaningOf(layout.header[c]) == Meaning::kWeight) return c;
  }
  if (ends.Has(2) || layout.time == 2 || evidence.width() < 3 || !layout.header.empty())
    return std::nullopt;
  const Column& third = evidence.column(2);
  const Row& row = sample.rows[0];
  const bool dicts = row.width() > 2 && row.fields[2].starts_with('{');
  return dicts || (IsNumeric(third.kind) && !third.unix_times) ? std::optional<std::size_t>(2)
                                                               : std::nullopt;
}

// The one that the header calls so, or without a header the third.
std::size_t OwnWeightColumn(const TableSample& sample, const Evidence& evidence,
                            const Layout& layout) {
  const ColumnPair ends{layout.source, layout.target};
  std::vector<std::size_t> named;
  for (std::size_t c = 0; sample.header && c < sample.header->fields.size(); ++c) {
    const std::string& name = sample.header->fields[c];
    if (ends.Has(c) || MeaningOf(name) != Meaning::kWeight) continue;
    if (ColumnWord(name) == "weight") return c;
    named.push_back(c);
  }
  if (named.size() == 1) return named[0];
  if (named.size() > 1) {
    Refuse(0, "the weights are ambiguous: they may be in column ", ColumnInWords(sample, named[0]),
           " or ", ColumnInWords(sample, named[1]), ". Choose one with --weight");
  }
  if (layout.header.empty() && !ends.Has(2) && layout.time != 2) return 2;
  if (evidence.width() < 3)
    Refuse(0, "there is no column of weights. To count repeated rows, pass --keep-repeats instead");
  Refuse(0, "no column is plainly the weight. Choose one with --weight");
}

void ChooseWeights(const TableSample& sample, const Evidence& evidence, const ReadOptions& options,
                   Layout& layout) {
  const std::string& choice = options.weight_column;
  const bool dicts = !sample.rows.empty() && sample.rows[0].width() > 2 &&
                     sample.rows[0].fields[2].starts_with('{');
  const bool is_key = dicts && layout.header.empty() && !choice.empty() && !IsInteger(choice);
  if (is_key) layout.value_key = choice;
  const std::size_t column = choice.empty() || is_key ? OwnWeightColumn(sample, evidence, layout)
                                                      : ChosenColumn(choice, sample);
  const std::string name = ColumnInWords(sample, column);
  if (column == layout.source || column == layout.target)
    Refuse(0, "column ", name,
           " is taken for vertices, not weights. Choose those with --source and --target");
  layout.value = column;
  layout.notes.push_back("weights in column " + name);
  if (choice.empty() && column < evidence.width() && evidence.column(column).unix_times)
    layout.warnings.emplace_back(
        "The weights look like Unix times: to count repeated rows instead, pass --keep-repeats "
        "without --weighted");
}

void DescribeEnds(const TableSample& sample, const ReadOptions& options, Layout& layout) {
  const std::string source = ColumnInWords(sample, layout.source);
  const std::string target = ColumnInWords(sample, layout.target);
  if (layout.source != 0 || layout.target != 1)
    layout.notes.push_back(absl::StrCat("edges from column ", source, " to ", target));
  if (std::max(layout.source, layout.target) >= layout.header.size()) return;
  const Meaning from = MeaningOf(layout.header[layout.source]);
  const Meaning to = MeaningOf(layout.header[layout.target]);
  if (from == Meaning::kSide && to == Meaning::kSide) {
    layout.warnings.push_back(absl::StrCat(
        "Edges join ", source, " and ", target,
        " whoever won: to rank by results, write the loser and the winner of each row"));
  } else if (from == Meaning::kTarget && to == Meaning::kSource && !options.reverse &&
             options.source_column.empty() && options.target_column.empty()) {
    layout.warnings.push_back(absl::StrCat("Edges follow the order of the columns, from ", source,
                                           " to ", target, ": pass --reverse to turn them"));
  } else if ((options.reverse ? to : from) == Meaning::kHigher) {
    layout.warnings.push_back(
        absl::StrCat("Edges point from low rank to high, so ", options.reverse ? target : source,
                     " ranks lowest here: ", options.reverse ? "leave out" : "pass",
                     " --reverse to put it on top"));
  }
}

Layout LayoutOf(const TableSample& sample, const Evidence& evidence, const ColumnChoice& choice,
                const ReadOptions& options) {
  if (choice.doubt) Refuse(0, *choice.doubt);
  const ColumnPair ends = choice.columns;
  const bool real_header = sample.header && !StartsLikeComment(sample.header->text);
  const bool by_options = !options.source_column.empty() || !options.target_column.empty();
  const PairFit fit = evidence.Fit(ends);
  Layout layout{.delimiter = sample.delimiter,
                .source = ends.source,
                .target = ends.target,
                .guessed = !by_options && !(choice.confirmed && real_header) && !options.header,
                .first_byte = sample.first_byte,
                .first_line = sample.first_line,
                .notes = {LayoutName(sample.delimiter)}};
  if (!sample.above.empty()) layout.notes.emplace_back("title skipped");
  if (sample.header) layout.type = ColumnCalled(*sample.header, "type");
  if (real_header) {
    layout.header = sample.header->fields;
    layout.notes.push_back("header " + Excerpt(sample.header->text) + " skipped");
  }
  DescribeEnds(sample, options, layout);
  if (options.time_filter) {
    layout.time = TimeColumn(sample, evidence, ends, *options.time_filter);
    const std::string name = ColumnInWords(sample, *layout.time);
    if (ends.Has(*layout.time))
      Refuse(0, "column ", name, " holds vertices, not times. Choose another with --time-column");
    layout.notes.push_back("times in column " + name);
  }
  layout.value = ValueColumn(sample, evidence, layout);
  const bool weighted = options.weighted || !options.weight_column.empty();
  if (weighted) ChooseWeights(sample, evidence, options, layout);

  std::map<std::size_t, std::size_t> widths;
  for (const Row& row : sample.rows) {
    if (++widths[row.width()] > widths[layout.width]) layout.width = row.width();
    layout.integer_names |= std::max(ends.source, ends.target) < row.fields.size() &&
                            IsInteger(row.fields[ends.source]) &&
                            IsInteger(row.fields[ends.target]);
  }
  layout.names_are_whole = fit.LooksLikeEnds() && widths[layout.width] == sample.rows.size();
  const std::size_t used = (layout.time ? 3 : 2) + (weighted ? 1 : 0);
  if (const std::size_t columns = widths.empty() ? 0 : widths.rbegin()->first; columns > used)
    layout.notes.push_back(Counted(columns - used, "column") + " ignored");

  if (!choice.confirmed && !options.delimiter && !sample.header && fit.shared == 0)
    RefuseOtherDelimiter(sample);
  if (evidence.column(ends.source).distinct()) RefuseListsOfTargets(sample, ends);
  return layout;
}

}  // namespace

Layout DetectLayout(ByteStream& stream, const TableSample& sample, const ReadOptions& options) {
  const Evidence evidence(sample.rows);
  const ColumnChoice choice = ChooseColumns(sample, evidence, options);
  const ColumnPair ends = choice.columns;
  const bool integers = evidence.column(ends.source).kind == FieldKind::kInteger &&
                        evidence.column(ends.target).kind == FieldKind::kInteger;
  const bool unproven =
      !choice.confirmed && !integers && evidence.width() > 2 && evidence.Fit(ends).shared == 0;
  if (!choice.doubt && !unproven) return LayoutOf(sample, evidence, choice, options);

  const TableSample larger =
      SampleTable(PeekLines(stream, kSecondLookBytes), options, kSecondLookRows);
  const Evidence more(larger.rows);
  return LayoutOf(larger, more, ChooseColumns(larger, more, options), options);
}

}  // namespace eulerank
