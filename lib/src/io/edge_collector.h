// Where every reader puts its edges, by name, and what numbers the vertices at the end.
#pragma once

#include "io/name_table.h"
#include "io/read_error.h"
#include "io/weights.h"

namespace eulerank {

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
  EdgeCollector(bool weighted, std::optional<DecimalMark> mark) : weights(weighted, mark) {}

  Key KeyOf(std::string_view name);

  void Add(Key source, Key target, EdgeValue value = {});
  void Add(EdgeBatch batch, std::uint64_t first_line);

  // Of the edge added last. Beside directed edges it becomes a mutual pair. A graph of such edges
  // alone is refused.
  void MarkUndirected(std::uint64_t line, const char* evidence);

  // A vertex that counts even without an edge.
  void Declare(Key key) { declared_.push_back({key, key}); }

  // The same for the integers 1 to `count`, after the edges have been added.
  void DeclareNumbers(std::uint64_t count, std::uint64_t line);

  bool weighted() const { return weights.wanted(); }
  std::uint64_t edge_count() const { return edge_count_; }
  std::uint64_t name_count() const { return names_.texts.size(); }  // that are not their own key
  std::uint64_t EdgesAt(Key key) const;
  bool HasName(std::string_view name) const { return std::ranges::count(names_.texts, name) > 0; }

  // Fills all but the summary and the warnings, and uses the edges up.
  NamedGraph Finish(const ReadOptions& options);

  WeightList weights;  // in the order of the edges

  // Other names by which VertexNames::Find() is to know vertices, each before the vertex's own.
  std::vector<std::pair<std::string, std::string>> former_names;

  std::optional<Message> tip;            // for the summary alone: what else could be asked for
  std::optional<Message> other_reading;  // to offer if this one allows no cycle

  std::string first_edges;        // after Finish(), by name
  bool names_are_fields = false;  // of a table, rather than declared

 private:
  struct Undirected {
    Edge edge;
    std::size_t place;
    std::uint64_t line;
    const char* evidence;
  };

  void Count(std::uint64_t edges);
  void Append(Edge edge);
  void SettleUndirected(const ReadOptions& options);
  ScratchVector<Key> NumberTheIntegers();
  void DecodeNames();
  std::vector<Vertex> NumberTheNames(VertexNames& names);
  void ShowFirstEdges(const NamedGraph& named, absl::Span<const Weight> units);

  std::vector<EdgeBlock> blocks_;
  std::uint64_t edge_count_ = 0;
  std::vector<Undirected> undirected_;  // which are also in the blocks, one way
  EdgeBlock declared_;                  // as self-loops
  NameTable names_;
};

}  // namespace eulerank
