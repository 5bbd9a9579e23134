// Edge lists as SNAP, KONECT and Network Repository write them, CSV and TSV.
#include <algorithm>
#include <array>
#include <limits>

#include "absl/strings/str_format.h"
#include "absl/strings/str_replace.h"
#include "base/counted.h"
#include "io/formats/formats.h"
#include "io/formats/table_body.h"
#include "io/read_error.h"
#include "io/table/declaration.h"
#include "io/table/fields.h"
#include "io/table/layout.h"
#include "io/text.h"

namespace eulerank {
namespace {

// Takes rows one at a time, and keeps what it needs to see whether they were meant as edges.
class EdgeRows {
 public:
  EdgeRows(const Layout& layout, const ReadOptions& options, EdgeCollector& edges)
      : layout_(layout), options_(options), edges_(edges) {}

  bool Take(RowScanner& scanner) {
    if (IsComment(scanner)) {
      scanner.SkipLine();
      return true;
    }
    if (!scanner.Next(row_)) return false;
    if (row_.width() == 0) return true;
    SplitIfSeparatedOtherwise();
    if (LacksAnEnd() && options_.skip_missing) {
      ++skipped_rows_;
      return true;
    }
    CheckShape();
    CheckNames();
    IsLate() ? void(++late_rows_) : AddEdge();
    return true;
  }

  std::uint64_t count() const { return edges_.edge_count() + late_rows_ + skipped_rows_; }

  // A few words among many numbers are likelier missing values, a footer or damage than names.
  void Finish() const {
    if (missing_.count > 0 && worded_.count == 0 && missing_.count < count()) {
      Refuse(missing_.first_line, "the row ", missing_.first,
             " lacks a vertex: the other ids are "
             "numbers. To leave out such rows, pass --skip-missing");
    }
    if (layout_.guessed && worded_.count > 0 && 2 * worded_.count <= count()) {
      Refuse(worded_.first_line, "the row ", worded_.first,
             " is malformed: most rows have two integers. Correct or delete it. If it is an edge, "
             "pass "
             "--source ",
             layout_.source + 1, " --target ", layout_.target + 1);
    }
    if (options_.skip_missing)
      edges_.notes.push_back(Counted(skipped_rows_, "row") +
                             " without a source or a target left out");
    if (layout_.time && earliest_ <= latest_) {
      edges_.notes.push_back(absl::StrFormat("from %.15g to %.15g", earliest_, latest_));
      edges_.notes.push_back(Counted(late_rows_, "later row") + " left out");
    }
  }

 private:
  struct OddRows {
    std::uint64_t count = 0;
    std::uint64_t first_line = 0;
    std::string first;

    void Add(const Row& row) {
      if (count++ > 0) return;
      first_line = row.line;
      first = Excerpt(row.text);
    }
  };

  std::string_view Field(std::optional<std::size_t> column) const {
    return column && *column < row_.fields.size() ? row_.fields[*column] : std::string_view();
  }

  void AddEdge() {
    const Key source = edges_.KeyOf(Field(layout_.source));
    const Key target = edges_.KeyOf(Field(layout_.target));
    const EdgeValue value{AttributeValue(Field(layout_.value), layout_.value_key), row_.line};
    const std::string type = Lowered(Field(layout_.type));
    if (type == "undirected") {
      edges_.AddUndirected(source, target, value, {row_.line, "its Type column says so"});
    } else {
      edges_.Add(source, target, value);
    }
  }

  // In quotes, NA is a name.
  bool IsMissing(std::string_view field) const {
    return field.empty() || (IsMissingMark(field) && row_.text.find('"' + std::string(field) +
                                                                    '"') == std::string_view::npos);
  }

  bool LacksAnEnd() const {
    return IsMissing(Field(layout_.source)) || IsMissing(Field(layout_.target));
  }

  bool IsComment(const RowScanner& scanner) const {
    const std::string_view line = Trimmed(scanner.PeekLine());
    if (line == "\x1a") return true;  // DOS's end of file
    if (!StartsLikeComment(line)) return false;
    Row row;
    if (!MayBeName(line) || !RowScanner(line, layout_.delimiter).Next(row) || row.width() < 2)
      return true;
    if (layout_.integer_names && (layout_.header.empty() || IsInteger(row.fields[0].substr(1))))
      return true;
    if (layout_.guessed && layout_.delimiter == kBlanks) {
      Refuse(scanner.line(), Excerpt(line),
             " is ambiguous: a comment needs a space after its mark. If it is an edge, pass "
             "--source 1 --target 2");
    }
    return false;
  }

