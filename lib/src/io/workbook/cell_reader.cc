#include "io/workbook/cell_reader.h"

#include <cmath>

#include "absl/strings/str_format.h"
#include "absl/time/time.h"
#include "io/encoding.h"
#include "io/table/fields.h"
#include "io/text.h"
#include "io/workbook/number_format.h"
#include "io/xml.h"

namespace eulerank {
namespace {

constexpr std::size_t kExcelEscapeBytes = 7;

std::optional<char32_t> LeadingExcelEscape(std::string_view text) {
  if (!text.starts_with("_x") || text.size() < kExcelEscapeBytes || text[6] != '_')
    return std::nullopt;
  return HexIn(text.substr(2, 4), 4);
}

// Of a string, which may be in runs of different fonts.
std::string StringItemText(pugi::xml_node item) {
  std::string text = ElementText(ChildElement(item, "t"));
  for (const pugi::xml_node run : ChildElements(item, "r"))
    text += ElementText(ChildElement(run, "t"));
  return WithoutExcelEscapes(text);
}

// Whether each of the cells' styles shows a date.
std::vector<bool> DateStyles(pugi::xml_node styles) {
  std::map<int, bool> custom;
  for (const pugi::xml_node format : ChildElements(ChildElement(styles, "numFmts"), "numFmt")) {
    custom[format.attribute("numFmtId").as_int()] =
        FormatShowsDate(format.attribute("formatCode").value());
  }
  std::vector<bool> dates;
  for (pugi::xml_node style : ChildElement(styles, "cellXfs")) {
    if (ElementName(style) == "AlternateContent")  // one program's extension, and the plain form
      style = ChildElement(ChildElement(style, "Fallback"), "xf");
    const int id = style.attribute("numFmtId").as_int();
    dates.push_back(custom.contains(id) ? custom[id] : BuiltInFormatShowsDate(id));
  }
  return dates;
}

}  // namespace

std::string WithoutExcelEscapes(std::string_view text) {
  std::string plain;
  while (!text.empty()) {
    std::optional<char32_t> code = LeadingExcelEscape(text);
    if (!code) plain += text[0];
    text.remove_prefix(code ? kExcelEscapeBytes : 1);
    if (!code) continue;
    // The escapes are of UTF-16, in which a rare character takes two.
    if (const char32_t low = LeadingExcelEscape(text).value_or(0);
        *code >> 10 == 0xD800 >> 10 && low >> 10 == 0xDC00 >> 10) {
      code = 0x10000 + ((*code - 0xD800) << 10) + (low - 0xDC00);
      text.remove_prefix(kExcelEscapeBytes);
    }
    plain += *code == 0 ? " " : Utf8Of(*code);
  }
  return plain;
}

CellReader::CellReader(const Package& package, const std::string& book, pugi::xml_node settings,
                       std::optional<DecimalMark> mark)
    : comma_(mark == DecimalMark::kComma),
      counts_from_1904_(settings.attribute("date1904").as_bool()) {
  pugi::xml_document document;
  const std::string strings = package.Related(book, "sharedStrings", "xl/sharedstrings.xml");
  for (const pugi::xml_node item : package.Parse(strings, document))  // si, or an early sstItem
    strings_.push_back(StringItemText(item));
  date_styles_ =
      DateStyles(package.Parse(package.Related(book, "styles", "xl/styles.xml"), document));
}

std::string CellReader::Text(pugi::xml_node cell) const {
  const std::string_view type = cell.attribute("t").value();
  if (const pugi::xml_node inline_string = ChildElement(cell, "is");
      inline_string && (type == "inlineStr" || !ChildElement(cell, "v")))
    return StringItemText(inline_string);
  std::string value(Stripped(ElementText(ChildElement(cell, "v"))));
  if (value.empty() && ChildElement(cell, "f") && !IsOneOf(type, {"str", "inlineStr"})) {
    Refuse(0, "the formula in cell ", Excerpt(cell.attribute("r").value()),
           " has no stored result. Open the workbook in a spreadsheet, and save it");
  }
  if (type == "e") return IsErrorValue(value) ? value : "#VALUE!";
  if (value.empty()) return "";
  if (type == "b") return IsOneOf(value, {"1", "true"}) ? "TRUE" : "FALSE";
  if (type == "s") {
    const std::optional<std::size_t> index = NumberIn<std::size_t>(value);
    if (!index || *index >= strings_.size())
      Refuse(0, "the workbook is damaged: a text is missing");
    return strings_[*index];
  }
  const std::optional<double> number =
      type.empty() || type == "n" ? NumberIn<double>(value) : std::nullopt;
  if (!number) return WithoutExcelEscapes(value);
  const std::size_t style = cell.attribute("s").as_uint();
  if (style < date_styles_.size() && date_styles_[style] && std::abs(*number) < 3e6)
    return DateText(*number);
  // Writers differ: 8.2 and 8.199999999999999 are one number, since Excel means 15 digits.
  if (std::abs(*number) < 1e15) value = absl::StrFormat("%.15g", *number + 0.0);
  if (comma_) std::ranges::replace(value, '.', ',');
  return value;
}

std::string CellReader::DateText(double days) const {
  // From 1900, day 60 is a 29 February that never was, so the days before it lie one later.
  const bool before_leap_day = days >= 1 && days < 60;
  const double day_of_1970 = counts_from_1904_ ? 24107 : 25569 - before_leap_day;
  const absl::Time time = absl::FromUnixSeconds(std::llround((days - day_of_1970) * 86400));
  return absl::FormatTime(days == std::floor(days) ? "%Y-%m-%d" : "%Y-%m-%dT%H:%M:%S", time,
                          absl::UTCTimeZone());
}

}  // namespace eulerank
