// Where every reader puts its edges, by name, and what numbers the vertices at the end.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "io/name_table.h"
#include "io/read_error.h"
#include "io/weights.h"

namespace eulerank {

// How the warning starts about a file that has weights and is read without.
inline constexpr const char* kWeightsAreIgnored = "Its weights are ignored without --weighted";

// Until the end, a vertex goes by a key: a plain integer below kFirstNameKey is its own key, so
// the usual files need no table of names.
using Key = std::uint32_t;
inline constexpr Key kFirstNameKey = Key{1} << 31;

using EdgeBlock = ScratchVector<Edge>;  // of keys

// Many edges at once: of keys, or else by their names. The names are no integers, and lie in a
// padded text.
struct EdgeBatch {
  EdgeBlock edges;
  ScratchVector<std::string_view> names;  // each edge's source, and then its target
  ScratchVector<EdgeValue> values;  // for each edge if they are weights; their lines count from 0
  std::uint64_t lines = 0;
};

// All of it throws ReadError.
class EdgeCollector : public Remarks {
 public:
  EdgeCollector(bool weighted, std::optional<DecimalMark> mark)
      : weighted_(weighted), weights_(mark) {}

  Key KeyOf(std::string_view name);

  void Add(Key source, Key target, EdgeValue value = {});
  void Add(EdgeBatch batch, std::uint64_t first_line);

  // Of the edge added last. Beside directed edges it becomes a mutual pair. A graph of such edges
  // alone is refused.
  void MarkUndirected(std::uint64_t line, const char* evidence);

  // A vertex that counts even without an edge.
  void Declare(Key key) { declared_.push_back(key); }

  // The same for the integers 1 to `count`, after the edges have been added.
  void DeclareNumbers(std::uint64_t count, std::uint64_t line);

  // Another name by which VertexNames::Find() knows the vertex called `name`.
  void AddFormerName(std::string former, std::string name) {
    former_names_.emplace_back(std::move(former), std::move(name));
  }

  bool weighted() const { return weighted_; }
  void NoteDelimiter(char delimiter) { weights_.delimiter = delimiter; }

  std::uint64_t edge_count() const { return edge_count_; }
  std::uint64_t name_count() const { return names_.texts.size(); }  // that are not their own key
  std::uint64_t EdgesAt(Key key) const;

  // Fills all but the summary, and uses the edges up.
  NamedGraph Finish(const ReadOptions& options);

  const ValueTally& values() const { return values_; }

  std::string first_edges;        // after Finish(), by name
  bool names_are_fields = false;  // of a table, rather than declared

 private:
  void Count(std::uint64_t edges);
  void Append(Edge edge);
  void AddValue(Edge edge, EdgeValue value);
  void SettleUndirected(const ReadOptions& options);
  void WarnOfValues();
  ScratchVector<Key> NumberTheIntegers();
  void DecodeNames();
  std::vector<Vertex> NumberTheNames(VertexNames& names);
  void KeepFormerNames(VertexNames& names) const;
  void ShowFirstEdges(const NamedGraph& named, absl::Span<const Weight> weights);

  std::vector<EdgeBlock> blocks_;
  std::uint64_t edge_count_ = 0;
  ValueTally values_;
  bool weighted_;
  WeightList weights_;  // in the order of the edges

  // Those that are also in the blocks, one way, with the places of their weights.
  std::vector<std::pair<Edge, std::size_t>> undirected_;
  std::pair<std::uint64_t, const char*> first_undirected_;
  std::vector<Key> declared_;
  NameTable names_;
  std::vector<std::pair<std::string, std::string>> former_names_;
};

}  // namespace eulerank
