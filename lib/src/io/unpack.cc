#include "io/unpack.h"

#include <archive.h>
#include <archive_entry.h>
#include <zlib.h>

#include <algorithm>
#include <array>
#include <exception>
#include <optional>

#include "absl/strings/ascii.h"
#include "io/read_error.h"

namespace eulerank {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t kPackedBlockBytes = 1 << 16;
constexpr int kMaxLayers = 4;

[[noreturn]] void RefuseDamaged(const std::string& kind, const char* detail) {
  Refuse(0, "the ", kind, " data is cut off or damaged (", detail != nullptr ? detail : "truncated",
         "). Download or copy the file again");
}

// By zlib, because libarchive does not check gzip's checksum.
class GzipStream : public ByteStream {
 public:
  explicit GzipStream(Stream packed) : packed_(std::move(packed)) {
    if (inflateInit2(&state_, MAX_WBITS + 16) != Z_OK) throw std::bad_alloc();
  }
  ~GzipStream() override { inflateEnd(&state_); }

 protected:
  std::size_t ReadSome(char* buffer, std::size_t size) override {
    const auto room = static_cast<uInt>(std::min<std::size_t>(size, 1 << 30));
    state_.next_out = reinterpret_cast<Bytef*>(buffer);
    state_.avail_out = room;
    while (state_.avail_out == room) {
      if (state_.avail_in == 0) {
        state_.next_in = reinterpret_cast<Bytef*>(block_.data());
        state_.avail_in = packed_->Read(block_.data(), block_.size());
      }
      if (between_members_ && state_.avail_in == 0) break;
      const int result = inflate(&state_, Z_NO_FLUSH);
      if (result != Z_OK && result != Z_STREAM_END) RefuseDamaged("gzip", state_.msg);
      between_members_ = result == Z_STREAM_END;
      if (between_members_) inflateReset(&state_);
    }
    return room - state_.avail_out;
  }

 private:
  Stream packed_;
  z_stream state_{};
  bool between_members_ = false;
  std::array<char, kPackedBlockBytes> block_;
};

bool IsSideFile(const std::filesystem::path& member) {
  const std::string name = absl::AsciiStrToLower(member.filename().string());
  const auto starts = [&](std::string_view start) { return name.starts_with(start); };
  return std::ranges::any_of(
      std::array{"."sv, "readme"sv, "license"sv, "meta."sv, "ent."sv, "rel."sv}, starts);
}

class ArchiveStream : public ByteStream {
 public:
  ArchiveStream(Stream packed, std::string kind)
      : packed_(std::move(packed)), kind_(std::move(kind)) {
    if (kind_ == "zip") {
      archive_read_support_format_zip_streamable(archive_.get());
    } else if (kind_ == "tar") {
      archive_read_support_format_tar(archive_.get());
    } else {
      archive_read_support_filter_bzip2(archive_.get());
      archive_read_support_filter_xz(archive_.get());
      archive_read_support_filter_zstd(archive_.get());
      archive_read_support_format_raw(archive_.get());
      archive_read_support_format_empty(archive_.get());
    }
    if (archive_read_open(archive_.get(), this, nullptr, Supply, nullptr) != ARCHIVE_OK) Fail();
    member_ = NextMember();
    if (!member_ && has_members()) Refuse(0, "the ", kind_, " archive holds no graph");
  }

  std::string note() const {
    return has_members() ? kind_ + " member " + Excerpt(member_.value_or("")) : kind_;
  }

 protected:
  std::size_t ReadSome(char* buffer, std::size_t size) override {
    if (!member_) return 0;
    const la_ssize_t count = archive_read_data(archive_.get(), buffer, size);
    if (count < 0) Fail();
    if (count > 0) return count;
    if (const auto other = NextMember()) {
      Refuse(0, "the archive is ambiguous: it holds both ", Excerpt(*member_), " and ",
             Excerpt(*other), ". Unpack the one that you mean");
    }
    // The checksum of a layer below comes at its end.
    while (packed_->Read(block_.data(), block_.size()) > 0) {
    }
    return 0;
  }

 private:
  bool has_members() const { return kind_ == "zip" || kind_ == "tar"; }

  // Called from C, which an exception must not cross.
  static la_ssize_t Supply(archive* /*reader*/, void* self, const void** block) {
    auto& stream = *static_cast<ArchiveStream*>(self);
    *block = stream.block_.data();
    try {
      return static_cast<la_ssize_t>(
          stream.packed_->Read(stream.block_.data(), stream.block_.size()));
    } catch (...) {
      stream.error_below_ = std::current_exception();
      return ARCHIVE_FATAL;
    }
  }

  [[noreturn]] void Fail() {
    if (error_below_) std::rethrow_exception(error_below_);
    RefuseDamaged(kind_, archive_error_string(archive_.get()));
  }

  std::optional<std::string> NextMember() {
    for (archive_entry* entry = nullptr;;) {
      const int result = archive_read_next_header(archive_.get(), &entry);
      if (result == ARCHIVE_EOF) return std::nullopt;
      if (result != ARCHIVE_OK && result != ARCHIVE_WARN) Fail();
      const char* name = archive_entry_pathname(entry);
      if (name == nullptr) name = "?";
      if (archive_entry_filetype(entry) == AE_IFREG && !IsSideFile(name)) return name;
    }
  }

  Stream packed_;
  std::string kind_;
  std::array<char, kPackedBlockBytes> block_;
  std::exception_ptr error_below_;
  std::unique_ptr<archive, int (*)(archive*)> archive_{archive_read_new(), archive_read_free};
  std::optional<std::string> member_;
};

// Empty for plain bytes.
std::string PackingOf(std::string_view start) {
  constexpr std::size_t kTarMagic = 257;
  if (start.starts_with("\x1f\x8b")) return "gzip";
  if (start.starts_with("BZh") && start.size() > 5 &&
      (start.substr(4).starts_with("1AY&") || start[4] == '\x17'))
    return "bzip2";
  if (start.starts_with("\xfd"
                        "7zXZ"))
    return "xz";
  if (start.starts_with("\x28\xb5\x2f\xfd") || start.starts_with("P*M\x18")) return "zstd";
  if (start.starts_with("PK\x03\x04")) return "zip";
  const bool binary = start.find('\0') != std::string_view::npos;
  return binary && start.size() > kTarMagic && start.substr(kTarMagic).starts_with("ustar") ? "tar"
                                                                                            : "";
}

}  // namespace

Stream Unpacked(Stream stream, std::vector<std::string>& notes) {
  for (int layers = 0;; ++layers) {
    const std::string packing = PackingOf(stream->Peek(512));
    if (packing.empty()) return stream;
    if (layers == kMaxLayers) RefusePastLimit(0, kMaxLayers, " layers of packing");
    if (packing == "gzip") {
      stream = std::make_unique<GzipStream>(std::move(stream));
      notes.push_back(packing);
    } else {
      auto unpacked = std::make_unique<ArchiveStream>(std::move(stream), packing);
      notes.push_back(unpacked->note());
      stream = std::move(unpacked);
    }
  }
}

}  // namespace eulerank
