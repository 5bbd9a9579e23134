// The grammar is that of https://graphviz.org/doc/info/lang.html, with the lists of nodes that
// Graphviz also takes: a, b -> c.
#include "io/formats/dot_parser.h"

#include <map>
#include <memory>
#include <optional>
#include <set>
#include <utility>

#include "absl/container/flat_hash_map.h"

namespace eulerank {
namespace {

DotAttributes Overlaid(DotAttributes below, const DotAttributes& above) {
  for (std::size_t i = 0; i < below.size(); ++i) {
    if (above[i] != nullptr) below[i] = above[i];
  }
  return below;
}

struct DotDefaults {
  DotAttributes node = {};
  DotAttributes edge = {};
};

struct Subgraph {
  std::set<std::uint32_t> nodes;  // with those of the subgraphs inside it
  DotDefaults own;                // which hold again if it is reopened
  DotDefaults in_force;           // with those from outside, while it is open
  Subgraph* parent = nullptr;
  std::map<std::string, std::shared_ptr<Subgraph>> children;  // that have a name
};

// What stands before or after an arrow. A subgraph may still grow later in its statement.
struct EdgeEnd {
  std::size_t size() const { return subgraph ? subgraph->nodes.size() : listed.size(); }
  void ForEachNode(const auto& visit) const {
    std::ranges::for_each(listed, visit);
    if (subgraph) std::ranges::for_each(subgraph->nodes, visit);
  }

  std::vector<std::uint32_t> listed;
  std::shared_ptr<Subgraph> subgraph;
};

struct AttributeList {
  DotAttributes values = {};
  std::uint32_t key = 0;  // which tells parallel edges apart. Keys are numbered from 1
};

// NOLINTBEGIN(misc-no-recursion): its depth is limited
class DotParser {
 public:
  DotParser(DotLexer lexer, const DotAttributeNames& of_nodes, const DotAttributeNames& of_edges,
            DotExpansion& expansion)
      : lexer_(lexer), of_nodes_(of_nodes), of_edges_(of_edges), expansion_(expansion) {}

  DotGraph Parse() && {
    Take();
    graph_.line = next_.line;
    strict_ = Skip("strict");
    graph_.directed = !Skip("graph");
    if (graph_.directed) Expect("digraph");
    if (AtId()) graph_.name = TakeId().text;
    Subgraph whole;
    ParseBody(whole);
    Skip(";");
    if (At("strict") || At("graph") || At("digraph")) RefuseSecondGraph(next_.line);
    if (next_.kind != DotToken::kEnd) RefuseNext("nothing after the graph's last '}'");
    return std::move(graph_);
  }

 private:
  bool At(std::string_view syntax) const {
    return next_.kind == DotToken::kSyntax && next_.text == syntax;
  }
  bool AtString() const { return next_.kind == DotToken::kQuoted || next_.kind == DotToken::kHtml; }
  bool AtId() const { return next_.kind == DotToken::kName || AtString(); }

  DotToken Take() { return std::exchange(next_, lexer_.Next()); }

  bool Skip(std::string_view syntax) {
    if (!At(syntax)) return false;
    Take();
    return true;
  }

  void Expect(const char* syntax) {
    if (!Skip(syntax)) RefuseNext(Excerpt(syntax));
  }

  [[noreturn]] void RefuseNext(const std::string& expected, const char* hint = "") const {
    if (next_.kind == DotToken::kEnd)
      Refuse(next_.line, "expected ", expected, ", but the file ends: it is cut off");
    Refuse(next_.line, "expected ", expected, ", not ", Excerpt(next_.text), hint);
  }

  DotToken TakeId() {
    if (!AtId()) RefuseNext("a name", ". If that is a name or part of one, put the name in quotes");
    DotToken id = Take();
    while (id.kind != DotToken::kName && Skip("+")) {
      if (!AtString()) RefuseNext("a string in quotes after '+'");
      id.kind = DotToken::kQuoted;
      id.text += Take().text;
    }
    return id;
  }

  void ParseBody(Subgraph& scope) {
    if (++depth_ > kMaxNesting) RefusePastLimit(next_.line, kMaxNesting, " nested subgraphs");
    Expect("{");
    while (!Skip("}")) {
      if (next_.kind == DotToken::kEnd) RefuseNext("'}'");
      At("graph") || At("node") || At("edge") ? ParseDefaults(scope) : ParseStatement(scope);
      Skip(";");
    }
    --depth_;
  }

  void ParseDefaults(Subgraph& scope) {
    const std::string kind = Take().text;
    if (!At("[")) RefuseNext("'[' after the keyword " + Excerpt(kind), ". As a name, quote it");
    const DotAttributes values = ParseAttributes(kind == "node" ? of_nodes_ : of_edges_).values;
    if (kind == "graph") return;
    for (DotDefaults* defaults : {&scope.own, &scope.in_force}) {
      DotAttributes& before = kind == "node" ? defaults->node : defaults->edge;
      before = Overlaid(before, values);
    }
  }

  AttributeList ParseAttributes(const DotAttributeNames& wanted) {
    AttributeList list;
    while (Skip("[")) {
      while (!Skip("]")) {
        const std::string name = TakeId().text;
        Expect("=");
        DotToken value = TakeId();
        if (name == "key") list.key = keys_.try_emplace(value.text, keys_.size() + 1).first->second;
        for (std::size_t i = 0; i < wanted.size(); ++i) {
          if (name == wanted[i]) list.values[i] = &graph_.values.emplace_back(value);
        }
        if (!Skip(",")) Skip(";");
      }
    }
    return list;
  }

