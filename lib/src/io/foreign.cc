#include "io/foreign.h"

#include <algorithm>
#include <array>
#include <set>

#include "io/read_error.h"
#include "io/rows.h"
#include "io/text.h"

namespace eulerank {
namespace {

using namespace std::string_view_literals;

[[noreturn]] void RefuseFormat(const char* format, const std::string& command,
                               const char* then = "") {
  Refuse(0, "this is ", format, ", which is not read. Convert it with: ", command, then);
}

std::string WithPandas(const char* reader) {
  return absl::StrCat("python3 -c \"import pandas; pandas.", reader,
                      "('FILE').to_csv('graph.csv', index=False)\"");
}

// Past the comments of C and the shell.
std::string_view PastComments(std::string_view text) {
  while (true) {
    text.remove_prefix(std::min(text.size(), text.find_first_not_of(" \t\r\n")));
    if (text.starts_with("/*") && Has(text, "*/")) {
      text.remove_prefix(text.find("*/") + 2);
    } else if (text.starts_with("//") || text.starts_with('#')) {
      TakeLine(text);
    } else {
      return text;
    }
  }
}

bool IsDot(std::string_view text) {
  text = PastComments(text);
  if (text.starts_with("strict ")) text = PastComments(text.substr(6));
  if (!text.starts_with("digraph") && !text.starts_with("graph")) return false;
  text.remove_prefix(text.find("graph") + 5);
  if (text.empty() || (!absl::ascii_isspace(text[0]) && text[0] != '{')) return false;
  text = PastComments(text);
  const bool quoted = text.starts_with('"');
  const std::size_t name_end = quoted ? text.find('"', 1) + 1 : text.find_first_of(" \t\r\n{");
  text = PastComments(text.substr(std::min(name_end, text.size())));
  return text.starts_with('{') && !text.starts_with("{}") &&
         !text.starts_with("{'");  // networkx's dicts
}

bool IsJson(std::string_view text) {
  if (!text.starts_with('{') && !text.starts_with('[')) return false;
  const std::string_view rest = Trimmed(text.substr(1));
  return LineEndAt(rest) > 0 || rest.find_first_of("\"{[") == 0;
}

// A row for each vertex, a line with '#' alone, and rows of edges between those vertices.
bool IsTgf(std::string_view start) {
  std::size_t mark = start.find("\n#\n");
  if (mark == std::string_view::npos) mark = start.find("\n#\r");
  if (mark == std::string_view::npos) return false;
  std::set<std::string> ids;
  std::vector<std::string> labels;
  Row row;
  for (RowScanner above(start.substr(0, mark), kBlanks); above.Next(row);) {
    if (row.width() == 0) continue;
    if (row.text.starts_with('#') || !ids.insert(row.fields[0]).second) return false;
    if (row.width() > 1 && row.fields[1] != row.fields[0]) labels.push_back(row.fields[1]);
  }
  const auto is_id = [&](const std::string& name) { return ids.contains(name); };
  return 2 * static_cast<std::size_t>(std::ranges::count_if(labels, is_id)) < ids.size() &&
         RowScanner(PastComments(start.substr(mark)), kBlanks).Next(row) && row.width() >= 2 &&
         is_id(row.fields[0]) && is_id(row.fields[1]);
}

bool IsUcinet(std::string_view text) {
  if (!text.starts_with("dl") || text.find_first_of(" ,\t\r\n") != 2) return false;
  std::string start(text.substr(2, 40));
  std::erase_if(start, [](char c) { return absl::ascii_isspace(c) || c == ','; });
  return start.starts_with("n=") || start.starts_with("nr=") || start.starts_with("format=");
}

bool IsMermaid(std::string_view text) {
  if (text.starts_with("```mermaid")) return true;
  if (text.starts_with("---") && Has(text, "\n---")) text.remove_prefix(text.find("\n---") + 4);
  const Row row = SplitLine(PastComments(text), kBlanks);
  const bool directed = IsOneOf(row[1].substr(0, row[1].find(';')), {"td", "tb", "bt", "lr", "rl"});
  return ((row[0] == "graph" && directed) ||
          (row[0] == "flowchart" && (directed || row.width() == 1))) &&
         Has(text, '>');
}

// As npm, cargo, Maven, Gradle and tree draw one.
bool IsDrawnTree(std::string_view text) {
  if (HasAny(TakeLine(text), "\t,;")) return false;  // a table's header, and no root
  while (!text.empty()) {
    std::string_view line = TakeLine(text);
    if (line.starts_with("[info] ")) line.remove_prefix(7);
    const auto starts = [&](const char* branch) { return line.starts_with(branch); };
    if (std::ranges::any_of(
            std::array{"├─", "└─", "+- ", "\\- ", "+-- ", "+--- ", "\\--- ", "|-- ", "`-- "},
            starts) &&
        std::ranges::any_of(line, absl::ascii_isalnum))
      return true;
  }
  return false;
}

}  // namespace

std::string FirstWords(std::string_view start) {
  while (!start.empty() && (absl::ascii_isspace(start[0]) || start[0] == '%')) {
    start[0] == '%' ? void(TakeLine(start)) : start.remove_prefix(1);
  }
  return Lowered(start.substr(0, 4096));
}

void RefuseForeignBytes(std::string_view start) {
  if (start.starts_with("PAR1\x15")) RefuseFormat("Parquet", WithPandas("read_parquet"));
  if (start.starts_with("ARROW1\0"sv)) RefuseFormat("Feather", WithPandas("read_feather"));
  if (start.starts_with("\xd0\xcf\x11\xe0")) {
    Refuse(0,
           "this is an .xls or an encrypted workbook, which is not read. Save it as .xlsx or CSV, "
           "without a password");
  }
  if (start.starts_with("PK") && Has(start, "mimetypeapplication/vnd.oasis"))
    Refuse(0, "this is an OpenDocument file, which is not read. Save it as .xlsx or CSV");
  if (start.starts_with("7z\xbc\xaf") || start.starts_with("Rar!\x1a"))
    Refuse(0, "this is a 7z or RAR archive, which is not read. Unpack it first");
}

void RefuseForeignText(std::string_view start) {
  const std::string text = FirstWords(start);
  const auto has = [&](std::string_view words) { return Has(text, words); };
  const bool markup = text.starts_with('<') && !has("<graphml");
  if (markup && std::ranges::any_of(
                    std::array{"<!doctype html", "<html", "<head>", "<body", "<title>"}, has)) {
    Refuse(0,
           "this is a web page (HTML), not a graph. The download probably failed: fetch the file "
           "itself");
  }
  if (text.starts_with("version https://git-lfs"))
    Refuse(0, "this is a Git LFS pointer, not a graph. Run git lfs pull");
  if (markup && has("<gexf")) {
    RefuseFormat(
        "GEXF, not GraphML",
        "python3 -c \"import networkx as nx; g = nx.read_gexf('FILE'); h = type(g)(); "
        "h.add_nodes_from(g); h.add_edges_from(g.edges()); nx.write_graphml(h, 'graph.graphml')\"");
  }
  if (IsJson(text)) {
    RefuseFormat("JSON",
                 "jq -r '[\"source\", \"target\"], ([.. | objects | select(has(\"source\") and "
                 "has(\"target\"))] "
                 "| if . == [] then error(\"no source and target\") else .[] end "
                 "| [.source, .target]) | @csv' FILE > graph.csv",
                 " (if its edges are directed, and have the keys source and target)");
  }
  if (IsDot(text))
    RefuseFormat("DOT", "gv2gml FILE > graph.gml", " (Graphviz), and read that with --names name");
  constexpr const char* kAsEdges = ", and read that with --no-header --source 1 --target 2";
  if (text.starts_with("nodedef>"))
    RefuseFormat("GDF", "sed '1,/^edgedef>/Id' FILE > graph.csv", kAsEdges);
  if (IsTgf(start))
    RefuseFormat("TGF", "sed '1,/^#/d' FILE | cut -d ' ' -f 1,2 > graph.txt", kAsEdges);
  if (text.starts_with("format-version:") || (text.starts_with("[term]") && has("\nid: "))) {
    RefuseFormat(
        "an ontology in OBO",
        R"perl(perl -lane 'print "source\ttarget" if $. == 1; $term = /^\[Term/ if /^\[/; $id = $F[1] if /^id:/; print "$id\t$F[1]" if $term && /^is_a:/' FILE > graph.tsv)perl",
        " (an edge for each is_a)");
  }
  if (IsMermaid(text)) {
    RefuseFormat(
        "a Mermaid chart",
        R"perl(perl -lne 'print "source\ttarget" if $. == 1; s/%%.*|"[^"]*"//g; 1 while s/\[[^][]*\]|\([^()]*\)|\{[^{}]*\}|\|.*?\||:::\w+|\s//g; for (split /;/) { @p = split /(?:--[^->]+|==[^=>]+|-\.[^.>-]+)?[-=.]+>/; for $i (1 .. $#p) { for $u (split /&/, $p[$i - 1]) { print "$u\t$_" for split /&/, $p[$i] } } }' FILE > graph.tsv)perl",
        " (an edge for each arrow)");
  }
  if (IsDrawnTree(text)) {
    RefuseFormat(
        "a drawn tree",
        R"perl(perl -CSD -lne 'print "source\ttarget" if $. == 1; s/^\[INFO\] //; /^([\s|+`\\\x{2500}-\x{257f}-]*+)(\S+)/ or next; pop @s while @s && $s[-1][0] >= length $1; print "$s[-1][1]\t$2" if @s; push @s, [length $1, $2]' FILE > graph.tsv)perl",
        " (an edge from each item's first word to its children's)");
  }
  if (IsUcinet(text)) {
    RefuseFormat("UCINET's DL",
                 "python3 -c \"import igraph; "
                 "igraph.Graph.Read_DL('FILE').write_graphml('graph.graphml')\"");
  }
}

}  // namespace eulerank
