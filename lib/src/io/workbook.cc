#include "io/workbook.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <pugixml.hpp>

#include "absl/time/time.h"
#include "io/read_error.h"
#include "io/rows.h"
#include "io/text.h"
#include "io/unpack.h"
#include "io/xml.h"

namespace eulerank {
namespace {

#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
constexpr std::size_t kMaxWorkbookBytes = 1 << 16;
#else
constexpr std::size_t kMaxWorkbookBytes = 256 << 20;
#endif
constexpr std::size_t kMaxSheetRows = 1 << 20;  // Excel's own
constexpr std::size_t kMaxSheetColumns = 1 << 14;

using WorkbookParts = std::map<std::string, std::string>;

[[noreturn]] void RefuseLargeWorkbook() {
  RefusePastLimit(0, kMaxWorkbookBytes, " bytes in an unpacked workbook. Save the sheet as CSV");
}

bool IsSheetPart(const std::string& name) {
  return name.starts_with("xl/worksheets/") && name.ends_with(".xml");
}

WorkbookParts UnpackParts(Stream workbook) {
  WorkbookParts parts;
  std::uint64_t bytes = 0;
  ForEachZipMember(std::move(workbook),
                   [&](const std::string& name, std::uint64_t size, ByteStream& member) {
                     if (size > kMaxWorkbookBytes) RefuseLargeWorkbook();
                     const bool wanted = IsSheetPart(name) || name == "xl/sharedStrings.xml" ||
                                         name == "xl/styles.xml" || name == "xl/workbook.xml";
                     std::string block(1 << 16, '\0');
                     while (const std::size_t count = member.Read(block.data(), block.size())) {
                       bytes += count;
                       if (bytes > kMaxWorkbookBytes) RefuseLargeWorkbook();
                       if (wanted) parts[name].append(block, 0, count);
                     }
                   });
  if (!parts.contains("xl/workbook.xml"))
    Refuse(0, "this is an Office file, but no .xlsx workbook. Save the table as .xlsx or CSV");
  return parts;
}

// The document lives in `text`. A part that is not there has no elements.
pugi::xml_node ParsePart(std::string& text, pugi::xml_document& document) {
  if (text.empty()) return {};
  const pugi::xml_parse_result parsed = document.load_buffer_inplace(
      text.data(), text.size(), pugi::parse_default | pugi::parse_ws_pcdata_single);
  if (parsed.status == pugi::status_out_of_memory) throw std::bad_alloc();
  if (!parsed) Refuse(0, "the workbook is damaged: ", parsed.description());
  return document.document_element();
}

// Of a string, which may be in runs of different fonts.
std::string StringItemText(pugi::xml_node item) {
  std::string text = ChildElement(item, "t").text().get();
  for (const pugi::xml_node run : item.children()) {
    if (ElementName(run) == "r") text += ChildElement(run, "t").text().get();
  }
  return text;
}

bool ShowsDate(std::string_view format) {
  char closing = 0;
  for (const char c : Lowered(format)) {
    if (closing != 0) {
      if (c == closing || closing == '\\') closing = 0;
    } else if (c == '"' || c == '\\' || c == '[') {
      closing = c == '[' ? ']' : c;
    } else if (c == 'y' || c == 'd' || c == 'h') {
      return true;
    }
  }
  return false;
}

class CellReader {
 public:
  explicit CellReader(WorkbookParts& parts) {
    pugi::xml_document document;
    for (const pugi::xml_node item : ParsePart(parts["xl/sharedStrings.xml"], document).children())
      strings_.push_back(StringItemText(item));
    const pugi::xml_node book = ParsePart(parts["xl/workbook.xml"], document);
    if (ChildElement(book, "workbookPr").attribute("date1904").as_bool()) day_of_1970_ = 24107;

    const pugi::xml_node styles = ParsePart(parts["xl/styles.xml"], document);
    std::map<int, bool> custom;
    for (const pugi::xml_node format : ChildElement(styles, "numFmts").children())
      custom[format.attribute("numFmtId").as_int()] =
          ShowsDate(format.attribute("formatCode").value());
    for (const pugi::xml_node style : ChildElement(styles, "cellXfs").children()) {
      const int id = style.attribute("numFmtId").as_int();
      date_styles_.push_back(custom.contains(id) ? custom[id] : id >= 14 && id <= 22);
    }
  }

