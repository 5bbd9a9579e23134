#pragma once

#include "eulerank/read.h"
#include "io/byte_stream.h"

namespace eulerank {

// ReadGraph() from any stream, on the caller's arena. Throws ReadError.
NamedGraph ReadGraphFrom(Stream stream, const ReadOptions& options);

}  // namespace eulerank
