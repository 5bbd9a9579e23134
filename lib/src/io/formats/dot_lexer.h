// Splits Graphviz's DOT into tokens.
#pragma once

#include "io/read_error.h"

namespace eulerank {

struct DotToken {
  enum Kind { kEnd, kSyntax, kName, kQuoted, kHtml };  // syntax is a keyword or a mark

  Kind kind = kEnd;
  std::string text;  // without quotes or outer angle brackets; a keyword in lower case
  std::uint64_t line = 1;
};

// From the first token on, or from a comment that is never closed.
std::string_view AfterDotComments(std::string_view text);

// Of a text with '\n' for every line end. Throws ReadError.
class DotLexer {
 public:
  DotLexer(std::string_view text, Remarks& remarks) : rest_(text), remarks_(remarks) {}

  DotToken Next();

 private:
  std::string_view Take(std::size_t size);
  std::string TakeQuoted();
  std::string_view TakeHtml();
  std::string_view TakeNumeral(std::size_t size);

  std::string_view rest_;
  Remarks& remarks_;
  std::uint64_t line_ = 1;
  bool has_split_a_word_ = false;
};

}  // namespace eulerank
