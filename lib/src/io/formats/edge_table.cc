// Edge lists as SNAP, KONECT and Network Repository write them, CSV and TSV.
#include <algorithm>
#include <cmath>
#include <sstream>

#include "absl/strings/str_replace.h"
#include "io/formats/formats.h"
#include "io/formats/table_body.h"
#include "io/read_error.h"
#include "io/text.h"

namespace eulerank {
namespace {

constexpr const char* kIfEdgesAreRight =
    "If the first two fields of every row are vertices, pass --source 1 --target 2";

// What the comments at the top say.
struct Declaration {
  std::uint64_t rows = 0;
  std::uint64_t vertices = 0;  // numbered from 1
  std::uint64_t line = 0;
};

Declaration ReadDeclaration(std::string_view start, const ReadOptions& options) {
  Declaration declared;
  bool konect = false;
  for (std::uint64_t line = 1; StartsLikeComment(start) || LineEndAt(start) > 0; ++line) {
    const std::string comment = Lowered(TakeLine(start));
    const auto says = [&](const char* words) { return comment.starts_with(words); };
    if (line == 1 && says("% bip ")) {
      Refuse(
          line,
          "the graph is bipartite: its two columns number different things, and it has no cycles");
    }
    if (!options.as_directed && ((line == 1 && says("% sym ")) || says("# undirected graph"))) {
      RefuseUndirected(line, Excerpt(comment));
    }
    std::istringstream words(comment);
    std::string word;
    if (line == 2 && konect && words >> word >> declared.rows) {
      declared.line = line;
      words >> declared.vertices;
    } else if (std::string label;
               says("# nodes:") && words >> word >> word >> word >> label && label == "edges:") {
      declared.line = line;
      words >> declared.rows;
    }
    konect = says("% asym ") || says("% sym ");
  }
  return declared;
}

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
    CheckShape();
    if (layout_.guessed) CheckGuess();
    if (IsLate()) {
      ++late_rows_;
    } else {
      const Key source = edges_.KeyOf(row_.fields[layout_.source]);
      edges_.Add(source, edges_.KeyOf(row_.fields[layout_.target]));
    }
    return true;
  }

  std::uint64_t count() const { return edges_.edge_count() + late_rows_; }

  // A few words among many numbers are likelier a footer or damage than names.
  void CheckMix() const {
    if (worded_rows_ > 0 && 2 * worded_rows_ <= count()) {
      Refuse(first_worded_line_, "the row ", first_worded_,
             " is malformed: most rows have two integers. ", kIfEdgesAreRight);
    }
  }

 private:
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
             " is ambiguous: a comment needs a space after its mark. ", kIfEdgesAreRight);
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
      if (column >= row_.fields.size() || row_.fields[column].empty()) {
        Refuse(
            row_.line, "the row ", Excerpt(row_.text), " has nothing in field ", column + 1,
            ", and an edge needs a source and a target. Complete or delete it, or set --delimiter");
      }
    }
    if (row_.text.find('\0') != std::string_view::npos)
      Refuse(row_.line, "a zero byte: the file is damaged");
    if (layout_.type && *layout_.type < row_.fields.size() && !options_.as_directed) {
      const std::string type = Lowered(row_.fields[*layout_.type]);
      if (type == "undirected") RefuseUndirected(row_.line, "its Type column says so");
    }
    if (layout_.header.empty()) return;
    if (row_.fields == layout_.header && !row_.text.starts_with('"')) {
      Refuse(row_.line, "the header comes a second time. Delete this row");
    }
    if (row_.width() > layout_.header.size() && !HasIntegerNames()) {
      Refuse(row_.line, "the row ", Excerpt(row_.text),
             " has more fields than the header. Put a name that holds the delimiter in quotes");
    }
  }

  bool HasIntegerNames() const {
    return IsInteger(row_.fields[layout_.source]) && IsInteger(row_.fields[layout_.target]);
  }

  void CheckGuess() {
    if (HasIntegerNames()) return;
    if (worded_rows_++ == 0) {
      first_worded_line_ = row_.line;
      first_worded_ = Excerpt(row_.text);
    }
    for (const std::string& name : {row_.fields[0], row_.fields[1]}) {
      if (name.find_first_of(".+") != std::string::npos && NumberIn<double>(name)) {
        Refuse(row_.line, Excerpt(name), " is ambiguous: it looks like a weight. ",
               kIfEdgesAreRight);
      }
    }
    if (row_.width() <= 2 || NumberIn<double>(row_.fields[2]) ||
        row_.fields[2].find_first_of("{#") == 0)
      return;
    if (layout_.header.empty() && (layout_.delimiter == kBlanks || row_.width() > layout_.width)) {
      Refuse(row_.line, "the row ", Excerpt(row_.text),
             " is ambiguous: a name that holds the delimiter needs quotes. ", kIfEdgesAreRight);
    }
  }

  bool IsLate() const {
    if (!options_.time_filter) return false;
    const auto [column, until] = *options_.time_filter;
    const bool present = column >= 1 && column <= std::ssize(row_.fields);
    const std::optional<double> time =
        present ? NumberIn<double>(row_.fields[column - 1]) : std::nullopt;
    if (!time || std::isnan(*time))
      Refuse(row_.line, "the row ", Excerpt(row_.text), " has no number in column ", column,
             ", the time");
    return *time > until;
  }

  const Layout& layout_;
  const ReadOptions& options_;
  EdgeCollector& edges_;
  Row row_;
  std::uint64_t late_rows_ = 0;
  std::uint64_t worded_rows_ = 0;
  std::uint64_t first_worded_line_ = 0;
  std::string first_worded_;
};

