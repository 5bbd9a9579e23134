#include "io/unpack.h"

#include <archive.h>
#include <archive_entry.h>
#define ZLIB_CONST
#include <zlib.h>

#include "absl/cleanup/cleanup.h"
#include "io/encoding.h"
#include "io/text.h"
#include "io/workbook/workbook.h"

namespace eulerank {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t kPackedBlockBytes = 1 << 16;
constexpr std::size_t kBytesToKnowWorkbook = 1 << 20;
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

 private:
  std::size_t ReadSome(char* buffer, std::size_t size) override {
    const auto room = static_cast<uInt>(std::min<std::size_t>(size, 1 << 30));
    state_.next_out = reinterpret_cast<Bytef*>(buffer);
    state_.avail_out = room;
    while (state_.avail_out == room) {
      if (state_.avail_in == 0) {
        const std::string_view block = packed_->Take(kPackedBlockBytes);
        state_.next_in = reinterpret_cast<const Bytef*>(block.data());
        state_.avail_in = block.size();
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

  Stream packed_;
  z_stream state_{};
  bool between_members_ = false;
};

class Archive : public ByteStream {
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

  // A whole zip archive, which can be read by its directory, as the format means it to be. The
  // sizes before and after each file differ between writers.
  explicit Archive(std::string_view zip) : packed_(OpenString("")), kind_("zip") {
    archive_read_support_format_zip(archive_.get());
    if (archive_read_open_memory(archive_.get(), zip.data(), zip.size()) != ARCHIVE_OK) Fail();
  }

  // Opens the one file that is no side file, for reading as a stream. Returns a note.
  std::string OpenMember() {
    member_ = NextMember();
    if (kind_ != "zip" && kind_ != "tar") return kind_;
    if (!member_) Refuse(0, "the ", kind_, " archive holds no graph");
    return kind_ + " member " + Excerpt(*member_);
  }

  bool IsPackage() {
    while (const std::optional<std::string> name = NextFile()) {
      if (MarksPackage(*name)) return true;
    }
    return false;
  }

  Package ReadPackage() {
    Package package;
    std::string block(kPackedBlockBytes, '\0');
    for (std::size_t bytes = 0; const std::optional<std::string> name = NextFile();) {
      std::string content;
      while (const std::size_t count = ReadFromFile(block.data(), block.size())) {
        CheckWorkbookSize(bytes += count);
        content.append(block, 0, count);
      }
      package.Add(*name, std::move(content));
    }
    return package;
  }

 private:
  std::size_t ReadSome(char* buffer, std::size_t size) override {
    if (!member_) return 0;
    if (const std::size_t count = ReadFromFile(buffer, size); count > 0) return count;
    if (const auto other = NextMember()) {
      Refuse(0, "the archive is ambiguous: it holds both ", Excerpt(*member_), " and ",
             Excerpt(*other), ". Unpack the one that you mean");
    }
    return 0;
  }

  std::optional<std::string> NextMember() {
    while (std::optional<std::string> name = NextFile()) {
      if (!StartsWithOneOf(Lowered(std::filesystem::path(*name).filename().string()),
                           {".", "readme", "license", "meta.", "ent.", "rel."}))
        return name;
    }
    return std::nullopt;
  }

  // The name of the next regular file.
  std::optional<std::string> NextFile() {
    // libarchive gives names in the thread's encoding, and none if that cannot spell them.
    const absl::Cleanup restore = [before = uselocale(Utf8Locale())] { uselocale(before); };
    archive_entry* entry = nullptr;
    for (int result = 0;
         (result = archive_read_next_header(archive_.get(), &entry)) != ARCHIVE_EOF;) {
      if (result != ARCHIVE_OK && result != ARCHIVE_WARN) Fail();
      if (archive_entry_filetype(entry) != AE_IFREG) continue;
      if (archive_entry_is_encrypted(entry) != 0)
        RefuseFormat("an encrypted archive", "Unpack it first");
      const char* spelt = archive_entry_pathname(entry);
      return spelt == nullptr ? "?" : spelt;
    }
    // The checksum of a layer below comes at its end.
    while (!packed_->Take(kPackedBlockBytes).empty()) continue;
    return std::nullopt;
  }

  std::size_t ReadFromFile(char* buffer, std::size_t size) {
    const la_ssize_t count = archive_read_data(archive_.get(), buffer, size);
    if (count < 0) Fail();
    return count;
  }

  // Called from C, which an exception must not cross.
  static la_ssize_t Supply(archive* /*reader*/, void* self, const void** block) try {
    const std::string_view bytes = static_cast<Archive*>(self)->packed_->Take(kPackedBlockBytes);
    *block = bytes.data();
    return std::ssize(bytes);
  } catch (...) {
    static_cast<Archive*>(self)->error_below_ = std::current_exception();
    return ARCHIVE_FATAL;
  }

  [[noreturn]] void Fail() {
    if (error_below_) std::rethrow_exception(error_below_);
    RefuseDamaged(kind_, archive_error_string(archive_.get()));
  }

  Stream packed_;
  std::string kind_;
  std::optional<std::string> member_;
  std::exception_ptr error_below_;
  std::unique_ptr<archive, int (*)(archive*)> archive_{archive_read_new(), archive_read_free};
};

void RefuseForeignBytes(std::string_view start) {
  if (start.starts_with("PAR1\x15")) RefuseFormat("Parquet", SeeRecipe("Parquet"));
  if (start.starts_with("ARROW1\0"sv)) RefuseFormat("Feather", SeeRecipe("Feather"));
  if (start.starts_with("\xd0\xcf\x11\xe0")) {
    Refuse(0,
           "this is an .xls or an encrypted workbook, which is not read. Save it as .xlsx or CSV, "
           "without a password");
  }
  if (start.starts_with("PK") && Has(start, "mimetypeapplication/vnd.oasis"))
    Refuse(0, "this is an OpenDocument file, which is not read. Save it as .xlsx or CSV");
  if (start.starts_with("7z\xbc\xaf") || start.starts_with("Rar!\x1a"))
    Refuse(0, "this is a 7z or RAR archive, which is not read. Unpack it first");
}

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
  if (start.starts_with("PK\x03\x04")) return "zip";
  const bool is_tar = start.substr(std::min(kTarMagic, start.size())).starts_with("ustar");
  return is_tar && Has(start, '\0') ? "tar" : "";
}

// Its parts may come in any order.
bool IsWorkbook(ByteStream& zip) try {
  return Archive(OpenString(std::string(zip.Peek(kBytesToKnowWorkbook))), "zip").IsPackage();
} catch (const ReadError&) {
  return false;  // the bytes ran out first
}

Package ReadWorkbook(ByteStream& stream) {
  std::string zip;
  for (std::string_view block; !(block = stream.Take(kPackedBlockBytes)).empty();)
    CheckWorkbookSize((zip += block).size());
  return Archive(zip).ReadPackage();
}

}  // namespace

Stream OpenText(Stream stream, ReadOptions& options, Remarks& remarks) {
  std::string packing;
  for (int layers = 0; !(packing = PackingOf(stream->Peek(512))).empty(); ++layers) {
    if (packing == "zip" && IsWorkbook(*stream)) {
      options.delimiter = '\t';
      return OpenString(WorkbookAsTsv(ReadWorkbook(*stream), options, remarks));
    }
    if (layers == kMaxLayers) RefusePastLimit(0, kMaxLayers, " layers of packing");
    if (packing == "gzip") {
      stream = std::make_unique<GzipStream>(std::move(stream));
      remarks.Note(packing);
    } else {
      auto archive = std::make_unique<Archive>(std::move(stream), packing);
      remarks.Note(archive->OpenMember());
      stream = std::move(archive);
    }
  }
  if (!options.sheet.empty()) Refuse(0, Option{"sheet"}, " applies only to workbooks");
  return Narrowed(std::move(stream), remarks.notes);
}

}  // namespace eulerank
