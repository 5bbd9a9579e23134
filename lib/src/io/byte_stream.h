// The bytes of an input. Streams stack: a file, then unpacking, then decoding.
#pragma once

#include <filesystem>
#include <memory>
#include <string>
#include <string_view>

namespace eulerank {

// All of it throws ReadError.
class ByteStream {
 public:
  explicit ByteStream(std::string bytes = {}) : ahead_(std::move(bytes)) {}
  virtual ~ByteStream() = default;

  // The next bytes, at most `size`, without using them up. Valid until the next Peek().
  std::string_view Peek(std::size_t size);

  void Skip(std::size_t size) { used_ += size; }  // of the bytes peeked at
  std::string_view Take(std::size_t size);        // both
  std::string ReadAll();

 private:
  // Gives at least one byte, or 0 at the end. It is not called again after that.
  virtual std::size_t ReadSome(char* /*buffer*/, std::size_t /*size*/) { return 0; }

  std::string ahead_;
  std::size_t used_ = 0;  // from here to the end, those are still to come
  std::size_t end_ = ahead_.size();
  bool ended_ = false;
};

using Stream = std::unique_ptr<ByteStream>;

// "-" is standard input.
Stream OpenFile(const std::filesystem::path& path);

inline Stream OpenString(std::string bytes) {
  return std::make_unique<ByteStream>(std::move(bytes));
}

}  // namespace eulerank
