// What the command line and configs call the formats and delimiters.
#pragma once

#include <map>
#include <optional>
#include <string>

#include "eulerank/read.h"

namespace eulerank {

inline const std::map<std::string, Format>& FormatsByName() {
  static const std::map<std::string, Format> formats = {{"edges", Format::kEdgeList},
                                                        {"csv", Format::kCsv},
                                                        {"tsv", Format::kTsv},
                                                        {"mtx", Format::kMatrixMarket},
                                                        {"pajek", Format::kPajek},
                                                        {"gml", Format::kGml},
                                                        {"graphml", Format::kGraphMl},
                                                        {"matrix", Format::kMatrix},
                                                        {"sif", Format::kSif},
                                                        {"dimacs", Format::kDimacs},
                                                        {"adjlist", Format::kAdjacencyList},
                                                        {"metis", Format::kMetis}};
  return formats;
}

// tab, space, comma, semicolon or one character.
inline std::optional<char> DelimiterNamed(const std::string& name) {
  static const std::map<std::string, char> named = {
      {"tab", '\t'}, {"\\t", '\t'}, {"space", ' '}, {"comma", ','}, {"semicolon", ';'}};
  if (named.contains(name)) return named.at(name);
  return name.size() == 1 ? std::optional(name[0]) : std::nullopt;
}

}  // namespace eulerank
