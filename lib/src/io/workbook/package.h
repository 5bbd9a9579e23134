// The files in a workbook's zip archive and the relationships between them, by the Open Packaging
// Conventions (ECMA-376, part 2). All of it throws ReadError.
#pragma once

#include <map>
#include <pugixml.hpp>
#include <string>
#include <vector>

#include "io/read_error.h"

namespace eulerank {

#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
inline constexpr std::size_t kMaxWorkbookBytes = 1 << 16;
#else
inline constexpr std::size_t kMaxWorkbookBytes = 256 << 20;
#endif

inline void CheckWorkbookSize(std::size_t bytes) {
  if (bytes > kMaxWorkbookBytes)
    RefusePastLimit(0, kMaxWorkbookBytes, " bytes in an unpacked workbook. Save the sheet as CSV");
}

// Whether a zip archive with a file of this name is an Office file.
bool MarksPackage(std::string_view name_in_archive);

struct Relationship {
  std::string id;
  std::string type;  // the last word of its address, which strict and transitional files share
  std::string part;
};

// Parts have their names in lower case, without escapes or a leading slash.
class Package {
 public:
  void Add(std::string_view name_in_archive, std::string content);

  bool Contains(const std::string& part) const { return parts_.contains(part); }
  std::vector<std::string> XmlPartsIn(const std::string& folder) const;

  // The root element. A part that is not there has none.
  pugi::xml_node Parse(const std::string& part, pugi::xml_document& document) const;

  // Those that lead to a part. The package's own are those of "".
  std::vector<Relationship> RelationshipsOf(const std::string& part) const;

  // Small writers leave relationships out, and count on the `usual` name.
  std::string Related(const std::string& part, std::string_view type, const char* usual) const;

 private:
  std::map<std::string, std::string> parts_;
};

}  // namespace eulerank
