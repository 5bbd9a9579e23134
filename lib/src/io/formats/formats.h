// One reader for each format. Each takes a narrowed stream (encoding.h), and throws ReadError.
#pragma once

#include <string_view>

#include "io/byte_stream.h"
#include "io/edge_collector.h"

namespace eulerank {

void ReadEdgeTable(ByteStream& stream, const ReadOptions& options, EdgeCollector& edges);
void ReadMatrixMarket(ByteStream& stream, const ReadOptions& options, EdgeCollector& edges);
void ReadPajek(ByteStream& stream, const ReadOptions& options, EdgeCollector& edges);
void ReadGml(ByteStream& stream, const ReadOptions& options, EdgeCollector& edges);
void ReadGraphMl(ByteStream& stream, const ReadOptions& options, EdgeCollector& edges);

bool StartsLikeGml(std::string_view start);

// The keys of vertices with these labels, if they are all there and all differ; else none.
std::vector<Key> KeysOfLabels(const std::vector<std::string>& labels, EdgeCollector& edges);

}  // namespace eulerank
