#include "io/edge_collector.h"

#include <algorithm>
#include <utility>

#include "base/counted.h"
#include "base/parallel.h"
#include "graph/graph_builder.h"
#include "io/encoding.h"
#include "io/name_checks.h"
#include "io/read_error.h"
#include "io/table/fields.h"
#include "io/text.h"

namespace eulerank {
namespace {

constexpr std::size_t kEdgesInBlock = 1 << 15;

template <typename Visit>
void ForEachKey(EdgeBlock& block, Visit visit) {
  for (Edge& edge : block) {
    visit(edge.source);
    visit(edge.target);
  }
}

template <typename Visit>
void ForEachKeyInParallel(std::vector<EdgeBlock>& blocks, const Visit& visit) {
  ParallelFor(blocks.size(), 1, [&](std::size_t b) { ForEachKey(blocks[b], visit); });
}

bool SomeTargetIsASource(const Graph& graph) {
  for (Vertex u = 0; u < graph.vertex_count(); ++u) {
    for (const Vertex v : graph.successors(u)) {
      if (!graph.successors(v).empty()) return true;
    }
  }
  return false;
}

}  // namespace

void ValueTally::Count(std::string_view value) {
  const double number = ValueIn(AttributeValue(value, "weight")).value_or(1);
  any = any || number != 1;
  zeros += number == 0;
  negatives += number < 0;
}

Key EdgeCollector::KeyOf(std::string_view name) {
  if (const auto number = PlainInteger(name); number && *number < kFirstNameKey) return *number;
  if (name_keys_.size() > kMaxVertices) RefusePastLimit(0, kMaxVertices, " vertices");
  const auto next = static_cast<Key>(kFirstNameKey + name_keys_.size());
  return name_keys_.try_emplace(absl::string_view(name.data(), name.size()), next).first->second;
}

void EdgeCollector::Count(std::uint64_t edges) {
  edge_count_ += edges;
  if (edge_count_ > kMaxEdges) RefusePastLimit(0, kMaxEdges, " edges");
}

void EdgeCollector::Append(Edge edge) {
  Count(1);
  if (blocks_.empty() || blocks_.back().size() >= kEdgesInBlock) blocks_.emplace_back();
  blocks_.back().push_back(edge);
}

void EdgeCollector::Add(Key source, Key target, EdgeValue value) {
  if (weighted_) {
    weights_.Add(value, source == target);
  } else if (!value.text.empty()) {
    values_.Count(value.text);
  }
  Append({source, target});
}

void EdgeCollector::Add(EdgeBlock block, const ValueTally& values) {
  Count(block.size());
  values_ += values;
  blocks_.push_back(std::move(block));
}

void EdgeCollector::AddUndirected(Key source, Key target, EdgeValue value, Undirected why) {
  if (undirected_.empty()) first_undirected_ = why;
  undirected_.emplace_back(Edge{source, target}, weights_.size());
  Add(source, target, value);
}

void EdgeCollector::SettleUndirected(const ReadOptions& options) {
  if (!undirected_.empty() && undirected_.size() < edge_count_) {
    notes.push_back(Counted(undirected_.size(), "undirected edge") + " taken both ways");
    for (const auto& [edge, place] : undirected_) {
      if (edge.source == edge.target) continue;
      Append({edge.target, edge.source});
      if (weighted_) weights_.Repeat(place);
    }
  } else if (options.as_directed) {
    notes.emplace_back("rows taken as directed");
  } else if (!undirected_.empty()) {
    RefuseUndirected(first_undirected_.line, first_undirected_.evidence);
  }
}

void EdgeCollector::WarnOfValues() {
  if (!values_.any) return;
  std::string& warning = warnings.emplace_back(kWeightsAreIgnored);
  if (values_.zeros + values_.negatives == 0) return;
  warning += ", so these count as edges like any other: ";
  if (values_.zeros > 0) warning += Counted(values_.zeros, "zero weight");
  if (values_.zeros > 0 && values_.negatives > 0) warning += " and ";
  if (values_.negatives > 0) warning += Counted(values_.negatives, "negative weight");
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
  const auto bound_of = [](Key key) { return key < kFirstNameKey ? key + 1 : 0; };
  std::vector<Key> bounds(blocks_.size() + 1, 0);
  ParallelFor(blocks_.size(), 1, [&](std::size_t b) {
    Key bound = 0;
    ForEachKey(blocks_[b], [&](Key key) { bound = std::max(bound, bound_of(key)); });
    bounds[b] = bound;
  });
  for (const Key key : declared_) bounds.back() = std::max(bounds.back(), bound_of(key));
  const Key bound = std::ranges::max(bounds);

  ScratchVector<Key> used;
  const bool sparse = bound > 2 * edge_count_ + declared_.size() + 1;
  if (sparse) {  // memory must not follow the largest id
    absl::flat_hash_map<Key, Key> place;
    const auto note = [&](Key key) {
      if (key < bound && place.try_emplace(key).second) used.push_back(key);
    };
    for (EdgeBlock& block : blocks_) ForEachKey(block, note);
    std::ranges::for_each(declared_, note);
    std::ranges::sort(used);
    for (Key i = 0; i < used.size(); ++i) place[used[i]] = i;
    ForEachKeyInParallel(blocks_,
                         [&](Key& key) { key = key < bound ? place.find(key)->second : key; });
    return used;
  }

  Array<std::uint8_t> seen = FilledArray<std::uint8_t>(bound, 0);
  const auto note = [bound, marks = seen.data()](Key key) {
    if (key < bound && LoadRelaxed(marks[key]) == 0) StoreRelaxed(marks[key], 1);
  };
  ForEachKeyInParallel(blocks_, note);
  std::ranges::for_each(declared_, note);
  used.resize(bound);
  Key count = 0;
  for (Key key = 0; key < bound; ++key) {
    used[count] = key;
    count += seen[key];
  }
  used.resize(count);
  if (count == bound) return used;
  Array<Key> place(bound);
  for (Key i = 0; i < count; ++i) place[used[i]] = i;
  ForEachKeyInParallel(blocks_, [&](Key& key) { key = key < bound ? place[key] : key; });
  return used;
}

// In the order of their keys.
std::vector<std::string> EdgeCollector::NamesInUtf8() {
  std::vector<std::string> names(name_keys_.size());
  for (const auto& [name, key] : name_keys_) names[key - kFirstNameKey] = name;
  name_keys_ = {};
  const auto other = std::ranges::find_if_not(names, IsUtf8);
  if (other == names.end()) return names;
  const std::string example = FromWindows1252(*other);
  for (std::string& name : names) {
    if (IsUtf8(name) && !std::ranges::all_of(name, absl::ascii_isascii)) {
      Refuse(0, "the encoding is ambiguous: ", Excerpt(name), " is UTF-8 but ", Excerpt(example),
             " is not. Save the file as UTF-8");
    }
    name = FromWindows1252(name);
  }
  notes.emplace_back("Windows-1252");
  return names;
}

// Appends the other names to the integers. Returns each one's vertex, in the order of their keys.
std::vector<Vertex> EdgeCollector::NumberTheNames(VertexNames& names) {
  std::vector<std::string> by_key = NamesInUtf8();
  std::vector<std::pair<std::uint64_t, Key>> integers;
  std::vector<Key> texts;
  for (Key i = 0; i < by_key.size(); ++i) {
    if (const auto number = PlainInteger(by_key[i])) {
      integers.emplace_back(*number, i);
    } else {
      texts.push_back(i);
    }
  }
  std::ranges::sort(integers);
  std::ranges::sort(texts, [&](Key a, Key b) { return by_key[a] < by_key[b]; });
  std::vector<Vertex> vertex(by_key.size());
  for (const auto& [number, i] : integers) {
    vertex[i] = names.number_count_++;
    names.numbers_.push_back(number);
  }
  for (const Key i : texts) {
    vertex[i] = names.number_count_ + names.texts_.size();
    names.texts_.push_back(std::move(by_key[i]));
  }
  return vertex;
}

void EdgeCollector::KeepFormerNames(VertexNames& names) const {
  const auto in_utf8 = [](const std::string& text) {
    return IsUtf8(text) ? text : FromWindows1252(text);
  };
  for (const auto& [former, name] : former_names_) {
    if (const std::optional<Vertex> v = names.FindCurrent(in_utf8(name)))
      names.former_.emplace_back(in_utf8(former), *v);
  }
  std::ranges::sort(names.former_);
}

absl::StatusOr<Graph> EdgeCollector::BuildWeighted(std::size_t vertex_count, WeightUnit& unit) {
  std::vector<Weight> weights = weights_.Finish(vertex_count, unit, notes, warnings);
  std::vector<Edge> edges;
  edges.reserve(edge_count_);
  for (const EdgeBlock& block : std::exchange(blocks_, {}))
    edges.insert(edges.end(), block.begin(), block.end());
  for (std::size_t i = 0; i < edges.size(); ++i) {
    if (edges[i].source == edges[i].target) weights[i] = 1;  // so that it is counted as dropped
  }
  return Graph::FromWeightedEdges(vertex_count, edges, weights, static_cast<int>(ThreadCount()));
}

NamedGraph EdgeCollector::Finish(const ReadOptions& options) {
  if (options.reverse) notes.emplace_back("edges reversed");
  SettleUndirected(options);
  WarnOfValues();
  NamedGraph named;
  VertexNames& names = named.names;
  const ScratchVector<Key> integers = NumberTheIntegers();
  names.number_count_ = integers.size();
  if (name_keys_.empty() && !integers.empty() &&
      integers.back() - integers.front() + 1 == integers.size()) {
    names.first_number_ = integers.front();
  } else {
    names.numbers_.assign(integers.begin(), integers.end());
  }
  if (const std::vector<Vertex> vertex = NumberTheNames(names); !vertex.empty()) {
    ForEachKeyInParallel(
        blocks_, [&](Key& key) { key = key < kFirstNameKey ? key : vertex[key - kFirstNameKey]; });
  }
  for (std::string& warning : CheckNames(names, names.texts_, names_are_fields))
    warnings.push_back(std::move(warning));
  if (options.reverse) {
    ParallelFor(blocks_.size(), 1, [&](std::size_t b) {
      for (Edge& edge : blocks_[b]) std::swap(edge.source, edge.target);
    });
  }
  KeepFormerNames(names);
  const std::size_t vertex_count = names.number_count_ + names.texts_.size();
  absl::StatusOr<Graph> graph =
      weighted_ ? BuildWeighted(vertex_count, named.unit)
                : GraphBuilder::Build(vertex_count, {blocks_.begin(), blocks_.end()},
                                      {.keep_repeats = options.keep_repeats});
  if (!graph.ok()) throw ReadError{std::string(graph.status().message()), graph.status().code()};
  named.graph = *std::move(graph);
  if (named.graph.edge_count() > 1 && !SomeTargetIsASource(named.graph))
    warnings.emplace_back(
        "Sources and targets have no name in common, so there are only two levels");
  named.warnings = std::move(warnings);
  return named;
}

}  // namespace eulerank
