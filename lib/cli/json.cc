#include "cli/json.h"

namespace eulerank::cli {
namespace {

using Json = nlohmann::ordered_json;

struct JsonOf {
  const NamedGraph& input;

  Json operator()(const auto& plain) const { return plain; }
  Json operator()(std::monostate /*nothing*/) const { return nullptr; }
  Json operator()(Duration time) const { return time.seconds; }
  Json operator()(VertexNumber v) const { return input.names[static_cast<Vertex>(v)]; }

  // A whole number stays exact.
  Json operator()(Amount amount) const {
    return Json::parse(input.unit.Text(static_cast<std::uint64_t>(amount)));
  }

  Json operator()(const TypedColumn& column) const {
    return std::visit([&](const auto& cells) -> Json { return ColumnOf<Json>(cells, *this); },
                      column);
  }

  Json operator()(const VertexLists& lists) const {
    return ColumnOf<Json>(lists, [&](const auto& list) { return ColumnOf<Json>(list, *this); });
  }

  Json operator()(const Rows& rows) const {
    Json list = Json::array();
    for (const auto& [name, column] : rows) {
      for (std::size_t row = 0; Json & cell : (*this)(column)) list[row++][name] = std::move(cell);
    }
    return list;
  }
};

}  // namespace

Json ToJson(const Findings& findings, const NamedGraph& input,
            const std::vector<std::string>& left_out) {
  Json json = Json::object();
  for (const auto& [name, finding] : findings) {
    const std::size_t dot = name.find('.');
    const std::string member = name.substr(dot + 1);
    if (std::ranges::count(left_out, member) > 0) continue;
    Json& group = dot == std::string::npos ? json : json[name.substr(0, dot)];
    group[member] = std::visit(JsonOf{input}, finding);
  }
  return json;
}

}  // namespace eulerank::cli
