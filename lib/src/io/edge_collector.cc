#include "io/edge_collector.h"

#include <algorithm>
#include <ranges>
#include <utility>

#include "absl/container/flat_hash_map.h"
#include "base/counted.h"
#include "base/parallel.h"
#include "graph/graph_builder.h"
#include "io/encoding.h"
#include "io/name_checks.h"
#include "io/text.h"
#include "io/two_sides.h"

namespace eulerank {
namespace {

constexpr std::size_t kEdgesInBlock = 1 << 15;

void ForEachKey(EdgeBlock& block, auto visit) {
  for (Edge& edge : block) {
    visit(edge.source);
    visit(edge.target);
  }
}

void ForEachKeyInParallel(std::vector<EdgeBlock>& blocks, const auto& visit) {
  ParallelFor(blocks.size(), 1, [&](std::size_t b) { ForEachKey(blocks[b], visit); });
}

}  // namespace

Key EdgeCollector::KeyOf(std::string_view name) {
  if (const auto number = PlainInteger(name); number && *number < kFirstNameKey) return *number;
  std::array<char, sizeof(NameTable::Print)> start{};
  name.copy(start.data(), start.size());
  const std::string_view padded =
      name.size() < start.size() ? std::string_view(start.data(), name.size()) : name;
  return kFirstNameKey + names_.NumberOf(name, NameTable::PrintOf(padded));
}

void EdgeCollector::Count(std::uint64_t edges) {
  edge_count_ += edges;
  if (edge_count_ > kMaxEdges) RefusePastLimit(0, kMaxEdges, " edges");
  if (name_count() > kMaxVertices) RefusePastLimit(0, kMaxVertices, " vertices");
}

void EdgeCollector::Append(Edge edge) {
  Count(1);
  if (blocks_.empty() || blocks_.back().size() == blocks_.back().capacity())
    blocks_.emplace_back().reserve(std::min<std::size_t>(edge_count_, kEdgesInBlock));
  blocks_.back().push_back(edge);
}

void EdgeCollector::Add(Key source, Key target, EdgeValue value) {
  weights.Add(value, source == target);
  Append({source, target});
}

void EdgeCollector::Add(EdgeBatch batch, std::uint64_t first_line) {
  constexpr std::size_t kAhead = 32;
  const ScratchVector<std::string_view>& names = batch.names;
  ScratchVector<NameTable::Print> prints(names.size());
  std::ranges::transform(names, prints.begin(), [](auto name) { return NameTable::PrintOf(name); });
  const auto key = [&](std::size_t i) {
    if (i + kAhead < names.size()) names_.Fetch(prints[i + kAhead]);
    return kFirstNameKey + names_.NumberOf(names[i], prints[i]);
  };
  batch.edges.reserve(names.size() / 2);
  for (std::size_t i = 0; i < names.size(); i += 2) batch.edges.push_back({key(i), key(i + 1)});
  for (std::size_t i = 0; const auto [text, line] : batch.values) {
    const Edge edge = batch.edges[i++];
    weights.Add({AttributeValue(text, "weight"), first_line + line}, edge.source == edge.target);
  }
  Count(batch.edges.size());
  blocks_.push_back(std::move(batch.edges));
}

void EdgeCollector::MarkUndirected(std::uint64_t line, const char* evidence) {
  undirected_.push_back({blocks_.back().back(), edge_count_ - 1, line, evidence});
}

void EdgeCollector::SettleUndirected(const ReadOptions& options) {
  if (!undirected_.empty() && undirected_.size() < edge_count_) {
    Note(Counted(undirected_.size(), "undirected edge") + " taken both ways");
    for (const auto& [edge, place, line, evidence] : undirected_) {
      if (edge.source == edge.target) continue;
      Append({edge.target, edge.source});
      if (weighted()) weights.Repeat(place);
    }
  } else if (options.as_directed) {
    Note("rows taken as directed");
  } else if (!undirected_.empty()) {
    RefuseUndirected(undirected_[0].line, undirected_[0].evidence);
  }
}

void EdgeCollector::DeclareNumbers(std::uint64_t count, std::uint64_t line) {
  // A few bytes of header must not be able to claim gigabytes.
  const std::uint64_t most = std::min<std::uint64_t>(kMaxVertices, 10'000'000 + 100 * edge_count_);
  if (count > most) {
    RefusePastLimit(line, most, " vertices for a file of ", edge_count_, " edges: it declares ",
                    count, ". Correct that line");
  }
  for (Key key = 1; key <= count; ++key) Declare(key);
}

std::uint64_t EdgeCollector::EdgesAt(Key key) const {
  return ParallelSum(blocks_.size(), 1, [&](std::size_t b) {
    return std::ranges::count_if(blocks_[b],
                                 [key](Edge e) { return e.source == key || e.target == key; });
  });
}

// Returns the integer keys in use, ascending, and puts each one's place among them in its stead.
ScratchVector<Key> EdgeCollector::NumberTheIntegers() {
  // Their bits together are under twice the largest, and far quicker to find.
  std::atomic<Key> bits = 0;
  ParallelFor(blocks_.size(), 1, [&](std::size_t b) {
    Key own = 0;
    ForEachKey(blocks_[b], [&](Key key) { own |= key < kFirstNameKey ? key : 0; });
    bits |= own;
  });
  const Key bound = bits + 1;

  ScratchVector<Key> used;
  if (bound / 2 > 2 * edge_count_ + blocks_.back().size()) {  // memory must not follow the ids
    absl::flat_hash_map<Key, Key> place;
    for (EdgeBlock& block : blocks_)
      ForEachKey(block, [&](Key key) {
        if (key < bound && place.try_emplace(key).second) used.push_back(key);
      });
    std::ranges::sort(used);
    for (Key i = 0; i < used.size(); ++i) place[used[i]] = i;
    ForEachKeyInParallel(blocks_,
                         [&](Key& key) { key = key < bound ? place.find(key)->second : key; });
    return used;
  }

  Array<std::uint8_t> seen = FilledArray<std::uint8_t>(bound, 0);
  ForEachKeyInParallel(blocks_, [bound, marks = seen.data()](Key key) {
    if (key < bound && LoadRelaxed(marks[key]) == 0) StoreRelaxed(marks[key], 1);
  });
  used.resize(bound);
  Key count = 0;
  for (Key key = 0; key < bound; ++key) {
    used[count] = key;
    count += seen[key];
  }
  used.resize(count);
  if (count == 0 || used.back() == count - 1) return used;
  Array<Key> place(used.back() + 1);
  for (Key i = 0; i < count; ++i) place[used[i]] = i;
  ForEachKeyInParallel(blocks_, [&](Key& key) { key = key < bound ? place[key] : key; });
  return used;
}

void EdgeCollector::DecodeNames() {
  ScratchVector<std::string>& names = names_.texts;
  const auto other = std::ranges::find_if_not(names, IsUtf8);
  if (other == names.end()) return;
  const std::string example = FromWindows1252(*other);
  for (std::string& name : names) {
    if (IsUtf8(name) && !std::ranges::all_of(name, absl::ascii_isascii)) {
      Refuse(0, "the encoding is ambiguous: ", Excerpt(name), " is UTF-8 but ", Excerpt(example),
             " is not. Save the file as UTF-8");
    }
    name = FromWindows1252(name);
  }
  Note("Windows-1252");
}

// Appends the other names to the integers. Returns each one's vertex, in the order of their keys.
std::vector<Vertex> EdgeCollector::NumberTheNames(VertexNames& names) {
  DecodeNames();
  ScratchVector<std::string> by_key = std::exchange(names_, {}).texts;
  // Integers come first, by value. The first bytes of a text mostly settle its place.
  struct Place {
    std::uint64_t number;  // or those bytes
    std::uint64_t next_bytes;
    Key key;
    bool is_text;
  };
  ScratchVector<Place> order;
  for (Key i = 0; i < by_key.size(); ++i) {
    std::array<std::uint64_t, 2> start = {};
    by_key[i].copy(reinterpret_cast<char*>(start.data()), sizeof start);
    const std::optional<std::uint64_t> number = PlainInteger(by_key[i]);
    order.push_back(
        {number.value_or(__builtin_bswap64(start[0])), __builtin_bswap64(start[1]), i, !number});
  }
  std::ranges::sort(order, {}, [&](const Place& p) {
    return std::tie(p.is_text, p.number, p.next_bytes, by_key[p.key]);
  });
  std::vector<Vertex> vertex(by_key.size());
  for (const auto& [number, next_bytes, i, is_text] : order) {
    vertex[i] = names.number_count_ + names.texts_.size();
    is_text ? names.texts_.push_back(std::move(by_key[i])) : names.numbers_.push_back(number);
    names.number_count_ += is_text ? 0 : 1;
  }
  return vertex;
}

void EdgeCollector::ShowFirstEdges(const NamedGraph& named, absl::Span<const Weight> units) {
  constexpr std::size_t kShown = 3;
  const auto shown = [&](Vertex v) {
    const std::string name = named.names[v];
    const auto is_plain = [](char c) { return !absl::ascii_iscntrl(c) && c != ' ' && c != ','; };
    return std::ranges::all_of(name, is_plain) && name.size() < 40 ? name : Excerpt(name);
  };
  for (std::size_t i = 0, count = 0; const auto [u, v] : blocks_ | std::views::join) {
    const std::string weight = weighted() ? ": " + named.unit.Text(units[i++]) : "";
    if (u == v) continue;
    if (count == kShown) return void(first_edges += ", ...");
    absl::StrAppend(&first_edges, count++ == 0 ? "" : ", ", shown(u), " -> ", shown(v), weight);
  }
}

NamedGraph EdgeCollector::Finish(const ReadOptions& options) {
  if (options.reverse) Note("edges reversed");
  SettleUndirected(options);
  weights.WarnIfIgnored(*this);
  NamedGraph named{.has_ignored_weights = weights.ignores_any()};
  VertexNames& names = named.names;
  blocks_.push_back(std::move(declared_));
  const ScratchVector<Key> integers = NumberTheIntegers();
  blocks_.pop_back();
  names.number_count_ = integers.size();
  if (name_count() == 0 && !integers.empty() &&
      integers.back() - integers.front() + 1 == integers.size()) {
    names.first_number_ = integers.front();
  } else {
    names.numbers_.assign(integers.begin(), integers.end());
  }
  if (const std::vector<Vertex> vertex = NumberTheNames(names); !vertex.empty()) {
    ForEachKeyInParallel(
        blocks_, [&](Key& key) { key = key < kFirstNameKey ? key : vertex[key - kFirstNameKey]; });
  }
  CheckNames(&names, names.texts_, names_are_fields, *this);
  if (options.reverse) {
    ParallelFor(blocks_.size(), 1, [&](std::size_t b) {
      for (Edge& edge : blocks_[b]) std::swap(edge.source, edge.target);
    });
  }
  for (const auto& [former, name] : former_names) {
    if (const auto v = names.FindCurrent(name)) names.former_.emplace_back(former, *v);
  }
  std::ranges::sort(names.former_);
  const std::size_t vertex_count = names.number_count_ + names.texts_.size();
  const ScratchVector<Weight> units = weights.Finish(vertex_count, named.unit, *this);
  ShowFirstEdges(named, units);
  const GraphBuilder::Blocks blocks(blocks_.begin(), blocks_.end());
  absl::StatusOr<Graph> graph =
      weighted()
          ? GraphBuilder::BuildWeighted(vertex_count, blocks, units, /*zero_loops_count=*/true)
          : GraphBuilder::Build(vertex_count, blocks, {.keep_repeats = options.keep_repeats});
  if (!graph.ok()) throw ReadError{Message::Of(graph.status()), graph.status().code()};
  named.graph = *std::move(graph);
  WarnIfNoCycleIsPossible(named, /*has_texts=*/!names.texts_.empty(), other_reading, *this);
  return named;
}

}  // namespace eulerank
