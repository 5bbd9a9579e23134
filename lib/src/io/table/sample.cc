#include "io/table/sample.h"

#include <algorithm>
#include <array>
#include <map>

#include "absl/strings/str_replace.h"
#include "io/table/profile.h"
#include "io/weights.h"

namespace eulerank {
namespace {

constexpr std::size_t kMostTitleRows = 10;

bool HasIntegerEnds(const Row& row) { return IsInteger(row[0]) && IsInteger(row[1]); }

// With whatever delimiter: such a row is never skipped as a title or a header.
bool MayBeEdgeOfIntegers(const Row& row) {
  const std::string spaced = absl::StrReplaceAll(std::string(row.text), {{",", " "}, {";", " "}});
  return HasIntegerEnds(row) || HasIntegerEnds(SplitLine(spaced, kBlanks));
}

// As half of a dict or a tuple does.
bool LeavesBracketOpen(const std::string& field) {
  const auto count = [&](char c) { return std::ranges::count(field, c); };
  return count('{') > count('}') || count('(') > count(')') || count('[') > count(']');
}

// A header that we know outweighs rows of integers, and those rows of equal width.
std::size_t DelimiterFit(absl::Span<const Row> rows, char delimiter) {
  std::map<std::size_t, std::size_t> widths;
  std::size_t alike = 0;
  for (const Row& row : rows) {
    const std::size_t width = delimiter == kBlanks ? row.width() : row.fields.size();
    const bool cut = width >= 2 && delimiter != '\t' && !row.text.starts_with('"') &&
                     LeavesBracketOpen(row.fields[0]);
    if (width >= 2 && !cut) alike = std::max(alike, ++widths[width]);
  }
  const bool has_header = std::ranges::any_of(rows.subspan(0, kMostTitleRows), [&](const Row& row) {
    const bool as_wide = row.width() == rows.back().width() || row.text.starts_with('"');
    return !StartsLikeComment(row.text) && row.width() >= 2 && CertainPair(row) &&
           (delimiter != kBlanks || as_wide);
  });
  // Blanks inside names may split the rows too, but a header and rows that all agree settle it.
  if (has_header && delimiter != kBlanks && alike == rows.size()) return 5 * kSampleRows;
  return (has_header ? 2 * kSampleRows : 0) + alike + std::ranges::count_if(rows, HasIntegerEnds);
}

char DetectDelimiter(std::string_view start, const ReadOptions& options) {
  if (options.delimiter) return *options.delimiter;
  if (options.format == Format::kTsv) return '\t';
  const std::string candidates = options.format == Format::kCsv ? ";," : "\t;,| ";
  std::vector<std::size_t> fits;
  for (const char delimiter : candidates) {
    const bool occurs = Has(start, delimiter);
    fits.push_back(occurs ? DelimiterFit(SampleRows(start, delimiter), delimiter) : 0);
  }
  const auto best = std::ranges::max_element(fits);
  return *best == 0 ? candidates.back() : candidates[best - fits.begin()];
}

bool IsNumberOrDate(std::string_view field) {
  const FieldKind kind = KindOf(field);
  return IsNumeric(kind) || kind == FieldKind::kDate;
}

// As a version or an address is: 1.2.3.
bool IsDigitsAndMarks(std::string_view field) {
  return !field.empty() && absl::ascii_isdigit(field.front()) &&
         absl::ascii_isdigit(field.back()) &&
         std::ranges::none_of(field, [](char c) { return absl::ascii_isalpha(c) || c == '-'; });
}

// A column holds numbers or dates in every row but the first, which has none at all.
bool HeadsNumbers(absl::Span<const Row> rows) {
  if (rows.size() < 2 || std::ranges::any_of(rows[0].fields, IsNumberOrDate)) return false;
  const bool stands_alone = FirstRowStandsAlone(rows);
  for (std::size_t c = 0; c < std::max<std::size_t>(rows[0].width(), 1); ++c) {
    const std::string_view top = rows[0][c];
    if (IsMissingMark(top) || ReadsAsWeight(top) || IsDigitsAndMarks(top) || (top.empty() && c > 0))
      continue;
    std::size_t numbers = 0;
    std::size_t gaps = 0;
    for (const Row& row : rows.subspan(1)) {
      numbers += IsNumberOrDate(row[c]) || (stands_alone && ReadsAsWeight(row[c]));
      gaps += c < row.fields.size() && KindOf(row[c]) == FieldKind::kMissing;
    }
    const bool may_have_gaps = !top.empty() && rows[0].width() >= rows[1].width() && numbers > gaps;
    if (numbers + (may_have_gaps ? gaps : 0) + 1 == rows.size()) return true;
  }
  return false;
}

// "node1 node2" above "node2 node3" is an edge.
bool IsNumberedLikeNextRow(absl::Span<const Row> rows) {
  const auto stem = [](std::string_view field) {
    return field.substr(0, field.find_last_not_of("0123456789") + 1);
  };
  const auto alike = [&](std::string_view a, std::string_view b) {
    return stem(a) != a && stem(b) != b && stem(a) == stem(b);
  };
  return rows.size() > 1 && alike(rows[0][0], rows[1][0]) && alike(rows[0][1], rows[1][1]);
}

// The last row may leave its last fields empty.
bool FillsTable(const Row& row, absl::Span<const Row> rows) {
  return row.width() == rows.back().width() ||
         (row.width() == rows.back().fields.size() && !rows.back().text.ends_with(' '));
}

// Words that headers use, which the rows below do not.
bool HasColumnWords(absl::Span<const Row> rows) {
  const Row& first = rows[0];
  const auto usual = [](const std::string& field) {
    return ColumnWord(field).size() > 1 && MeaningOf(field) != Meaning::kUnknown;
  };
  const std::size_t known = std::ranges::count_if(first.fields, usual);
  return FillsTable(first, rows) && FirstRowStandsAlone(rows) &&
         (known >= 2 || !NamedPairs(first).empty() || (known == 1 && first.width() > 2));
}

// As pandas writes an index, whatever the columns are called.
bool LeavesCornerEmpty(absl::Span<const Row> rows) {
  const auto starts_empty = [](const Row& row) { return row.fields[0].empty(); };
  return rows.size() > 1 && starts_empty(rows[0]) && rows[0].width() > 2 &&
         std::ranges::none_of(rows.subspan(1), starts_empty);
}

// The header's place among the rows. Those above it are a title, and must not look like edges.
std::optional<std::size_t> FindHeader(absl::Span<const Row> rows, char delimiter,
                                      const ReadOptions& options) {
  if (options.header == false || rows.empty()) return std::nullopt;
  if (!options.header && IsNumberedLikeNextRow(rows)) return std::nullopt;
  const std::vector<std::string> asked = ColumnNamesIn(options);
  const std::size_t limit = std::min(rows.size(), kMostTitleRows);
  for (std::size_t i = 0; i < limit && !MayBeEdgeOfIntegers(rows[i]); ++i) {
    // Between blanks, a title's words could pass for column names. R names no column of row names.
    const bool fits = delimiter != kBlanks || i + 1 == rows.size() ||
                      rows[i].fields.size() + 1 >= rows[i + 1].width() ||
                      StartsLikeComment(rows[i].text);
    const auto is_here = [&](const std::string& name) {
      return ColumnCalled(rows[i], name).has_value();
    };
    if (fits && (CertainPair(rows[i]) || std::ranges::any_of(asked, is_here))) return i;
    if (i > 0 && rows[i].width() == rows.back().width() && rows[i - 1].width() == rows[i].width())
      break;
  }
  if (LeavesCornerEmpty(rows)) return 0;
  for (std::size_t i = 0; i < limit && !MayBeEdgeOfIntegers(rows[i]); ++i) {
    if (HeadsNumbers(rows.subspan(i)) || HasColumnWords(rows.subspan(i))) return i;
    if (!FillsTable(rows[i], rows)) continue;
    const bool names_weights = KindOf(options.weight_column) == FieldKind::kWord &&
                               !rows[i][2].starts_with('{') &&
                               ColumnCalled(rows[i], options.weight_column);
    return options.header == true || names_weights ? std::optional(i) : std::nullopt;
  }
  return options.header == true ? std::optional<std::size_t>(0) : std::nullopt;
}

// A title without a header below it is one field, not a number, set off by an empty line.
std::size_t LoneTitles(absl::Span<const Row> rows) {
  const bool has_title = rows.size() > 2 && rows[0].width() == 1 && !IsInteger(rows[0].fields[0]) &&
                         !MayBeEdgeOfIntegers(rows[0]) && rows[1].line > rows[0].line + 1;
  return has_title ? 1 : 0;
}

// R's write.table puts a name before each row, and none above them.
bool HasRowNames(const Row& header, absl::Span<const Row> rows) {
  const auto one_wider = [&](const Row& row) { return row.width() == header.width() + 1; };
  if (rows.empty() || header.fields[0].empty() || !std::ranges::all_of(rows, one_wider))
    return false;
  const Profile profile(rows);
  const bool numbered = profile[0].kind == FieldKind::kInteger;
  const Overlap unshifted = profile.OverlapOf({0, 1});
  if (!profile[0].distinct()) return false;
  if (rows[0].text.starts_with('"')) return numbered || unshifted.shared == 0;
  if (numbered && profile[1].kind != FieldKind::kInteger) return true;
  return ((profile[0].counts_rows && profile[0].least == 1) || unshifted.shared == 0) &&
         profile.Sharing({1, 2}) >
             (profile.OverlapOf({1, 2}).loops > unshifted.loops ? unshifted.share : 0);
}

}  // namespace

std::vector<std::string> ColumnNamesIn(const ReadOptions& options) {
  std::vector<std::string> names = {options.source_column, options.target_column,
                                    options.winner_column,
                                    options.time_filter ? options.time_filter->column_name : ""};
  for (const auto* pair : {&options.score_columns, &options.win_columns})
    names.insert(names.end(), pair->begin(), pair->end());
  std::erase_if(names, [](const std::string& name) { return name.empty() || IsInteger(name); });
  return names;
}

std::string_view PeekLines(ByteStream& stream, std::size_t size) {
  for (;; size *= 4) {
    std::string_view start = stream.Peek(size);
    if (start.size() < size) return start;
    start = start.substr(0, WholeLines(start));
    const std::size_t last = start.find_last_of("\r\n", start.find_last_not_of("\r\n")) + 1;
    if (size >= kMaxRowBytes || (start.size() > size / 2 && !StartsLikeComment(start.substr(last))))
      return start;
  }
}

std::vector<Row> SampleRows(std::string_view start, char delimiter, std::size_t most) {
  std::vector<Row> rows;
  RowScanner scanner(start, delimiter);
  for (Row row; rows.size() < most && !scanner.rest().empty();) {
    if (const std::string_view line = scanner.PeekComment(); !line.empty()) {
      const bool whole = RowScanner(line.substr(1), delimiter, scanner.line()).Next(row);
      const auto columns = whole && rows.empty() ? CertainPair(row) : std::nullopt;
      const bool is_header =
          columns && (delimiter != kBlanks || std::max(columns->source, columns->target) == 1);
      row.text = line;
      if (is_header || (whole && MayBeName(line) && row.width() >= 2)) rows.push_back(row);
      scanner.SkipLine();
    } else if (!scanner.Next(row)) {
      break;
    } else if (row.width() > 0) {
      rows.push_back(row);
    }
  }
  // Among integers, "#1 2" is an edge put out of use and "#note here" a comment.
  const auto marked = [](const Row& row) { return StartsLikeComment(row.text); };
  const auto numbered = [&](const Row& row) { return !marked(row) && HasIntegerEnds(row); };
  if (std::ranges::any_of(rows, numbered))
    std::erase_if(rows, [&](const Row& row) { return marked(row) && !CertainPair(row); });
  // A header in a comment counts only if no other follows.
  if (rows.size() > 1 && marked(rows[0]) && CertainPair(rows[0]) && CertainPair(rows[1]))
    rows.erase(rows.begin());
  return rows;
}

TableSample SampleTable(std::string_view start, const ReadOptions& options, std::size_t most_rows) {
  TableSample sample{.delimiter = DetectDelimiter(start, options)};
  std::vector<Row>& rows = sample.rows;
  rows = SampleRows(start, sample.delimiter, most_rows);
  const std::optional<std::size_t> header =
      FindHeader(sample.first_rows(), sample.delimiter, options);
  std::size_t skipped = header ? *header + 1 : LoneTitles(rows);
  // Markdown and SQL shells rule a line under the header.
  const bool ruled = header && skipped < rows.size() && sample.delimiter == '|' &&
                     Has(rows[skipped].text, "--") &&
                     rows[skipped].text.find_first_not_of("-+|: ") == std::string_view::npos;
  sample.above.assign(rows.begin(),
                      rows.begin() + static_cast<std::ptrdiff_t>(header.value_or(skipped)));
  skipped += ruled ? 1 : 0;
  // What looks like a comment below a header may be a row, so it is left to the reader of rows.
  if (skipped < rows.size() && (!header || StartsLikeComment(rows[*header].text))) {
    sample.first_byte = rows[skipped].text.data() - start.data();
    sample.first_line = rows[skipped].line;
  } else if (skipped > 0) {
    const Row& last = rows[skipped - 1];
    sample.first_byte = last.text.data() + last.text.size() - start.data();
    sample.first_line = last.line + std::ranges::count(last.text, '\n');
  }
  if (header) sample.header = rows[*header];
  rows.erase(rows.begin(), rows.begin() + static_cast<std::ptrdiff_t>(skipped));
  if (header && HasRowNames(*sample.header, sample.first_rows()))
    sample.header->fields.emplace(sample.header->fields.begin());
  return sample;
}

bool FirstRowStandsAlone(absl::Span<const Row> rows) {
  if (rows.size() < 2 || std::ranges::any_of(rows[0].fields, IsNumberOrDate)) return false;
  for (std::size_t c = 0; c < rows[0].width(); ++c) {
    const auto repeats = [c, word = rows[0][c]](const Row& row) {
      return row[c] == word || row[0] == word || row[1] == word;
    };
    if (!rows[0][c].empty() && std::ranges::any_of(rows.subspan(1), repeats)) return false;
  }
  return true;
}

}  // namespace eulerank
