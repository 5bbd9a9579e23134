// Recognises a format by the start of its text. Of those that are not read, it says what they are
// and which recipe converts them.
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
  std::string recipe;
};

const auto& ForeignFormats() {
  static const auto formats = std::to_array<ForeignFormat>({
      {"(<.*)?<gexf", "GEXF, not GraphML", SeeRecipe("GEXF")},
      {"[[{][ \t]*[\r\n\"{[]", "JSON", SeeRecipe("JSON")},
      {"nodedef>", "GDF", SeeRecipe("GDF")},
      {"format-version:|\\[term].*\nid: ", "an ontology in OBO", SeeRecipe("OBO")},
      {"(\\[[[:alnum:]_]+ \"[^\r\n]*\"][ \t]*[\r\n]+){2}", "chess in PGN", SeeRecipe("PGN")},
      {"```mermaid|(---.*\n---)?~"
       "((graph|flowchart)[ \t]+(td|tb|bt|lr|rl)[;[:space:]]|flowchart[ \t]*[\r\n]).*>",
       "a Mermaid chart", SeeRecipe("Mermaid")},
      {".*\\[info] --- [^\r\n]*dependency[^\r\n]*:tree ", "Maven's log", SeeRecipe("Maven")},
      // As npm, cargo, Maven, Gradle and tree draw one. A first line with a delimiter is no root.
      {"[^\t,;\r\n]*[\r\n](.*[\r\n])?(\\[info] )?"
       "(├─|└─|[+]--?-? |[\\]-(--)? |[|`]-- )[^\r\n]*[[:alnum:]]",
       "a drawn tree", SeeRecipe("Drawn trees")},
      {"dl[[:space:],]+(nr?|format)[[:space:],]*=", "UCINET's DL", SeeRecipe("DL")},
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
  for (const auto& [pattern, what, recipe] : ForeignFormats()) {
    if (pattern.Starts(text)) RefuseFormat(what, recipe);
  }
  if (IsTgf(start)) RefuseFormat("TGF", SeeRecipe("TGF"));
  if (text.starts_with("<?xml") || text.starts_with("<!")) return Format::kGraphMl;
  if (dimacs.Starts(std::string(start))) return Format::kDimacs;
  return StartsLikeGml(start) ? std::optional(Format::kGml) : std::nullopt;
}

}  // namespace eulerank
