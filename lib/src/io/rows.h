// Splits delimited text into rows and fields, with quoting as in RFC 4180.
#pragma once

#include <vector>

#include "io/read_error.h"
#include "io/text.h"

namespace eulerank {

// As a delimiter, any run of spaces and tabs outside Python's tuples, lists and dicts.
inline constexpr char kBlanks = ' ';

struct Row {
  std::vector<std::string> fields;  // unquoted, or else trimmed
  std::string_view text;            // as it stands, without its line end
  std::uint64_t line = 0;           // on which it starts

  // Not counting empty fields at the end; 0 for an empty row.
  std::size_t width() const;

  // Empty past the row's end.
  std::string_view operator[](std::size_t column) const {
    return column < fields.size() ? fields[column] : std::string_view();
  }
};

[[noreturn]] void RefuseRow(const Row& row, const auto&... parts) {
  Refuse(row.line, "the row ", Excerpt(row.text), " ", parts...);
}

class RowScanner {
 public:
  RowScanner(std::string_view text, char delimiter, std::uint64_t first_line = 1)
      : rest_(text), delimiter_(delimiter), line_(first_line) {}

  // False at the end of the text, or before a row with a quote that the text does not close.
  bool Next(Row& row);

  // The next line, whatever quotes it has.
  std::string_view PeekLine() const { return FirstLine(rest_); }
  void SkipLine() {
    TakeLine(rest_);
    ++line_;
  }

  // That line, trimmed, if it starts like a comment or is DOS's end of file. Otherwise empty.
  std::string_view PeekComment() const;

  std::string_view rest() const { return rest_; }
  std::uint64_t line() const { return line_; }

 private:
  enum class Quoting { kNone, kClosed, kOpen };

  bool IsDelimiter(char c) const { return c == delimiter_ || (delimiter_ == kBlanks && c == '\t'); }
  void SkipPadding(std::string_view& text) const;
  Quoting TakeQuoted(std::string_view& text, std::string& field) const;
  std::string_view TakeBare(std::string_view& text) const;

  std::string_view rest_;
  char delimiter_;
  std::uint64_t line_;
};

// The fields of a line; none from a quote on that it leaves open.
inline Row SplitLine(std::string_view line, char delimiter, std::uint64_t number = 1) {
  Row row;
  RowScanner(line, delimiter, number).Next(row);
  return row;
}

std::string Quoted(const std::string& text);

}  // namespace eulerank
