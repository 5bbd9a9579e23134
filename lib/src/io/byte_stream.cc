#include "io/byte_stream.h"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <system_error>
#include <utility>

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

 private:
  std::size_t ReadSome(char* buffer, std::size_t size) override {
    const ssize_t count = TEMP_FAILURE_RETRY(read(descriptor_, buffer, size));
    if (count < 0) RefuseWithErrno();
    return count;
  }

  int descriptor_;
};

}  // namespace

std::string_view ByteStream::Peek(std::size_t size) {
  if (end_ - used_ < size && !ended_) {
    std::memmove(ahead_.data(), &ahead_[used_], end_ - used_);
    ahead_.resize(std::max(size, ahead_.size()));  // to shrink and grow it would clear it each time
    for (end_ -= std::exchange(used_, 0); end_ < size && !ended_;) {
      const std::size_t count = ReadSome(&ahead_[end_], size - end_);
      end_ += count;
      ended_ = count == 0;
    }
  }
  return {&ahead_[used_], std::min(size, end_ - used_)};
}

std::string_view ByteStream::Take(std::size_t size) {
  const std::string_view bytes = Peek(size);
  Skip(bytes.size());
  return bytes;
}

std::string ByteStream::ReadAll() {
  for (std::size_t size = 1 << 16; !ended_; size *= 2) Peek(size);
  ahead_.erase(std::exchange(end_, 0)).erase(0, std::exchange(used_, 0));
  return std::exchange(ahead_, {});
}

Stream OpenFile(const std::filesystem::path& path) { return std::make_unique<FileStream>(path); }

}  // namespace eulerank
