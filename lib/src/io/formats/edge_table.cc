// Edge lists as SNAP, KONECT and Network Repository write them, CSV and TSV.
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_replace.h"
#include "base/counted.h"
#include "io/formats/declared_counts.h"
#include "io/formats/table_body.h"
#include "io/table/edge_maker.h"

namespace eulerank {
namespace {

// Rows of some kind: how many, and the first.
struct OddRows {
  std::uint64_t count = 0;
  std::uint64_t line = 0;
  std::string first;

  void Add(const Row& row) {
    if (count++ == 0) *this = {1, row.line, Excerpt(row.text)};
  }
};

// Takes the rows, and keeps what it needs to see whether they were meant as edges.
class EdgeRows {
 public:
  EdgeRows(const Layout& layout, const ReadOptions& options, EdgeCollector& edges)
      : layout_(layout), options_(options), edges_(edges), maker_(layout, options, edges) {}

  bool Take(RowScanner& scanner) {
    if (IsComment(scanner)) {
      scanner.SkipLine();
      return true;
    }
    if (!scanner.Next(row_)) return false;
    if (row_.width() > 0) TakeRow(row_);
    return true;
  }

  // With those of the fast path, which reads no games.
  std::uint64_t count() const {
    return (layout_.referee ? maker_.games() : edges_.edge_count()) + late_ + maker_.skipped();
  }

  // A few words among many numbers are likelier missing values, a footer or damage than names.
  void Finish() const {
    const bool numbers = !layout_.word_names;
    if (numbers && missing_.count > 0 && worded_.count == 0 && missing_.count < count())
      Refuse(missing_.line, "the row ", missing_.first,
             " lacks a vertex, as the other ids are numbers. ", HowToSkip());
    if (numbers && layout_.guessed && worded_.count > 0 && 2 * worded_.count <= count()) {
      Refuse(worded_.line, "the row ", worded_.first,
             " is malformed: most rows have two integers. Correct or delete it, or if it is an "
             "edge pass ",
             EndsAsOptions());
    }
    if (marked_.count > 0) {
      edges_.Warn(Counted(marked_.count, "row"), " left out as comments, such as ", marked_.first,
                  ": to read one, put its first field in quotes");
    }
    maker_.NoteCounts();
    if (layout_.time && earliest_ <= latest_)
      edges_.Note(absl::StrFormat("from %.15g to %.15g, %s left out", earliest_, latest_,
                                  Counted(late_, "later row")));
  }

 private:
  Message EndsAsOptions() const {
    return SourceAndTarget(absl::StrCat(layout_.ends.source + 1),
                           absl::StrCat(layout_.ends.target + 1));
  }

  // In quotes, NA is a name.
  static bool IsMissing(const Row& row, std::string_view field) {
    return field.empty() ||
           (IsMissingMark(field) && !Has(row.text, '"' + std::string(field) + '"'));
  }

  void TakeRow(Row& row) {
    if (row.width() == 1) SplitIfSeparatedOtherwise(row);
    const std::array ends = {row[layout_.ends.source], row[layout_.ends.target]};
    const bool integers = IsInteger(ends[0]) && IsInteger(ends[1]);
    if (!integers && (IsMissing(row, ends[0]) || IsMissing(row, ends[1]))) {
      if (maker_.Skip()) return;
      CheckMissingEnd(row);
    }
    CheckShape(row, integers);
    if (!integers) CheckNames(row, ends);
    if (layout_.time && IsLate(row)) return void(++late_);
    const auto edge = [&] {
      return RowEdge{edges_.KeyOf(ends[0]), edges_.KeyOf(ends[1]), {ValueOf(row), row.line}};
    };
    if (!maker_.Take(row, edge) && !maker_.Skip()) RefuseRow(row, "has no result. ", HowToSkip());
  }

  std::string_view ValueOf(const Row& row) const {
    if (layout_.value) return AttributeValue(row[*layout_.value], layout_.value_key);
    return layout_.referee ? "1" : "";
  }

  bool IsComment(const RowScanner& scanner) {
    const std::string_view line = scanner.PeekComment();
    if (line.empty()) return false;
    const Row row = SplitLine(line, layout_.delimiter, scanner.line());
    if (row.width() < 2 || row.text.empty()) return true;
    // Among numbered rows, "#1 2" is one put out of use.
    const bool out_of_use =
        layout_.integer_names && layout_.numbered && !row[0].empty() && IsInteger(row[0].substr(1));
    if (out_of_use ||
        (!MayBeName(line) && layout_.delimiter != kBlanks && row.width() == layout_.width))
      marked_.Add(row);
    if (out_of_use || !MayBeName(line)) return true;
    if (layout_.integer_names && layout_.header.empty())
      return !IsInteger(row[layout_.ends.source]) || !IsInteger(row[layout_.ends.target]);
    if (layout_.guessed && layout_.delimiter == kBlanks) {
      Refuse(row.line, Excerpt(line),
             " is ambiguous: a comment needs a space after its mark. If it is an edge, pass ",
             EndsAsOptions());
    }
    return false;
  }

