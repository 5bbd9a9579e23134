#include "questions/findings.h"

namespace eulerank {

std::vector<std::string> Findings::NotesOn(const std::string& about, Spelling spell) const {
  std::vector<std::string> texts;
  for (const auto& [name, text] : notes_) {
    if (name == about) texts.push_back(text.Text(spell));
  }
  return texts;
}

std::vector<std::string> Findings::GroupsWith(const std::string& member) const {
  std::vector<std::string> groups;
  for (const auto& [name, finding] : *this) {
    if (name.ends_with("." + member)) groups.push_back(name.substr(0, name.find('.')));
  }
  return groups;
}

std::size_t RowCount(const Rows& rows) {
  return std::visit([](const auto& cells) { return cells.size(); }, rows.begin()->second);
}

double NumberOf(const Finding& finding) {
  const Count* count = std::get_if<Count>(&finding);
  return count != nullptr ? static_cast<double>(*count) : std::get<double>(finding);
}

std::vector<double> NumbersOf(const TypedColumn& column) {
  const auto* counts = std::get_if<std::vector<Count>>(&column);
  return counts != nullptr ? ColumnOf<double>(*counts, std::identity())
                           : std::get<std::vector<double>>(column);
}

}  // namespace eulerank
