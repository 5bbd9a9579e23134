// Elements by their names, whatever their namespace prefix.
#pragma once

#include <algorithm>
#include <pugixml.hpp>
#include <string>
#include <vector>

namespace eulerank {

inline std::string_view ElementName(pugi::xml_node element) {
  const std::string_view name = element.name();
  return name.substr(name.find(':') + 1);
}

inline std::vector<pugi::xml_node> ChildElements(pugi::xml_node parent, std::string_view name) {
  std::vector<pugi::xml_node> found;
  std::copy_if(parent.begin(), parent.end(), std::back_inserter(found),
               [&](pugi::xml_node child) { return ElementName(child) == name; });
  return found;
}

inline pugi::xml_node ChildElement(pugi::xml_node parent, std::string_view name) {
  return parent.find_child([&](pugi::xml_node child) { return ElementName(child) == name; });
}

// All of it, though comments or CDATA sections may break it up.
inline std::string ElementText(pugi::xml_node element) {
  std::string text;
  for (const pugi::xml_node piece : element) text += piece.value();
  return text;
}

}  // namespace eulerank
