#include "experiment/store.h"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <algorithm>
#include <cstring>
#include <iostream>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "base/status_macros.h"
#include "experiment/serial.h"
#include "io/atomic_file.h"
#include "io/text_file.h"
#include "support/fingerprint.h"

namespace eulerank::bench {
namespace {

// Readable, and safe whatever the dataset is called.
std::string RecordStem(const Cell& cell) {
  constexpr std::size_t kMostCharacters = 100;
  std::string stem = cell.Label().substr(0, kMostCharacters);
  std::ranges::replace_if(
      stem, [](char c) { return !absl::ascii_isalnum(c); }, '-');
  return absl::StrCat(stem, "-", FingerprintOfText(cell.Label()).substr(0, 8));
}

std::filesystem::path RecordFile(const Cell& cell, const std::filesystem::path& run_dir) {
  return run_dir / "records" / (RecordStem(cell) + ".json");
}

}  // namespace

absl::StatusOr<Records> LoadRecords(const std::filesystem::path& run_dir) {
  Records records;
  if (!exists(run_dir / "records")) return records;
  for (const auto& entry : std::filesystem::directory_iterator(run_dir / "records")) {
    const std::filesystem::path& file = entry.path();
    if (file.extension() != ".json" || file.filename().string().starts_with('.')) continue;
    ASSIGN_OR_RETURN(const std::string text, ReadTextFile(file));
    const absl::StatusOr<Record> record = RecordFromJson(text);
    if (!record.ok()) {
      return absl::InvalidArgumentError(
          absl::StrCat(file.string(), ": ", record.status().message(),
                       ". Without that file, its cell would run again"));
    }
    if (!records.emplace(record->cell, *record).second) {
      return absl::InvalidArgumentError(
          absl::StrCat(file.string(), ": a second record of ", record->cell.Label()));
    }
  }
  return records;
}

absl::StatusOr<Records> LoadRun(const std::filesystem::path& run_dir) {
  ASSIGN_OR_RETURN(Records records, LoadRecords(run_dir));
  if (!records.empty()) return records;
  return absl::NotFoundError(
      absl::StrCat(run_dir.string(), " holds no records: name a folder that `eulerank run` wrote"));
}

absl::Status SaveRecord(const Record& record, const std::filesystem::path& run_dir) {
  return WriteFileAtomically(RecordFile(record.cell, run_dir), ToJson(record));
}

absl::Status Supersede(const Record& record, const std::filesystem::path& run_dir) {
  const std::string text = ToJson(record);
  const std::string name =
      absl::StrCat(RecordStem(record.cell), "-", FingerprintOfText(text), ".json");
  RETURN_IF_ERROR(WriteFileAtomically(run_dir / "superseded" / name, text));
  remove(RecordFile(record.cell, run_dir));
  return absl::OkStatus();
}

RunLock::~RunLock() {
  if (descriptor_ >= 0) close(descriptor_);
}

absl::Status RunLock::Acquire(const std::filesystem::path& run_dir) {
  std::error_code error;
  create_directories(run_dir, error);
  if (!error) descriptor_ = open((run_dir / ".lock").c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666);
  if (descriptor_ < 0) {
    return absl::UnavailableError(absl::StrCat("cannot write in ", run_dir.string(), ": ",
                                               error ? error.message() : strerror(errno)));
  }
  // Some shared file systems have no locks. Records are safe without; a cell may just run twice.
  if (flock(descriptor_, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
    std::cerr << "waiting for another run in " << run_dir.string() << " to end\n";
    flock(descriptor_, LOCK_EX);
  }
  return absl::OkStatus();
}

}  // namespace eulerank::bench