  // Two integers are an edge even where the other rows have another delimiter.
  void SplitIfSeparatedOtherwise() {
    if (row_.width() != 1 || options_.delimiter || layout_.width > 2) return;
    const std::string spaced = absl::StrReplaceAll(row_.fields[0], {{",", " "}});
    Row other;
    if (RowScanner(spaced, kBlanks).Next(other) && other.fields.size() == 2 &&
        std::ranges::all_of(other.fields, IsInteger)) {
      row_.fields = other.fields;
    }
  }

  void CheckShape() const {
    for (const std::size_t column : {layout_.source, layout_.target}) {
      if (!Field(column).empty()) continue;
      if (row_.fields.size() == 1 && row_.text.find_first_of("([") == 0)
        Refuse(row_.line, "the row ", Excerpt(row_.text),
               " is in brackets. Convert it with: tr -d '()[]' < FILE > graph.csv");
      // With one field, the row may as well be cut off or split by something else.
      Refuse(row_.line, "the row ", Excerpt(row_.text), " has nothing in field ", column + 1,
             ", and an edge needs a source and a target. ",
             row_.fields.size() > 1 ? "To leave out such rows, pass --skip-missing"
                                    : "Complete or delete it, or set --delimiter");
    }
    if (row_.text.find('\0') != std::string_view::npos)
      Refuse(row_.line, "a zero byte: the file is damaged");
    const std::size_t most = layout_.header.empty() ? layout_.width : layout_.header.size();
    const bool may_be_split = layout_.delimiter == ',' || !layout_.header.empty();
    if (edges_.weighted() && may_be_split && row_.width() > most && !LacksAnEnd() &&
        !row_.text.ends_with('}')) {
      Refuse(row_.line, "the row ", Excerpt(row_.text),
             " has too many fields. Write a weight with a decimal point and no "
             "other mark");
    }
    if (layout_.header.empty()) return;
    if (row_.fields == layout_.header && !row_.text.starts_with('"')) {
      Refuse(row_.line, "the header comes a second time. Delete this row");
    }
    if (row_.width() > layout_.header.size() && !HasIntegerNames() && !LacksAnEnd()) {
      Refuse(row_.line, "the row ", Excerpt(row_.text),
             " has more fields than the header. Put a name that holds the delimiter in quotes");
    }
  }

  bool HasIntegerNames() const {
    return IsInteger(row_.fields[layout_.source]) && IsInteger(row_.fields[layout_.target]);
  }

  void CheckNames() {
    if (HasIntegerNames()) return;
    const std::array ends = {Field(layout_.source), Field(layout_.target)};
    const auto is_word = [&](std::string_view name) {
      return !IsMissing(name) && KindOf(name) != FieldKind::kInteger;
    };
    if (std::ranges::any_of(ends, is_word)) {
      worded_.Add(row_);
    } else if (LacksAnEnd()) {
      missing_.Add(row_);
    }
    if (layout_.guessed) CheckGuess(ends);
  }

  void CheckGuess(const std::array<std::string_view, 2>& ends) const {
    for (const std::string_view name : ends) {
      if (name.find('.') != std::string::npos && NumberIn<double>(name) &&
          KindOf(name) == FieldKind::kDecimal) {
        Refuse(row_.line, Excerpt(name),
               " is ambiguous: it looks like a weight. If it is a vertex, pass --source ",
               layout_.source + 1, " --target ", layout_.target + 1);
      }
      if (name.find("E+") != std::string::npos && NumberIn<double>(name))
        Refuse(row_.line, "a spreadsheet has rounded the id ", Excerpt(name),
               ". Export the ids as text");
    }
    if (row_.width() <= 2 || !layout_.header.empty() || layout_.names_are_whole) return;
    const bool plainly_no_name =
        KindOf(row_.fields[2]) != FieldKind::kWord || row_.fields[2].find_first_of("{#") == 0;
    if (!plainly_no_name && (layout_.delimiter == kBlanks || row_.width() > layout_.width)) {
      Refuse(row_.line, "the row ", Excerpt(row_.text),
             " is ambiguous: if a name holds the delimiter, put it in quotes. Only if ",
             Excerpt(ends[0]), " and ", Excerpt(ends[1]),
             " are whole names, pass --source 1 --target 2");
    }
  }

  bool IsLate() {
    if (!layout_.time) return false;
    const std::optional<double> time = ParseTime(Field(layout_.time));
    if (!time) {
      Refuse(row_.line, "the row ", Excerpt(row_.text), " has no number in column ",
             *layout_.time + 1, ", the time, nor a date such as 2012-06-30");
    }
    earliest_ = std::min(earliest_, *time);
    latest_ = std::max(latest_, *time);
    return *time > options_.time_filter->until;
  }

