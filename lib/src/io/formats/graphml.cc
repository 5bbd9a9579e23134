// GraphML. Vertices go by their ids, and nested graphs are flattened.
#include <algorithm>
#include <pugixml.hpp>

#include "absl/container/flat_hash_set.h"
#include "io/encoding.h"
#include "io/formats/formats.h"
#include "io/read_error.h"

namespace eulerank {
namespace {

// Without a namespace prefix.
std::string_view ElementName(pugi::xml_node element) {
  const std::string_view name = element.name();
  return name.substr(name.find(':') + 1);
}

class GraphMlReader {
 public:
  GraphMlReader(std::string_view text, const ReadOptions& options, EdgeCollector& edges)
      : text_(text), options_(options), edges_(edges) {}

  void Read() {
    pugi::xml_document document;
    const pugi::xml_parse_result parsed =
        document.load_buffer(text_.data(), text_.size(), pugi::parse_default, pugi::encoding_utf8);
    if (parsed.status == pugi::status_out_of_memory) throw std::bad_alloc();
    if (!parsed)
      Refuse(LineAt(parsed.offset), "the XML is malformed or cut off: ", parsed.description());
    const pugi::xml_node root = document.document_element();
    if (ElementName(root) != "graphml")
      Refuse(LineOf(root), "this is XML, but not GraphML. Export the graph as GraphML");

    std::vector<std::pair<pugi::xml_node, int>> graphs;  // with their depths
    AddGraphsIn(root, 1, graphs);
    if (graphs.empty()) Refuse(LineOf(root), "there is no <graph> in it");
    if (graphs.size() > 1)
      Refuse(LineOf(graphs[1].first),
             "the file is ambiguous: a second graph starts here. Save the one that you mean");
    while (!graphs.empty()) {
      const auto [graph, depth] = graphs.back();
      graphs.pop_back();
      if (depth > kMaxNesting) RefusePastLimit(LineOf(graph), kMaxNesting, " nested graphs");
      for (const pugi::xml_node element : graph.children()) {
        if (TakeElement(element)) AddGraphsIn(element, depth + 1, graphs);
      }
    }
    for (const pugi::xml_node link : links_)
      edges_.Add(EndOf(link, "source"), EndOf(link, "target"));
  }

 private:
  std::uint64_t LineAt(std::ptrdiff_t offset) const {
    return 1 + std::ranges::count(text_.substr(0, offset), '\n');
  }
  std::uint64_t LineOf(pugi::xml_node element) const { return LineAt(element.offset_debug()); }

  static void AddGraphsIn(pugi::xml_node parent, int depth,
                          std::vector<std::pair<pugi::xml_node, int>>& graphs) {
    for (const pugi::xml_node child : parent.children()) {
      if (ElementName(child) == "graph") graphs.emplace_back(child, depth);
    }
  }

  // True for a node or an edge.
  bool TakeElement(pugi::xml_node element) {
    const std::string_view name = ElementName(element);
    if (name == "hyperedge")
      Refuse(LineOf(element), "a hyperedge has no place in a directed graph");
    if (name == "node") {
      const std::string_view id = element.attribute("id").value();
      if (id.empty() || !nodes_.insert(edges_.KeyOf(id)).second)
        Refuse(LineOf(element), "a node needs an id of its own, not ", Excerpt(id));
      edges_.Declare(edges_.KeyOf(id));
    } else if (name == "edge") {
      const bool by_default =
          element.parent().attribute("edgedefault").value() == std::string_view("directed");
      if (!element.attribute("directed").as_bool(by_default) && !options_.as_directed) {
        RefuseUndirected(LineOf(element), "neither edgedefault nor this edge says directed");
      }
      links_.push_back(element);
    }
    return name == "node" || name == "edge";
  }

  Key EndOf(pugi::xml_node link, const char* end) {
    const std::string_view id = link.attribute(end).value();
    const Key key = edges_.KeyOf(id);
    if (!nodes_.contains(key))
      Refuse(LineOf(link), "the edge's ", end, ", ", Excerpt(id), ", is the id of no node");
    return key;
  }

  std::string_view text_;
  const ReadOptions& options_;
  EdgeCollector& edges_;
  absl::flat_hash_set<Key> nodes_;
  std::vector<pugi::xml_node> links_;
};

}  // namespace

void ReadGraphMl(ByteStream& stream, const ReadOptions& options, EdgeCollector& edges) {
  edges.notes.insert(edges.notes.begin(), "GraphML");
  const std::string text = ReadWholeText(stream, edges.notes);
  GraphMlReader(text, options, edges).Read();
}

}  // namespace eulerank
