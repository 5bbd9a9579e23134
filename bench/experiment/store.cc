#include "experiment/store.h"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <algorithm>
#include <cstring>
#include <fstream>
#include <iostream>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "base/status_macros.h"
#include "experiment/serial.h"
#include "io/edits.h"
#include "io/encoding.h"
#include "io/fingerprint.h"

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

std::filesystem::path RecordFile(const Cell& cell, const std::filesystem::path& folder) {
  return folder / (RecordStem(cell) + ".json");
}

// Byte for byte, so that keys which this release does not know stay in it.
absl::Status CopyToSuperseded(const std::filesystem::path& file) {
  if (!exists(file)) return absl::OkStatus();
  ASSIGN_OR_RETURN(const std::string text, ReadOwnFile(file));
  const std::string name =
      absl::StrCat(file.stem().string(), "-", FingerprintOfText(text), ".json");
  return WriteFileAtomically(file.parent_path().parent_path() / "superseded" / name, text);
}

absl::Status MoveRecord(const std::filesystem::path& from, const std::filesystem::path& to) {
  RETURN_IF_ERROR(CopyToSuperseded(to));
  std::error_code error;
  create_directories(to.parent_path(), error);
  if (!error) rename(from, to, error);
  if (!error) return absl::OkStatus();
  return absl::UnavailableError(absl::StrCat("cannot move ", from.string(), " to ",
                                             to.parent_path().string(), ": ", error.message()));
}

absl::StatusOr<Record> RecordIn(const std::filesystem::path& file) {
  ASSIGN_OR_RETURN(const std::string text, ReadOwnFile(file));
  return RecordFromJson(text);
}

bool AddsRepetitions(const Record& record, const Record& earlier) {
  if (!record.done() || !earlier.done()) return false;
  const std::vector<double>& all = record.seconds.at("solve");
  const std::vector<double>& first = earlier.seconds.at("solve");
  return first.size() < all.size() && std::equal(first.begin(), first.end(), all.begin());
}

absl::StatusOr<Records> RecordsIn(const std::filesystem::path& folder) {
  Records records;
  if (!exists(folder)) return records;
  for (const auto& entry : std::filesystem::directory_iterator(folder)) {
    const std::filesystem::path& file = entry.path();
    if (file.extension() != ".json" || file.filename().string().starts_with('.')) continue;
    ASSIGN_OR_RETURN(const std::string text, ReadOwnFile(file));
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

}  // namespace

absl::StatusOr<Records> LoadRecords(const std::filesystem::path& run_dir) {
  return RecordsIn(run_dir / "records");
}

absl::StatusOr<Records> LoadRun(const std::filesystem::path& run_dir) {
  ASSIGN_OR_RETURN(Records records, LoadRecords(run_dir));
  if (!records.empty()) return records;
  return absl::NotFoundError(
      absl::StrCat(run_dir.string(), " holds no records: name a folder that `eulerank run` wrote"));
}

absl::Status SaveRecord(const Record& record, const std::filesystem::path& run_dir) {
  return WriteFileAtomically(RecordFile(record.cell, run_dir / "records"), ToJson(record));
}

absl::Status ReplaceRecord(const Record& record, const std::filesystem::path& run_dir) {
  const std::filesystem::path file = RecordFile(record.cell, run_dir / "records");
  const absl::StatusOr<Record> earlier = RecordIn(file);
  if (!earlier.ok() || !AddsRepetitions(record, *earlier) ||
      !ReasonToKeep(file, {StampOf(file)}).empty())
    RETURN_IF_ERROR(CopyToSuperseded(file));
  RETURN_IF_ERROR(SaveRecord(record, run_dir));
  std::error_code harmless;
  remove(RecordFile(record.cell, run_dir / "partial"), harmless);
  remove(run_dir / "partial", harmless);  // if it is empty
  return absl::OkStatus();
}

absl::Status Supersede(const Cell& cell, const std::filesystem::path& run_dir) {
  const std::filesystem::path file = RecordFile(cell, run_dir / "records");
  RETURN_IF_ERROR(CopyToSuperseded(file));
  if (remove(file)) return absl::OkStatus();
  return absl::NotFoundError(
      absl::StrCat("the record of ", cell.Label(), " must be called ", file.string()));
}

std::vector<SupersededRecord> LoadSuperseded(const std::filesystem::path& run_dir) {
  std::vector<SupersededRecord> all;
  std::error_code none_yet;
  for (const auto& entry : std::filesystem::directory_iterator(run_dir / "superseded", none_yet)) {
    if (const auto record = RecordIn(entry.path()); record.ok())
      all.push_back({*record, entry.path()});
  }
  return all;
}

absl::Status Restore(const SupersededRecord& superseded, const std::filesystem::path& run_dir) {
  return MoveRecord(superseded.file, RecordFile(superseded.record.cell, run_dir / "records"));
}

void SavePartial(const Record& record, const std::filesystem::path& run_dir) {
  std::error_code harmless;
  create_directory(run_dir / "partial", harmless);
  std::ofstream(RecordFile(record.cell, run_dir / "partial")) << ToJson(record);
}

std::vector<Record> LoadEarlier(const Cell& cell, const std::filesystem::path& run_dir) {
  std::vector<Record> earlier;
  for (const char* folder : {"partial", "records"}) {
    if (const auto record = RecordIn(RecordFile(cell, run_dir / folder)); record.ok())
      earlier.push_back(*record);
  }
  return earlier;
}

absl::StatusOr<Records> LoadShelved(const std::filesystem::path& run_dir) {
  return RecordsIn(run_dir / "shelved");
}

absl::Status Shelve(const Cell& cell, const std::filesystem::path& run_dir) {
  return MoveRecord(RecordFile(cell, run_dir / "records"), RecordFile(cell, run_dir / "shelved"));
}

absl::Status Unshelve(const Cell& cell, const std::filesystem::path& run_dir) {
  return MoveRecord(RecordFile(cell, run_dir / "shelved"), RecordFile(cell, run_dir / "records"));
}

void RemoveAbandonedRecords(const std::filesystem::path& run_dir) {
  for (const char* folder : {"records", "superseded"}) RemoveAbandonedFiles(run_dir / folder);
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
