#include "io/unpack.h"

#include <archive.h>
#include <archive_entry.h>
#include <zlib.h>

#include <algorithm>
#include <array>
#include <clocale>
#include <exception>
#include <optional>

#include "absl/strings/escaping.h"
#include "io/encoding.h"
#include "io/foreign.h"
#include "io/read_error.h"
#include "io/text.h"
#include "io/workbook.h"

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
      if (between_members_ && *state_.next_in == 0) {  // tapes and some servers pad with zeros
        ++state_.next_in;
        --state_.avail_in;
        continue;
      }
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
  const std::string name = Lowered(member.filename().string());
  const auto starts = [&](std::string_view start) { return name.starts_with(start); };
  return std::ranges::any_of(
      std::array{"."sv, "readme"sv, "license"sv, "meta."sv, "ent."sv, "rel."sv}, starts);
}

// libarchive gives names in the thread's encoding, and none if that cannot spell them.
class Utf8Locale {
 public:
  Utf8Locale() : utf8_(newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr)), before_(uselocale(utf8_)) {}
  Utf8Locale(const Utf8Locale&) = delete;
  Utf8Locale& operator=(const Utf8Locale&) = delete;
  ~Utf8Locale() {
    uselocale(before_);
    if (utf8_ != nullptr) freelocale(utf8_);
  }

 private:
  locale_t utf8_;
  locale_t before_;
};

class Archive {
 public:
  Archive(Stream packed, std::string kind) : packed_(std::move(packed)), kind_(std::move(kind)) {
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
  }

  const std::string& kind() const { return kind_; }

  // The name of the next regular file.
  std::optional<std::string> NextFile() {
    const Utf8Locale locale;
    for (archive_entry* entry = nullptr;;) {
      const int result = archive_read_next_header(archive_.get(), &entry);
      if (result == ARCHIVE_EOF) return std::nullopt;
      if (result != ARCHIVE_OK && result != ARCHIVE_WARN) Fail();
      if (archive_entry_filetype(entry) != AE_IFREG) continue;
      if (archive_entry_is_encrypted(entry) != 0)
        Refuse(0, "this is an encrypted archive, which is not read. Convert it with: unzip FILE");
      const char* spelt = archive_entry_pathname(entry);
      const std::string name = spelt == nullptr ? "?" : spelt;
      return IsUtf8(name) ? name : absl::CHexEscape(name);
    }
  }

  std::size_t ReadFromFile(char* buffer, std::size_t size) {
    const la_ssize_t count = archive_read_data(archive_.get(), buffer, size);
    if (count < 0) Fail();
    return count;
  }

  // The checksum of a layer below comes at its end.
  void ReadToTheEnd() {
    while (packed_->Read(block_.data(), block_.size()) > 0) {
    }
  }

 private:
  // Called from C, which an exception must not cross.
  static la_ssize_t Supply(archive* /*reader*/, void* self, const void** block) {
    auto& stream = *static_cast<Archive*>(self);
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

  Stream packed_;
  std::string kind_;
  std::array<char, kPackedBlockBytes> block_;
  std::exception_ptr error_below_;
  std::unique_ptr<archive, int (*)(archive*)> archive_{archive_read_new(), archive_read_free};
};

// The one member that is no side file.
class ArchiveStream : public ByteStream {
 public:
  ArchiveStream(Stream packed, std::string kind)
      : archive_(std::move(packed), std::move(kind)), member_(NextMember()) {
    if (!member_ && has_members()) Refuse(0, "the ", archive_.kind(), " archive holds no graph");
  }

  std::string note() const {
    return archive_.kind() + (has_members() ? " member " + Excerpt(member_.value_or("")) : "");
  }

 protected:
  std::size_t ReadSome(char* buffer, std::size_t size) override {
    if (!member_) return 0;
    if (const std::size_t count = archive_.ReadFromFile(buffer, size); count > 0) return count;
    if (const auto other = NextMember()) {
      Refuse(0, "the archive is ambiguous: it holds both ", Excerpt(*member_), " and ",
             Excerpt(*other), ". Unpack the one that you mean");
    }
    archive_.ReadToTheEnd();
    return 0;
  }

 private:
  bool has_members() const { return archive_.kind() == "zip" || archive_.kind() == "tar"; }

  std::optional<std::string> NextMember() {
    std::optional<std::string> name = archive_.NextFile();
    while (name && IsSideFile(*name)) name = archive_.NextFile();
    return name;
  }

  Archive archive_;
  std::optional<std::string> member_;
};

// Empty for plain bytes.
std::string PackingOf(std::string_view start) {
  constexpr std::size_t kTarMagic = 257;
  if (start.starts_with("\x1f\x8b")) return "gzip";
  if (start.starts_with("BZh") && start.size() > 5 &&
      (start.substr(4).starts_with("1AY&") || start[4] == '\x17'))
    return "bzip2";
  if (start.starts_with("\3757zXZ")) return "xz";
  if (start.starts_with("\x28\xb5\x2f\xfd") || start.starts_with("P*M\x18")) return "zstd";
  RefuseForeignBytes(start);
  if (start.starts_with("PK\x03\x04")) return StartsLikeWorkbook(start) ? "" : "zip";
  const bool has_magic = start.size() > kTarMagic && start.substr(kTarMagic).starts_with("ustar");
  return has_magic && Has(start, '\0') ? "tar" : "";
}

}  // namespace

std::map<std::string, std::string> Unzipped(Stream zip, std::size_t most_bytes) {
  std::map<std::string, std::string> files;
  const auto archive = std::make_unique<Archive>(std::move(zip), "zip");
  std::string block(kPackedBlockBytes, '\0');
  for (std::size_t bytes = 0; const std::optional<std::string> name = archive->NextFile();) {
    while (const std::size_t count = archive->ReadFromFile(block.data(), block.size())) {
      bytes += count;
      if (bytes > most_bytes) RefusePastLimit(0, most_bytes, " bytes when it is unpacked");
      files[*name].append(block, 0, count);
    }
  }
  archive->ReadToTheEnd();
  return files;
}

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