  // Two integers are an edge even where the other rows have another delimiter.
  void SplitIfSeparatedOtherwise(Row& row) const {
    if (options_.delimiter || layout_.width > 2) return;
    const Row other = SplitLine(absl::StrReplaceAll(row.fields[0], {{",", " "}}), kBlanks);
    if (other.fields.size() == 2 && IsInteger(other[0]) && IsInteger(other[1]))
      row.fields = other.fields;
  }

  void CheckMissingEnd(const Row& row) const {
    for (const std::size_t c : {layout_.ends.source, layout_.ends.target}) {
      if (IsErrorValue(row[c]) && IsMissing(row, row[c]))
        RefuseRow(row, "has a spreadsheet's error in place of a vertex. ", HowToSkip());
      if (!row[c].empty()) continue;
      if (row.fields.size() == 1 && row.text.find_first_of("([") == 0)
        RefuseRow(row, "is in brackets. ", SeeRecipe("Rows in brackets"));
      // With one field, the row may as well be cut off or split by something else.
      RefuseRow(row, "has nothing in field ", c + 1, ", and an edge needs a source and a target. ",
                row.fields.size() > 1
                    ? Message("If a blank means the name above it, fill that in. ", HowToSkip())
                    : Message("Complete or delete it, or set ", Option{"delimiter"}));
    }
  }

  void CheckShape(const Row& row, bool integers) const {
    if (Has(row.text, '\0')) Refuse(row.line, "a zero byte: the file is damaged");
    const std::vector<std::string>& header = layout_.header;
    if (row.fields == header && !row.text.starts_with('"'))
      Refuse(row.line, "the header comes a second time. Delete this row");
    if (row.width() <= (header.empty() ? layout_.width : header.size())) return;
    const bool weight_may_be_split = edges_.weighted() && !row.text.ends_with('}');
    if (header.empty() ? weight_may_be_split && layout_.delimiter == ','
                       : weight_may_be_split || !integers) {
      RefuseRow(row,
                header.empty() || edges_.weighted() ? "has too many fields"
                                                    : "has more fields than the header",
                ". Put a name or a weight that holds the delimiter in quotes");
    }
  }

  void CheckNames(const Row& row, const std::array<std::string_view, 2>& ends) {
    const auto is_word = [&](std::string_view name) {
      return !IsMissing(row, name) && KindOf(name) != FieldKind::kInteger;
    };
    if (std::ranges::any_of(ends, is_word)) {
      worded_.Add(row);
    } else if (IsMissing(row, ends[0]) || IsMissing(row, ends[1])) {
      missing_.Add(row);
    }
    if (!layout_.guessed) return;
    for (const std::string_view name : ends) {
      if (name[0] > '9' || !NumberIn<double>(name)) continue;
      if (Has(name, '.') && KindOf(name) == FieldKind::kDecimal)
        Refuse(row.line, Excerpt(name),
               " is ambiguous: it looks like a weight. Choose the columns of the vertices with ",
               SourceAndTarget());
      if (Has(name, "E+"))
        Refuse(row.line, "a spreadsheet has rounded the id ", Excerpt(name),
               ". Export the ids as text");
    }
    if (row.width() <= 2 || !layout_.header.empty() || layout_.names_are_whole || layout_.referee)
      return;
    const bool plainly_no_name = KindOf(row[2]) != FieldKind::kWord ||
                                 row[2].find_first_of("{#") == 0 || ReadsAsWeight(row[2]);
    if (!plainly_no_name && (layout_.delimiter == kBlanks || row.width() > layout_.width)) {
      RefuseRow(row, "is ambiguous: if a name holds the delimiter, put it in quotes. Only if ",
                Excerpt(ends[0]), " and ", Excerpt(ends[1]), " are whole names, pass ",
                EndsAsOptions());
    }
  }

  bool IsLate(const Row& row) {
    const std::optional<double> time = ParseTime(row[*layout_.time]);
    if (!time)
      RefuseRow(row, "has no number in column ", *layout_.time + 1,
                ", the time, nor a date such as 2012-06-30");
    earliest_ = std::min(earliest_, *time);
    latest_ = std::max(latest_, *time);
    return *time > options_.time_filter->until;
  }

