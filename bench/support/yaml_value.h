// Strict reading of a YAML file: whatever is wrong is refused with its file and line.
#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <vector>

#include "absl/status/statusor.h"

namespace YAML {
class Node;
}

namespace eulerank::bench {

// Thrown by YamlValue, so that readers can be plain code, and turned into a status by ReadYaml().
struct YamlError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

class YamlValue {
 public:
  static YamlValue Load(const std::filesystem::path& file);

  const std::filesystem::path& file() const { return file_; }
  bool is_map() const;
  bool is_list() const;
  bool is_blank() const;  // null, or an empty text

  // "FILE:LINE: KEY: ", the start of a message about this value.
  std::string Place() const;

  // Refuses anything but a map, and a key that is repeated or not one of `known`. A merge key
  // (<<) brings in the keys of other maps, below the map's own.
  void ExpectKeys(const std::vector<std::string>& known) const;
  std::vector<std::string> Keys() const;  // for a map that may have any
  std::optional<YamlValue> Find(const std::string& key) const;
  YamlValue Get(const std::string& key) const;

  // A single value counts as a list of one. Refuses an empty list.
  std::vector<YamlValue> Items() const;

  std::string Text() const;
  std::string Word() const;            // the same, but {this} is text too, and no map
  std::filesystem::path Path() const;  // absolute; a relative one starts at the file's folder
  std::string OneOf(const std::vector<std::string>& choices) const;
  bool Flag() const;
  double Number(double least, double most) const;
  std::uint64_t Count(std::uint64_t least, std::uint64_t most) const;

  // A list of counts, in which "1..5" stands for five.
  std::vector<std::uint64_t> Counts(std::uint64_t least, std::uint64_t most) const;

  // A copy without aliases or merge keys, of a value that has been read without error.
  YAML::Node Resolved() const;

  [[noreturn]] void Refuse(const std::string& problem) const;

 private:
  YamlValue(const YAML::Node& node, std::filesystem::path file, std::string key, int line);

  // This map, and then those that it merges.
  std::vector<YamlValue> MergedMaps() const;

  std::shared_ptr<const YAML::Node> node_;
  std::filesystem::path file_;
  std::string key_;
  int line_;
};

template <typename Reader>
absl::StatusOr<std::invoke_result_t<Reader, YamlValue>> ReadYaml(const std::filesystem::path& file,
                                                                 Reader reader) {
  try {
    return reader(YamlValue::Load(file));
  } catch (const YamlError& error) {
    return absl::InvalidArgumentError(error.what());
  }
}

// Replaces `list` by what `read` makes of the key's items, if the map has the key. One item may
// give several.
template <typename T, typename Read>
void ReadList(const YamlValue& map, const std::string& key, std::vector<T>& list, Read read) {
  const std::optional<YamlValue> value = map.Find(key);
  if (!value) return;
  list.clear();
  for (const YamlValue& item : value->Items()) {
    const std::vector<T> made{read(item)};
    list.insert(list.end(), made.begin(), made.end());
  }
}

// "~/x" as a shell reads it.
std::string WithHomeExpanded(const std::string& path);

// "'x' is not known; did you mean 'y'? The choices are ...", with a suggestion only if it is close.
std::string UnknownChoice(const std::string& word, const std::vector<std::string>& choices);

}  // namespace eulerank::bench
