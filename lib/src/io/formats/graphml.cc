// GraphML. Nested graphs are flattened.
#include <algorithm>
#include <pugixml.hpp>

#include "absl/container/flat_hash_map.h"
#include "io/encoding.h"
#include "io/formats/formats.h"
#include "io/formats/node_names.h"
#include "io/read_error.h"
#include "io/text.h"
#include "io/xml.h"

namespace eulerank {
namespace {

class GraphMlReader {
 public:
  GraphMlReader(std::string_view text, const ReadOptions& options, EdgeCollector& edges)
      : text_(text),
        edges_(edges),
        names_(options),
        weight_(Lowered(options.weight_column.empty() ? "weight" : options.weight_column)) {}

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

    for (const pugi::xml_node key : root.children()) {
      if (ElementName(key) == "key") TakeKey(key);
    }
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
    keys_ = names_.Declare(ids_, "", edges_);
    for (const pugi::xml_node link : links_) TakeLink(link);
  }

 private:
  // Counts from the place that was last asked for, since each edge may ask.
  std::uint64_t LineAt(std::ptrdiff_t offset) const {
    const std::size_t place = std::min<std::size_t>(offset, text_.size());
    for (; counted_ < place; ++counted_) line_ += text_[counted_] == '\n';
    for (; counted_ > place; --counted_) line_ -= text_[counted_ - 1] == '\n';
    return line_;
  }
  std::uint64_t LineOf(pugi::xml_node element) const { return LineAt(element.offset_debug()); }

  static void AddGraphsIn(pugi::xml_node parent, int depth,
                          std::vector<std::pair<pugi::xml_node, int>>& graphs) {
    for (const pugi::xml_node child : parent.children()) {
      if (ElementName(child) == "graph") graphs.emplace_back(child, depth);
    }
  }

  void TakeKey(pugi::xml_node key) {
    const char* id = key.attribute("id").value();
    const std::string name = key.attribute("attr.name").value();
    attribute_of_[id] = name;
    const std::string_view owner = key.attribute("for").as_string("all");
    if (Lowered(name.empty() ? id : name) != weight_ || (owner != "edge" && owner != "all")) return;
    for (const pugi::xml_node child : key.children()) {
      if (ElementName(child) == "default") default_weight_ = child;
    }
  }

  // True for a node or an edge.
  bool TakeElement(pugi::xml_node element) {
    const std::string_view name = ElementName(element);
    if (name == "hyperedge")
      Refuse(LineOf(element), "a hyperedge has no place in a directed graph");
    if (name == "node") {
      TakeNode(element);
    } else if (name == "edge") {
      links_.push_back(element);
    }
    return name == "node" || name == "edge";
  }

  // A key that is not declared with a name goes by its id.
  std::string AttributeOf(pugi::xml_node data) const {
    const char* key = data.attribute("key").value();
    const auto found = attribute_of_.find(key);
    return found == attribute_of_.end() || found->second.empty() ? key : found->second;
  }

  void TakeNode(pugi::xml_node node) {
    const std::string id = node.attribute("id").value();
    if (id.empty() || !place_.emplace(id, ids_.size()).second)
      Refuse(LineOf(node), "a node needs an id of its own, not ", Excerpt(id));
    for (const pugi::xml_node data : node.children()) {
      if (ElementName(data) != "data") continue;
      // yEd keeps a node's text inside its drawing.
      const pugi::xml_node drawn =
          data.find_node([](pugi::xml_node inner) { return ElementName(inner) == "NodeLabel"; });
      std::string text = (drawn.empty() ? data : drawn).text().get();
      absl::StripAsciiWhitespace(&text);
      if (!text.empty()) names_.Set(ids_.size(), drawn.empty() ? AttributeOf(data) : "label", text);
    }
    ids_.push_back(id);
  }

  void TakeLink(pugi::xml_node link) {
    const Key source = EndOf(link, "source");
    const Key target = EndOf(link, "target");
    const pugi::xml_node own = link.find_child([&](pugi::xml_node data) {
      return ElementName(data) == "data" && Lowered(AttributeOf(data)) == weight_;
    });
    std::string text = (own.empty() ? default_weight_ : own).text().get();
    absl::StripAsciiWhitespace(&text);
    const EdgeValue value{text, edges_.weighted() ? LineOf(link) : 0};
    const bool by_default =
        link.parent().attribute("edgedefault").value() == std::string_view("directed");
    if (link.attribute("directed").as_bool(by_default)) return edges_.Add(source, target, value);
    if (undirected_line_ == 0) undirected_line_ = LineOf(link);
    edges_.AddUndirected(source, target, value,
                         {undirected_line_, "neither edgedefault nor its edges say directed"});
  }

  Key EndOf(pugi::xml_node link, const char* end) const {
    const char* id = link.attribute(end).value();
    if (const auto found = place_.find(id); found != place_.end()) return keys_[found->second];
    Refuse(LineOf(link), "the edge's ", end, ", ", Excerpt(id), ", is the id of no node");
  }

  std::string_view text_;
  EdgeCollector& edges_;
  NodeNames names_;
  std::string weight_;  // the attribute, in lower case
  pugi::xml_node default_weight_;
  absl::flat_hash_map<std::string, std::string> attribute_of_;  // each key's id
  absl::flat_hash_map<std::string, std::size_t> place_;         // of each node's id
  std::vector<std::string> ids_;
  std::vector<Key> keys_;
  std::vector<pugi::xml_node> links_;
  std::uint64_t undirected_line_ = 0;
  mutable std::size_t counted_ = 0;  // bytes
  mutable std::uint64_t line_ = 1;   // after those
};

}  // namespace

void ReadGraphMl(ByteStream& stream, const ReadOptions& options, EdgeCollector& edges) {
  edges.notes.insert(edges.notes.begin(), "GraphML");
  const std::string text = ReadWholeText(stream, edges.notes);
  GraphMlReader(text, options, edges).Read();
}

}  // namespace eulerank
