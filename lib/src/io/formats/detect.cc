// Recognises a format by the start of its text. Of those that are not read, it says what they are
// and how to convert them.
#include <regex.h>

#include "absl/cleanup/cleanup.h"
#include "absl/strings/str_replace.h"
#include "io/formats/dot_lexer.h"
#include "io/formats/formats.h"

namespace eulerank {
namespace {

// A POSIX extended regular expression over bytes, for the start of a text. In it, ~ stands for any
// blanks and comments, of C or the shell.
class Pattern {
 public:
  Pattern(const char* pattern) {  // NOLINT(google-explicit-constructor)
    static const locale_t bytes = newlocale(LC_ALL_MASK, "C", nullptr);
    const absl::Cleanup restore = [before = uselocale(bytes)] { uselocale(before); };
    const std::string whole = absl::StrReplaceAll(
        pattern, {{"~", "([[:space:]]|/\\*([^*]|\\*+[^*/])*\\*+/|(//|#)[^\r\n]*[\r\n])*"}});
    if (regcomp(&regex_, ("^(" + whole + ")").c_str(), REG_EXTENDED | REG_NOSUB) != 0)
      throw std::bad_alloc();
  }

  bool Starts(const std::string& text) const {
    return regexec(&regex_, text.c_str(), 0, nullptr, 0) == 0;
  }

