// The nodes of GML, GraphML or DOT: their ids, and the attributes that may name them instead.
#pragma once

#include <map>

#include "absl/container/flat_hash_map.h"
#include "io/edge_collector.h"

namespace eulerank {

// All of it throws ReadError.
class NodeNames {
 public:
  explicit NodeNames(const ReadOptions& options) : chosen_(options.name_attribute) {}

  // Of the node that is added next.
  void Set(std::string_view attribute, std::string_view value);

  void Add(const std::string& id, std::uint64_t line);

  // Declares the vertices: by the chosen attribute, else by `usual` if every node has its own, else
  // by their ids.
  void Declare(const std::string& usual, EdgeCollector& edges);
  Key KeyOf(const std::string& id, std::uint64_t line) const;  // after that

 private:
  std::string Fault(const std::string& attribute);

  std::string chosen_;
  std::vector<std::string> ids_;
  absl::flat_hash_map<std::string, Key> keys_;
  std::map<std::string, std::vector<std::string>> values_;
};

}  // namespace eulerank
