// HTML's entities, as GML and DOT's labels have them.
#pragma once

#include <string>
#include <string_view>

namespace eulerank {

// With "&eacute;", "&#233;" and the like as UTF-8. Names beyond Latin-1 stay as they are.
std::string WithoutEntities(std::string_view text);

}  // namespace eulerank