 private:
  regex_t regex_;  // never freed, as patterns last as long as the program
};

struct ForeignFormat {
  Pattern pattern;
  const char* what;
  Message command;  // that converts it
};

const auto& ForeignFormats() {
  static const auto formats = std::to_array<ForeignFormat>({
      {"(<.*)?<gexf", "GEXF, not GraphML",
       R"py(python3 -c "import networkx as nx; g = nx.read_gexf('FILE'); h = type(g)(); )py"
       R"py(h.add_nodes_from(g); h.add_weighted_edges_from((u, v, float(w)) for u, v, w in g.edges(data='weight', default=1)); nx.write_graphml(h, 'graph.graphml')")py"},
      {"[[{][ \t]*[\r\n\"{[]", "JSON",
       R"jq(jq -r '["source", "target", "weight"], ([.. | objects | select(has("source") and has("target"))] )jq"
       R"jq(| if . == [] then error("no source and target") else .[] end | [.source, .target, .weight // .value // 1]) )jq"
       "| @csv' FILE > graph.csv (if its edges are directed, and have the keys source and target)"},
      {"nodedef>",
       "GDF",
       {"sed '1,/^edgedef>/Id' FILE > graph.csv, and read that with ", Option::Off("header"), " ",
        SourceAndTarget("1", "2")}},
      {"format-version:|\\[term].*\nid: ", "an ontology in OBO",
       R"perl(perl -lane 'print "source\ttarget" if $. == 1; $term = /^\[Term/ if /^\[/; $id = $F[1] if /^id:/; print "$id\t$F[1]" if $term && /^is_a:/' FILE > graph.tsv)perl"
       " (an edge for each is_a)"},
      {"```mermaid|(---.*\n---)?~"
       "((graph|flowchart)[ \t]+(td|tb|bt|lr|rl)[;[:space:]]|flowchart[ \t]*[\r\n]).*>",
       "a Mermaid chart",
       R"perl(perl -lne 'print "source\ttarget" if $. == 1; s/%%.*|"[^"]*"//g; 1 while s/\[[^][]*\]|\([^()]*\)|\{[^{}]*\}|\|.*?\||:::\w+|\s//g; for (split /;/) { @p = split /(?:--[^->]+|==[^=>]+|-\.[^.>-]+)?[-=.]+>/; @p > 1 && grep /--|[<>\]]|-$/, @p and die "line $.: write its arrows as a --> b\n"; for $i (1 .. $#p) { for $u (split /&/, $p[$i - 1]) { print "$u\t$_" for split /&/, $p[$i] } } }' FILE > graph.tsv)perl"
       " (an edge for each arrow)"},
      // As npm, cargo, Maven, Gradle and tree draw one. A first line with a delimiter is no root.
      {"[^\t,;\r\n]*[\r\n](.*[\r\n])?(\\[info] )?"
       "(├─|└─|[+]--?-? |[\\]-(--)? |[|`]-- )[^\r\n]*[[:alnum:]]",
       "a drawn tree",
       R"perl(perl -CSD -lne 'print "source\ttarget" if $. == 1; s/^\[INFO\] |project (?=:)//g; next if /\[\w+-dependencies\]/; /^([\s|+`\\\x{2500}-\x{257f}-]*+)(\S+)/ or next; pop @s while @s && $s[-1][0] >= length $1; print "$s[-1][1]\t$2" if @s; push @s, [length $1, $2]' FILE > graph.tsv)perl"
       " (an edge from each item's first word to its children's)"},
      {"dl[[:space:],]+(nr?|format)[[:space:],]*=", "UCINET's DL",
       R"py(python3 -c "import igraph; igraph.Graph.Read_DL('FILE').write_graphml('graph.graphml')")py"},
  });
  return formats;
}

// A row for each vertex, a line with '#' alone, and rows of edges between those vertices.
bool IsTgf(std::string_view start) {
  const std::size_t mark = std::min(start.find("\n#\n"), start.find("\n#\r"));
  if (mark == std::string_view::npos) return false;
  std::set<std::string, std::less<>> ids;
  std::vector<std::string> labels;
  Row row;
  for (RowScanner above(start.substr(0, mark), kBlanks); above.Next(row);) {
    if (row.width() == 0) continue;
    if (row.text.starts_with('#') || !ids.emplace(row[0]).second) return false;
    if (row.width() > 1 && row[1] != row[0]) labels.emplace_back(row[1]);
  }
  for (RowScanner below(start.substr(mark), kBlanks); below.Next(row);) {
    if (row.width() == 0 || row[0].starts_with('#')) continue;
    const auto is_id = [&](std::string_view name) { return ids.contains(name); };
    return 2 * std::ranges::count_if(labels, is_id) < std::ssize(ids) && is_id(row[0]) &&
           is_id(row[1]);
  }
  return false;
}

// In lower case. Lines that start with '%' do not count.
std::string FirstWords(std::string_view start) {
  while (!start.empty() && (absl::ascii_isspace(start[0]) || start[0] == '%')) {
    start[0] == '%' ? void(TakeLine(start)) : start.remove_prefix(1);
  }
  return Lowered(start.substr(0, 4096));
}

}  // namespace

std::optional<Format> DetectFormat(std::string_view start) {
  static const Pattern matrix_market("%%?matrixmarket");
  static const Pattern pajek("[*](network|(.*[\r\n][*])?vertices)");
  static const Pattern graphml("(<.*)?<graphml");
  static const Pattern web_page("(<.*)?<(!doctype html|html|head>|body|title>)");
  static const Pattern dimacs(
      "([ \t]*(c([ \t][^\r\n]*)?)?[\r\n])*[ \t]*p[ \t]+[[:alpha:]][^[:space:]]+([ \t]+[0-9]+){2}[ "
      "\t]*([\r\n]|$)");
  // Not networkx's row for a vertex called graph, which goes on with {} or {'weight': 1}.
  static const Pattern dot(
      R"((strict[[:space:]]~)?(di)?graph([[:space:]]~[^[:space:]{]+|~"([^"\]|\\.|" *[+] *")*")?)"
      "~[{]([^}']|$)"
      "|(strict )?digraph( [^\r\n{]*)?[{][}][[:space:]]*$");
  const std::string text = FirstWords(start);
  if (matrix_market.Starts(Lowered(Trimmed(start.substr(0, 32))))) return Format::kMatrixMarket;
  if (pajek.Starts(text)) return Format::kPajek;
  if (graphml.Starts(text)) return Format::kGraphMl;
  if (web_page.Starts(text))
    Refuse(0,
           "this is a web page (HTML), not a graph. The download probably failed: fetch the file "
           "itself");
  if (text.starts_with("version https://git-lfs"))
    Refuse(0, "this is a Git LFS pointer, not a graph. Run git lfs pull");
  if (dot.Starts(FirstWords(AfterDotComments(start)))) return Format::kDot;
  for (const auto& [pattern, what, command] : ForeignFormats()) {
    if (pattern.Starts(text)) RefuseFormat(what, command);
  }
  if (IsTgf(start))
    RefuseFormat("TGF", {"sed '1,/^#/d' FILE | cut -d ' ' -f 1,2 > graph.txt, and read that with ",
                         Option::Off("header"), " ", SourceAndTarget("1", "2")});
  if (text.starts_with("<?xml") || text.starts_with("<!")) return Format::kGraphMl;
  if (dimacs.Starts(std::string(start))) return Format::kDimacs;
  return StartsLikeGml(start) ? std::optional(Format::kGml) : std::nullopt;
}

}  // namespace eulerank
