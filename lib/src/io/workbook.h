// Excel's .xlsx workbooks, as far as a table of edges needs them.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "eulerank/read.h"
#include "io/byte_stream.h"

namespace eulerank {

// By the first member of the zip archive.
bool StartsLikeWorkbook(std::string_view start);

// The chosen sheet, or the one that has values, as tab-separated text with a line for each of its
// rows. Dates are ISO dates, and numbers have the chosen decimal mark. Throws ReadError.
std::string WorkbookAsTsv(Stream workbook, const ReadOptions& options,
                          std::vector<std::string>& notes);

}  // namespace eulerank
