#include "io/table/shape.h"

#include <algorithm>
#include <set>

#include "io/read_error.h"
#include "io/table/evidence.h"

namespace eulerank {
namespace {

std::set<std::size_t> WidthsOf(const std::vector<Row>& rows) {
  std::set<std::size_t> widths;
  for (const Row& row : rows) widths.insert(row.width());
  return widths;
}

// The share of the values in the columns from `first` on that are also in column `a` or `b`.
double ShareKnown(const Evidence& evidence, std::size_t first, std::size_t a, std::size_t b) {
  std::size_t known = 0;
  std::size_t all = 0;
  for (std::size_t c = first; c < evidence.width(); ++c) {
    for (const auto& [name, count] : evidence.column(c).counts) {
      all += count;
      if (evidence.column(a).counts.contains(name) || evidence.column(b).counts.contains(name))
        known += count;
    }
  }
  return all == 0 ? 0 : static_cast<double>(known) / static_cast<double>(all);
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

// The counts of vertices and edges, then a line for each vertex, even if it is empty.
bool IsMetis(std::string_view start, bool whole, const TableSample& sample) {
  const Row& first = sample.rows[0];
  if (sample.delimiter != kBlanks || first.width() < 2 || first.width() > 4) return false;
  const auto vertices = NumberIn<std::uint64_t>(first.fields[0]);
  if (!vertices || !IsInteger(first.fields[1])) return false;
  if (!whole) return *vertices > sample.rows.size() && !Evidence(sample.rows).column(0).distinct();
  std::string_view rest = start.substr(sample.first_byte);
  std::uint64_t lines = 0;
  std::uint64_t filled_lines = 0;
  for (TakeLine(rest); !rest.empty();) {
    const std::string_view line = Trimmed(TakeLine(rest));
    lines += !line.starts_with('%');
    if (!line.empty() && !line.starts_with('%')) filled_lines = lines;
  }
  if (*vertices < filled_lines || *vertices > lines + 1) return false;
  std::uint64_t numbers = 0;
  for (const Row& row : absl::MakeConstSpan(sample.rows).subspan(1)) numbers += row.width();
  const auto edges = NumberIn<std::uint64_t>(first.fields[1]);
  const bool weighted = first.width() > 2 && first.fields[2].find('1') != std::string::npos;
  return edges && (weighted || sample.rows.size() == kSampleRows || numbers == *edges ||
                   numbers == 2 * *edges);
}

}  // namespace

bool HasArrowRows(std::string_view start) {
  std::size_t rows = 0;
  std::size_t arrows = 0;
  while (!start.empty() && rows < kSampleRows && rows <= 2 * arrows + 2) {
    std::string_view line = Trimmed(TakeLine(start));
    if (line.empty() || StartsLikeComment(line)) continue;
    ++rows;
    const std::optional<Arrow> arrow = FindArrow(line);
    if (!arrow || arrow->before.find_first_of("\t,;|") != std::string_view::npos) continue;
    if (line.ends_with(';')) line.remove_suffix(1);
    // Without spaces around it, an arrow may be part of a name in a table.
    const bool spaced = absl::ascii_isblank(line[arrow->before.size()]);
    arrows += spaced ? arrow->after.find('\t') == std::string_view::npos
                     : line.find_first_of(" \t,;|") == std::string_view::npos;
  }
  return 2 * arrows > rows;
}

bool IsSif(const TableSample& sample) {
  const std::set<std::size_t> widths = WidthsOf(sample.rows);
  if (sample.header || (sample.delimiter != '\t' && sample.delimiter != kBlanks) ||
      widths.empty() || widths.contains(2) || *widths.rbegin() < 3)
    return false;
  const auto relates = [](const Row& row) {
    return row.width() == 1 || std::ranges::any_of(row.fields[1], absl::ascii_isalpha);
  };
  if (!std::ranges::all_of(sample.rows, relates)) return false;
  const Evidence evidence(sample.rows);
  const Column& relations = evidence.column(1);
  for (std::size_t c = 0; c < evidence.width(); ++c) {
    if (c != 1 &&
        (evidence.Fit({1, c}).shared > 0 || evidence.column(c).kind != evidence.column(0).kind))
      return false;
  }
  const auto usual = [](const Row& row) {
    return row.width() == 1 ||
           std::set<std::string>{"pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp"}.contains(
               row.fields[1]);
  };
  const bool ragged = widths.size() - widths.count(1) > 1;
  if (evidence.width() > 3 && !ragged) return false;  // more likely an attribute than targets
  if (std::ranges::all_of(sample.rows, usual)) return true;
  const PairFit ends = evidence.Fit({0, 2});
  return 2 * relations.counts.size() <= relations.filled + 1 && ends.overlap >= 0.25 &&
         10 * ends.loops <= ends.rows && (!ragged || ShareKnown(evidence, 3, 0, 2) > 0.3) &&
         (evidence.column(0).kind == FieldKind::kWord || relations.counts.size() == 1);
}

void RefuseAdjacencyList(std::string_view start, bool whole, const TableSample& sample) {
  const std::set<std::size_t> widths = WidthsOf(sample.rows);
  const bool by_networkx =
      start.substr(0, sample.first_byte).find("\n# GMT ") != std::string_view::npos;
  if (sample.header || widths.empty() ||
      (*widths.rbegin() < 3 && !widths.contains(1) && !by_networkx))
    return;
  if (widths.size() == 1 && *widths.begin() == 3 && !by_networkx) return;
  const auto has_dict = [](const Row& row) {
    return row.width() > 1 && row.fields[1].starts_with('{');
  };
  if (by_networkx && std::ranges::any_of(sample.rows, has_dict)) {
    Refuse(0,
           "this is networkx's multiline adjacency list, which is not read. Write the graph "
           "with write_graphml() or write_edgelist()");
  }
  const Evidence evidence(sample.rows);
  bool integers = true;
  bool alike = true;  // every column may hold the names of the first
  for (std::size_t c = 0; c < evidence.width(); ++c) {
    const Column& column = evidence.column(c);
    integers = integers && column.numbers.size() == column.filled;
    alike = alike && column.kind == evidence.column(0).kind &&
            (widths.size() > 1 || evidence.Fit({0, c}).overlap >= 0.5);
  }
  const bool very_ragged = integers && widths.size() - widths.count(1) > 2;
  if (integers && widths.size() > 1 && (whole || very_ragged) && IsMetis(start, whole, sample)) {
    Refuse(sample.first_line,
           "this looks like a METIS adjacency list: the counts of vertices and "
           "edges, then a line of successors for each vertex. If so, pass --format metis");
  }
  const bool one_row_each = evidence.column(0).distinct() && RowsAreSets(sample.rows);
  const bool has_lone = widths.contains(1) && *widths.rbegin() > 2;
  const bool enough =
      sample.rows.size() >= (widths.size() > 1 ? 4 : 8) || (!integers && widths.size() > 1);
  const bool keyed =
      std::ranges::all_of(sample.rows, [](const Row& row) { return row.fields[0].ends_with(':'); });
  const bool lists_names =
      has_lone || keyed || (enough && alike && ShareKnown(evidence, 2, 0, 1) >= 0.5);
  if (by_networkx || (one_row_each && lists_names) || very_ragged) {
    Refuse(0,
           "the rows are ambiguous: they look like an adjacency list. If each holds a vertex "
           "and all its successors, pass --format adjlist",
           one_row_each ? "" : "; if one edge and its attributes, --source 1 --target 2");
  }
}

}  // namespace eulerank
