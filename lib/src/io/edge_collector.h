// Where every reader puts its edges, by name, and what numbers the vertices at the end.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "base/scratch.h"
#include "eulerank/read.h"

namespace eulerank {

// Until the end, a vertex goes by a key: a plain integer below kFirstNameKey is its own key, so
// the usual files need no table of names.
using Key = std::uint32_t;
inline constexpr Key kFirstNameKey = Key{1} << 31;

using EdgeBlock = ScratchVector<Edge>;  // of keys

// All of it throws ReadError.
class EdgeCollector {
 public:
  Key KeyOf(std::string_view name);

  void Add(Key source, Key target);
  void Add(EdgeBlock block);

  // A vertex that counts even without an edge.
  void Declare(Key key) { declared_.push_back(key); }

  // The same for the integers 1 to `count`, after the edges have been added.
  void DeclareNumbers(std::uint64_t count, std::uint64_t line);

  std::uint64_t edge_count() const { return edge_count_; }
  std::uint64_t name_count() const { return name_keys_.size(); }  // that are not their own key
  std::uint64_t EdgesAt(Key key) const;

  // Fills all but the summary, and uses the edges up.
  NamedGraph Finish(const ReadOptions& options);

  std::vector<std::string> notes;  // on what was done, for the summary

 private:
  void Count(std::uint64_t edges);
  ScratchVector<Key> NumberTheIntegers();
  std::vector<std::string> NamesInUtf8();
  std::vector<Vertex> NumberTheNames(VertexNames& names);

  std::vector<EdgeBlock> blocks_;
  std::uint64_t edge_count_ = 0;
  std::vector<Key> declared_;
  absl::flat_hash_map<std::string, Key> name_keys_;
};

}  // namespace eulerank
