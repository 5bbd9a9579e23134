#include "io/vertex_list.h"

#include <algorithm>

#include "base/arena.h"
#include "io/atomic_file.h"
#include "io/encoding.h"
#include "io/formats/formats.h"
#include "io/read_error.h"
#include "io/reading.h"
#include "io/table/columns.h"
#include "io/unpack.h"

namespace eulerank {
namespace {

bool IsVertexWord(std::string_view field) {
  return IsOneOf(ColumnWord(field), {"id", "name", "label", "node", "nodeid", "vertex", "user",
                                     "userid", "username"}) ||
         MeaningOf(field) == Meaning::kSource;
}

// With any delimiter. TsvWriter puts a vertex called source in quotes.
bool IsOurHeader(std::string_view line) {
  return line.starts_with("source") && std::ranges::any_of(std::string_view("\t,; "), [&](char c) {
           const Row row = SplitLine(line, c);
           return row[0] == "source" && row[1] == "target";
         });
}

class ListReader {
 public:
  ListReader(std::size_t width, FindVertex find, bool skips_our_headers = false)
      : width_(width), find_(std::move(find)), skips_our_headers_(skips_our_headers) {}

  VertexList Read(std::string_view text, ReadOptions options) {
    TableSample sample = SampleTable(text, options);
    // What names a vertex is no header, unless it is the one that we write.
    if (sample.header && HasKnownName(*sample.header) && !text.starts_with("source\ttarget") &&
        !Skips(sample.header->text)) {
      options.header = false;
      sample = SampleTable(text, options);
    } else if (!sample.header && !sample.rows.empty() && !HasKnownName(sample.rows[0]) &&
               IsVertexWord(sample.rows[0].fields[0])) {
      sample.header = sample.rows[0];
      sample.rows.erase(sample.rows.begin());
    }
    // Ours may stand below rows, if a later cut was added to them.
    list_.header_line = sample.header && !Skips(sample.header->text) ? sample.header->line : 0;
    list_.columns = width_ == 1 ? std::vector{NameColumn(sample)} : PairColumns(sample);
    RowScanner scanner(text, sample.delimiter);
    while (!scanner.rest().empty()) {
      const std::string_view line = Trimmed(scanner.PeekLine());
      Row row{.text = line, .line = scanner.line()};
      if (StartsLikeComment(line) || !scanner.Next(row)) {
        RowScanner(line, sample.delimiter, scanner.line()).Next(row);
        scanner.SkipLine();
      }
      const bool is_blank = line.find_first_not_of(" \t,;") == std::string_view::npos;
      if (row.line > list_.header_line && !is_blank && !Skips(line)) Take(row, sample.delimiter);
    }
    return std::move(list_);
  }

 private:
  bool Skips(std::string_view line) const {
    return skips_our_headers_ && IsOurHeader(Trimmed(line));
  }

  bool HasKnownName(const Row& row) const {
    return find_(Trimmed(row.text)) ||
           std::ranges::any_of(row.fields,
                               [&](const std::string& field) { return find_(field).has_value(); });
  }

  // The one with most known names; but row numbers and counts may be ids by chance.
  std::size_t NameColumn(const TableSample& sample) const {
    const Profile profile(sample.rows);
    std::vector<double> scores(std::max<std::size_t>(profile.width(), 1));
    for (std::size_t c = 0; c < profile.width(); ++c) {
      const auto known = [&](const Row& row) { return find_(row[c]).has_value(); };
      const bool titled = sample.header && c < sample.header->fields.size();
      const std::string_view title = titled ? sample.NameOf(c) : "?";
      double trust = c == 0 ? 4 : 1;
      if (MeaningOf(title) >= Meaning::kIndex) trust = 0.01;
      if (IsVertexWord(title)) trust = 8;
      // "Ann Lee" is not Lee.
      if (c > 0 && sample.delimiter == kBlanks && !titled && profile[0].kind == FieldKind::kWord)
        trust = 0;
      scores[c] = trust * static_cast<double>(std::ranges::count_if(sample.rows, known));
    }
    return std::ranges::max_element(scores) - scores.begin();
  }

  static std::vector<std::size_t> PairColumns(const TableSample& sample) {
    const ColumnChoice choice = ChooseEnds(sample, Profile(sample.rows), {});
    if (!choice.doubt.empty())
      Refuse(0, "the columns of the pairs are ambiguous. Call them source and target in a header");
    return {choice.ends.source, choice.ends.target};
  }

