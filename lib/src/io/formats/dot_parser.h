// The nodes and edges that Graphviz makes of a text in DOT.
#pragma once

#include <array>
#include <deque>

#include "io/formats/dot_lexer.h"

namespace eulerank {

// Only three attributes of nodes and three of edges are kept, which the caller names.
using DotAttributeNames = std::array<std::string, 3>;
using DotAttributes = std::array<const DotToken*, 3>;  // null if not set

struct DotNode {
  std::string id;
  DotAttributes attributes;
  std::uint64_t line;
};

struct DotEdge {
  std::uint32_t source;  // its place among the nodes
  std::uint32_t target;
  DotAttributes attributes;
  std::uint64_t line;
};

struct DotGraph {
  std::string name;
  bool directed = false;
  std::uint64_t line = 0;
  std::deque<DotNode> nodes;
  std::deque<DotEdge> edges;
  std::deque<DotToken> values;  // that the attributes point to
};

// With `{many} -> {many}` or a long default, a small file could claim any memory and time.
class DotExpansion {
 public:
  explicit DotExpansion(std::size_t file_bytes) : limit_((256 << 20) + 32 * file_bytes) {}

  void Add(std::uint64_t count, std::uint64_t bytes_each, std::uint64_t line) {
    if (bytes_each > 0 && count > (limit_ - bytes_) / bytes_each) {
      RefusePastLimit(line, limit_ >> 20,
                      " MiB for a file of this size: its groups or defaults expand to more");
    }
    bytes_ += count * bytes_each;
  }

 private:
  std::uint64_t limit_;
  std::uint64_t bytes_ = 0;
};

// Throws ReadError.
DotGraph ParseDot(DotLexer lexer, const DotAttributeNames& of_nodes,
                  const DotAttributeNames& of_edges, DotExpansion& expansion);

}  // namespace eulerank
