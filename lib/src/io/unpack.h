#pragma once

#include <map>
#include <string>
#include <vector>

#include "io/byte_stream.h"

namespace eulerank {

// Takes off every layer of gzip, bzip2, xz, zstd, zip and tar, recognised by content, and adds a
// note for each. An archive must hold one file besides read-me files and KONECT's side files.
// A workbook stays packed.
Stream Unpacked(Stream stream, std::vector<std::string>& notes);

// The files of a zip archive, by name. Throws ReadError if they have more than `most_bytes`.
std::map<std::string, std::string> Unzipped(Stream zip, std::size_t most_bytes);

}  // namespace eulerank
