#include <archive.h>
#include <archive_entry.h>

#include "absl/strings/str_cat.h"
#include "lib/io/reading.h"

namespace eulerank::test {
namespace {

using Members = std::vector<std::pair<const char*, std::string>>;

std::string Packed(int format, int filter, const Members& members) {
  std::string bytes(1 << 20, '\0');
  std::size_t size = 0;
  archive* out = archive_write_new();
  archive_write_set_format(out, format);
  archive_write_add_filter(out, filter);
  archive_write_set_bytes_in_last_block(out, 1);
  archive_write_open_memory(out, bytes.data(), bytes.size(), &size);
  for (const auto& [name, content] : members) {
    archive_entry* entry = archive_entry_new();
    archive_entry_set_pathname(entry, name);
    archive_entry_set_filetype(entry, AE_IFREG);
    archive_entry_set_size(entry, std::ssize(content));
    archive_write_header(out, entry);
    archive_write_data(out, content.data(), content.size());
    archive_entry_free(entry);
  }
  archive_write_free(out);
  bytes.resize(size);
  return bytes;
}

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
      EXPECT_THAT(Message(ReadText(bytes.substr(0, bytes.size() * tenths / 10))),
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
  EXPECT_THAT(Message(ReadText(bytes)), testing::HasSubstr("damaged"));
}

std::string Workbook(const std::string& rows, const std::string& settings = "") {
  return Packed(
      ARCHIVE_FORMAT_ZIP, ARCHIVE_FILTER_NONE,
      {{"xl/workbook.xml", "<workbook>" + settings + "</workbook>"},
       {"xl/sharedStrings.xml", "<sst><si><r><t>a</t></r><r><t>b</t></r></si></sst>"},
       {"xl/worksheets/sheet1.xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>"}});
}

TEST(Workbooks, JoinRunsOfTextAndSpellNumbersOneWay) {
  EXPECT_EQ(EdgesIn(Workbook("<row><c t='s'><v>0</v></c><c><v>1.2E1</v></c></row>")),
            NamedEdges({{"ab", "12"}}));
}

TEST(Workbooks, AreRefusedIfDamagedOrPastALimit) {
  for (const auto& [rows, cause] : {
           std::pair("<row><c t='s'><v>1</v></c></row>", "damaged"),
           {"<row><c r='A1'><f>1+1</f></c></row>", "no stored result"},
           {"<row r='2000000'/>", "past the limit"},
           {"<row><c><v>1</v></c></row><row r='1000000'><c r='XFD1000000'><v>1</v></c></row>",
            "past the limit"},
       }) {
    EXPECT_THAT(Message(ReadText(Workbook(rows))), testing::HasSubstr(cause));
  }
}

TEST(Workbooks, TellOfFormulasThatWereNeverWorkedOut) {
  const auto warnings = [](const std::string& result, const std::string& settings) {
    const std::string row =
        "<row><c><v>1</v></c><c><v>2</v></c><c><f>3*4</f><v>" + result + "</v></c></row>";
    return Value(ReadText(Workbook(row, settings), {.weighted = true})).warnings;
  };
  const std::string stale = "<calcPr fullCalcOnLoad='1'/>";
  EXPECT_THAT(warnings("0", stale), testing::ElementsAre(testing::HasSubstr("recalculate")));
  EXPECT_THAT(warnings("12", stale), testing::IsEmpty());
  EXPECT_THAT(warnings("0", ""), testing::IsEmpty());
}

TEST(Workbooks, HaveTheirDatesAsTimes) {
  const ReadOptions options{
      .time_filter = {{.until = *ParseTime("2021-03-02"), .column_name = "played"}}};
  EXPECT_EQ(EdgesByName(Value(ReadGraph(SourceFile("tests/data/exported/openpyxl.xlsx"), options))),
            NamedEdges({{"ash", "birch"}, {"birch", "cedar"}}));
}

TEST(Unpacking, RefusesAnArchiveWithTwoGraphs) {
  const std::string bytes =
      Packed(ARCHIVE_FORMAT_ZIP, ARCHIVE_FILTER_NONE, {{"a.txt", "1 2\n"}, {"b.txt", "1 3\n"}});
  EXPECT_THAT(Message(ReadText(bytes)), testing::HasSubstr("both 'a.txt' and 'b.txt'"));
}

}  // namespace
}  // namespace eulerank::test
