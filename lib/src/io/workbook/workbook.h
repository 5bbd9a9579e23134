// Excel's .xlsx workbooks, as far as a table of edges needs them.
#pragma once

#include "eulerank/read.h"
#include "io/workbook/package.h"

namespace eulerank {

// The chosen sheet, or the one that has values, as tab-separated text with a line for each of its
// rows. Dates are ISO dates, and numbers have the chosen decimal mark. Throws ReadError.
std::string WorkbookAsTsv(const Package& package, const ReadOptions& options, Remarks& remarks);

}  // namespace eulerank
