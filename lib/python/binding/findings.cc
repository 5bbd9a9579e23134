#include "findings.h"

#include "call.h"

namespace eulerank::python {
namespace {

struct ObjectOf {
  nb::object operator()(const auto& plain) const { return nb::cast(plain); }
  nb::object operator()(std::monostate /*nothing*/) const { return nb::none(); }
  nb::object operator()(const std::string& text) const { return ToText(text); }
  nb::object operator()(Duration time) const { return nb::cast(time.seconds); }
  nb::object operator()(Amount amount) const {
    return nb::make_tuple("amount", static_cast<Count>(amount));
  }
  nb::object operator()(const std::vector<Amount>& amounts) const {
    return nb::make_tuple("amount", ColumnOf<Count>(amounts, std::identity()));
  }
  nb::object operator()(const std::vector<VertexNumber>& vertices) const {
    return nb::make_tuple("vertex", ColumnOf<Vertex>(vertices, std::identity()));
  }
  nb::object operator()(const VertexLists& lists) const {
    const auto numbers = [](const auto& list) { return ColumnOf<Vertex>(list, std::identity()); };
    return nb::make_tuple("vertex lists", ColumnOf<std::vector<Vertex>>(lists, numbers));
  }
  nb::object operator()(const TypedColumn& column) const { return std::visit(*this, column); }
  nb::object operator()(const Rows& rows) const { return DictOf(rows); }

  nb::dict DictOf(const auto& values) const {
    nb::dict dict;
    for (const auto& [name, value] : values) dict[name.c_str()] = std::visit(*this, value);
    return dict;
  }
};

}  // namespace

nb::dict ToDict(const Findings& findings) { return ObjectOf().DictOf(findings); }

}  // namespace eulerank::python
