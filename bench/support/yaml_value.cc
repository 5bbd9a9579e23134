#include "support/yaml_value.h"

#include <yaml-cpp/yaml.h>

#include <algorithm>
#include <numeric>
#include <set>

#include "absl/strings/ascii.h"
#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "io/text_file.h"

namespace eulerank::bench {
namespace {

std::size_t EditDistance(const std::string& a, const std::string& b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char c : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      const bool differ = absl::ascii_tolower(c) != absl::ascii_tolower(b[j - 1]);
      diagonal = std::exchange(row[j], std::min({row[j] + 1, row[j - 1] + 1, diagonal + differ}));
    }
  }
  return row.back();
}

int LineOf(const YAML::Node& node) { return std::max(node.Mark().line, 0) + 1; }

}  // namespace

std::string UnknownChoice(const std::string& word, const std::vector<std::string>& choices) {
  const auto distance = [&](const std::string& choice) { return EditDistance(word, choice); };
  return absl::StrCat("'", word, "' is not known; did you mean '",
                      std::ranges::min(choices, {}, distance), "'? The choices are ",
                      absl::StrJoin(choices, ", "));
}

YamlValue::YamlValue(const YAML::Node& node, std::filesystem::path file, std::string key, int line)
    : node_(std::make_shared<YAML::Node>(node)),
      file_(std::move(file)),
      key_(std::move(key)),
      line_(line) {}

YamlValue YamlValue::Load(const std::filesystem::path& file) {
  const absl::StatusOr<std::string> text = ReadTextFile(file);
  if (!text.ok()) throw YamlError(std::string(text.status().message()));
  std::vector<YAML::Node> documents;
  try {
    documents = YAML::LoadAll(*text);
  } catch (const YAML::Exception& error) {
    YamlValue({}, file, "", error.mark.line + 1).Refuse("not valid YAML: " + error.msg);
  }
  std::erase_if(documents, [](const YAML::Node& document) { return document.IsNull(); });
  if (documents.empty()) YamlValue({}, file, "", 1).Refuse("the file is empty");
  if (documents.size() > 1) {
    YamlValue({}, file, "", LineOf(documents[1])).Refuse("a second YAML document starts here");
  }
  return {documents[0], file, "", LineOf(documents[0])};
}

void YamlValue::Refuse(const std::string& problem) const {
  throw YamlError(
      absl::StrCat(file_.string(), ":", line_, ": ", key_, key_.empty() ? "" : ": ", problem));
}

bool YamlValue::is_map() const { return node_->IsMap(); }

void YamlValue::ExpectKeys(const std::vector<std::string>& known) const {
  if (!is_map()) Refuse(absl::StrCat("expected keys and values, such as '", known[0], ": ...'"));
  std::set<std::string> seen;
  for (const auto& entry : *node_) {
    const YamlValue key(entry.first, file_, "key", LineOf(entry.first));
    if (!seen.insert(key.OneOf(known)).second) key.Refuse("'" + key.Text() + "' is given twice");
  }
}

std::optional<YamlValue> YamlValue::Find(const std::string& key) const {
  for (const auto& entry : *node_) {
    if (entry.first.Scalar() == key)
      return YamlValue(entry.second, file_, key, LineOf(entry.first));
  }
  return std::nullopt;
}

YamlValue YamlValue::Get(const std::string& key) const {
  if (std::optional<YamlValue> value = Find(key)) return *std::move(value);
  Refuse("'" + key + "' is missing");
}

std::vector<YamlValue> YamlValue::Items() const {
  if (!node_->IsSequence()) return {*this};
  if (node_->size() == 0) Refuse("the list is empty");
  std::vector<YamlValue> items;
  for (const YAML::Node& item : *node_) items.push_back({item, file_, key_, LineOf(item)});
  return items;
}

std::string YamlValue::Text() const {
  if (!node_->IsScalar() || node_->Scalar().empty()) Refuse("expected one value");
  return node_->Scalar();
}

std::string YamlValue::OneOf(const std::vector<std::string>& choices) const {
  if (std::ranges::find(choices, Text()) == choices.end()) Refuse(UnknownChoice(Text(), choices));
  return Text();
}

bool YamlValue::Flag() const {
  bool flag = false;
  if (!absl::SimpleAtob(Text(), &flag)) Refuse("expected true or false, not '" + Text() + "'");
  return flag;
}

double YamlValue::Number(double least, double most) const {
  double number = 0;
  if (absl::SimpleAtod(Text(), &number) && number >= least && number <= most) return number;
  Refuse(absl::StrCat("expected a number from ", least, " to ", most, ", not '", Text(), "'"));
}

std::uint64_t YamlValue::Count(std::uint64_t least, std::uint64_t most) const {
  std::uint64_t count = 0;
  if (absl::SimpleAtoi(Text(), &count) && count >= least && count <= most) return count;
  Refuse(
      absl::StrCat("expected a whole number from ", least, " to ", most, ", not '", Text(), "'"));
}

}  // namespace eulerank::bench
