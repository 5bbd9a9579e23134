#include "io/workbook/package.h"

#include "io/text.h"
#include "io/xml.h"

namespace eulerank {
namespace {

// Case and percent escapes make no other name. Some Windows programs write backslashes.
std::filesystem::path PartPath(std::string_view written) {
  std::string name(written);
  for (std::size_t at = 0; (at = name.find('%', at)) != std::string::npos; ++at) {
    if (const auto code = HexIn(name.substr(at + 1, 2), 2))
      name.replace(at, 3, 1, static_cast<char>(*code));
  }
  std::ranges::replace(name, '\\', '/');
  return Lowered(name);
}

std::string PartName(std::string_view written, const std::filesystem::path& from_folder = {}) {
  return ("/" / from_folder / PartPath(written)).lexically_normal().relative_path();
}

}  // namespace

bool MarksPackage(std::string_view name_in_archive) {
  return StartsWithOneOf(PartName(name_in_archive),
                         {"[content_types].xml", "_rels/", "docprops/", "xl/"});
}

void Package::Add(std::string_view name_in_archive, std::string content) {
  if (!content.empty()) parts_.emplace(PartName(name_in_archive), std::move(content));
}

std::vector<std::string> Package::XmlPartsIn(const std::string& folder) const {
  std::vector<std::string> names;
  for (const auto& [name, content] : parts_) {
    if (name.starts_with(folder) && name.ends_with(".xml")) names.push_back(name);
  }
  return names;
}

pugi::xml_node Package::Parse(const std::string& part, pugi::xml_document& document) const {
  if (!Contains(part)) return {};
  const std::string& text = parts_.at(part);
  const pugi::xml_parse_result parsed = document.load_buffer(
      text.data(), text.size(), pugi::parse_default | pugi::parse_ws_pcdata_single);
  if (parsed.status == pugi::status_out_of_memory) throw std::bad_alloc();
  if (!parsed) Refuse(0, "the workbook is damaged in ", Excerpt(part), ": ", parsed.description());
  return document.document_element();
}

std::vector<Relationship> Package::RelationshipsOf(const std::string& part) const {
  const std::filesystem::path folder = std::filesystem::path(part).parent_path();
  const std::string list =
      (folder / "_rels" / std::filesystem::path(part).filename()).string() + ".rels";
  std::vector<Relationship> found;
  pugi::xml_document document;
  for (const pugi::xml_node link : ChildElements(Parse(list, document), "Relationship")) {
    const std::string type = link.attribute("Type").value();
    const std::string target = PartName(link.attribute("Target").value(), folder);
    if (std::string_view(link.attribute("TargetMode").value()) != "External" && Contains(target))
      found.push_back({link.attribute("Id").value(), type.substr(type.rfind('/') + 1), target});
  }
  return found;
}

std::string Package::Related(const std::string& part, std::string_view type,
                             const char* usual) const {
  const std::vector<Relationship> all = RelationshipsOf(part);
  const auto found = std::ranges::find(all, type, &Relationship::type);
  return found == all.end() ? usual : found->part;
}

}  // namespace eulerank
