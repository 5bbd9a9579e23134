// The small formats that have one statement to a line: SIF, adjacency lists, METIS, DIMACS and
// rows of arrows.
#include <algorithm>
#include <set>

#include "io/formats/formats.h"
#include "io/formats/table_body.h"
#include "io/read_error.h"
#include "io/table/fields.h"
#include "io/table/header_words.h"
#include "io/table/sample.h"

namespace eulerank {
namespace {

// Calls take(row) for every row, even an empty one, that is_comment(line) lets through.
template <typename IsComment, typename Take>
void ForEachRow(ByteStream& stream, char delimiter, EdgeCollector& edges, IsComment is_comment,
                Take take) {
  Row row;
  const auto take_row = [&](RowScanner& scanner) {
    if (const std::string_view line = Trimmed(scanner.PeekLine());
        is_comment(line) || line == "\x1a") {
      scanner.SkipLine();
      return true;
    }
    if (!scanner.Next(row)) return false;
    if (row.text.find('\0') != std::string_view::npos)
      Refuse(row.line, "a zero byte: the file is damaged");
    row.fields.resize(row.width());
    take(row);
    return true;
  };
  ReadTableBody(stream, {.delimiter = delimiter, .take_row = take_row}, edges);
}

// The first of these that occurs outside comments, or else blanks.
char FirstDelimiter(ByteStream& stream, const ReadOptions& options, std::string_view candidates) {
  if (options.delimiter) return *options.delimiter;
  const std::vector<Row> rows = SampleRows(PeekLines(stream), kBlanks);
  for (const char delimiter : candidates) {
    const auto has_it = [&](const Row& row) {
      return !StartsLikeComment(row.text) && row.text.find(delimiter) != std::string_view::npos;
    };
    if (std::ranges::any_of(rows, has_it)) return delimiter;
  }
  return kBlanks;
}

void AddSuccessors(const Row& row, std::size_t first, EdgeCollector& edges) {
  if (row.fields[0].empty()) Refuse(row.line, "the row ", Excerpt(row.text), " has no source");
  const Key source = edges.KeyOf(row.fields[0]);
  edges.Declare(source);
  for (std::size_t c = first; c < row.fields.size(); ++c) {
    if (!row.fields[c].empty()) edges.Add(source, edges.KeyOf(row.fields[c]), {.line = row.line});
  }
}

struct DeclaredCounts {
  Key vertices = 0;
  std::uint64_t edges = 0;
  std::uint64_t line = 0;  // 0 until they are read

  void Read(const Row& row, std::size_t first) {
    const auto count = [&](std::size_t c) {
      const auto number =
          c < row.fields.size() ? NumberIn<std::uint64_t>(row.fields[c]) : std::nullopt;
      if (!number)
        Refuse(row.line, "expected the counts of vertices and edges, not ", Excerpt(row.text));
      return *number;
    };
    if (count(first) > kMaxVertices)
      RefusePastLimit(row.line, kMaxVertices, " vertices: it declares ", count(first));
    *this = {static_cast<Key>(count(first)), count(first + 1), row.line};
  }

  Key VertexAt(const Row& row, std::size_t c) const {
    const auto number = c < row.fields.size() ? NumberIn<Key>(row.fields[c]) : std::nullopt;
    if (number >= 1U && number <= vertices) return *number;
    Refuse(row.line, "the row ", Excerpt(row.text), " is malformed: vertices are numbered 1 to ",
           vertices);
  }