  std::string Text(pugi::xml_node cell) const {
    const std::string_view type = cell.attribute("t").value();
    std::string value = ChildElement(cell, "v").text().get();
    if (type == "inlineStr") return StringItemText(ChildElement(cell, "is"));
    if (value.empty() && ChildElement(cell, "f") && type != "str") {
      Refuse(0, "the formula in cell ", Excerpt(cell.attribute("r").value()),
             " has no stored result. Open the workbook in a spreadsheet, and save it");
    }
    if (type == "b") return value == "1" ? "TRUE" : "FALSE";
    if (type == "s" && !value.empty()) {
      const std::optional<std::size_t> index = NumberIn<std::size_t>(value);
      if (!index || *index >= strings_.size())
        Refuse(0, "the workbook is damaged: a text is missing");
      return strings_[*index];
    }
    const std::optional<double> number =
        type.empty() || type == "n" ? NumberIn<double>(value) : std::nullopt;
    if (!number) return value;
    const std::size_t style = cell.attribute("s").as_uint();
    if (style < date_styles_.size() && date_styles_[style] && std::abs(*number) < 3e6) {
      const absl::Time time = absl::FromUnixSeconds(std::llround((*number - day_of_1970_) * 86400));
      const bool whole_day = *number == std::floor(*number);
      return absl::FormatTime(whole_day ? "%Y-%m-%d" : "%Y-%m-%dT%H:%M:%S", time,
                              absl::UTCTimeZone());
    }
    // Writers differ: 12, 12.0 and 1.2E1 are one number.
    const bool whole = *number == std::floor(*number) && std::abs(*number) < 1e15;
    return whole ? absl::StrCat(std::llround(*number)) : value;
  }

 private:
  std::vector<std::string> strings_;
  std::vector<bool> date_styles_;
  double day_of_1970_ = 25569;
};

// From 1: "B7" is in column 2. Without a reference, a cell follows the one before.
std::size_t ColumnOfCell(pugi::xml_node cell, std::size_t previous) {
  std::size_t column = 0;
  for (const char c : std::string_view(cell.attribute("r").value()).substr(0, 4)) {
    if (absl::ascii_isupper(c)) column = 26 * column + (c - 'A' + 1);
  }
  if (column == 0) column = previous + 1;
  if (column <= previous || column > kMaxSheetColumns)
    Refuse(0, "the workbook is damaged: a cell is out of place");
  return column;
}

struct SheetCell {
  std::size_t row;
  std::size_t column;
  std::string text;
};

std::vector<SheetCell> FilledCells(pugi::xml_node sheet, const CellReader& reader) {
  std::vector<SheetCell> cells;
  std::size_t bytes = 0;
  std::size_t number = 0;
  for (const pugi::xml_node row : ChildElement(sheet, "sheetData").children()) {
    number = std::max<std::size_t>(number + 1, row.attribute("r").as_uint());
    if (number > kMaxSheetRows) RefusePastLimit(0, kMaxSheetRows, " rows in a sheet");
    std::size_t column = 0;
    for (const pugi::xml_node cell : row.children()) {
      if (ElementName(cell) != "c") continue;
      column = ColumnOfCell(cell, column);
      const std::string text = reader.Text(cell);
      bytes += text.size();
      if (bytes > kMaxWorkbookBytes) RefuseLargeWorkbook();
      if (!Trimmed(text).empty()) cells.push_back({number, column, std::string(Trimmed(text))});
    }
  }
  return cells;
}

// Without the empty columns on the left.
std::string CellsAsTsv(const std::vector<SheetCell>& cells) {
  if (cells.empty()) return "";
  const auto [left, right] = std::ranges::minmax_element(cells, {}, &SheetCell::column);
  if (cells.back().row * (right->column - left->column + 1) > kMaxWorkbookBytes)
    RefuseLargeWorkbook();
  std::string text;
  auto cell = cells.begin();
  for (std::size_t row = 1; cell != cells.end(); ++row) {
    const std::size_t last = cell->row == row ? right->column : 0;
    for (std::size_t column = left->column; column <= last; ++column) {
      if (column > left->column) text += '\t';
      if (cell == cells.end() || cell->row != row || cell->column != column) continue;
      const bool plain = cell->text.find_first_of("\t\r\n\"") == std::string::npos;
      text += plain ? cell->text : TsvField(cell->text);
      ++cell;
    }
    text += '\n';
  }
  return text;
}

}  // namespace

bool StartsLikeWorkbook(std::string_view start) {
  constexpr std::size_t kFirstName = 30;
  if (!start.starts_with("PK\x03\x04") || start.size() < kFirstName) return false;
  return std::ranges::any_of(
      std::array{"[Content_Types].xml", "_rels/", "docProps/", "xl/"},
      [&](const char* name) { return start.substr(kFirstName).starts_with(name); });
}

std::string WorkbookAsTsv(Stream workbook) {
  WorkbookParts parts = UnpackParts(std::move(workbook));
  const CellReader reader(parts);
  std::vector<SheetCell> found;
  for (auto& [name, text] : parts) {
    if (!IsSheetPart(name)) continue;
    pugi::xml_document document;
    std::vector<SheetCell> cells = FilledCells(ParsePart(text, document), reader);
    if (!cells.empty() && !found.empty()) {
      Refuse(0,
             "the workbook is ambiguous: it has values on several sheets. Save the one that you "
             "mean as CSV");
    }
    if (!cells.empty()) found = std::move(cells);
  }
  return CellsAsTsv(found);
}

}  // namespace eulerank