  const Layout& layout_;
  const ReadOptions& options_;
  EdgeCollector& edges_;
  EdgeMaker maker_;
  Row row_;
  std::uint64_t late_ = 0;
  OddRows worded_;
  OddRows missing_;
  OddRows marked_;
  double earliest_ = std::numeric_limits<double>::infinity();
  double latest_ = -std::numeric_limits<double>::infinity();
};

std::optional<PlainForm> PlainFormOf(const Layout& layout, bool weighted) {
  const bool has_header = !layout.header.empty();
  const bool may_have_spaces = layout.delimiter == kBlanks && layout.width > 2 && !has_header &&
                               !layout.names_are_whole && !weighted;
  if (layout.ends.source != 0 || layout.ends.target != 1 || layout.type || layout.time ||
      layout.referee || layout.value_key != "weight" || (layout.word_names && may_have_spaces))
    return std::nullopt;
  PlainForm form{
      .names = layout.word_names, .weighted = weighted, .value_column = layout.value.value_or(0)};
  if (form.names || weighted) form.most_fields = has_header ? layout.header.size() : layout.width;
  if (has_header) form.header = layout.header[0];
  return form;
}

// Some kinds of first row show only in the end that they are no edge.
void CheckFirstRow(const Row& first, const Layout& layout, EdgeCollector& edges) {
  const std::string source(first[layout.ends.source]);
  const std::string target(first[layout.ends.target]);
  if (edges.edge_count() < 2 || first.text.empty() || first.text.size() >= 4096 ||
      StartsLikeComment(Trimmed(first.text)) || KindOf(source) == FieldKind::kMissing ||
      KindOf(target) == FieldKind::kMissing)
    return;
  const std::uint64_t others = edges.edge_count() - 1;
  const auto is_lone = [&](std::string_view name) { return edges.EdgesAt(edges.KeyOf(name)) == 1; };
  const auto is_count = [&](std::string_view field) { return field == std::to_string(others); };
  const bool counts =
      others >= 3 && IsInteger(source) &&
      (source == target ? is_count(target) || (first.width() == 3 && is_count(first[2]))
                        : is_count(target) && is_lone(target));
  const bool words = !IsInteger(source) && !IsInteger(target) && is_lone(source) && is_lone(target);
  if (layout.guessed &&
      ((counts && others >= 10) || (words && others >= 3 && edges.name_count() <= others + 2))) {
    Refuse(
        first.line, "the first row, ", Excerpt(source + " " + target), ", is ambiguous: it may be ",
        counts ? "the counts of vertices and edges" : "a header, as its names occur nowhere else",
        ". Pass ", Option::On("header"), " to skip it, or ", Option::Off("header"), " to keep it");
  }
  // pandas numbers the columns that have no names.
  const bool numbered = layout.delimiter != kBlanks && source == absl::StrCat(layout.ends.source) &&
                        target == absl::StrCat(layout.ends.target);
  const bool three_numbered = first[2] == "2" && layout.delimiter == ',';
  if (words || counts || (numbered && (three_numbered || (is_lone(source) && is_lone(target))))) {
    edges.Warn("The first row, ", Excerpt(first.text),
               ", is taken as an edge: if it is a header, pass ", Option::On("header"));
  }
}

// A title as wide as the table, and a header that names a vertex, could be edges.
void CheckSkippedRows(const TableSample& sample, const Layout& layout, EdgeCollector& edges) {
  const auto warn = [&](const Row& row, const char* role) {
    edges.Warn("Line ", row.line, ", ", Excerpt(absl::StrJoin(row.fields, " ")),
               ", is skipped as a ", role, ": if it is an edge, pass ", Option::Off("header"));
  };
  for (const Row& row : sample.above) {
    if (row.width() == layout.width) return warn(row, "title");
  }
  if (sample.header && !layout.header.empty() &&
      (edges.HasName((*sample.header)[layout.ends.source]) ||
       edges.HasName((*sample.header)[layout.ends.target])))
    warn(*sample.header, "header");
}

}  // namespace

void ReadEdgeTable(ByteStream& stream, const TableSample& sample, const ReadOptions& options,
                   EdgeCollector& edges) {
  const Layout layout = DetectLayout(sample, options);
  const std::string_view start = PeekLines(stream);
  const Declaration declared = ReadDeclaration(start, options);
  edges.notes.insert(edges.notes.begin(), layout.notes.begin(), layout.notes.end());
  edges.warnings.insert(edges.warnings.end(), layout.warnings.begin(), layout.warnings.end());
  edges.tip = layout.tip;
  edges.names_are_fields = true;
  const std::string first_text(start.substr(std::min(start.size(), sample.first_byte), 4096));
  const Row first = SplitLine(first_text, layout.delimiter, sample.first_line);
  stream.Skip(sample.first_byte);

  EdgeRows rows(layout, options, edges);
  TableBody body{layout.delimiter, sample.first_line};
  body.plain = PlainFormOf(layout, edges.weighted());
  ReadTableBody(stream, body, edges, [&](RowScanner& scanner) { return rows.Take(scanner); });
  if (declared.dynamic && edges.weights.negatives() > 0) {
    Refuse(1, "this is one of KONECT's dynamic lists, whose rows of weight -1 remove edges. ",
           SeeRecipe("KONECT's dynamic lists"));
  }
  if (rows.count() < declared.rows) {
    Refuse(declared.line, "it declares ", declared.rows, " edges, but the file has only ",
           rows.count(),
           " rows. Download it again, or delete that line if you cut the file yourself");
  }
  rows.Finish();
  if (!options.header && ColumnNamesIn(options).empty()) CheckSkippedRows(sample, layout, edges);
  if (options.time_filter) return;
  if (!options.header && layout.header.empty() && !layout.referee)
    CheckFirstRow(first, layout, edges);
  edges.DeclareNumbers(declared.vertices, declared.line);
}

}  // namespace eulerank
