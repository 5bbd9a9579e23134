#include "absl/strings/str_cat.h"
#include "io/unpack.h"
#include "io/workbook/number_format.h"
#include "lib/io/packing.h"
#include "lib/io/reading.h"

namespace eulerank::test {
namespace {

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
    EXPECT_THAT(MessageOf(ReadText(Workbook(rows))), testing::HasSubstr(cause));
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

std::string Zipped(const Members& parts) {
  return Packed(ARCHIVE_FORMAT_ZIP, ARCHIVE_FILTER_NONE, parts);
}

// The text that the table's reader gets.
std::string TextOfSheet(const std::string& workbook) {
  ReadOptions options;
  Remarks remarks;
  return OpenText(OpenString(workbook), options, remarks)->ReadAll();
}

std::string SheetPart(const std::string& rows) {
  return "<worksheet><sheetData>" + rows + "</sheetData></worksheet>";
}

// Each is a type, a target and any further attributes. Their ids count from 1.
std::string Links(const std::vector<std::array<std::string, 3>>& links) {
  std::string text = "<Relationships>";
  for (int id = 0; const auto& [type, target, more] : links) {
    absl::StrAppend(&text, "<Relationship Id='", ++id,
                    "' Type='http://purl.oclc.org/ooxml/officeDocument/relationships/", type,
                    "' Target='", target, "' ", more, "/>");
  }
  return text + "</Relationships>";
}

constexpr const char* kRowOfOneEdge = "<row><c><v>1</v></c><c><v>2</v></c></row>";

TEST(Workbooks, HaveTheirPartsFoundByRelationshipUnderAnySpelling) {
  const std::string workbook = Zipped(
      {{"customXml/item1.xml", "<a/>"},
       {"Book\\Main.XML",
        "<x:workbook><x:sheets><x:sheet name='a' p:id='1'/></x:sheets></x:workbook>"},
       {"_RELS/.rels", Links({{"thumbnail", "picture.png"}, {"officeDocument", "/book/main.xml"}})},
       {"book/_rels/main.xml.rels",
        Links({{"worksheet", "./../My%20Sheets/one.xml"},
               {"sharedStrings", "picture.png", "TargetMode='External'"},
               {"sharedStrings", "/Texts.xml"},
               {"styles", "looks.xml"}})},
       {"my sheets/_rels/one.xml.rels",
        Links({{"image", "/picture.png"}, {"printerSettings", "/picture.png"}, {"table", "gone"}})},
       {"picture.png", "\x89PNG"},
       {"book/picture.png", "\x89PNG"},
       {"texts.xml", "<sst><si><t>a</t><rPh><t>sound</t></rPh></si></sst>"},
       {"book/looks.xml", "<s><cellXfs><xf/><xf numFmtId='14'/></cellXfs></s>"},
       {"my sheets/one.xml",
        SheetPart("<row><c t='s'><v>0</v></c><c s='1'><v>44256</v></c></row>")}});
  EXPECT_EQ(TextOfSheet(workbook), "a\t2021-03-01\n");
}

TEST(Workbooks, NeedNoRelationshipsWhereThePartsHaveTheirUsualNames) {
  EXPECT_EQ(
      TextOfSheet(Zipped(
          {{"xl/workbook.xml", "<workbook><sheets><sheet name='a' r:id='1'/></sheets></workbook>"},
           {"xl/worksheets/sheet7.xml", SheetPart(kRowOfOneEdge)}})),
      "1\t2\n");
}

// Writers disagree on whether the sizes after each file take four bytes or eight.
TEST(Workbooks, AreReadByTheDirectoryOfTheirArchive) {
  std::string workbook = Workbook(kRowOfOneEdge);
  const std::size_t sizes_after_a_file = workbook.find("PK\7\10");
  ASSERT_NE(sizes_after_a_file, std::string::npos);
  workbook.replace(sizes_after_a_file + 12, 4, 4, '\0');
  EXPECT_EQ(TextOfSheet(workbook), "1\t2\n");
}

TEST(Workbooks, NeverPassOverAMissingSheetInSilence) {
  const std::string workbook = Zipped(
      {{"xl/workbook.xml",
        "<workbook><sheets><sheet name='a' r:id='1'/><sheet name='b' "
        "r:id='2'/></sheets></workbook>"},
       {"xl/_rels/workbook.xml.rels", Links({{"worksheet", "a.xml"}, {"worksheet", "b.xml"}})},
       {"xl/b.xml", SheetPart(kRowOfOneEdge)}});
  EXPECT_THAT(Value(ReadText(workbook)).summary, testing::HasSubstr("'a' is missing"));
  EXPECT_THAT(MessageOf(ReadText(workbook, {.sheet = "a"})), testing::HasSubstr("'a' is missing"));
  EXPECT_THAT(MessageOf(ReadText(Zipped({{"xl/workbook.xml", "<workbook/>"}}))),
              testing::HasSubstr("no sheets"));
}

TEST(Workbooks, AreToldFromOtherOfficeFilesAndFromArchivesOfThem) {
  for (const char* main : {"word/document.xml", "xl/workbook.bin"}) {
    const std::string file = Zipped({{"_rels/.rels", Links({{"officeDocument", main}})},
                                     {main, main[0] == 'w' ? "<w:document/>" : "\x83\x01"}});
    EXPECT_THAT(MessageOf(ReadText(file)), testing::HasSubstr("no .xlsx workbook"));
  }
  EXPECT_EQ(TextOfSheet(Zipped({{"edges.xlsx", Workbook(kRowOfOneEdge)}})), "1\t2\n");
}

TEST(Workbooks, HaveCellsInEveryFormThatTheFormatAllows) {
  for (const auto& [cell, text] : {
           std::pair("<c t='b'><v>true</v></c>", "TRUE"),
           {"<c t='b'/>", ""},
           {"<c><v>\n 1.50 </v></c>", "1.5"},
           {"<c t='inlineStr'><v>a</v></c>", "a"},
           {"<c><is><t>a<![CDATA[<]]><!-- -->b</t></is></c>", "a<b"},
           {"<c t='str'><v>_xD83D__xDE00__x005F_x0041_</v></c>", "😀_x0041_"},
           {"<c t='d'><v>2021-03-01</v></c>", "2021-03-01"},
       }) {
    EXPECT_EQ(TextOfSheet(Workbook(absl::StrCat("<row>", cell, "</row>"))),
              absl::StrCat(text, "\n"));
  }
  EXPECT_EQ(TextOfSheet(Workbook("<row><c r='a3'><v>1</v></c><c r='$C$3'><v>2</v></c></row>")),
            "\n\n1\t\t2\n");
}

TEST(Workbooks, TellDatesFromNumbersByTheFormat) {
  for (const char* code :
       {"yyyy\\-mm\\-dd;@", "[$-F800]dddd", "mmm", "yyyy-mm-dd 00:00", "h:mm:ss.000", "D/M/YY_)",
        "[=0]\"-\";d.m.y", "[Red]h:mm AM/PM", "\"#\"d"})
    EXPECT_TRUE(FormatShowsDate(code)) << code;
  for (const char* code :
       {"General", "General \\d", "_-* #,##0\\ _D_M_-", "_(* \"-\"_H_y_);0", "*d0", "0 \"days\"",
        "#,##0.00 USD", "[Red]0;[$Dh-380A]0", "[h]:mm", "[hh]", "mm:ss.0", "@", ";;;", "\"d", "["})
    EXPECT_FALSE(FormatShowsDate(code)) << code;
}

TEST(Workbooks, CountDaysAsExcelShowsThem) {
  const auto shown = [](const std::string& settings, int style, const std::string& days) {
    return TextOfSheet(Zipped(
        {{"xl/workbook.xml", "<workbook><workbookPr " + settings + "/></workbook>"},
         {"xl/styles.xml",
          "<s><cellXfs><xf numFmtId='14'/><xf numFmtId='57'/><xf "
          "numFmtId='44'/><mc:AlternateContent>"
          "<mc:Fallback><xf numFmtId='14'/></mc:Fallback></mc:AlternateContent></cellXfs></s>"},
         {"xl/worksheets/sheet1.xml",
          SheetPart(absl::StrCat("<row><c s='", style, "'><v>", days, "</v></c></row>"))}}));
  };
  EXPECT_EQ(shown("", 0, "1"), "1900-01-01\n");
  EXPECT_EQ(shown("", 1, "61.5"), "1900-03-01T12:00:00\n");
  EXPECT_EQ(shown("", 2, "61"), "61\n");
  EXPECT_EQ(shown("date1904='true'", 3, "1"), "1904-01-02\n");
}

TEST(Workbooks, KeepAnEdgeThatStandsBesideAnotherTablesTotals) {
  const auto read = [](const std::string& rows_below) {
    return Value(ReadText(Zipped(
        {{"xl/workbook.xml", "<workbook/>"},
         {"xl/worksheets/_rels/sheet1.xml.rels", Links({{"table", "../table.xml"}})},
         {"xl/table.xml", "<table ref='D1:D2' totalsRowCount='1'/>"},
         {"xl/worksheets/sheet1.xml",
          SheetPart(absl::StrCat(kRowOfOneEdge,
                                 "<row><c><v>2</v></c><c><v>3</v></c><c r='D2'><v>9</v></c></row>",
                                 rows_below))}})));
  };
  EXPECT_EQ(EdgesByName(read("<row><c><v>3</v></c><c><v>4</v></c></row>")),
            NamedEdges({{"1", "2"}, {"2", "3"}, {"3", "4"}}));
  EXPECT_THAT(read("").warnings, testing::Contains(testing::HasSubstr("beside the totals")));
}

TEST(Workbooks, OpenAsLibreOfficeSavesThemWithAChartACommentAndAPrintRange) {
  const auto read = [](const std::string& name) {
    return Value(ReadGraph(SourceFile("tests/data/" + name), {.weighted = true}));
  };
  const NamedGraph saved = read("exported/libreoffice.xlsx");
  const NamedGraph plain = read("exported/networkx-edgelist.txt");
  EXPECT_EQ(EdgesByName(saved), EdgesByName(plain));
  for (EdgeId e = 0; e < plain.graph.edge_count(); ++e)
    EXPECT_EQ(saved.graph.weight(e), plain.graph.weight(e));
}

}  // namespace
}  // namespace eulerank::test
