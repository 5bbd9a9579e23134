#include "io/formats/dot_lexer.h"

#include <utility>

#include "io/text.h"

namespace eulerank {
namespace {

bool IsDotLetter(char c) { return absl::ascii_isalpha(c) || c == '_' || !absl::ascii_isascii(c); }

std::size_t DotWordLength(std::string_view text) {
  return std::ranges::find_if(text, [](char c) { return !IsDotLetter(c) && !IsDigit(c); }) -
         text.begin();
}

// 0 if the text starts with none.
std::size_t NumeralLength(std::string_view text) {
  const auto after_digits = [&](std::size_t start) {
    return std::min(text.size(), text.find_first_not_of("0123456789", start));
  };
  std::size_t size = after_digits(text.starts_with('-') ? 1 : 0);
  if (text.substr(size).starts_with('.')) size = after_digits(size + 1);
  return std::ranges::any_of(text.substr(0, size), IsDigit) ? size : 0;
}

}  // namespace

std::string_view AfterDotComments(std::string_view text) {
  while (!text.empty()) {
    if (absl::ascii_isspace(text[0])) {
      text.remove_prefix(1);
    } else if (text.starts_with('#') || text.starts_with("//")) {
      TakeLine(text);
    } else if (text.starts_with("/*") && Has(text.substr(2), "*/")) {
      text.remove_prefix(text.find("*/", 2) + 2);
    } else {
      break;
    }
  }
  return text;
}

DotToken DotLexer::Next() {
  const std::uint64_t last_line = line_;
  Take(rest_.size() - AfterDotComments(rest_).size());
  if (rest_.empty()) return {.line = last_line};
  const std::uint64_t line = line_;
  if (rest_.starts_with("/*")) Refuse(line, "a comment is never closed: is the file cut off?");
  if (rest_[0] == '"') return {DotToken::kQuoted, TakeQuoted(), line};
  if (rest_[0] == '<') return {DotToken::kHtml, std::string(TakeHtml()), line};
  if (const std::size_t size = NumeralLength(rest_); size > 0)
    return {DotToken::kName, std::string(TakeNumeral(size)), line};
  if (!IsDotLetter(rest_[0])) {
    const bool is_edge = rest_.starts_with("->") || rest_.starts_with("--");
    return {DotToken::kSyntax, std::string(Take(is_edge ? 2 : 1)), line};
  }
  const std::string_view word = Take(DotWordLength(rest_));
  std::string lowered = Lowered(word);
  if (IsOneOf(lowered, {"strict", "graph", "digraph", "subgraph", "node", "edge"}))
    return {DotToken::kSyntax, std::move(lowered), line};
  return {DotToken::kName, std::string(word), line};
}

std::string_view DotLexer::Take(std::size_t size) {
  const std::string_view taken = rest_.substr(0, size);
  if (Has(taken, '\0')) Refuse(line_, "a zero byte: the file is damaged");
  rest_.remove_prefix(taken.size());
  line_ += std::ranges::count(taken, '\n');
  return taken;
}

// A backslash stays, unless it is before a quote or a line end.
std::string DotLexer::TakeQuoted() {
  std::string text;
  for (std::size_t i = 1; i < rest_.size(); ++i) {
    if (rest_[i] == '"') {
      Take(i + 1);
      return text;
    }
    if (rest_[i] != '\\' || i + 1 == rest_.size()) {
      text += rest_[i];
    } else if (rest_[++i] != '\n') {
      text += rest_[i] == '"' ? "\"" : rest_.substr(i - 1, 2);
    }
  }
  Refuse(line_, "a string is never closed: is the file cut off?");
}

std::string_view DotLexer::TakeHtml() {
  for (std::size_t i = 0, depth = 0; i < rest_.size(); ++i) {
    if (rest_[i] == '<') ++depth;
    if (rest_[i] == '>' && --depth == 0) return Take(i + 1).substr(1, i - 1);
  }
  Refuse(line_, "an HTML string is never closed: is the file cut off?");
}

std::string_view DotLexer::TakeNumeral(std::size_t size) {
  const bool goes_on = size < rest_.size() && (IsDotLetter(rest_[size]) || rest_[size] == '.');
  if (goes_on && !std::exchange(has_split_a_word_, true)) {
    remarks_.Warn(
        "On line ", line_, ", ",
        Excerpt(rest_.substr(0, size + 1 + DotWordLength(rest_.substr(size + 1)))),
        " is split after its number, as in Graphviz: if it is one name, put it in quotes");
  }
  return Take(size);
}

}  // namespace eulerank