  void Check(bool as_declared, std::uint64_t found) const {
    if (line == 0) Refuse(0, "there is no line with the counts of vertices and edges");
    if (!as_declared)
      Refuse(line, "it declares ", edges, " edges, but the file has ", found,
             ". Download it again, or correct that line");
  }
};

std::string_view FieldOrNothing(const Row& row, std::size_t c) {
  return c < row.fields.size() ? row.fields[c] : std::string_view();
}

// A name, and what follows it: "b [color=red]", "b: 3" or, where no source has a space, "b 3".
std::pair<std::string_view, std::string_view> SplitArrowEnd(std::string_view text, bool one_word) {
  if (text.ends_with(';')) text = Trimmed(text.substr(0, text.size() - 1));
  if (const std::size_t close = text.find('"', 1);
      text.starts_with('"') && close != std::string_view::npos)
    return {text.substr(1, close - 1), Trimmed(text.substr(close + 1))};
  std::size_t end = std::min({text.size(), text.find(" ["), text.find(": "), text.find(" #")});
  const std::size_t blank = text.find_first_of(" \t");
  if (one_word && blank < end &&
      (ValueIn(Trimmed(text.substr(blank))) || text.substr(blank).starts_with(" (")))
    end = text[blank - 1] == ',' ? blank - 1 : blank;
  const std::string_view rest = text.substr(end);
  return {Trimmed(text.substr(0, end)),
          rest.substr(std::min(rest.size(), rest.find_first_not_of(":, \t")))};
}

void TakeArrows(std::string_view line, std::uint64_t number, bool one_word, EdgeCollector& edges) {
  std::optional<Arrow> arrow = FindArrow(line);
  if (!arrow)
    Refuse(number, "the row ", Excerpt(line),
           " has no arrow, unlike the others. Correct or delete it");
  while (arrow) {
    const std::optional<Arrow> next = FindArrow(arrow->after);  // a -> b -> c
    const std::string_view from = SplitArrowEnd(arrow->before, false).first;
    const auto [to, rest] = SplitArrowEnd(next ? next->before : arrow->after, one_word);
    const bool quoted = arrow->after.starts_with('"');
    if (from.empty() || to.empty() ||
        (!quoted && to.find_first_of(",;{") != std::string_view::npos)) {
      Refuse(number, "the row ", Excerpt(line),
             " is ambiguous. Write one edge to a row, and put a name with a comma in quotes");
    }
    const bool bracketed = rest.starts_with('(') && rest.ends_with(')');
    const EdgeValue value{
        bracketed ? rest.substr(1, rest.size() - 2) : AttributeValue(rest, "weight"), number};
    const Key left = edges.KeyOf(from);
    const Key right = edges.KeyOf(to);
    if (arrow->shaft == "--") {
      edges.AddUndirected(left, right, value, {number, "its rows have '--'"});
    } else {
      if (arrow->shaft != "<-") edges.Add(left, right, value);
      if (arrow->shaft.starts_with('<')) edges.Add(right, left, value);
    }
    arrow = next;
  }
}

}  // namespace

void ReadSif(ByteStream& stream, const ReadOptions& options, EdgeCollector& edges) {
  edges.notes.insert(edges.notes.begin(), "SIF (source, relation, targets)");
  std::set<std::string> relations;
  const auto is_comment = [](std::string_view line) {
    return StartsLikeComment(line) && !MayBeName(line);
  };
  ForEachRow(stream, FirstDelimiter(stream, options, "\t"), edges, is_comment, [&](const Row& row) {
    if (row.fields.empty()) return;
    if (row.fields.size() == 2)
      Refuse(row.line, "the row ", Excerpt(row.text), " needs a source, a relation and a target");
    if (row.fields.size() > 2) relations.insert(row.fields[1]);
    AddSuccessors(row, 2, edges);
  });
  WarnOfRelations(relations, edges);
}

void ReadAdjacencyList(ByteStream& stream, const ReadOptions& options, EdgeCollector& edges) {
  edges.notes.insert(edges.notes.begin(), "adjacency list");
  const char delimiter = FirstDelimiter(stream, options, "\t;,|");
  ForEachRow(stream, delimiter, edges, StartsLikeComment, [&](Row& row) {
    if (row.fields.empty()) return;
    // "a: b c" and "a: b, c"
    std::string& first = row.fields[0];
    if (const std::size_t colon = (first + ' ').find(": ");
        colon != std::string::npos && !row.text.starts_with('"')) {
      std::string successor(Trimmed(std::string_view(first).substr(colon + 1)));
      first.resize(colon);
      row.fields.push_back(std::move(successor));
    }
    AddSuccessors(row, 1, edges);
  });
}

void ReadMetis(ByteStream& stream, const ReadOptions& /*options*/, EdgeCollector& edges) {
  edges.notes.insert(edges.notes.begin(), "METIS");
  DeclaredCounts declared;
  std::size_t first = 0;  // a vertex's size and weights come before its successors
  bool weighted = false;
  Key source = 0;
  const auto is_comment = [](std::string_view line) { return line.starts_with('%'); };
  ForEachRow(stream, kBlanks, edges, is_comment, [&](const Row& row) {
    if (declared.line == 0) {
      if (row.fields.empty()) return;
      declared.Read(row, 0);
      const unsigned flags = NumberIn<unsigned>(FieldOrNothing(row, 2)).value_or(0);
      weighted = flags % 10 != 0;
      first = flags / 100 != 0 ? 1 : 0;
      if (flags / 10 % 10 != 0) first += NumberIn<unsigned>(FieldOrNothing(row, 3)).value_or(1);
      return;
    }
    if (source == declared.vertices) {
      if (row.fields.empty()) return;
      Refuse(row.line, "more lines than the ", declared.vertices, " vertices that are declared");
    }
    ++source;
    for (std::size_t c = first; c < row.fields.size(); c += weighted ? 2 : 1)
      edges.Add(source, declared.VertexAt(row, c),
                {weighted ? FieldOrNothing(row, c + 1) : "", row.line});
  });
  // METIS itself lists an edge at both of its ends; PACE's directed graphs, once.
  const std::uint64_t found = edges.edge_count();
  declared.Check(found == declared.edges || found == 2 * declared.edges, found);
  if (found != declared.edges)
    edges.warnings.emplace_back("It is undirected: every edge is a mutual pair");
  edges.DeclareNumbers(declared.vertices, declared.line);
}

bool StartsLikeDimacs(std::string_view start) {
  for (Row row; !start.empty();) {
    const std::string_view line = Trimmed(TakeLine(start));
    if (line.empty() || line == "c" || line.starts_with("c ") || line.starts_with("c\t")) continue;
    return line.starts_with('p') && RowScanner(line, kBlanks).Next(row) && row.width() == 4 &&
           row.fields[0] == "p" && row.fields[1].size() > 1 &&
           KindOf(row.fields[1]) == FieldKind::kWord && IsInteger(row.fields[2]) &&
           IsInteger(row.fields[3]);
  }
  return false;
}

void ReadDimacs(ByteStream& stream, const ReadOptions& /*options*/, EdgeCollector& edges) {
  edges.notes.insert(edges.notes.begin(), "DIMACS");
  DeclaredCounts declared;
  std::size_t value = 3;
  const auto is_comment = [](std::string_view line) {
    return line.empty() || line.starts_with('c');
  };
  ForEachRow(stream, kBlanks, edges, is_comment, [&](const Row& row) {
    const std::string_view kind = FieldOrNothing(row, 0);
    if (kind == "p" && declared.line == 0) {
      declared.Read(row, 2);
      if (row.fields[1] == "cnf") Refuse(row.line, "this is a formula in DIMACS form, not a graph");
      if (row.fields[1] == "min") value = 4;  // the capacity, after a lower bound
    } else if (kind == "a") {
      edges.Add(declared.VertexAt(row, 1), declared.VertexAt(row, 2),
                {FieldOrNothing(row, value), row.line});
    } else if (kind == "e" || IsInteger(kind)) {
      const std::size_t c = kind == "e" ? 1 : 0;
      edges.AddUndirected(declared.VertexAt(row, c), declared.VertexAt(row, c + 1),
                          {FieldOrNothing(row, c + 2), row.line},
                          {row.line, "it has edges, not arcs"});
    } else if (kind != "n" && kind != "v") {
      Refuse(row.line, "the row ", Excerpt(row.text), " is malformed: expected 'a SOURCE TARGET'");
    }
  });
  declared.Check(edges.edge_count() == declared.edges, edges.edge_count());
  edges.DeclareNumbers(declared.vertices, declared.line);
}

void ReadArrows(ByteStream& stream, const ReadOptions& /*options*/, EdgeCollector& edges) {
  edges.notes.insert(edges.notes.begin(), "rows of arrows");
  bool one_word = true;
  for (std::string_view start = PeekLines(stream); !start.empty();) {
    const std::string_view line = Trimmed(TakeLine(start));
    const std::optional<Arrow> arrow = StartsLikeComment(line) ? std::nullopt : FindArrow(line);
    if (arrow && arrow->before.find(' ') != std::string_view::npos) one_word = false;
  }
  const auto take_row = [&](RowScanner& scanner) {
    const std::string_view line = Trimmed(scanner.PeekLine());
    const std::optional<Arrow> arrow = FindArrow(line);
    const bool is_comment = StartsLikeComment(line) && !(MayBeName(line) && arrow);
    const bool is_header =
        scanner.line() == 1 && arrow &&
        CertainPair({.fields = {std::string(arrow->before), std::string(arrow->after)}});
    if (is_header) edges.notes.push_back("header " + Excerpt(line) + " skipped");
    if (line.find('\0') != std::string_view::npos)
      Refuse(scanner.line(), "a zero byte: the file is damaged");
    if (!line.empty() && line != "\x1a" && !is_comment && !is_header)
      TakeArrows(line, scanner.line(), one_word, edges);
    scanner.SkipLine();
    return true;
  };
  ReadTableBody(stream, {.take_row = take_row}, edges);
}

}  // namespace eulerank
