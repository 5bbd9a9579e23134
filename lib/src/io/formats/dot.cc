// Graphviz's DOT. The edges are Graphviz's own, however it would draw them.
#include "base/counted.h"
#include "io/encoding.h"
#include "io/formats/dot_parser.h"
#include "io/formats/entities.h"
#include "io/formats/formats.h"
#include "io/formats/node_names.h"

namespace eulerank {
namespace {

// Empty if the attribute is not set.
std::string_view DotValue(const DotToken* value) {
  return value == nullptr ? std::string_view() : value->text;
}

// A tag that ends a line or a cell leaves a blank.
std::string WithoutTags(std::string_view html) {
  std::string text;
  while (!html.empty()) {
    const std::size_t size = html[0] == '<' ? std::min(html.find('>'), html.size() - 1) + 1 : 1;
    if (html[0] != '<') text += html[0];
    if (size > 1 && StartsWithOneOf(Lowered(html.substr(0, 4)), {"<br", "</td"})) text += ' ';
    html.remove_prefix(size);
  }
  return text;
}

std::string WithoutEscapes(const DotToken& label, const DotNode& node, const DotGraph& graph,
                           DotExpansion& expansion) {
  std::string text;
  for (std::size_t i = 0; i < label.text.size(); ++i) {
    const bool escaped = label.text[i] == '\\' && i + 1 < label.text.size();
    const char c = label.text[escaped ? ++i : i];
    if (escaped && (c == 'N' || c == 'G')) {
      const std::string& name = c == 'N' ? node.id : graph.name;
      expansion.Add(1, name.size(), label.line);
      text += name;
    } else if (escaped && label.text.compare(i, 3, ".\\n") == 0) {  // as pydeps folds a long name
      text += '.';
      i += 2;
    } else {
      text += escaped && Has("nlr", c) ? ' ' : c;
    }
  }
  return text;
}

// The text that Graphviz shows in the node, on one line. Without a label, that is its id.
std::string ShownLabel(const DotToken* label, const DotNode& node, const DotGraph& graph,
                       DotExpansion& expansion) {
  if (label == nullptr) return node.id;
  std::string text = label->kind == DotToken::kHtml
                         ? WithoutTags(label->text)
                         : WithoutEscapes(*label, node, graph, expansion);
  std::ranges::replace_if(text, absl::ascii_isspace, ' ');
  absl::RemoveExtraAsciiWhitespace(&text);
  return WithoutEntities(text);
}

// A node's first attribute is its label. Returns each node's key.
std::vector<Key> DeclareDotNodes(const DotGraph& graph, const DotAttributeNames& attributes,
                                 const ReadOptions& options, DotExpansion& expansion,
                                 EdgeCollector& edges) {
  const bool has_labels = std::ranges::any_of(
      graph.nodes, [](const DotNode& node) { return node.attributes[0] != nullptr; });
  NodeNames names(options);
  for (const DotNode& node : graph.nodes) {
    for (std::size_t i = 0; i < attributes.size(); ++i) {
      const DotToken* value = node.attributes[i];
      expansion.Add(1, DotValue(value).size(), node.line);
      if (attributes[i] == "label" && has_labels) {
        names.Set("label", ShownLabel(value, node, graph, expansion));
      } else if (value != nullptr) {
        names.Set(attributes[i], value->text);
      }
    }
    names.Add(node.id, node.line);
  }
  names.Declare("", edges);
  std::vector<Key> keys;
  keys.reserve(graph.nodes.size());
  for (const DotNode& node : graph.nodes) keys.push_back(names.KeyOf(node.id, node.line));
  return keys;
}

// An edge's attributes are its weight, `dir` and `style`.
void AddDotEdges(const DotGraph& graph, const std::vector<Key>& keys,
                 const std::string& weight_name, DotExpansion& expansion, EdgeCollector& edges) {
  const auto lacks_weight = [](const DotEdge& edge) {
    return DotValue(edge.attributes[0]).empty();
  };
  const std::size_t unweighted =
      edges.weighted() ? std::ranges::count_if(graph.edges, lacks_weight) : 0;
  if (unweighted > 0 && unweighted == graph.edges.size()) {
    Refuse(0, "no edge has the attribute ", Excerpt(weight_name),
           ". Name the one that holds the weights with ", Option{"weight"});
  }
  const std::string_view default_weight = weight_name == "weight" ? "1" : "";
  std::size_t redirected = 0;
  std::size_t invisible = 0;
  for (const DotEdge& edge : graph.edges) {
    const auto [weight, dir, style] = edge.attributes;
    expansion.Add(1, DotValue(weight).size() + DotValue(style).size(), edge.line);
    edges.Add(keys[edge.source], keys[edge.target],
              lacks_weight(edge) ? EdgeValue{default_weight, edge.line}
                                 : EdgeValue{Stripped(weight->text), weight->line});
    if (!graph.directed) edges.MarkUndirected(graph.line, "it says 'graph', not 'digraph'");
    redirected += IsOneOf(DotValue(dir), {"back", "both", "none"});
    invisible += Has(DotValue(style), "invis");
  }
  if (unweighted > 0) edges.Note("weight 1 for ", Counted(unweighted, "edge"), " without one");
  if (redirected > 0) edges.Note(Counted(redirected, "edge"), " taken as written despite 'dir'");
  if (invisible > 0) edges.Note(Counted(invisible, "invisible edge"), " included");
}

}  // namespace

void ReadDot(ByteStream& stream, const ReadOptions& options, EdgeCollector& edges) {
  edges.notes.insert(edges.notes.begin(), "DOT");
  const std::string text = ReadWholeText(stream, edges.notes);
  const std::string weight = options.weight_column.empty() ? "weight" : options.weight_column;
  const DotAttributeNames of_nodes = {"label", "name", options.name_attribute};
  DotExpansion expansion(text.size());
  const DotGraph graph = ParseDot({text, edges}, of_nodes, {weight, "dir", "style"}, expansion);
  const std::vector<Key> keys = DeclareDotNodes(graph, of_nodes, options, expansion, edges);
  AddDotEdges(graph, keys, weight, expansion, edges);
}

}  // namespace eulerank
