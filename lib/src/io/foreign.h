// Files that are not read: what they are, and how to convert them.
#pragma once

#include <string>
#include <string_view>

namespace eulerank {

// Each throws ReadError if it knows the start of the file.
void RefuseForeignBytes(std::string_view start);
void RefuseForeignText(std::string_view start);

// In lower case. Lines that start with '%' do not count.
std::string FirstWords(std::string_view start);

}  // namespace eulerank
