// A workbook stores a date as a number of days. Only the cell's format tells the two apart.
#pragma once

#include <string_view>

namespace eulerank {

// Durations, such as [h]:mm or mm:ss, count as numbers.
bool FormatShowsDate(std::string_view code);
bool BuiltInFormatShowsDate(int id);

}  // namespace eulerank
