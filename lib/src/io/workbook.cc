// Excel's .xlsx workbooks, as far as a table of edges needs them.
#include <cmath>

#include "absl/strings/str_format.h"
#include "absl/time/time.h"
#include "io/encoding.h"
#include "io/rows.h"
#include "io/table/fields.h"
#include "io/unpack.h"
#include "io/xml.h"

namespace eulerank {
namespace {

constexpr std::size_t kMaxSheetRows = 1 << 20;  // Excel's own
constexpr std::size_t kMaxSheetColumns = 1 << 14;

// A part that is not there has no elements.
pugi::xml_node ParsePart(const WorkbookParts& parts, const std::string& name,
                         pugi::xml_document& document) {
  const auto part = parts.find(name);
  if (part == parts.end()) return {};
  const pugi::xml_parse_result parsed = document.load_buffer(
      part->second.data(), part->second.size(), pugi::parse_default | pugi::parse_ws_pcdata_single);
  if (parsed.status == pugi::status_out_of_memory) throw std::bad_alloc();
  if (!parsed) Refuse(0, "the workbook is damaged: ", parsed.description());
  return document.document_element();
}

// The parts that one refers to, by the ids that it has for them.
std::map<std::string, std::string> RelatedParts(const WorkbookParts& parts,
                                                const std::filesystem::path& part) {
  const std::filesystem::path folder = part.parent_path();
  std::map<std::string, std::string> related;
  pugi::xml_document document;
  for (const pugi::xml_node link :
       ParsePart(parts, (folder / "_rels" / part.filename()) += ".rels", document))
    related[link.attribute("Id").value()] =
        (folder / link.attribute("Target").value()).lexically_normal().relative_path();
  return related;
}

// Excel writes a control character as _x000D_.
std::string Unescaped(std::string text) {
  for (std::size_t at = 0; (at = text.find("_x", at)) != std::string::npos && at + 6 < text.size();
       ++at) {
    std::uint32_t code = 0;
    if (std::from_chars(&text[at + 2], &text[at + 6], code, 16).ptr == &text[at + 6] &&
        text[at + 6] == '_')
      text.replace(at, 7, code == 0 ? " " : Utf8Of(code));
  }
  return text;
}

// Of a string, which may be in runs of different fonts.
std::string StringItemText(pugi::xml_node item) {
  std::string text = ChildElement(item, "t").text().get();
  for (const pugi::xml_node run : ChildElements(item, "r"))
    text += ChildElement(run, "t").text().get();
  return Unescaped(text);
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
  CellReader(const WorkbookParts& parts, std::optional<DecimalMark> mark)
      : comma_(mark == DecimalMark::kComma) {
    pugi::xml_document document;
    for (const pugi::xml_node item : ParsePart(parts, "xl/sharedStrings.xml", document).children())
      strings_.push_back(StringItemText(item));
    const pugi::xml_node book = ParsePart(parts, "xl/workbook.xml", document);
    if (ChildElement(book, "workbookPr").attribute("date1904").as_bool()) day_of_1970_ = 24107;

    const pugi::xml_node styles = ParsePart(parts, "xl/styles.xml", document);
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
    if (type == "e") return IsErrorValue(value) ? value : "#VALUE!";
    if (type == "s" && !value.empty()) {
      const std::optional<std::size_t> index = NumberIn<std::size_t>(value);
      if (!index || *index >= strings_.size())
        Refuse(0, "the workbook is damaged: a text is missing");
      return strings_[*index];
    }
    const std::optional<double> number =
        type.empty() || type == "n" ? NumberIn<double>(value) : std::nullopt;
    if (!number) return Unescaped(value);
    const std::size_t style = cell.attribute("s").as_uint();
    if (style < date_styles_.size() && date_styles_[style] && std::abs(*number) < 3e6) {
      const absl::Time time = absl::FromUnixSeconds(std::llround((*number - day_of_1970_) * 86400));
      const bool whole_day = *number == std::floor(*number);
      return absl::FormatTime(whole_day ? "%Y-%m-%d" : "%Y-%m-%dT%H:%M:%S", time,
                              absl::UTCTimeZone());
    }
    // Writers differ: 8.2 and 8.199999999999999 are one number, since Excel means 15 digits.
    if (std::abs(*number) < 1e15) value = absl::StrFormat("%.15g", *number + 0.0);
    if (comma_) std::ranges::replace(value, '.', ',');
    return value;
  }

 private:
  bool comma_;
  std::vector<std::string> strings_;
  std::vector<bool> date_styles_;
  double day_of_1970_ = 25569;
};

struct CellPlace {
  std::size_t row = 0;  // from 1, as is the column; 0 if it is not given
  std::size_t column = 0;
};

// Of "B7", or with `last` of the C9 in "B7:C9".
CellPlace PlaceOf(std::string_view reference, bool last = false) {
  CellPlace place;
  for (const char c : reference.substr(last ? reference.find(':') + 1 : 0, 10)) {
    if (c == ':') break;
    if (absl::ascii_isupper(c)) place.column = 26 * place.column + (c - 'A' + 1);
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
  for (const pugi::xml_node row : ChildElement(sheet, "sheetData").children()) {
    number = std::max<std::size_t>(number + 1, row.attribute("r").as_uint());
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

struct Sheet {
  std::string name;
  std::string part;
  bool hidden = false;
};

std::vector<Sheet> SheetsOf(const WorkbookParts& parts) {
  std::map<std::string, std::string> related = RelatedParts(parts, "xl/workbook.xml");
  std::vector<Sheet> sheets;
  pugi::xml_document document;
  for (const pugi::xml_node sheet :
       ChildElement(ParsePart(parts, "xl/workbook.xml", document), "sheets")) {
    const pugi::xml_attribute id = sheet.find_attribute(
        [](pugi::xml_attribute a) { return std::string_view(a.name()).ends_with(":id"); });
    sheets.push_back({sheet.attribute("name").value(), related[id.value()],
                      !IsOneOf(sheet.attribute("state").value(), {"", "visible"})});
  }
  if (sheets.empty()) sheets.push_back({"Sheet1", "xl/worksheets/sheet1.xml"});
  return sheets;
}

[[noreturn]] void RefuseSheets(const std::vector<Sheet>& sheets, const std::string& problem) {
  std::string list;
  for (const Sheet& sheet : sheets)
    absl::StrAppend(&list, "\n  ", &sheet - sheets.data() + 1, " ", Excerpt(sheet.name),
                    sheet.hidden ? " (hidden)" : "");
  Refuse(0, problem, ". Choose one with --sheet. The sheets are:", list);
}

}  // namespace

std::string WorkbookAsTsv(const WorkbookParts& parts, const ReadOptions& options,
                          Remarks& remarks) {
  if (!parts.contains("xl/workbook.xml"))
    Refuse(0, "this is an Office file, but no .xlsx workbook. Save the table as .xlsx or CSV");
  const CellReader reader(parts, options.decimal_mark);
  const std::vector<Sheet> sheets = SheetsOf(parts);
  std::vector<Sheet> candidates = sheets;
  std::stable_partition(candidates.begin(), candidates.end(),
                        [](const Sheet& sheet) { return !sheet.hidden; });
  if (!options.sheet.empty()) {
    std::size_t place = std::ranges::find(sheets, options.sheet, &Sheet::name) - sheets.begin();
    if (place == sheets.size()) place = NumberIn<std::size_t>(options.sheet).value_or(0) - 1;
    if (place >= sheets.size()) RefuseSheets(sheets, "there is no sheet " + Excerpt(options.sheet));
    candidates = {sheets[place]};
  }
  Cells found;
  Sheet chosen;
  pugi::xml_document document;
  for (const Sheet& sheet : candidates) {
    if (sheet.hidden && !found.empty() && !chosen.hidden) break;
    Cells cells = FilledCells(ParsePart(parts, sheet.part, document), reader);
    if (cells.empty()) continue;
    if (!found.empty())
      RefuseSheets(sheets, "the workbook is ambiguous: it has values on several sheets");
    found = std::move(cells);
    chosen = sheet;
  }
  // XlsxWriter stores 0 for every formula, and asks the spreadsheet to work them out.
  if (!found.empty() && Has(parts.at("xl/workbook.xml"), "fullCalcOnLoad") &&
      Has(parts.at(chosen.part), "</f><v>0</v>"))
    remarks.Warn("Formulas hold 0: if that is wrong, recalculate the workbook and save it");
  remarks.Note(sheets.size() > 1 && !found.empty() ? "from sheet " + Excerpt(chosen.name)
                                                   : "from a workbook");
  for (const auto& [id, part] : RelatedParts(parts, chosen.part)) {
    const pugi::xml_node table = ParsePart(parts, part, document);
    if (table.attribute("totalsRowCount").as_bool() &&
        found.erase(PlaceOf(table.attribute("ref").value(), /*last=*/true).row) > 0)
      remarks.Note("row of totals skipped");
  }
  return CellsAsTsv(found);
}

}  // namespace eulerank
