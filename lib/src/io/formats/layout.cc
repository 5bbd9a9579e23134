#include "io/formats/layout.h"

#include <algorithm>
#include <array>
#include <map>

#include "absl/strings/str_join.h"
#include "io/read_error.h"
#include "io/text.h"

namespace eulerank {
namespace {

constexpr std::size_t kSampleRows = 200;
constexpr std::size_t kMostTitleRows = 10;

using Rows = std::vector<Row>;
using ColumnPair = std::pair<std::size_t, std::size_t>;

// "From Node Id" and "from_node_id" are one word.
std::string ColumnWord(const std::string& name) {
  std::string word = Lowered(name);
  std::erase_if(word, [](char c) { return absl::ascii_isascii(c) && !absl::ascii_isalnum(c); });
  return word;
}

std::optional<std::size_t> ColumnCalled(const Row& row, const std::string& word) {
  for (std::size_t i = 0; i < row.fields.size(); ++i) {
    if (ColumnWord(row.fields[i]) == word) return i;
  }
  return std::nullopt;
}

// The columns of source and target, if the row names them as headers usually do.
std::optional<ColumnPair> UsualColumns(const Row& row) {
  static constexpr auto kPairs =
      std::to_array<std::pair<const char*, const char*>>({{"source", "target"},
                                                          {"source", "destination"},
                                                          {"source", "dest"},
                                                          {"from", "to"},
                                                          {"src", "dst"},
                                                          {"src", "dest"},
                                                          {"src", "tgt"},
                                                          {"src", "trg"},
                                                          {"src", "target"},
                                                          {"origin", "destination"},
                                                          {"follower", "followee"},
                                                          {"sender", "receiver"},
                                                          {"sender", "recipient"},
                                                          {"node1", "node2"}});
  for (const std::string suffix : {"", "id", "node", "nodeid"}) {
    for (const auto& [from, to] : kPairs) {
      const auto source = ColumnCalled(row, from + suffix);
      const auto target = ColumnCalled(row, to + suffix);
      if (source && target) return ColumnPair(*source, *target);
    }
  }
  return std::nullopt;
}

bool HasIntegerEnds(const Row& row) {
  return row.fields.size() >= 2 && IsInteger(row.fields[0]) && IsInteger(row.fields[1]);
}

// With whatever delimiter: such a row is never skipped as a title or a header.
bool MayBeEdgeOfIntegers(const Row& row) {
  std::string text(row.text);
  std::ranges::replace_if(
      text, [](char c) { return c == ',' || c == ';'; }, ' ');
  Row spaced;
  return HasIntegerEnds(row) || (RowScanner(text, kBlanks).Next(spaced) && HasIntegerEnds(spaced));
}

// The first rows that have content. Comments are left out, but for one that is no more than a
// header.
Rows SampleRows(std::string_view start, char delimiter) {
  Rows rows;
  RowScanner scanner(start, delimiter);
  for (Row row; rows.size() < kSampleRows && !scanner.rest().empty();) {
    const std::string_view line = Trimmed(scanner.PeekLine());
    if (StartsLikeComment(line)) {
      const bool whole = RowScanner(line.substr(1), delimiter, scanner.line()).Next(row);
      const auto columns = whole && rows.empty() ? UsualColumns(row) : std::nullopt;
      const bool is_header =
          columns && (delimiter != kBlanks || std::max(columns->first, columns->second) == 1);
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
  if (std::ranges::any_of(rows,
                          [&](const Row& row) { return !marked(row) && HasIntegerEnds(row); })) {
    std::erase_if(rows, [&](const Row& row) { return marked(row) && !UsualColumns(row); });
  }
  // A header in a comment counts only if no other follows.
  if (rows.size() > 1 && marked(rows[0]) && UsualColumns(rows[0]) && UsualColumns(rows[1]))
    rows.erase(rows.begin());
  return rows;
}

std::map<std::size_t, std::size_t> WidthCounts(absl::Span<const Row> rows, char delimiter) {
  std::map<std::size_t, std::size_t> counts;
  for (const Row& row : rows) ++counts[delimiter == kBlanks ? row.width() : row.fields.size()];
  return counts;
}

// A header that we know outweighs rows of integers, and those rows of equal width.
std::size_t Fit(const Rows& rows, char delimiter) {
  std::size_t alike = 0;
  for (const auto& [width, count] : WidthCounts(rows, delimiter)) {
    if (width >= 2) alike = std::max(alike, count);
  }
  const auto titles = absl::MakeConstSpan(rows).subspan(0, kMostTitleRows);
  const bool has_header = std::ranges::any_of(titles, [&](const Row& row) {
    return !StartsLikeComment(row.text) && UsualColumns(row) &&
           (delimiter != kBlanks || row.width() == rows.back().width());
  });
  return (has_header ? 2 * kSampleRows : 0) + alike + std::ranges::count_if(rows, HasIntegerEnds);
}

char DetectDelimiter(std::string_view start, const ReadOptions& options) {
  if (options.delimiter) return *options.delimiter;
  if (options.format == Format::kTsv) return '\t';
  const std::string candidates = options.format == Format::kCsv ? ";," : "\t;,| ";
  std::vector<std::size_t> fits;
  for (const char delimiter : candidates)
    fits.push_back(Fit(SampleRows(start, delimiter), delimiter));
  const auto best = std::ranges::max_element(fits);
  return *best == 0 ? candidates.back() : candidates[best - fits.begin()];
}

// A column holds numbers in every row but the first, which has no number at all.
bool HeadsNumbers(absl::Span<const Row> rows) {
  const auto is_number = [](const std::string& field) {
    return NumberIn<double>(field).has_value();
  };
  if (rows.size() < 2 || std::ranges::any_of(rows[0].fields, is_number)) return false;
  for (std::size_t c = 0; c < std::max<std::size_t>(rows[0].width(), 1); ++c) {
    const auto numeric = [&](const Row& row) {
      return c < row.fields.size() && is_number(row.fields[c]);
    };
    if (std::ranges::all_of(rows.subspan(1), numeric)) return true;
  }
  return false;
}

// The header's place among the rows. Those above it are a title, and must not look like edges.
std::optional<std::size_t> FindHeader(absl::Span<const Row> rows, char delimiter,
                                      const ReadOptions& options) {
  if (options.header == false || rows.empty()) return std::nullopt;
  const auto named = [&](const Row& row, const std::string& name) {
    return !name.empty() && !IsInteger(name) && ColumnCalled(row, ColumnWord(name));
  };
  const std::size_t limit = std::min(rows.size(), kMostTitleRows);
  for (std::size_t i = 0; i < limit && !MayBeEdgeOfIntegers(rows[i]); ++i) {
    // Between blanks, a title's words could pass for column names.
    const bool fits = delimiter != kBlanks || i + 1 == rows.size() ||
                      rows[i].fields.size() >= rows[i + 1].width() ||
                      StartsLikeComment(rows[i].text);
    const bool known = UsualColumns(rows[i]) || named(rows[i], options.source_column) ||
                       named(rows[i], options.target_column);
    if (known && fits) return i;
    if (i > 0 && rows[i].width() == rows.back().width() && rows[i - 1].width() == rows[i].width())
      break;
  }
  for (std::size_t i = 0; i < limit && !MayBeEdgeOfIntegers(rows[i]); ++i) {
    if (HeadsNumbers(rows.subspan(i))) return i;
    if (rows[i].width() == rows.back().width())
      return options.header == true ? std::optional(i) : std::nullopt;
  }
  return options.header == true ? std::optional<std::size_t>(0) : std::nullopt;
}

std::size_t ChosenColumn(const std::string& choice, const Row& header, std::size_t otherwise) {
  if (choice.empty()) return otherwise;
  if (const auto number = NumberIn<std::size_t>(choice); number > 0) return *number - 1;
  if (const auto column = ColumnCalled(header, ColumnWord(choice))) return *column;
  Refuse(header.line, "there is no column ", Excerpt(choice),
         ". Give a number from 1, or a name in the header (",
         Excerpt(absl::StrJoin(header.fields, ", ")), ")");
}

void ChooseColumns(const Row& header, const ReadOptions& options, Layout& layout) {
  const std::optional<ColumnPair> usual = UsualColumns(header);
  const auto [source, target] = usual.value_or(ColumnPair(0, 1));
  layout.source = ChosenColumn(options.source_column, header, source);
  layout.target = ChosenColumn(options.target_column, header, target);
  if (layout.source == layout.target)
    Refuse(0, "source and target are the same column: give both --source and --target");
  layout.type = ColumnCalled(header, "type");
  if (!options.source_column.empty() || !options.target_column.empty()) {
    layout.guessed = false;
    return;
  }
  const auto twice = [&](std::size_t column) {
    return std::ranges::count(header.fields, ColumnWord(header.fields[column]), ColumnWord) > 1;
  };
  const auto leads = [&](const char* word) {
    return ColumnCalled(header, word) <= 1 && ColumnCalled(header, word);
  };
  const bool other_first =
      header.width() > 2 &&
      std::ranges::any_of(std::array{"", "id", "index", "edge", "edgeid", "weight", "time",
                                     "timestamp", "date", "label"},
                          leads);
  if (usual ? twice(source) || twice(target) : other_first || ColumnCalled(header, "target") == 0) {
    Refuse(header.line, "the header ", Excerpt(header.text),
           " is ambiguous. Choose the columns with --source and --target");
  }
}

// A title without a header below it is one field, not a number, set off by an empty line.
std::size_t LoneTitles(absl::Span<const Row> rows) {
  const bool has_title = rows.size() > 2 && rows[0].width() == 1 && !IsInteger(rows[0].fields[0]) &&
                         !MayBeEdgeOfIntegers(rows[0]) && rows[1].line > rows[0].line + 1;
  return has_title ? 1 : 0;
}

// Adjacency lists and matrices would read as edges with extra columns.
void RefuseAdjacency(absl::Span<const Row> rows, std::size_t different_widths) {
  const auto every_field = [&](auto test) {
    return std::ranges::all_of(rows, [&](const Row& row) {
      return std::ranges::all_of(absl::MakeConstSpan(row.fields).first(row.width()), test);
    });
  };
  const auto is_bit = [](const std::string& field) { return field == "0" || field == "1"; };
  const bool list = different_widths > 2 && every_field(IsInteger);
  const bool matrix = rows.size() > 2 && rows[0].width() >= rows.size() && every_field(is_bit);
  if (!list && !matrix) return;
  Refuse(0, "the rows are ambiguous: they look like an adjacency ", list ? "list" : "matrix",
         ". Write one edge to a row, or pass --source 1 --target 2 to ignore the other columns");
}

std::string LayoutName(char delimiter) {
  if (delimiter == kBlanks) return "edge list";
  if (delimiter == '\t') return "tab-separated edge list";
  return delimiter == ',' ? "CSV" : absl::StrCat("CSV with '", std::string(1, delimiter), "'");
}

}  // namespace

Layout DetectLayout(std::string_view start, const ReadOptions& options) {
  Layout layout{.delimiter = DetectDelimiter(start, options)};
  layout.notes = {LayoutName(layout.delimiter)};
  const Rows sample = SampleRows(start, layout.delimiter);
  const std::optional<std::size_t> header = FindHeader(sample, layout.delimiter, options);
  const std::size_t skipped = header ? *header + 1 : LoneTitles(sample);
  const auto rows = absl::MakeConstSpan(sample).subspan(skipped);
  const bool real_header = header && !StartsLikeComment(sample[*header].text);
  layout.guessed = !(real_header && UsualColumns(sample[*header])) && !options.header;
  ChooseColumns(header ? sample[*header] : Row(), options, layout);
  if (skipped > header.has_value()) layout.notes.emplace_back("title skipped");
  if (real_header) {
    layout.header = sample[*header].fields;
    layout.notes.push_back("header " + Excerpt(sample[*header].text) + " skipped");
  }

  const auto widths = WidthCounts(rows, kBlanks);
  const auto rarer = [](const auto& a, const auto& b) { return a.second < b.second; };
  if (!rows.empty()) layout.width = std::ranges::max_element(widths, rarer)->first;
  if (layout.guessed) RefuseAdjacency(rows, widths.size() - widths.count(1));
  layout.integer_names = std::ranges::any_of(rows, [&](const Row& row) {
    return std::max(layout.source, layout.target) < row.fields.size() &&
           IsInteger(row.fields[layout.source]) && IsInteger(row.fields[layout.target]);
  });
  const std::size_t columns = widths.empty() ? 0 : widths.rbegin()->first;
  if (columns > 2)
    layout.notes.push_back(
        absl::StrCat(columns - 2, columns == 3 ? " column" : " columns", " ignored"));

  if (!rows.empty()) {
    layout.first_byte = rows[0].text.data() - start.data();
    layout.first_line = rows[0].line;
  } else if (skipped > 0) {
    const Row& last = sample.back();
    layout.first_byte = last.text.data() + last.text.size() - start.data();
    layout.first_line = last.line;
  }
  return layout;
}

}  // namespace eulerank
