#include "io/rows.h"

#include "absl/strings/str_replace.h"
#include "io/table/fields.h"

namespace eulerank {
namespace {

// Of a tuple, list or dict as Python prints it, at the start of `text` and within its line; else 0.
std::size_t BracketedLength(std::string_view text) {
  constexpr std::size_t kLongest = 4096;
  if (text.size() < 2 || (text[0] != '(' && text[0] != '[' && text[0] != '{') ||
      absl::ascii_isblank(text[1]))
    return 0;
  const char closing = std::string_view(")]}")[std::string_view("([{").find(text[0])];
  int depth = 0;
  bool has_parts = false;
  for (std::size_t i = 0; i < std::min(text.size(), kLongest) && LineEndAt(text.substr(i)) == 0;
       ++i) {
    has_parts = has_parts || text[i] == ',' || text[i] == ':';
    if (text[i] == text[0]) ++depth;
    if (text[i] == closing && --depth == 0) return has_parts ? i : 0;
  }
  return 0;
}

}  // namespace

std::size_t Row::width() const {
  std::size_t width = fields.size();
  while (width > 0 && fields[width - 1].empty()) --width;
  return width;
}

std::string_view RowScanner::PeekComment() const {
  if (rest_.empty() || rest_[0] > '%' || rest_[0] == '"') return {};
  const std::string_view line = Trimmed(PeekLine());
  const bool after_empty_field =
      delimiter_ == '\t' && rest_[0] == '\t' && (MayBeName(line) || Has(line, '\t'));
  return line == "\x1a" || (StartsLikeComment(line) && !after_empty_field) ? line : "";
}

void RowScanner::SkipPadding(std::string_view& text) const {
  while (text.starts_with(' ') || (text.starts_with('\t') && delimiter_ != '\t'))
    text.remove_prefix(1);
}

// A field such as "Weird Al" Yankovic, which goes on after its closing quote, is not a quoted one.
RowScanner::Quoting RowScanner::TakeQuoted(std::string_view& text, std::string& field) const {
  if (!text.starts_with('"')) return Quoting::kNone;
  std::size_t close = text.find('"', 1);
  while (close != std::string_view::npos && text.substr(close).starts_with("\"\""))
    close = text.find('"', close + 2);
  if (close == std::string_view::npos) return Quoting::kOpen;
  std::string_view after = text.substr(close + 1);
  if (delimiter_ != kBlanks) SkipPadding(after);
  if (!after.empty() && !IsDelimiter(after[0]) && LineEndAt(after) == 0) return Quoting::kNone;
  field = text.substr(1, close - 1);
  if (std::ranges::any_of(field, [](char c) { return c == '"' || c == '\r'; }))
    absl::StrReplaceAll({{"\"\"", "\""}, {"\r\n", "\n"}, {"\r", "\n"}}, &field);
  text = after;
  return Quoting::kClosed;
}

std::string_view RowScanner::TakeBare(std::string_view& text) const {
  const auto ends = [&](char c) { return IsDelimiter(c) || c == '\n' || c == '\r'; };
  const std::size_t group = delimiter_ == kBlanks ? BracketedLength(text) : 0;
  const std::string_view field =
      text.substr(0, std::find_if(text.begin() + group, text.end(), ends) - text.begin());
  text.remove_prefix(field.size());
  return Trimmed(field);
}

bool RowScanner::Next(Row& row) {
  if (rest_.empty()) return false;
  std::string_view text = rest_;
  std::uint64_t lines = 1;
  std::size_t count = 0;
  while (true) {
    SkipPadding(text);
    if (count == row.fields.size()) row.fields.emplace_back();  // the others keep their memory
    std::string& field = row.fields[count++];
    const Quoting quoting = TakeQuoted(text, field);
    if (quoting == Quoting::kOpen) {
      row.fields.resize(count - 1);
      return false;
    }
    if (quoting == Quoting::kNone) field = TakeBare(text);
    if (quoting == Quoting::kClosed) lines += std::ranges::count(field, '\n');
    if (text.empty() || !IsDelimiter(text[0])) break;
    text.remove_prefix(1);
  }
  row.fields.resize(count);
  row.text = rest_.substr(0, rest_.size() - text.size());
  row.line = line_;
  rest_ = text.substr(LineEndAt(text));
  line_ += lines;
  return true;
}

std::string Quoted(const std::string& text) {
  return '"' + absl::StrReplaceAll(text, {{"\"", "\"\""}}) + '"';
}

}  // namespace eulerank