  // Blanks separate a single name only from a number: "Ann Lee" is not Ann.
  std::optional<ListedRow> Pick(const Row& row, char delimiter) const {
    const auto is_number = [](const std::string& field) { return ValueIn(field).has_value(); };
    if (width_ == 1 && delimiter == kBlanks && row.width() > 1 && list_.columns[0] == 0 &&
        std::ranges::none_of(row.fields, is_number))
      return std::nullopt;
    ListedRow listed;
    for (const std::size_t c : list_.columns) {
      if (row[c].empty()) return std::nullopt;
      listed.names.push_back(row.fields[c]);
      if (const std::optional<Vertex> v = find_(row.fields[c])) listed.vertices.push_back(*v);
    }
    if (listed.vertices.size() < width_) listed.vertices.clear();
    return listed;
  }

  // The first way to split the row that gives known names; failing that, the first that gives any.
  void Take(const Row& row, char delimiter) {
    const std::string_view line = Trimmed(row.text);
    std::vector<ListedRow> ways;
    if (const auto v = width_ == 1 ? find_(line) : std::nullopt)
      ways.push_back({{std::string(line)}, {*v}});
    if (std::optional<ListedRow> way = Pick(row, delimiter)) ways.push_back(*std::move(way));
    for (const char other : std::string_view("\t,; ")) {
      if (!ways.empty() && (!ways[0].vertices.empty() || (row.width() > 1 && delimiter != kBlanks)))
        break;
      Row split;
      if (!RowScanner(line, other).Next(split)) continue;
      if (std::optional<ListedRow> way = Pick(split, other)) ways.push_back(*std::move(way));
    }
    const auto known =
        std::ranges::find_if(ways, [](const ListedRow& way) { return !way.vertices.empty(); });
    if (known == ways.end() && StartsLikeComment(line)) return;
    if (ways.empty())
      Refuse(row.line, "expected ", width_ == 1 ? "a name" : "two names", " in a row");
    list_.rows.push_back(known == ways.end() ? ways[0] : *known);
  }

  std::size_t width_;
  FindVertex find_;
  bool skips_our_headers_;
  VertexList list_;
};

VertexList EdgesOfGraph(const NamedGraph& listed, const FindVertex& find) {
  std::vector<Edge> edges = listed.graph.Edges();
  for (const Vertex v : listed.graph.self_loops()) edges.push_back({v, v});
  VertexList list;
  for (const Edge edge : edges) {
    ListedRow& row = list.rows.emplace_back();
    row.names = {listed.names[edge.source], listed.names[edge.target]};
    const std::optional<Vertex> source = find(row.names[0]);
    const std::optional<Vertex> target = find(row.names[1]);
    if (source && target) row.vertices = {*source, *target};
  }
  return list;
}

}  // namespace

absl::StatusOr<VertexList> ReadVertexList(const std::filesystem::path& path, std::size_t width,
                                          const VertexNames& names) {
  NoteInput(path);
  return CatchReadErrors(path, [&]() -> absl::StatusOr<VertexList> {
    Remarks remarks;
    ReadOptions options;
    const Stream stream = OpenText(OpenFile(path), options, remarks);
    const auto find = [&](std::string_view name) { return names.Find(name); };
    return ListReader(width, find).Read(ReadWholeText(*stream, remarks.notes), options);
  });
}

absl::StatusOr<VertexList> ReadEdgesToIgnore(const std::filesystem::path& path,
                                             const FindVertex& find) {
  NoteInput(path);
  return RunInArena(1, [&] {
    return CatchReadErrors(path, [&]() -> absl::StatusOr<VertexList> {
      Remarks remarks;
      ReadOptions options;
      Stream stream = OpenText(OpenFile(path), options, remarks);
      const std::string_view start = PeekLines(*stream);
      if (!IsOurHeader(FirstLine(start)) && DetectFormat(start))
        return EdgesOfGraph(ReadStream(std::move(stream), options, AsKey).named, find);
      return ListReader(2, find, /*skips_our_headers=*/true)
          .Read(ReadWholeText(*stream, remarks.notes), options);
    });
  });
}

}  // namespace eulerank
