#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "io/byte_stream.h"

namespace eulerank {

// Takes off every layer of gzip, bzip2, xz, zstd, zip and tar, recognised by content, and adds a
// note for each. An archive must hold one file besides read-me files and KONECT's side files.
// A workbook stays packed.
Stream Unpacked(Stream stream, std::vector<std::string>& notes);

// Calls visit(name, size, content) for each file in the archive. A size that is not declared is 0.
using MemberVisitor = std::function<void(const std::string&, std::uint64_t, ByteStream&)>;
void ForEachZipMember(Stream zip, const MemberVisitor& visit);

}  // namespace eulerank
