// From the encodings that people's files have to UTF-8. All of it throws ReadError.
#pragma once

#include <clocale>
#include <vector>

#include "absl/status/statusor.h"
#include "io/byte_stream.h"

namespace eulerank {

// Drops a byte-order mark, and turns UTF-16 and UTF-32 into UTF-8, with a note. Other bytes pass
// unchanged, since only the whole text shows whether they are UTF-8 or Windows-1252.
Stream Narrowed(Stream stream, std::vector<std::string>& notes);

inline locale_t Utf8Locale() {  // null if the system has none
  static const locale_t locale = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
  return locale;
}

bool IsUtf8(std::string_view text);
std::string FromWindows1252(std::string_view text);
std::wstring WideOf(std::string_view utf8);
std::string Utf8Of(char32_t code_point);

// The rest of a narrowed stream as UTF-8, with '\n' for every line end.
std::string ReadWholeText(ByteStream& stream, std::vector<std::string>& notes);

// A whole file as UTF-8 with '\n' line ends and no byte-order mark, whether it was saved as UTF-8,
// UTF-16 or Windows-1252, with any line ends.
absl::StatusOr<std::string> ReadTextFile(const std::filesystem::path& path);

// The same for a file that the program keeps for itself and may update, such as a record. It is
// not noted as an input.
absl::StatusOr<std::string> ReadOwnFile(const std::filesystem::path& path);

}  // namespace eulerank
