// By ECMA-376, part 1, 18.8.30 and 18.8.31.
#include "io/workbook/number_format.h"

#include "absl/strings/str_split.h"
#include "io/text.h"

namespace eulerank {
namespace {

// In lower case, without literal text, colours, conditions and currencies. A duration's unit in
// brackets stands for a number, and becomes a digit.
std::string Placeholders(std::string_view code) {
  const std::string text = Lowered(code);
  std::string rest;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char c = text[at];
    if (c == '\\' || c == '_' || c == '*') {  // shows the next character, leaves room, or fills
      ++at;
    } else if (c == '"' || c == '[') {
      const std::size_t end = std::min(text.find(c == '[' ? ']' : c, at + 1), text.size());
      if (c == '[' && end > at + 1 && text.find_first_not_of("hms", at + 1) == end) rest += '#';
      at = end;
    } else if (text.compare(at, 7, "general") == 0) {
      rest += '#';
    } else {
      rest += c;
    }
  }
  return rest;
}

}  // namespace

// Sections for other values may follow, so the first that shows the value decides.
bool FormatShowsDate(std::string_view code) {
  const std::vector<std::string> sections = absl::StrSplit(Placeholders(code), ';');
  for (const std::string& section : sections) {
    const std::size_t first = section.find_first_of("0#?ydhms");
    if (first == std::string::npos) continue;
    if (section[first] == '0' || HasAny(section, "#?")) return false;  // a time may end in .00
    return HasAny(section, "ydh") || !Has(section, 's');  // before seconds, m is minutes
  }
  return false;
}

// From 27 on, they are those of East Asian and Thai versions.
bool BuiltInFormatShowsDate(int id) {
  return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ||
         (id >= 71 && id <= 77) || id == 81;
}

}  // namespace eulerank
