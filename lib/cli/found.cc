#include "cli/found.h"

#include "cli/command.h"

namespace eulerank::cli {
namespace {

struct TextOf {
  const NamedGraph& input;
  NumberFormat format;

  std::string operator()(const auto& /*no figure*/) const { return "-"; }
  std::string operator()(const std::string& text) const { return text; }
  std::string operator()(bool answer) const { return answer ? "yes" : "no"; }
  std::string operator()(Count count) const { return std::to_string(count); }
  std::string operator()(double number) const { return format(number); }
  std::string operator()(VertexNumber v) const { return input.names[static_cast<Vertex>(v)]; }
  std::string operator()(Amount amount) const {
    return input.unit.Text(static_cast<std::uint64_t>(amount));
  }
};

}  // namespace

std::string ShareText(double share) {
  return share > 0 && share < 0.0005 ? "<0.1%" : absl::StrFormat("%.1f%%", 100 * share);
}

std::string Found::Text(const std::string& figure, NumberFormat format) const {
  return std::visit(TextOf{input, format}, findings[figure]);
}

std::vector<std::string> Found::Texts(const TypedColumn& column, NumberFormat format) const {
  const TextOf text{input, format};
  return std::visit([&](const auto& cells) { return ColumnOf<std::string>(cells, text); }, column);
}

Table Found::FigureTable(const std::string& title, const std::vector<Shown>& figures) const {
  Table table{.title = title, .rows = {{}}};
  for (const auto& [name, heading, format] : figures) {
    table.header.push_back(heading);
    table.rows[0].push_back(Text(name, format));
    std::ranges::copy(findings.NotesOn(name, AsFlag), std::back_inserter(table.notes));
  }
  return table;
}

Table Found::RowTable(const std::string& title, const std::string& rows,
                      const std::vector<Shown>& shown) const {
  Table table{.title = title, .notes = findings.NotesOn(rows, AsFlag)};
  table.rows.resize(RowCount(findings.Get<Rows>(rows)));
  for (const auto& [name, column] : findings.Get<Rows>(rows)) {
    const auto given = std::ranges::find(shown, name, &Shown::name);
    const Shown how = given == shown.end() ? Shown{name} : *given;
    table.header.push_back(how.heading);
    for (std::size_t row = 0; std::string & text : Texts(column, how.format))
      table.rows[row++].push_back(std::move(text));
  }
  return table;
}

std::string TablesText(const std::vector<Table>& tables) {
  std::string text;
  for (const Table& table : tables) text += TableText(table);
  return text;
}

}  // namespace eulerank::cli
