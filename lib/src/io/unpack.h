// From a file as it is stored to its text. All of it throws ReadError.
#pragma once

#include "eulerank/read.h"
#include "io/byte_stream.h"
#include "io/read_error.h"

namespace eulerank {

// Takes off every layer of gzip, bzip2, xz, zstd, zip and tar, and narrows the text, with notes.
// An archive must hold one file besides read-me files and KONECT's side files. A workbook becomes
// text too, and sets the delimiter.
Stream OpenText(Stream stream, ReadOptions& options, Remarks& remarks);

}  // namespace eulerank
