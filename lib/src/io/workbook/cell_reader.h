// The text that a workbook's cell stands for. All of it throws ReadError.
#pragma once

#include "eulerank/read.h"
#include "io/workbook/package.h"

namespace eulerank {

// Excel writes what XML cannot hold, such as a control character, as _x000D_.
std::string WithoutExcelEscapes(std::string_view text);

class CellReader {
 public:
  // `book` is the main part, and `settings` its element workbookPr.
  CellReader(const Package& package, const std::string& book, pugi::xml_node settings,
             std::optional<DecimalMark> mark);

  std::string Text(pugi::xml_node cell) const;

 private:
  std::string DateText(double days) const;

  bool comma_;
  bool counts_from_1904_;
  std::vector<std::string> strings_;
  std::vector<bool> date_styles_;
};

}  // namespace eulerank
