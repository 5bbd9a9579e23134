#include "io/workbook/workbook.h"

#include "io/rows.h"
#include "io/table/fields.h"
#include "io/text.h"
#include "io/workbook/cell_reader.h"
#include "io/xml.h"

namespace eulerank {
namespace {

constexpr std::size_t kMaxSheetRows = 1 << 20;  // Excel's own
constexpr std::size_t kMaxSheetColumns = 1 << 14;
constexpr std::size_t kLongestReference = std::string_view("$XFD$1048576").size();

struct CellPlace {
  std::size_t row = 0;  // from 1, as is the column; 0 if it is not given
  std::size_t column = 0;
};

// Of "B7", or with `last` of the C9 in "B7:C9".
CellPlace PlaceOf(std::string_view reference, bool last = false) {
  CellPlace place;
  for (const char c : reference.substr(last ? reference.find(':') + 1 : 0, kLongestReference)) {
    if (c == ':') break;
    if (absl::ascii_isalpha(c))
      place.column = 26 * place.column + (absl::ascii_toupper(c) - 'A' + 1);
    if (IsDigit(c)) place.row = 10 * place.row + (c - '0');
  }
  return place;
}

using Cells = std::map<std::size_t, std::map<std::size_t, std::string>>;  // by row and column

Cells FilledCells(pugi::xml_node sheet, const CellReader& reader) {
  Cells cells;
  std::size_t bytes = 0;
  const auto put = [&](std::size_t row, std::size_t column, const std::string& text) {
    CheckWorkbookSize(bytes += text.size() + 1);
    if (!Trimmed(Stripped(text)).empty()) cells[row][column] = Trimmed(Stripped(text));
  };
  std::size_t number = 0;
  for (const pugi::xml_node row : ChildElements(ChildElement(sheet, "sheetData"), "row")) {
    const CellPlace first = PlaceOf(ChildElement(row, "c").attribute("r").value());
    number = std::max<std::size_t>(number + 1, row.attribute("r").as_ullong(first.row));
    if (number > kMaxSheetRows) RefusePastLimit(0, kMaxSheetRows, " rows in a sheet");
    std::size_t column = 0;
    for (const pugi::xml_node cell : ChildElements(row, "c")) {
      const std::size_t given = PlaceOf(cell.attribute("r").value()).column;
      if ((given != 0 && given <= column) || given > kMaxSheetColumns)
        Refuse(0, "the workbook is damaged: a cell is out of place");
      column = given == 0 ? column + 1 : given;
      put(number, column, reader.Text(cell));
    }
  }
  // A merged cell holds for all of its rows. Across columns it is a title, and stays one cell.
  for (const pugi::xml_node merged : ChildElement(sheet, "mergeCells").children()) {
    const CellPlace first = PlaceOf(merged.attribute("ref").value());
    const std::size_t last_row = PlaceOf(merged.attribute("ref").value(), /*last=*/true).row;
    const auto top = cells.find(first.row);
    if (top == cells.end() || !top->second.contains(first.column)) continue;
    for (auto row = std::next(top); row != cells.end() && row->first <= last_row; ++row)
      put(row->first, first.column, top->second[first.column]);
  }
  return cells;
}

// Without the empty columns on the left.
std::string CellsAsTsv(const Cells& cells) {
  std::size_t left = kMaxSheetColumns;
  std::size_t right = 0;
  for (const auto& [number, row] : cells) {
    left = std::min(left, row.begin()->first);
    right = std::max(right, row.rbegin()->first);
  }
  if (!cells.empty()) CheckWorkbookSize(cells.rbegin()->first * (right - left + 1));
  std::string text;
  std::size_t line = 1;
  bool in_title = true;
  for (const auto& [number, row] : cells) {
    text.append(number - std::exchange(line, number), '\n');
    in_title = in_title && row.size() == 1;
    std::size_t place = left;
    for (const auto& [column, cell] : row) {
      text.append(column - std::exchange(place, column), '\t');
      const bool plain = !HasAny(cell, "\t\r\n\"") && (in_title || !StartsLikeComment(cell));
      text += plain ? cell : Quoted(cell);
    }
    text.append(right - place, '\t');
  }
  return text + '\n';
}

bool HasFormulaOfZero(pugi::xml_node sheet) {
  const auto holds_zero = [](pugi::xml_node node) {
    return ElementName(node) == "f" && ElementText(ChildElement(node.parent(), "v")) == "0";
  };
  return !ChildElement(sheet, "sheetData").find_node(holds_zero).empty();
}

// A table may stand beside a longer list, whose row must stay.
void SkipTotals(pugi::xml_node table, Cells& cells, Remarks& remarks) {
  const std::string_view range = table.attribute("ref").value();
  const CellPlace last = PlaceOf(range, /*last=*/true);
  const auto row = cells.find(last.row);
  if (!table.attribute("totalsRowCount").as_bool() || row == cells.end()) return;
  std::erase_if(row->second, [&](const auto& cell) {
    return cell.first >= PlaceOf(range).column && cell.first <= last.column;
  });
  remarks.Note("row of totals skipped");
  if (row->second.size() > 1 && std::next(row) != cells.end()) return;
  if (row->second.size() > 1)
    remarks.Warn("The cells beside the totals in row ", last.row,
                 " are left out too: if they are an edge, turn off the table's Total Row");
  cells.erase(row);
}

struct Sheet {
  std::string name;
  std::string part;  // empty if it is missing
  bool hidden = false;
};

std::vector<Sheet> SheetsOf(const Package& package, const std::string& book, pugi::xml_node list) {
  std::map<std::string, std::string> parts;
  for (const Relationship& link : package.RelationshipsOf(book)) parts[link.id] = link.part;
  std::vector<Sheet> sheets;
  for (const pugi::xml_node sheet : ChildElements(list, "sheet")) {
    const pugi::xml_attribute id = sheet.find_attribute(
        [](pugi::xml_attribute a) { return std::string_view(a.name()).ends_with(":id"); });
    sheets.push_back({WithoutExcelEscapes(sheet.attribute("name").value()), parts[id.value()],
                      !IsOneOf(sheet.attribute("state").value(), {"", "visible"})});
  }
  if (std::ranges::any_of(sheets, [](const Sheet& sheet) { return !sheet.part.empty(); }))
    return sheets;
  // Small writers leave the relationships out.
  sheets.clear();
  for (const std::string& part : package.XmlPartsIn("xl/worksheets/"))
    sheets.push_back({absl::StrCat("Sheet", sheets.size() + 1), part});
  if (sheets.empty()) Refuse(0, "the workbook is damaged: it has no sheets");
  return sheets;
}

[[noreturn]] void RefuseSheets(const std::vector<Sheet>& sheets, const std::string& problem) {
  std::string list;
  for (const Sheet& sheet : sheets)
    absl::StrAppend(&list, "\n  ", &sheet - sheets.data() + 1, " ", Excerpt(sheet.name),
                    sheet.hidden ? " (hidden)" : "");
  Refuse(0, problem, ". Choose one with ", Option{"sheet"}, ". The sheets are:", list);
}

// The one that was asked for, or all with the hidden ones last.
std::vector<Sheet> CandidateSheets(std::vector<Sheet> sheets, const std::string& wanted) {
  if (wanted.empty()) {
    std::stable_partition(sheets.begin(), sheets.end(),
                          [](const Sheet& sheet) { return !sheet.hidden; });
    return sheets;
  }
  std::size_t place = std::ranges::find(sheets, wanted, &Sheet::name) - sheets.begin();
  if (place == sheets.size()) place = NumberIn<std::size_t>(wanted).value_or(0) - 1;
  if (place >= sheets.size()) RefuseSheets(sheets, "there is no sheet " + Excerpt(wanted));
  return {sheets[place]};
}

}  // namespace

std::string WorkbookAsTsv(const Package& package, const ReadOptions& options, Remarks& remarks) {
  const std::string book_part = package.Related("", "officeDocument", "xl/workbook.xml");
  pugi::xml_document book_document;
  const pugi::xml_node book =  // that of an .xlsb is binary
      book_part.ends_with(".bin") ? pugi::xml_node() : package.Parse(book_part, book_document);
  if (ElementName(book) != "workbook")
    Refuse(0, "this is an Office file, but no .xlsx workbook. Save the table as .xlsx or CSV");
  const CellReader reader(package, book_part, ChildElement(book, "workbookPr"),
                          options.decimal_mark);
  const std::vector<Sheet> sheets = SheetsOf(package, book_part, ChildElement(book, "sheets"));
  // XlsxWriter stores 0 for every formula, and asks the spreadsheet to work them out.
  const bool stale = ChildElement(book, "calcPr").attribute("fullCalcOnLoad").as_bool();

  Cells found;
  Sheet chosen;
  std::string missing;
  pugi::xml_document document;
  for (const Sheet& sheet : CandidateSheets(sheets, options.sheet)) {
    if (sheet.hidden && !found.empty() && !chosen.hidden) break;
    if (sheet.part.empty()) missing = Excerpt(sheet.name);
    const pugi::xml_node content = package.Parse(sheet.part, document);
    Cells cells = FilledCells(content, reader);
    if (cells.empty()) continue;
    if (!found.empty())
      RefuseSheets(sheets, "the workbook is ambiguous: it has values on several sheets");
    if (stale && HasFormulaOfZero(content))
      remarks.Warn("Formulas hold 0: if that is wrong, recalculate the workbook and save it");
    found = std::move(cells);
    chosen = sheet;
  }
  if (!missing.empty()) {
    if (found.empty()) Refuse(0, "the workbook is damaged: its sheet ", missing, " is missing");
    remarks.Warn("The workbook is damaged: its sheet ", missing, " is missing");
  }
  remarks.Note(sheets.size() > 1 && !found.empty() ? "from sheet " + Excerpt(chosen.name)
                                                   : "from a workbook");
  for (const Relationship& link : package.RelationshipsOf(chosen.part)) {
    if (link.type == "table") SkipTotals(package.Parse(link.part, document), found, remarks);
  }
  return CellsAsTsv(found);
}

}  // namespace eulerank
