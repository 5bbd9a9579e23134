#include "io/encoding.h"

#include <iconv.h>

#include <algorithm>

#include "absl/strings/ascii.h"
#include "absl/strings/str_replace.h"
#include "base/utf8.h"
#include "io/atomic_file.h"
#include "io/read_error.h"

namespace eulerank {
namespace {

using namespace std::string_view_literals;

class Converter {
 public:
  Converter(const char* from, const char* to) {
    iconv_t state = iconv_open(to, from);
    if (reinterpret_cast<std::intptr_t>(state) == -1) Refuse(0, "this system cannot decode ", from);
    state_.reset(state);
  }

  // Converts as far as `text` is valid and whole, and takes that much off it.
  std::string Convert(std::string_view& text) {
    std::string converted(4 * text.size(), '\0');
    char* in = const_cast<char*>(text.data());
    char* out = converted.data();
    std::size_t in_left = text.size();
    std::size_t out_left = converted.size();
    iconv(state_.get(), &in, &in_left, &out, &out_left);
    text.remove_prefix(text.size() - in_left);
    converted.resize(converted.size() - out_left);
    return converted;
  }

 private:
  std::unique_ptr<void, int (*)(iconv_t)> state_{nullptr, iconv_close};
};

class WideTextStream : public ByteStream {
 public:
  WideTextStream(Stream wide, const char* encoding)
      : wide_(std::move(wide)), encoding_(encoding), converter_(encoding, "UTF-8") {}

 private:
  std::size_t ReadSome(char* buffer, std::size_t size) override {
    if (ready_.empty()) {
      const std::string_view block = wide_->Peek(1 << 16);
      std::string_view rest = block;
      ready_ = converter_.Convert(rest);
      if (!block.empty() && ready_.empty())
        Refuse(0, "the ", encoding_, " text is cut off or damaged");
      wide_->Skip(block.size() - rest.size());
    }
    const std::size_t count = ready_.copy(buffer, size);
    ready_.erase(0, count);
    return count;
  }

  Stream wide_;
  const char* encoding_;
  Converter converter_;
  std::string ready_;
};

// Its name, and the length of its mark. Without a mark, UTF-16 shows by the zero in each of its
// first two, Latin, characters.
std::pair<const char*, std::size_t> WideEncodingOf(std::string_view start) {
  if (start == "\xff\xfe\0\0"sv) return {"UTF-32LE", 4};
  if (start == "\0\0\xfe\xff"sv) return {"UTF-32BE", 4};
  if (start.starts_with("\xff\xfe")) return {"UTF-16LE", 2};
  if (start.starts_with("\xfe\xff")) return {"UTF-16BE", 2};
  const bool alternates =
      start.size() == 4 && std::ranges::count(start, 0) == 2 && (start[0] == 0) == (start[2] == 0);
  if (!alternates) return {nullptr, 0};
  return {start[0] == 0 ? "UTF-16BE" : "UTF-16LE", 0};
}

}  // namespace

Stream Narrowed(Stream stream, std::vector<std::string>& notes) {
  if (const auto [encoding, mark] = WideEncodingOf(stream->Peek(4)); encoding != nullptr) {
    stream->Skip(mark);
    notes.emplace_back(encoding);
    stream = std::make_unique<WideTextStream>(std::move(stream), encoding);
  }
  while (stream->Peek(3) == "\xef\xbb\xbf") stream->Skip(3);
  if (Has(stream->Peek(4096), '\0')) {
    Refuse(0,
           "this is binary data, not a graph in a text format. Export it as an edge list or CSV");
  }
  return stream;
}

bool IsUtf8(std::string_view text) {
  if (std::ranges::all_of(text, absl::ascii_isascii)) return true;
  thread_local Converter checker("UTF-8", "UTF-16LE");
  checker.Convert(text);
  return text.empty();
}

std::string FromWindows1252(std::string_view text) {
  thread_local Converter converter("WINDOWS-1252", "UTF-8");
  std::string converted = converter.Convert(text);
  if (!text.empty())
    Refuse(0, "the text is neither UTF-8 nor Windows-1252. Save the file as UTF-8");
  return converted;
}

std::string Excerpt(std::string_view text) {
  constexpr std::size_t kMostBytes = 60;
  const std::size_t size = Utf8Prefix(text, kMostBytes).size();
  std::string shown(text.substr(0, size));
  std::string_view rest = shown;
  if (!IsUtf8(shown)) shown = Converter("WINDOWS-1252", "UTF-8").Convert(rest);
  for (char& c : shown) c = static_cast<unsigned char>(c) < ' ' ? ' ' : c;
  return absl::StrCat("'", shown, size < text.size() ? "...'" : "'");
}

std::wstring WideOf(std::string_view utf8) {
  if (std::ranges::all_of(utf8, absl::ascii_isascii)) return {utf8.begin(), utf8.end()};
  thread_local Converter converter("UTF-8", "WCHAR_T");
  const std::string bytes = converter.Convert(utf8);
  std::wstring wide(bytes.size() / sizeof(wchar_t), 0);
  bytes.copy(reinterpret_cast<char*>(wide.data()), bytes.size());
  return wide;
}

std::string Utf8Of(char32_t code_point) {
  thread_local Converter converter("WCHAR_T", "UTF-8");
  std::string_view bytes(reinterpret_cast<const char*>(&code_point), sizeof code_point);
  return converter.Convert(bytes);
}

std::string ReadWholeText(ByteStream& stream, std::vector<std::string>& notes) {
  std::string text = stream.ReadAll();
  if (!IsUtf8(text)) {
    text = FromWindows1252(text);
    notes.emplace_back("Windows-1252");
  }
  absl::StrReplaceAll({{"\r\n", "\n"}, {"\r", "\n"}}, &text);
  return text;
}

absl::StatusOr<std::string> ReadTextFile(const std::filesystem::path& path) {
  NoteInput(path);
  return ReadOwnFile(path);
}

absl::StatusOr<std::string> ReadOwnFile(const std::filesystem::path& path) {
  return CatchReadErrors(path, [&]() -> absl::StatusOr<std::string> {
    std::vector<std::string> notes;
    return ReadWholeText(*Narrowed(OpenFile(path), notes), notes);
  });
}

}  // namespace eulerank
