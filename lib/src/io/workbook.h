// Excel's .xlsx workbooks, as far as a table of edges needs them.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "io/byte_stream.h"

namespace eulerank {

// By the first member of the zip archive.
bool StartsLikeWorkbook(std::string_view start);

// The one sheet that has values, as tab-separated text with a line for each of its rows and ISO
// dates. Throws ReadError.
std::string WorkbookAsTsv(Stream workbook);

}  // namespace eulerank
