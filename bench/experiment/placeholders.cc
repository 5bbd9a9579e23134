#include "experiment/placeholders.h"

#include <algorithm>

#include "absl/strings/ascii.h"
#include "absl/strings/str_replace.h"

namespace eulerank::bench {

bool CanNamePlaceholder(const std::string& name) {
  return !name.empty() && !absl::ascii_isdigit(name[0]) && std::ranges::all_of(name, [](char c) {
    return absl::ascii_isalnum(c) || c == '_' || c == '-';
  });
}

std::set<std::string> PlaceholdersIn(const std::vector<std::string>& words) {
  std::set<std::string> names;
  for (const std::string& word : words) {
    for (std::size_t open = 0; (open = word.find('{', open)) != std::string::npos; ++open) {
      const std::size_t close = word.find('}', open);
      if (close == std::string::npos || (open > 0 && word[open - 1] == '$')) continue;
      const std::string name = word.substr(open + 1, close - open - 1);
      if (CanNamePlaceholder(name)) names.insert(name);
    }
  }
  return names;
}

std::vector<std::string> Filled(std::vector<std::string> words,
                                const std::map<std::string, std::string>& values) {
  std::map<std::string, std::string> replacements = {{"${", "${"}};
  for (const auto& [name, value] : values) replacements["{" + name + "}"] = value;
  for (std::string& word : words) word = absl::StrReplaceAll(word, replacements);
  return words;
}

}  // namespace eulerank::bench
