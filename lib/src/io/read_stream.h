#pragma once

#include <string>
#include <vector>

#include "eulerank/read.h"
#include "io/byte_stream.h"

namespace eulerank {

// Unpacks and narrows the bytes, with notes. A workbook becomes text, and sets the delimiter.
Stream OpenText(Stream stream, ReadOptions& options, std::vector<std::string>& notes);

// ReadGraph() from any stream, on the caller's arena. Throws ReadError.
NamedGraph ReadGraphFrom(Stream stream, ReadOptions options);

}  // namespace eulerank
