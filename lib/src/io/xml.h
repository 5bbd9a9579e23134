// Elements by their names, whatever their namespace prefix.
#pragma once

#include <pugixml.hpp>
#include <string_view>

namespace eulerank {

inline std::string_view ElementName(pugi::xml_node element) {
  const std::string_view name = element.name();
  return name.substr(name.find(':') + 1);
}

inline pugi::xml_node ChildElement(pugi::xml_node parent, std::string_view name) {
  return parent.find_child([&](pugi::xml_node child) { return ElementName(child) == name; });
}

}  // namespace eulerank
