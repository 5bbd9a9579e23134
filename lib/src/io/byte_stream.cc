#include "io/byte_stream.h"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>
#include <utility>

#include "io/inputs.h"
#include "io/read_error.h"

namespace eulerank {
namespace {

[[noreturn]] void RefuseWithErrno() {
  const int error = errno;
  absl::StatusCode code = absl::StatusCode::kInvalidArgument;
  if (error == ENOENT) code = absl::StatusCode::kNotFound;
  if (error == EACCES) code = absl::StatusCode::kPermissionDenied;
  throw ReadError{"cannot be read: " + std::generic_category().message(error), code};
}

class FileStream : public ByteStream {
 public:
  explicit FileStream(const std::filesystem::path& path)
      : descriptor_(path == "-" ? dup(STDIN_FILENO) : open(path.c_str(), O_RDONLY | O_CLOEXEC)) {
    if (descriptor_ < 0) RefuseWithErrno();
  }
  ~FileStream() override { close(descriptor_); }

 protected:
  std::size_t ReadSome(char* buffer, std::size_t size) override {
    while (true) {
      const ssize_t count = read(descriptor_, buffer, size);
      if (count >= 0) return count;
      if (errno != EINTR) RefuseWithErrno();
    }
  }

 private:
  int descriptor_;
};

class MemoryStream : public ByteStream {
 public:
  explicit MemoryStream(std::string bytes) : bytes_(std::move(bytes)) {}

 protected:
  std::size_t ReadSome(char* buffer, std::size_t size) override {
    const std::size_t count = bytes_.copy(buffer, size, given_);
    given_ += count;
    return count;
  }

 private:
  std::string bytes_;
  std::size_t given_ = 0;
};

}  // namespace

std::size_t ByteStream::Fill(char* buffer, std::size_t size) {
  std::size_t filled = 0;
  while (filled < size && !ended_) {
    const std::size_t count = ReadSome(buffer + filled, size - filled);
    filled += count;
    ended_ = count == 0;
  }
  return filled;
}

std::size_t ByteStream::Read(char* buffer, std::size_t size) {
  const std::size_t count = peeked_.copy(buffer, size);
  Skip(count);
  return count + Fill(buffer + count, size - count);
}

std::string_view ByteStream::Peek(std::size_t size) {
  if (const std::size_t have = peeked_.size(); have < size && !ended_) {
    peeked_.resize(size);
    peeked_.resize(have + Fill(&peeked_[have], size - have));
  }
  return std::string_view(peeked_).substr(0, size);
}

std::string ByteStream::ReadAll() {
  for (std::size_t size = 1 << 16; !ended_; size *= 2) Peek(size);
  return std::exchange(peeked_, {});
}

Stream OpenFile(const std::filesystem::path& path) {
  NoteInput(path);
  return OpenOwnFile(path);
}

Stream OpenOwnFile(const std::filesystem::path& path) { return std::make_unique<FileStream>(path); }

Stream OpenString(std::string bytes) { return std::make_unique<MemoryStream>(std::move(bytes)); }

}  // namespace eulerank
