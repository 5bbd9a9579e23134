// GraphML. Nested graphs are flattened.
#include "io/encoding.h"
#include "io/formats/formats.h"
#include "io/formats/node_names.h"
#include "io/xml.h"

namespace eulerank {
namespace {

class GraphMlReader {
 public:
  GraphMlReader(std::string_view text, const ReadOptions& options, EdgeCollector& edges)
      : text_(text),
        edges_(edges),
        names_(options),
        weight_(options.weight_column.empty() ? "weight" : options.weight_column) {}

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

    TakeKeys(root);
    const std::vector<pugi::xml_node> graphs = ChildElements(root, "graph");
    if (graphs.empty()) Refuse(LineOf(root), "there is no <graph> in it");
    if (graphs.size() > 1) RefuseSecondGraph(LineOf(graphs[1]));
    TakeGraph(graphs[0], 1);
    names_.Declare("", edges_);
    for (const pugi::xml_node link : links_) TakeLink(link);
  }

 private:
  // Counts from the place that was last asked for, since each edge may ask.
  std::uint64_t LineAt(std::ptrdiff_t offset) {
    const std::size_t place = std::min<std::size_t>(offset, text_.size());
    for (; counted_ < place; ++counted_) line_ += text_[counted_] == '\n';
    for (; counted_ > place; --counted_) line_ -= text_[counted_ - 1] == '\n';
    return line_;
  }
  std::uint64_t LineOf(pugi::xml_node element) { return LineAt(element.offset_debug()); }

  // The weight's key is the one of that name, or failing that one that differs in case.
  void TakeKeys(pugi::xml_node root) {
    std::map<std::string, pugi::xml_node> of_edges;
    for (const pugi::xml_node key : ChildElements(root, "key")) {
      const std::string id = key.attribute("id").value();
      const std::string name = key.attribute("attr.name").value();
      attribute_of_[id] = name.empty() ? id : name;
      if (IsOneOf(key.attribute("for").value(), {"", "all", "edge"}))
        of_edges[attribute_of_[id]] = key;
    }
    for (const auto& [name, key] : of_edges) {
      if (!of_edges.contains(weight_) && Lowered(name) == Lowered(weight_)) weight_ = name;
    }
    weight_is_declared_ = of_edges.contains(weight_);
    default_weight_ = ChildElement(of_edges[weight_], "default");
  }

  // NOLINTNEXTLINE(misc-no-recursion): its depth is limited
  void TakeGraph(pugi::xml_node graph, int depth) {
    if (depth > kMaxNesting) RefusePastLimit(LineOf(graph), kMaxNesting, " nested graphs");
    for (const pugi::xml_node element : graph.children()) {
      const std::string_view name = ElementName(element);
      if (name == "hyperedge")
        Refuse(LineOf(element), "a hyperedge has no place in a directed graph");
      if (name != "node" && name != "edge") continue;
      name == "node" ? TakeNode(element) : links_.push_back(element);
      for (const pugi::xml_node inner : ChildElements(element, "graph"))
        TakeGraph(inner, depth + 1);
    }
  }

  // A key that is not declared with a name goes by its id.
  const std::string& AttributeOf(pugi::xml_node data) {
    const char* key = data.attribute("key").value();
    return attribute_of_.try_emplace(key, key).first->second;
  }

  void TakeNode(pugi::xml_node node) {
    for (const pugi::xml_node data : ChildElements(node, "data")) {
      // yEd keeps a node's text inside its drawing.
      const pugi::xml_node drawn =
          data.find_node([](pugi::xml_node inner) { return ElementName(inner) == "NodeLabel"; });
      const std::string_view text = Stripped((drawn.empty() ? data : drawn).text().get());
      if (!text.empty()) names_.Set(drawn.empty() ? AttributeOf(data) : "label", text);
    }
    names_.Add(node.attribute("id").value(), LineOf(node));
  }

  void TakeLink(pugi::xml_node link) {
    const pugi::xml_node own = link.find_child([&](pugi::xml_node data) {
      const std::string name = ElementName(data) == "data" ? AttributeOf(data) : "";
      return weight_is_declared_ ? name == weight_ : Lowered(name) == Lowered(weight_);
    });
    const std::string_view text = Stripped((own.empty() ? default_weight_ : own).text().get());
    const std::uint64_t line = LineOf(link);
    edges_.Add(names_.KeyOf(link.attribute("source").value(), line),
               names_.KeyOf(link.attribute("target").value(), line), {text, line});
    const bool by_default = IsOneOf(link.parent().attribute("edgedefault").value(), {"directed"});
    if (!link.attribute("directed").as_bool(by_default))
      edges_.MarkUndirected(line, "neither edgedefault nor its edges say directed");
  }

  std::string_view text_;
  EdgeCollector& edges_;
  NodeNames names_;
  std::string weight_;  // the attribute
  bool weight_is_declared_ = false;
  pugi::xml_node default_weight_;
  absl::flat_hash_map<std::string, std::string> attribute_of_;  // each key's id
  std::vector<pugi::xml_node> links_;
  std::size_t counted_ = 0;  // bytes
  std::uint64_t line_ = 1;   // after those
};

}  // namespace

void ReadGraphMl(ByteStream& stream, const ReadOptions& options, EdgeCollector& edges) {
  edges.notes.insert(edges.notes.begin(), "GraphML");
  const std::string text = ReadWholeText(stream, edges.notes);
  GraphMlReader(text, options, edges).Read();
}

}  // namespace eulerank
