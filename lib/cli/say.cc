#include "cli/say.h"

#include <sys/ioctl.h>

#include <iostream>

#include "absl/strings/ascii.h"
#include "absl/strings/str_split.h"

namespace eulerank::cli {

void Say(const std::string& message) {
  constexpr std::size_t kColumns = 80;
  std::string plain = message;
  for (char& c : plain) c = absl::ascii_iscntrl(c) ? ' ' : c;
  std::string text;
  std::size_t line_start = 0;
  for (const absl::string_view word : absl::StrSplit(plain, ' ', absl::SkipEmpty())) {
    if (!text.empty() && text.size() - line_start + 1 + word.size() > kColumns) {
      line_start = text.size() + 1;
      text += "\n ";
    }
    text.append(text.empty() ? "" : " ").append(word.data(), word.size());
  }
  std::cerr << text + '\n';
}

std::optional<std::size_t> TerminalWidth(int descriptor) {
  winsize size{};
  if (ioctl(descriptor, TIOCGWINSZ, &size) != 0 || size.ws_col == 0) return std::nullopt;
  return size.ws_col;
}

}  // namespace eulerank::cli
