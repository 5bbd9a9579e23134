// The attributes by which the nodes of a GML or GraphML file may be named instead of their ids.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "io/edge_collector.h"

namespace eulerank {

class NodeNames {
 public:
  explicit NodeNames(const ReadOptions& options) : chosen_(options.name_attribute) {}

  // Nodes count from 0.
  void Set(std::size_t node, std::string_view attribute, std::string_view value);

  // Declares the vertices and returns their keys: by the chosen attribute, else by `usual` if every
  // node has its own, else by their ids. Throws ReadError.
  std::vector<Key> Declare(const std::vector<std::string>& ids, const std::string& usual,
                           EdgeCollector& edges);

 private:
  std::string Fault(const std::string& attribute, const std::vector<std::string>& ids);

  std::string chosen_;
  std::map<std::string, std::vector<std::string>> values_;
};

}  // namespace eulerank
