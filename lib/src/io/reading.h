// ReadGraph() for the front ends, which spell its options in their own ways.
#pragma once

#include "base/message.h"
#include "eulerank/read.h"
#include "io/byte_stream.h"

namespace eulerank {

struct ReadResult {
  NamedGraph named;
  std::vector<Message> warnings;  // those of `named`, with their codes
};

// `spell` is for the summary and the warnings.
absl::StatusOr<ReadResult> ReadFile(const std::filesystem::path& path, const ReadOptions& options,
                                    Spelling spell);

// The same from any stream, on the caller's arena. Throws ReadError.
ReadResult ReadStream(Stream stream, ReadOptions options, Spelling spell = AsKey);

}  // namespace eulerank
