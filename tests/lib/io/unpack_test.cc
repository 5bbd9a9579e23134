#include "absl/strings/str_cat.h"
#include "lib/io/packing.h"
#include "lib/io/reading.h"

namespace eulerank::test {
namespace {

std::string PathOfEdges(int edges) {
  std::string text;
  for (int v = 0; v < edges; ++v) absl::StrAppend(&text, v, " ", v + 1, "\n");
  return text;
}

std::vector<std::string> EveryPacking(const std::string& text) {
  std::vector<std::string> packings = {
      Packed(ARCHIVE_FORMAT_ZIP, ARCHIVE_FILTER_NONE,
             {{"readme.html", "<html>"}, {"g.edges", text}, {"__MACOSX/._g", "x"}}),
      Packed(ARCHIVE_FORMAT_TAR_USTAR, ARCHIVE_FILTER_BZIP2,
             {{"g/README.g", "x"}, {"g/out.g", text}, {"g/meta.g", "x"}}),
      Packed(ARCHIVE_FORMAT_TAR_USTAR, ARCHIVE_FILTER_GZIP, {{"g.txt", text}})};
  for (const int filter :
       {ARCHIVE_FILTER_GZIP, ARCHIVE_FILTER_BZIP2, ARCHIVE_FILTER_XZ, ARCHIVE_FILTER_ZSTD}) {
    packings.push_back(Packed(ARCHIVE_FORMAT_RAW, filter, {{"g", text}}));
  }
  return packings;
}

TEST(Unpacking, ReadsEveryPackingAndRefusesEachWhenCutOff) {
  for (const std::string& bytes : EveryPacking(PathOfEdges(30'000))) {
    const NamedGraph read = Value(ReadText(bytes));
    EXPECT_EQ(read.graph.edge_count(), 30'000) << read.summary;
    for (const std::size_t tenths : {1, 5, 9}) {
      EXPECT_THAT(MessageOf(ReadText(bytes.substr(0, bytes.size() * tenths / 10))),
                  testing::HasSubstr("cut off"))
          << read.summary;
    }
  }
}

TEST(Unpacking, ReadsGzipMembersInARowAndChecksTheirSums) {
  std::string bytes = Packed(ARCHIVE_FORMAT_RAW, ARCHIVE_FILTER_GZIP, {{"a", "1 2\n"}}) +
                      Packed(ARCHIVE_FORMAT_RAW, ARCHIVE_FILTER_GZIP, {{"b", "2 3\n"}});
  EXPECT_EQ(EdgesIn(bytes), NamedEdges({{"1", "2"}, {"2", "3"}}));
  EXPECT_EQ(EdgesIn(bytes + std::string(100'000, '\0')), EdgesIn(bytes));
  bytes[bytes.size() - 6] ^= 1;
  EXPECT_THAT(MessageOf(ReadText(bytes)), testing::HasSubstr("damaged"));
}

TEST(Unpacking, RefusesAnArchiveWithTwoGraphs) {
  const std::string bytes =
      Packed(ARCHIVE_FORMAT_ZIP, ARCHIVE_FILTER_NONE, {{"a.txt", "1 2\n"}, {"b.txt", "1 3\n"}});
  EXPECT_THAT(MessageOf(ReadText(bytes)), testing::HasSubstr("both 'a.txt' and 'b.txt'"));
}

}  // namespace
}  // namespace eulerank::test
