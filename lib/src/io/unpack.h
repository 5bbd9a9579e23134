#pragma once

#include <string>
#include <vector>

#include "io/byte_stream.h"

namespace eulerank {

// Takes off every layer of gzip, bzip2, xz, zstd, zip and tar, recognised by content, and adds a
// note for each. An archive must hold one file besides read-me files and KONECT's side files.
Stream Unpacked(Stream stream, std::vector<std::string>& notes);

}  // namespace eulerank
