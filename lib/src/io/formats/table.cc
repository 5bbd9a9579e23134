// Delimited text: one edge to a row, unless the rows show another shape.
#include "io/formats/formats.h"
#include "io/options.h"
#include "io/table/matrix_shape.h"
#include "io/table/profile.h"

namespace eulerank {
namespace {

std::set<std::size_t> WidthsOf(const std::vector<Row>& rows) {
  std::set<std::size_t> widths;
  for (const Row& row : rows) widths.insert(row.width());
  return widths;
}

// The share of the values past column `other` that are also in that column or the first.
double ShareKnown(const Profile& profile, std::size_t other) {
  double known = 0;
  double all = 0;
  for (std::size_t c = other + 1; c < profile.width(); ++c) {
    for (const std::uint32_t value : profile[c].cells) {
      all += value != 0;
      known += profile[0].Has(value) || profile[other].Has(value);
    }
  }
  return known / std::max(all, 1.0);
}

// Whether most rows have no value twice, as lists of successors do and rows of weights do not.
bool RowsAreSets(const std::vector<Row>& rows) {
  const auto repeats = [](const Row& row) {
    std::set<std::string_view> values(row.fields.begin(), row.fields.end());
    values.erase("");
    return values.size() < row.width();
  };
  return 10 * static_cast<std::size_t>(std::ranges::count_if(rows, repeats)) <= rows.size();
}

// The counts of vertices and edges, then a line of successors for each vertex.
bool IsMetis(std::string_view start, const TableSample& sample, const Profile& profile) {
  const auto vertices = NumberIn<std::size_t>(sample.rows[0][0]);
  const auto edges = NumberIn<std::size_t>(sample.rows[0][1]);
  if (sample.delimiter != kBlanks || sample.rows[0].width() > 4 || !edges ||
      vertices < sample.rows.size() - 1)
    return false;
  if (sample.rows.size() == kSampleRows)
    return WidthsOf(sample.rows).size() > 3 && !profile[0].distinct();
  std::size_t numbers = 0;
  for (const Row& row : sample.first_rows().subspan(1)) numbers += row.width();
  const bool weighted = Has(sample.rows[0][2], '1') && *vertices + 1 == sample.rows.size();
  const std::size_t lines = std::ranges::count(start, '\n');
  return *vertices <= lines + 1 && (weighted || numbers == *edges || numbers == 2 * *edges);
}

// Whether most rows are like "a -> b".
bool HasArrowRows(std::string_view start) {
  std::size_t rows = 0;
  std::size_t arrows = 0;
  while (!start.empty() && rows < kSampleRows && rows <= 2 * arrows + 2) {
    std::string_view line = Trimmed(TakeLine(start));
    if (line.empty() || StartsLikeComment(line)) continue;
    ++rows;
    const std::optional<Arrow> arrow = FindArrow(line);
    if (!arrow || HasAny(arrow->before, "\t,;|")) continue;
    if (line.ends_with(';')) line.remove_suffix(1);
    // Without spaces around it, an arrow may be part of a name in a table.
    const bool spaced = absl::ascii_isblank(line[arrow->before.size()]);
    arrows += spaced ? !Has(arrow->after, '\t') : !HasAny(line, " \t,;|");
  }
  return 2 * arrows > rows;
}

// For rows such as "a -> b note", in which all that follows the arrow is taken for the target.
std::optional<Message> ReadingOfFirstWords(std::string_view start) {
  const auto goes_on = [](const Row& row) {
    return row.width() > 3 && IsOneOf(row[1], {"->", "-->", "=>", "→"});
  };
  if (std::ranges::none_of(SampleRows(start, kBlanks), goes_on)) return std::nullopt;
  return Message("If a target is only the first word after the arrow, pass ",
                 SourceAndTarget("1", "3"));
}

// Rows of a source, a relation and any number of targets.
bool IsSif(const TableSample& sample) {
  const std::set<std::size_t> widths = WidthsOf(sample.rows);
  if (sample.header || (sample.delimiter != '\t' && sample.delimiter != kBlanks) ||
      widths.empty() || widths.contains(2) || *widths.rbegin() < 3)
    return false;
  const auto relates = [](const Row& row) {
    return row.width() == 1 || std::ranges::any_of(row.fields[1], absl::ascii_isalpha);
  };
  if (!std::ranges::all_of(sample.rows, relates)) return false;
  const Profile profile(sample.rows);
  for (std::size_t c = 0; c < profile.width(); ++c) {
    if (c != 1 && (profile.OverlapOf({1, c}).shared > 0 || profile[c].kind != profile[0].kind))
      return false;
  }
  const auto usual = [](const Row& row) {
    return IsOneOf(row[1], {"", "pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp"});
  };
  const bool ragged = widths.size() - widths.count(1) > 1;
  if (profile.width() > 3 && !ragged) return false;  // more likely an attribute than targets
  if (std::ranges::all_of(sample.rows, usual)) return true;
  const Overlap ends = profile.OverlapOf({0, 2});
  const std::size_t relations = profile[1].values.size();
  return 2 * relations <= profile[1].filled + 1 && ends.share >= 0.25 && ends.loops <= 0.1 &&
         (!ragged || ShareKnown(profile, 2) > 0.3) &&
         (profile[0].kind == FieldKind::kWord || relations == 1);
}

// Nothing marks rows for sure as lists of successors, so the user must say.
void RefuseAdjacencyList(std::string_view start, const TableSample& sample) {
  const std::set<std::size_t> widths = WidthsOf(sample.rows);
  if (sample.header || widths.empty()) return;
  const auto any_row = [&](auto test) { return std::ranges::any_of(sample.rows, test); };
  const bool by_networkx = Has(start.substr(0, sample.first_byte), "\n# GMT ");
  if (by_networkx && any_row([](const Row& row) { return row[1].starts_with('{'); })) {
    Refuse(0,
           "this is networkx's multiline adjacency list, which is not read. Write the graph "
           "with write_graphml() or write_edgelist()");
  }
  const bool keyed =
      !any_row([](const Row& row) { return !row[0].ends_with(':') || row[1].ends_with(':'); });
  if (widths.size() == 1 && *widths.begin() <= 3 && !by_networkx && !keyed) return;
  const Profile profile(sample.rows);
  bool integers = true;
  bool alike = true;  // every column may hold the names of the first
  for (std::size_t c = 0; c < profile.width(); ++c) {
    integers = integers && profile[c].kind == FieldKind::kInteger;
    alike = alike && profile[c].kind == profile[0].kind &&
            (widths.size() > 1 || profile.OverlapOf({0, c}).share >= 0.5);
  }
  if (integers && widths.size() > 1 && IsMetis(start, sample, profile)) {
    Refuse(sample.first_line,
           "this looks like a METIS adjacency list: the counts of vertices and edges, then a line "
           "of successors for each vertex. If so, pass ",
           Option{"format", "metis"});
  }
  const bool one_row_each = profile[0].distinct() && RowsAreSets(sample.rows);
  const bool has_lone = widths.contains(1) && *widths.rbegin() > 2;
  const bool enough =
      sample.rows.size() >= (widths.size() > 1 ? 4 : 8) || (!integers && widths.size() > 1);
  const bool lists_names = has_lone || (enough && alike && ShareKnown(profile, 1) >= 0.5);
  if (by_networkx || keyed || (one_row_each && lists_names) ||
      (integers && widths.size() - widths.count(1) > 2)) {
    Refuse(0, "the rows are ambiguous: ", Excerpt(sample.rows[0].text),
           " and the others look like an adjacency list. If each holds a vertex and all its "
           "successors, pass ",
           Option{"format", "adjlist"},
           one_row_each || keyed
               ? ""
               : Message("; if one edge and its attributes, ", SourceAndTarget("1", "2")));
  }
}

}  // namespace

void ReadTable(ByteStream& stream, const ReadOptions& options, EdgeCollector& edges) {
  const std::size_t size = PeekLines(stream).size();
  const bool whole = stream.Peek(size + 1).size() == size;
  const std::string_view start = stream.Peek(size);
  TableSample sample = SampleTable(start, options);
  const bool names_ends = sample.header && CertainPair(*sample.header);
  if (!AsksForEnds(options) && !AsksForGames(options)) {
    const bool asks_for_columns = options.time_filter || !options.weight_column.empty();
    const bool asks_for_edges = asks_for_columns || options.format == Format::kEdgeList;
    const bool delimited = options.delimiter || (names_ends && sample.delimiter != kBlanks);
    if (!delimited && !asks_for_columns && HasArrowRows(start)) {
      edges.other_reading = ReadingOfFirstWords(start);
      return ReadArrows(stream, options, edges);
    }
    const MatrixVerdict verdict = JudgeAsMatrix(sample, whole);
    if (verdict == MatrixVerdict::kMatrix && !asks_for_edges)
      return ReadAdjacencyMatrix(stream, options, edges);
    if (verdict <= MatrixVerdict::kDoubtful) {
      Refuse(sample.first_line,
             "the rows look like an adjacency matrix. If so, it must be square and hold only "
             "numbers and labels: pass ",
             Option{"format", "matrix"}, ". If each row is an edge, choose the columns with ",
             SourceAndTarget());
    }
    if (verdict == MatrixVerdict::kAlsoEdgeList && !asks_for_edges)
      edges.Warn("The table is square: if it is an adjacency matrix, pass ",
                 Option{"format", "matrix"});
    if (!asks_for_edges && IsSif(sample)) return ReadSif(stream, options, edges);
    RefuseAdjacencyList(start, sample);
  }
  // The first rows of a sorted list have few sources, and those of a large graph share no names.
  // Those of a season may be games that are not yet played.
  const bool has_choice =
      std::ranges::any_of(sample.rows, [](const Row& row) { return row.width() > 2; });
  if ((has_choice && !names_ends) || AsksForGames(options))
    sample = SampleTable(PeekLines(stream, 2 << 20), options, kSampleRowsToChoose);
  ReadEdgeTable(stream, sample, options, edges);
}

}  // namespace eulerank