// Two kinds of first row show only in the end that they are no edge.
void CheckFirstRow(const Row& first, EdgeCollector& edges) {
  const std::string& source = first.fields.at(0);
  const std::string& target = first.fields.at(1);
  const std::uint64_t others = edges.edge_count() - 1;
  const auto is_lone_word = [&](const std::string& name) {
    return !IsInteger(name) && edges.EdgesAt(edges.KeyOf(name)) == 1;
  };
  const bool counts = others >= 10 && NumberIn<std::uint64_t>(target) == others &&
                      IsInteger(source) && edges.EdgesAt(edges.KeyOf(target)) == 1;
  if (counts || (others >= 3 && edges.name_count() <= others + 2 && is_lone_word(source) &&
                 is_lone_word(target))) {
    Refuse(
        first.line, "the first row, ", Excerpt(source + " " + target), ", is ambiguous: it may be ",
        counts ? "the counts of vertices and edges" : "a header, as its names occur nowhere else",
        ". Pass --header to skip it, or --no-header to keep it");
  }
}

}  // namespace

void ReadEdgeTable(ByteStream& stream, const ReadOptions& options, EdgeCollector& edges) {
  const std::string_view start = PeekLines(stream);
  const Declaration declared = ReadDeclaration(start, options);
  const Layout layout = DetectLayout(start, options);
  edges.notes.insert(edges.notes.begin(), layout.notes.begin(), layout.notes.end());
  Row first;
  RowScanner(start.substr(layout.first_byte), layout.delimiter, layout.first_line).Next(first);
  const bool first_is_edge = first.width() >= 2 && !StartsLikeComment(Trimmed(first.text));
  stream.Skip(layout.first_byte);

  EdgeRows rows(layout, options, edges);
  ReadTableBody(
      stream,
      {.delimiter = layout.delimiter,
       .first_line = layout.first_line,
       .fast = layout.source == 0 && layout.target == 1 && !layout.type && !options.time_filter,
       .take_row = [&](RowScanner& scanner) { return rows.Take(scanner); }},
      edges);
  if (rows.count() < declared.rows) {
    Refuse(declared.line, "it declares ", declared.rows, " edges, but the file has only ",
           rows.count(),
           " rows. Download it again, or delete that line if you cut the file yourself");
  }
  rows.CheckMix();
  if (options.time_filter) return;
  if (layout.guessed && layout.header.empty() && first_is_edge && edges.edge_count() > 0)
    CheckFirstRow(first, edges);
  edges.DeclareNumbers(declared.vertices, declared.line);
}

}  // namespace eulerank
