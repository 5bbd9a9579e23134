// One reader for each format. Each takes a narrowed stream (encoding.h), and throws ReadError.
#pragma once

#include <set>
#include <string>
#include <string_view>

#include "io/edge_collector.h"
#include "io/table/fields.h"
#include "io/table/sample.h"

namespace eulerank {

// None for a table.
std::optional<Format> DetectFormat(std::string_view start);
bool StartsLikeGml(std::string_view start);

using Reader = void(ByteStream& stream, const ReadOptions& options, EdgeCollector& edges);
Reader ReadAdjacencyList, ReadMetis, ReadDimacs, ReadMatrixMarket, ReadPajek;
Reader ReadGml, ReadGraphMl, ReadDot;

// ReadTable() finds the shape of delimited text, and passes it on to one of the other four.
Reader ReadTable, ReadAdjacencyMatrix, ReadArrows, ReadSif;
void ReadEdgeTable(ByteStream& stream, const TableSample& sample, const ReadOptions& options,
                   EdgeCollector& edges);

inline void WarnOfRelations(const std::set<std::string>& relations, EdgeCollector& edges) {
  if (relations.size() < 2) return;
  edges.Warn(relations.size(), " relations are merged, such as ", Excerpt(*relations.begin()),
             " and ", Excerpt(*relations.rbegin()));
}

}  // namespace eulerank
