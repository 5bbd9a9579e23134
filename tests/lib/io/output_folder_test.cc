#include "io/output_folder.h"

#include "support/files.h"
#include "support/status.h"

namespace eulerank::test {
namespace {

// Lists, and the records' fingerprints of graph files, are stored.
TEST(Fingerprint, IsThatOfTheReleasesInPiecesOfAnySize) {
  std::string text;
  for (int i = 0; i < 40'000; ++i) text += std::to_string(i);
  const std::string released = "2bc8f8f6f0e0edcf";
  EXPECT_EQ(Value(FingerprintOfFile(ScratchDir().Write("file", text))), released);
  for (const std::size_t size : {1, 7, 65'536, 65'537, 1'000'000}) {
    ContentHasher hasher;
    for (std::size_t at = 0; at < text.size(); at += size) hasher.Append(text.substr(at, size));
    EXPECT_EQ(hasher.Fingerprint(), released) << size;
  }
}

TEST(OutputFolder, HasNoOldFileBesideANewOneIfACommitIsCutShort) {
  const ScratchDir dir;
  const Tell fail = [](const std::string& message) { ADD_FAILURE() << message; };
  ASSERT_EQ(MessageOf(OutputFolder(dir.path(), fail).Write({{"a", "1"}, {"b", "1"}, {"c", "1"}})),
            "ok");
  AtomicFile a(dir / "a");
  AtomicFile b(dir / "b");
  AtomicFile c(dir / "c");
  for (AtomicFile* file : {&a, &b, &c}) file->Append("2");
  remove(dir / "b");
  create_directory(dir / "b");
  EXPECT_THAT(MessageOf(OutputFolder(dir.path(), fail).CommitTogether({&a, &b, &c})),
              testing::HasSubstr("cannot write"));
  EXPECT_EQ(FileContent(dir / "a"), "2");
  EXPECT_FALSE(exists(dir / "c"));
  EXPECT_EQ(MessageOf(OutputFolder(dir.path(), fail).Write({{"a", "3"}})), "ok");
}

}  // namespace
}  // namespace eulerank::test
