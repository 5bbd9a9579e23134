// The small formats that have one statement to a line: SIF, adjacency lists, METIS, DIMACS and
// rows of arrows.
#include "io/formats/declared_counts.h"
#include "io/formats/table_body.h"
#include "io/table/header_words.h"

namespace eulerank {
namespace {

// The first of these that occurs outside comments, or else blanks.
char FirstDelimiter(ByteStream& stream, const ReadOptions& options, std::string_view candidates) {
  if (options.delimiter) return *options.delimiter;
  const std::vector<Row> rows = SampleRows(PeekLines(stream), kBlanks);
  for (const char delimiter : candidates) {
    for (const Row& row : rows) {
      if (!StartsLikeComment(row.text) && Has(row.text, delimiter)) return delimiter;
    }
  }
  return kBlanks;
}

void AddSuccessors(const Row& row, std::size_t first, EdgeCollector& edges) {
  if (row.fields[0].empty()) RefuseRow(row, "has no source");
  const Key source = edges.KeyOf(row.fields[0]);
  edges.Declare(source);
  for (std::size_t c = first; c < row.width(); ++c) {
    if (!row.fields[c].empty()) edges.Add(source, edges.KeyOf(row.fields[c]), {.line = row.line});
  }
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
    if (from.empty() || to.empty() || (!quoted && HasAny(to, ",;{"))) {
      Refuse(number, "the row ", Excerpt(line),
             " is ambiguous. Write one edge to a row, and put a name with a comma in quotes");
    }
    const bool bracketed = rest.starts_with('(') && rest.ends_with(')');
    const EdgeValue value{
        bracketed ? rest.substr(1, rest.size() - 2) : AttributeValue(rest, "weight"), number};
    const Key left = edges.KeyOf(from);
    const Key right = edges.KeyOf(to);
    if (arrow->shaft != "<-") edges.Add(left, right, value);
    if (arrow->shaft.starts_with('<')) edges.Add(right, left, value);
    if (arrow->shaft == "--") edges.MarkUndirected(number, "its rows have '--'");
    arrow = next;
  }
}

}  // namespace

void ReadSif(ByteStream& stream, const ReadOptions& options, EdgeCollector& edges) {
  edges.notes.insert(edges.notes.begin(), "SIF (source, relation, targets)");
  std::set<std::string> relations;
  const TableBody body{.delimiter = FirstDelimiter(stream, options, "\t"), .marked_names = true};
  ForEachRow(stream, body, edges, [&](const Row& row) {
    if (row.width() == 2) RefuseRow(row, "needs a source, a relation and a target");
    if (row.width() > 2) relations.insert(row.fields[1]);
    AddSuccessors(row, 2, edges);
  });
  WarnOfRelations(relations, edges);
}

void ReadAdjacencyList(ByteStream& stream, const ReadOptions& options, EdgeCollector& edges) {
  edges.notes.insert(edges.notes.begin(), "adjacency list");
  const char delimiter = FirstDelimiter(stream, options, "\t;,|");
  ForEachRow(stream, {delimiter}, edges, [&](Row& row) {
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
  ForEachRow(stream, {.empty_rows = true}, edges, [&](const Row& row) {
    if (row.width() == 0 && source == declared.vertices) return;
    if (declared.line == 0) {
      declared.Read(row, 0, 1);
      const unsigned flags = NumberIn<unsigned>(row[2]).value_or(0);
      weighted = flags % 10 != 0;
      first = flags / 100 != 0 ? 1 : 0;
      if (flags / 10 % 10 != 0) first += NumberIn<unsigned>(row[3]).value_or(1);
      return;
    }
    if (source == declared.vertices)
      Refuse(row.line, "more lines than the ", declared.vertices, " vertices that are declared");
    ++source;
    for (std::size_t c = first; c < row.width(); c += weighted ? 2 : 1)
      edges.Add(source, declared.VertexAt(row, c), {weighted ? row[c + 1] : "", row.line});
  });
  // METIS itself lists an edge at both of its ends; PACE's directed graphs, once.
  const std::uint64_t found = edges.edge_count();
  declared.Finish(found == 2 * declared.edges ? found / 2 : found, edges);
  if (found != declared.edges) edges.Warn("It is undirected: every edge is a mutual pair");
}

void ReadDimacs(ByteStream& stream, const ReadOptions& /*options*/, EdgeCollector& edges) {
  edges.notes.insert(edges.notes.begin(), "DIMACS");
  DeclaredCounts declared;
  std::size_t value = 3;
  ForEachRow(stream, {.lettered_comments = true}, edges, [&](const Row& row) {
    const std::string_view kind = row[0];
    if (kind == "p" && declared.line == 0) {
      declared.Read(row, 2, 3);
      if (row.fields[1] == "cnf") Refuse(row.line, "this is a formula in DIMACS form, not a graph");
      if (row.fields[1] == "min") value = 4;  // the capacity, after a lower bound
    } else if (kind == "a" || kind == "e" || IsInteger(kind)) {
      const std::size_t c = IsInteger(kind) ? 0 : 1;
      edges.Add(declared.VertexAt(row, c), declared.VertexAt(row, c + 1),
                {row[kind == "a" ? value : c + 2], row.line});
      if (kind != "a") edges.MarkUndirected(row.line, "it has edges, not arcs");
    } else if (!IsOneOf(kind, {"n", "v"}) && !kind.starts_with('c')) {
      RefuseRow(row, "is malformed: expected 'a SOURCE TARGET'");
    }
  });
  declared.Finish(edges.edge_count(), edges);
}

void ReadArrows(ByteStream& stream, const ReadOptions& /*options*/, EdgeCollector& edges) {
  edges.notes.insert(edges.notes.begin(), "rows of arrows");
  bool one_word = true;
  std::string box;
  for (std::string_view start = PeekLines(stream); !start.empty();) {
    const std::string_view line = Trimmed(TakeLine(start));
    const std::optional<Arrow> arrow = StartsLikeComment(line) ? std::nullopt : FindArrow(line);
    if (arrow && Has(arrow->before, ' ')) one_word = false;
    if (arrow && arrow->shaft == "-->" && box.empty() && HasAny(line, "[({|")) box = Excerpt(line);
  }
  if (!box.empty())
    edges.Warn("In " + box +
               " the brackets count as part of the names, which is wrong if this is Mermaid. " +
               SeeRecipe("Mermaid"));
  const auto take_row = [&](RowScanner& scanner) {
    const std::string_view line = Trimmed(scanner.PeekLine());
    const std::optional<Arrow> arrow = FindArrow(line);
    const bool is_comment = StartsLikeComment(line) && !(MayBeName(line) && arrow);
    const bool is_header =
        scanner.line() == 1 && arrow &&
        CertainPair({.fields = {std::string(arrow->before), std::string(arrow->after)}});
    if (is_header) edges.Note("header " + Excerpt(line) + " skipped");
    if (Has(line, '\0')) Refuse(scanner.line(), "a zero byte: the file is damaged");
    if (!line.empty() && line != "\x1a" && !is_comment && !is_header)
      TakeArrows(line, scanner.line(), one_word, edges);
    scanner.SkipLine();
    return true;
  };
  ReadTableBody(stream, {}, edges, take_row);
}

}  // namespace eulerank
