// From a file as it is stored to its text. All of it throws ReadError.
#pragma once

#include <map>

#include "eulerank/read.h"
#include "io/byte_stream.h"
#include "io/read_error.h"

namespace eulerank {

// Takes off every layer of gzip, bzip2, xz, zstd, zip and tar, and narrows the text, with notes.
// An archive must hold one file besides read-me files and KONECT's side files. A workbook becomes
// text too, and sets the delimiter.
Stream OpenText(Stream stream, ReadOptions& options, Remarks& remarks);

using WorkbookParts = std::map<std::string, std::string>;  // the files in its archive, by name

#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
inline constexpr std::size_t kMaxWorkbookBytes = 1 << 16;
#else
inline constexpr std::size_t kMaxWorkbookBytes = 256 << 20;
#endif

inline void CheckWorkbookSize(std::size_t bytes) {
  if (bytes > kMaxWorkbookBytes)
    RefusePastLimit(0, kMaxWorkbookBytes, " bytes in an unpacked workbook. Save the sheet as CSV");
}

// The chosen sheet, or the one that has values, as tab-separated text with a line for each of its
// rows. Dates are ISO dates, and numbers have the chosen decimal mark.
std::string WorkbookAsTsv(const WorkbookParts& parts, const ReadOptions& options, Remarks& remarks);

}  // namespace eulerank
