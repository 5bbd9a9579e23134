// One reader for each format. Each takes a narrowed stream (encoding.h), and throws ReadError.
#pragma once

#include <set>
#include <string>
#include <string_view>

#include "io/edge_collector.h"
#include "io/table/fields.h"
#include "io/table/sample.h"

namespace eulerank {

// ReadGraph() from any stream, on the caller's arena.
NamedGraph ReadGraphFrom(Stream stream, ReadOptions options);

// None for a table.
std::optional<Format> DetectFormat(std::string_view start);
bool StartsLikeGml(std::string_view start);

// Finds the shape of delimited text, and passes it on to one of the next four.
void ReadTable(ByteStream& stream, const ReadOptions& options, EdgeCollector& edges);

void ReadEdgeTable(ByteStream& stream, const TableSample& sample, const ReadOptions& options,
                   EdgeCollector& edges);
void ReadAdjacencyMatrix(ByteStream& stream, const ReadOptions& options, EdgeCollector& edges);
void ReadArrows(ByteStream& stream, const ReadOptions& options, EdgeCollector& edges);
void ReadSif(ByteStream& stream, const ReadOptions& options, EdgeCollector& edges);

void ReadAdjacencyList(ByteStream& stream, const ReadOptions& options, EdgeCollector& edges);
void ReadMetis(ByteStream& stream, const ReadOptions& options, EdgeCollector& edges);
void ReadDimacs(ByteStream& stream, const ReadOptions& options, EdgeCollector& edges);
void ReadMatrixMarket(ByteStream& stream, const ReadOptions& options, EdgeCollector& edges);
void ReadPajek(ByteStream& stream, const ReadOptions& options, EdgeCollector& edges);
void ReadGml(ByteStream& stream, const ReadOptions& options, EdgeCollector& edges);
void ReadGraphMl(ByteStream& stream, const ReadOptions& options, EdgeCollector& edges);

inline void WarnOfRelations(const std::set<std::string>& relations, EdgeCollector& edges) {
  if (relations.size() < 2) return;
  edges.Warn(relations.size(), " relations are merged, such as ", Excerpt(*relations.begin()),
             " and ", Excerpt(*relations.rbegin()));
}

}  // namespace eulerank
