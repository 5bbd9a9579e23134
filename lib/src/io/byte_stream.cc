#include "io/byte_stream.h"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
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
  if (std::size_t have = ahead_.size() - used_; have < size && !ended_) {
    ahead_.erase(0, std::exchange(used_, 0)).resize(size);
    for (std::size_t count = 1; have < size && count > 0; have += count)
      count = ReadSome(&ahead_[have], size - have);
    ended_ = have < size;
    ahead_.resize(have);
  }
  return std::string_view(ahead_).substr(used_, size);
}

std::string_view ByteStream::Take(std::size_t size) {
  const std::string_view bytes = Peek(size);
  Skip(bytes.size());
  return bytes;
}

std::string ByteStream::ReadAll() {
  for (std::size_t size = 1 << 16; !ended_; size *= 2) Peek(size);
  ahead_.erase(0, std::exchange(used_, 0));
  return std::exchange(ahead_, {});
}

Stream OpenFile(const std::filesystem::path& path) { return std::make_unique<FileStream>(path); }

}  // namespace eulerank