  // Of nodes, of a subgraph, of edges, or of one attribute of the graph.
  void ParseStatement(Subgraph& scope) {
    const std::uint64_t line = next_.line;
    std::optional<DotToken> id = AtId() ? std::optional(TakeId()) : std::nullopt;
    if (id && Skip("=")) return void(TakeId());
    std::vector<EdgeEnd> ends;
    ends.push_back(id ? ParseNodes(*std::move(id), scope) : ParseEnd(scope));
    while (SkipArrow()) ends.push_back(ParseEnd(scope));
    const AttributeList list = ParseAttributes(ends.size() == 1 ? of_nodes_ : of_edges_);
    if (ends.size() == 1) {
      for (const std::uint32_t node : ends[0].listed)
        graph_.nodes[node].attributes = Overlaid(graph_.nodes[node].attributes, list.values);
    }
    for (std::size_t i = 1; i < ends.size(); ++i) Connect(ends[i - 1], ends[i], list, scope, line);
  }

  bool SkipArrow() {
    if (graph_.directed && At("--")) RefuseNext("'->' in a digraph");
    if (!graph_.directed && At("->"))
      RefuseNext("'--' in a graph", ". For arrows, write 'digraph'");
    return Skip("->") || Skip("--");
  }

  EdgeEnd ParseEnd(Subgraph& scope) {
    if (!At("subgraph") && !At("{")) return ParseNodes(TakeId(), scope);
    auto subgraph = std::make_shared<Subgraph>();
    if (Skip("subgraph") && AtId())
      subgraph = scope.children.try_emplace(TakeId().text, subgraph).first->second;
    subgraph->parent = &scope;
    subgraph->in_force = {Overlaid(scope.in_force.node, subgraph->own.node),
                          Overlaid(scope.in_force.edge, subgraph->own.edge)};
    ParseBody(*subgraph);
    return {.subgraph = std::move(subgraph)};
  }

  EdgeEnd ParseNodes(DotToken id, Subgraph& scope) {
    for (EdgeEnd end;; id = TakeId()) {
      end.listed.push_back(Mention(id, scope));
      if (Skip(":")) TakeId();  // a port
      if (Skip(":")) TakeId();  // its compass point
      if (!Skip(",")) return end;
    }
  }

  // A node has the defaults of the place where it is first mentioned.
  std::uint32_t Mention(const DotToken& id, Subgraph& scope) {
    constexpr std::size_t kBytesInSet = 48;
    const auto [place, is_new] = node_places_.try_emplace(id.text, graph_.nodes.size());
    if (is_new) graph_.nodes.push_back({id.text, scope.in_force.node, id.line});
    const std::uint32_t node = place->second;
    for (Subgraph* s = &scope; s->parent != nullptr && s->nodes.insert(node).second; s = s->parent)
      expansion_.Add(1, kBytesInSet, id.line);
    return node;
  }

  void Connect(const EdgeEnd& from, const EdgeEnd& to, const AttributeList& list,
               const Subgraph& scope, std::uint64_t line) {
    if (to.size() == 0) return;
    expansion_.Add(from.size(), to.size() * sizeof(DotEdge), line);
    const DotAttributes attributes = Overlaid(scope.in_force.edge, list.values);
    from.ForEachNode([&](std::uint32_t source) {
      to.ForEachNode([&](std::uint32_t target) { Add({source, target, attributes, line}, list); });
    });
  }

  // An edge with the ends and the key of an earlier one only sets attributes of that. In a strict
  // graph, so does one without a key, and one with another key is ignored.
  void Add(const DotEdge& edge, const AttributeList& list) {
    if (strict_ || list.key != 0) {
      std::array<std::uint32_t, 3> identity = {edge.source, edge.target, strict_ ? 0 : list.key};
      if (!graph_.directed && edge.source > edge.target) std::swap(identity[0], identity[1]);
      const auto [found, is_new] =
          edge_places_.try_emplace(identity, graph_.edges.size(), list.key);
      if (!is_new) {
        const auto [place, key] = found->second;
        DotAttributes& attributes = graph_.edges[place].attributes;
        if (list.key == 0 || list.key == key) attributes = Overlaid(attributes, list.values);
        return;
      }
    }
    graph_.edges.push_back(edge);
  }

  DotLexer lexer_;
  const DotAttributeNames& of_nodes_;
  const DotAttributeNames& of_edges_;
  DotExpansion& expansion_;
  DotToken next_;
  DotGraph graph_;
  bool strict_ = false;
  int depth_ = 0;
  absl::flat_hash_map<std::string, std::uint32_t> node_places_;
  absl::flat_hash_map<std::string, std::uint32_t> keys_;
  absl::flat_hash_map<std::array<std::uint32_t, 3>, std::pair<std::uint32_t, std::uint32_t>>
      edge_places_;  // and keys
};
// NOLINTEND(misc-no-recursion)

}  // namespace

DotGraph ParseDot(DotLexer lexer, const DotAttributeNames& of_nodes,
                  const DotAttributeNames& of_edges, DotExpansion& expansion) {
  return DotParser(lexer, of_nodes, of_edges, expansion).Parse();
}

}  // namespace eulerank
