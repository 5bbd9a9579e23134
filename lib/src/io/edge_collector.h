// Where every reader puts its edges, by name, and what numbers the vertices at the end.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "base/scratch.h"
#include "eulerank/read.h"
#include "io/value_tally.h"
#include "io/weights.h"

namespace eulerank {

// How the warning starts about a file that has weights and is read without.
inline constexpr const char* kWeightsAreIgnored = "Its weights are ignored without --weighted";

// Until the end, a vertex goes by a key: a plain integer below kFirstNameKey is its own key, so
// the usual files need no table of names.
using Key = std::uint32_t;
inline constexpr Key kFirstNameKey = Key{1} << 31;

using EdgeBlock = ScratchVector<Edge>;  // of keys

// All of it throws ReadError.
class EdgeCollector {
 public:
  explicit EdgeCollector(bool weighted = false) : weighted_(weighted) {}

  Key KeyOf(std::string_view name);

  void Add(Key source, Key target, EdgeValue value = {});
  void Add(EdgeBlock block, const ValueTally& values);  // never when weighted

  // Beside directed edges it becomes a mutual pair. A graph of such edges alone is refused.
  struct Undirected {
    std::uint64_t line = 0;
    const char* evidence = "";
  };
  void AddUndirected(Key source, Key target, EdgeValue value, Undirected why);

  // A vertex that counts even without an edge.
  void Declare(Key key) { declared_.push_back(key); }

  // The same for the integers 1 to `count`, after the edges have been added.
  void DeclareNumbers(std::uint64_t count, std::uint64_t line);

  // Another name by which VertexNames::Find() knows the vertex called `name`.
  void AddFormerName(std::string former, std::string name) {
    former_names_.emplace_back(std::move(former), std::move(name));
  }

  bool weighted() const { return weighted_; }
  void RefuseDecimalCommas() { weights_.commas_are_decimal = false; }

  std::uint64_t edge_count() const { return edge_count_; }
  std::uint64_t name_count() const { return name_keys_.size(); }  // that are not their own key
  std::uint64_t EdgesAt(Key key) const;

  // Fills all but the summary, and uses the edges up.
  NamedGraph Finish(const ReadOptions& options);

  const ValueTally& values() const { return values_; }

  // For the summary.
  std::vector<std::string> notes;     // on what was done
  std::vector<std::string> warnings;  // sentences on what may not have been meant

  bool names_are_fields = false;  // of a table, rather than declared

 private:
  void Count(std::uint64_t edges);
  void Append(Edge edge);
  void SettleUndirected(const ReadOptions& options);
  void WarnOfValues();
  ScratchVector<Key> NumberTheIntegers();
  std::vector<std::string> NamesInUtf8();
  std::vector<Vertex> NumberTheNames(VertexNames& names);
  void KeepFormerNames(VertexNames& names) const;
  absl::StatusOr<Graph> BuildWeighted(std::size_t vertex_count, WeightUnit& unit);

  std::vector<EdgeBlock> blocks_;
  std::uint64_t edge_count_ = 0;
  ValueTally values_;
  bool weighted_;
  WeightList weights_;  // in the order of the edges

  // Those that are also in the blocks, one way, with the places of their weights.
  std::vector<std::pair<Edge, std::size_t>> undirected_;
  Undirected first_undirected_;
  std::vector<Key> declared_;
  absl::flat_hash_map<std::string, Key> name_keys_;
  std::vector<std::pair<std::string, std::string>> former_names_;
};

}  // namespace eulerank