  const Layout& layout_;
  const ReadOptions& options_;
  EdgeCollector& edges_;
  Row row_;
  std::uint64_t late_rows_ = 0;
  std::uint64_t skipped_rows_ = 0;
  OddRows worded_;
  OddRows missing_;
  double earliest_ = std::numeric_limits<double>::infinity();
  double latest_ = -std::numeric_limits<double>::infinity();
};

// Some kinds of first row show only in the end that they are no edge.
void CheckFirstRow(const Row& first, const Layout& layout, EdgeCollector& edges) {
  const std::string& source = first.fields.at(layout.source);
  const std::string& target = first.fields.at(layout.target);
  const std::uint64_t others = edges.edge_count() - 1;
  const auto is_lone = [&](const std::string& name) {
    return edges.EdgesAt(edges.KeyOf(name)) == 1;
  };
  const bool counts = others >= 3 && IsInteger(source) &&
                      (NumberIn<std::uint64_t>(target) == others ||
                       (source == target && first.width() == 3 &&
                        NumberIn<std::uint64_t>(first.fields[2]) == others)) &&
                      (source == target || is_lone(target));
  const bool words =
      others > 0 && !IsInteger(source) && !IsInteger(target) && is_lone(source) && is_lone(target);
  if (layout.guessed &&
      ((counts && others >= 10) || (words && others >= 3 && edges.name_count() <= others + 2))) {
    Refuse(
        first.line, "the first row, ", Excerpt(source + " " + target), ", is ambiguous: it may be ",
        counts ? "the counts of vertices and edges" : "a header, as its names occur nowhere else",
        ". Pass --header to skip it, or --no-header to keep it");
  }
  // pandas numbers the columns that have no names.
  const bool numbered = others > 0 && layout.delimiter != kBlanks &&
                        source == absl::StrCat(layout.source) &&
                        target == absl::StrCat(layout.target);
  const bool three_numbered =
      first.width() > 2 && first.fields[2] == "2" && layout.delimiter == ',';
  if (words || counts || (numbered && (three_numbered || (is_lone(source) && is_lone(target))))) {
    edges.warnings.push_back(
        absl::StrCat("The first row, ", Excerpt(first.text),
                     ", is taken as an edge: if it is a header, pass --header"));
  }
}

}  // namespace

void ReadEdgeTable(ByteStream& stream, const TableSample& sample, const ReadOptions& options,
                   EdgeCollector& edges) {
  const Layout layout = DetectLayout(stream, sample, options);
  const std::string_view start = PeekLines(stream);
  const Declaration declared = ReadDeclaration(start, options);
  edges.notes.insert(edges.notes.begin(), layout.notes.begin(), layout.notes.end());
  edges.warnings.insert(edges.warnings.end(), layout.warnings.begin(), layout.warnings.end());
  edges.names_are_fields = true;
  Row first;
  const std::string first_text(start.substr(std::min(start.size(), layout.first_byte), 4096));
  RowScanner(first_text, layout.delimiter, layout.first_line).Next(first);
  const bool first_is_edge =
      first.text.size() < 4096 && !StartsLikeComment(Trimmed(first.text)) &&
      std::ranges::all_of(std::array{layout.source, layout.target}, [&](std::size_t c) {
        return c < first.width() && KindOf(first.fields[c]) != FieldKind::kMissing;
      });
  stream.Skip(layout.first_byte);

  EdgeRows rows(layout, options, edges);
  ReadTableBody(stream,
                {.delimiter = layout.delimiter,
                 .first_line = layout.first_line,
                 .fast = layout.source == 0 && layout.target == 1 && !layout.type && !layout.time,
                 .value_column = layout.value.value_or(0),
                 .take_row = [&](RowScanner& scanner) { return rows.Take(scanner); }},
                edges);
  if (declared.dynamic && edges.values().negatives > 0) {
    Refuse(
        1,
        "this is one of KONECT's dynamic lists, whose rows of weight -1 remove edges. For the "
        "graph at the end, convert it with: "
        R"(awk '!/^%/ {n[$1 " " $2] += $3} END {for (e in n) if (n[e] > 0) print e}' FILE > graph.txt)");
  }
  if (rows.count() < declared.rows) {
    Refuse(declared.line, "it declares ", declared.rows, " edges, but the file has only ",
           rows.count(),
           " rows. Download it again, or delete that line if you cut the file yourself");
  }
  rows.Finish();
  if (options.time_filter) return;
  if (!options.header && layout.header.empty() && first_is_edge && edges.edge_count() > 0)
    CheckFirstRow(first, layout, edges);
  edges.DeclareNumbers(declared.vertices, declared.line);
}

}  // namespace eulerank
