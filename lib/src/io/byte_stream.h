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
  virtual ~ByteStream() = default;

  // Fills the buffer, unless the stream ends first. Returns how many bytes it gave.
  std::size_t Read(char* buffer, std::size_t size);

  // The next bytes, at most `size`, without using them up. Valid until the next call.
  std::string_view Peek(std::size_t size);

  void Skip(std::size_t size) { peeked_.erase(0, size); }  // of the bytes peeked at
  std::string ReadAll();

 protected:
  // Gives at least one byte, or 0 at the end. It is not called again after that.
  virtual std::size_t ReadSome(char* buffer, std::size_t size) = 0;

 private:
  std::size_t Fill(char* buffer, std::size_t size);

  std::string peeked_;
  bool ended_ = false;
};

using Stream = std::unique_ptr<ByteStream>;

// "-" is standard input. The file becomes one of inputs.h.
Stream OpenFile(const std::filesystem::path& path);

// The same without that, for a file that the program keeps for itself and may update.
Stream OpenOwnFile(const std::filesystem::path& path);

Stream OpenString(std::string bytes);

}  // namespace eulerank
