// The class Graph, and the graphs that the library makes itself.
#include "call.h"
#include "eulerank/generate.h"
#include "eulerank/read.h"
#include "eulerank/sample.h"
#include "graph/graph_builder.h"
#include "io/text.h"

namespace eulerank::python {
namespace {

// Numbers if all of them are.
nb::list NamesOf(const NamedGraph& input) {
  const Vertex count = input.graph.vertex_count();
  const bool all_numbers = count == 0 || PlainInteger(input.names[count - 1]);  // texts come last
  nb::list names;
  for (Vertex v = 0; v < count; ++v) {
    const std::string name = input.names[v];
    names.append(all_numbers ? nb::cast(*PlainInteger(name)) : ToText(name));
  }
  return names;
}

nb::object EndsOf(const NamedGraph& input) {
  std::vector<Vertex> ends;
  ends.reserve(std::size_t{2} * input.graph.edge_count());
  for (Vertex u = 0; u < input.graph.vertex_count(); ++u) {
    for (const Vertex v : input.graph.successors(u)) ends.insert(ends.end(), {u, v});
  }
  return ToArray(std::move(ends));
}

nb::object WeightsOf(const NamedGraph& input) {
  std::vector<Weight> weights(input.graph.edge_count());
  for (EdgeId e = 0; e < weights.size(); ++e) weights[e] = input.graph.weight(e);
  return ToArray(std::move(weights));
}

std::vector<Vertex> SelfLoopsOf(const NamedGraph& input) {
  return {input.graph.self_loops().begin(), input.graph.self_loops().end()};
}

// From what those three gave, for pickle.
NamedGraph Restore(std::size_t vertex_count, const Column<Vertex>& ends,
                   const std::optional<Column<Weight>>& weights,
                   const std::tuple<int, double, std::uint64_t>& unit,
                   std::vector<Vertex> self_loops, std::size_t self_loops_dropped) {
  std::vector<Edge> edges(ends.size() / 2);
  for (std::size_t i = 0; i < edges.size(); ++i) edges[i] = {ends(2 * i), ends(2 * i + 1)};
  Graph graph = Call([&] {
    if (!weights) return Graph::FromEdges(vertex_count, edges, {.keep_repeats = true});
    return Graph::FromWeightedEdges(vertex_count, edges, {weights->data(), weights->size()});
  });
  GraphBuilder::SetSelfLoops(graph, std::move(self_loops), self_loops_dropped);
  const auto [decimals, agony_error, zeros] = unit;
  return {.graph = std::move(graph), .unit = {decimals, agony_error, zeros}};
}

NamedGraph Generated(const std::string& kind, std::uint64_t edges, std::uint64_t vertices,
                     std::uint64_t seed) {
  return {.graph = Call([&] { return Generate({kind, edges, vertices, seed}); })};
}

NamedGraph Sampled(const NamedGraph& input, const std::string& sampler, double fraction,
                   std::uint64_t seed) {
  return {.graph = Call([&] { return Sample(input.graph, sampler, fraction, seed); }),
          .unit = input.unit};
}

template <typename Names>
std::vector<std::string> Strings(const Names& names) {
  return {names.begin(), names.end()};
}

}  // namespace

void BindGraph(nb::module_& module) {
  using Self = const NamedGraph&;
  nb::class_<NamedGraph>(module, "Graph")
      .def_prop_ro("vertex_count", [](Self self) { return self.graph.vertex_count(); })
      .def_prop_ro("edge_count", [](Self self) { return self.graph.edge_count(); })
      .def_prop_ro("self_loops_dropped", [](Self self) { return self.graph.self_loops_dropped(); })
      .def_prop_ro("repeats_merged", [](Self self) { return self.graph.repeats_merged(); })
      .def_prop_ro("weighted", [](Self self) { return self.graph.weighted(); })
      .def_prop_ro("decimals", [](Self self) { return self.unit.decimals; })
      .def_prop_ro("agony_error", [](Self self) { return self.unit.agony_error; })
      .def_prop_ro("zeros", [](Self self) { return self.unit.zeros; })
      .def_prop_ro("summary", [](Self self) { return ToText(self.summary); })

      .def("amount_text", [](Self self, std::uint64_t amount) { return self.unit.Text(amount); })
      .def("names", NamesOf)
      .def("ends", EndsOf)
      .def("self_loops", SelfLoopsOf)
      .def("weights", WeightsOf);
  module.def("restore", Restore, nb::arg(), nb::arg(), nb::arg().none(), nb::arg(), nb::arg(),
             nb::arg());
  module.def("generate", Generated);
  module.def("sample", Sampled);
  module.attr("GENERATORS") = Strings(GeneratorKinds());
  module.attr("SAMPLERS") = Strings(kSamplers);
}

}  // namespace eulerank::python
