#include "support/yaml_value.h"

#include <yaml-cpp/yaml.h>

#include <algorithm>
#include <cstdlib>
#include <numeric>
#include <set>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "io/encoding.h"
#include "support/quantities.h"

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

struct Slip {
  int line = 0;
  const char* cause = "";
};

// The first trace of an editor or a web page for which the parser would blame something else, or
// would put a key into the wrong map.
std::optional<Slip> FindSlip(const std::string& text) {
  constexpr absl::string_view kNoBreakSpace = "\u00a0";
  int number = 0;
  std::ptrdiff_t depth = 0;  // of brackets, inside which indentation means nothing
  for (const absl::string_view line : absl::StrSplit(text, '\n')) {
    ++number;
    const absl::string_view content = line.substr(0, line.find(" #"));
    const std::size_t start = content.find_first_not_of(" \t");
    if (start == absl::string_view::npos || content[start] == '#') continue;
    if (depth <= 0 && content.find('\t') < start)
      return Slip{number, "the line is indented with a tab, and YAML takes only spaces"};
    if (absl::StartsWith(content, "```")) return Slip{number, "remove this Markdown fence"};
    if (content.find(kNoBreakSpace) <= start + (content[start] == '-') ||
        absl::StrContains(content, absl::StrCat(":", kNoBreakSpace))) {
      return Slip{number, "the line has a no-break space where YAML needs a plain one"};
    }
    for (const char c : content) depth += (c == '[' || c == '{') - (c == ']' || c == '}');
  }
  return std::nullopt;
}

}  // namespace

std::string WithHomeExpanded(const std::string& path) {
  const char* home = std::getenv("HOME");
  return home != nullptr && path.starts_with("~/") ? home + path.substr(1) : path;
}

std::string UnknownChoice(const std::string& word, const std::vector<std::string>& choices) {
  const auto distance = [&](const std::string& choice) { return EditDistance(word, choice); };
  const std::string nearest = std::ranges::min(choices, {}, distance);
  const bool is_close = distance(nearest) <= (std::max(word.size(), nearest.size()) + 1) / 3;
  return absl::StrCat("'", word, "' is not known",
                      is_close ? "; did you mean '" + nearest + "'?" : ".", " The choices are ",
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
  if (const auto slip = FindSlip(*text)) YamlValue({}, file, "", slip->line).Refuse(slip->cause);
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

std::string YamlValue::Place() const {
  return absl::StrCat(file_.string(), ":", line_, ": ", key_, key_.empty() ? "" : ": ");
}

void YamlValue::Refuse(const std::string& problem) const { throw YamlError(Place() + problem); }

bool YamlValue::is_map() const { return node_->IsMap(); }

bool YamlValue::is_list() const { return node_->IsSequence(); }

bool YamlValue::is_blank() const {
  return node_->IsNull() || (node_->IsScalar() && node_->Scalar().empty());
}

std::vector<YamlValue> YamlValue::MergedMaps() const {
  std::vector<YamlValue> maps;
  for (std::vector<YamlValue> pending = {*this}; !pending.empty();) {
    const YamlValue map = pending.back();
    pending.pop_back();
    if (!map.is_map()) map.Refuse("expected keys and values, or an alias of some such as *base");
    if (std::ranges::any_of(maps, [&](const auto& seen) { return seen.node_->is(*map.node_); }))
      continue;
    maps.push_back(map);
    std::vector<YamlValue> merged;
    for (const auto& entry : *map.node_) {
      if (entry.first.Scalar() != "<<") continue;
      std::ranges::copy(YamlValue(entry.second, file_, "<<", LineOf(entry.first)).Items(),
                        std::back_inserter(merged));
    }
    pending.insert(pending.end(), merged.rbegin(), merged.rend());
  }
  return maps;
}

void YamlValue::ExpectKeys(const std::vector<std::string>& known) const {
  if (!is_map()) Refuse(absl::StrCat("expected keys and values, such as '", known[0], ": ...'"));
  for (const YamlValue& map : MergedMaps()) {
    std::set<std::string> seen;
    for (const auto& entry : *map.node_) {
      const YamlValue key(entry.first, file_, "key", LineOf(entry.first));
      if (key.Text() == "<<") continue;
      if (!seen.insert(key.OneOf(known)).second) key.Refuse("'" + key.Text() + "' is given twice");
    }
  }
}

std::vector<std::string> YamlValue::Keys() const {
  if (!is_map()) Refuse("expected keys and values");
  std::vector<std::string> keys;
  for (const YamlValue& map : MergedMaps()) {
    for (const auto& entry : *map.node_) {
      if (entry.first.Scalar() != "<<") keys.push_back(entry.first.Scalar());
    }
  }
  ExpectKeys(keys);
  return keys;
}

std::optional<YamlValue> YamlValue::Find(const std::string& key) const {
  for (const YamlValue& map : MergedMaps()) {
    for (const auto& entry : *map.node_) {
      if (entry.first.Scalar() == key)
        return YamlValue(entry.second, file_, key, LineOf(entry.first));
    }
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

std::string YamlValue::Word() const {
  if (!is_map() || node_->size() != 1 || !node_->begin()->second.IsNull()) return Text();
  return "{" + node_->begin()->first.Scalar() + "}";
}

std::filesystem::path YamlValue::Path() const {
  std::string name = Text();
  std::ranges::replace(name, '\\', '/');  // as written on Windows
  return absolute(file_.parent_path() / WithHomeExpanded(name)).lexically_normal();
}

std::string YamlValue::OneOf(const std::vector<std::string>& choices) const {
  if (std::ranges::find(choices, Text()) == choices.end()) Refuse(UnknownChoice(Text(), choices));
  return Text();
}

bool YamlValue::Flag() const {
  bool flag = false;
  if (absl::EqualsIgnoreCase(Text(), "on")) return true;
  if (absl::EqualsIgnoreCase(Text(), "off")) return false;
  if (!absl::SimpleAtob(Text(), &flag)) Refuse("expected true or false, not '" + Text() + "'");
  return flag;
}

double YamlValue::Number(double least, double most) const {
  double number = 0;
  if (absl::SimpleAtod(Text(), &number) && number >= least && number <= most) return number;
  Refuse(absl::StrCat("expected a number from ", least, " to ", most, ", not '", Text(), "'"));
}

std::uint64_t YamlValue::Count(std::uint64_t least, std::uint64_t most) const {
  const std::optional<std::uint64_t> count = CountIn(Text());
  if (count && *count >= least && *count <= most) return *count;
  Refuse(
      absl::StrCat("expected a whole number from ", least, " to ", most, ", not '", Text(), "'"));
}

std::vector<std::uint64_t> YamlValue::Counts(std::uint64_t least, std::uint64_t most) const {
  constexpr std::uint64_t kLongestRange = 1'000'000;
  std::vector<std::uint64_t> counts;
  for (const YamlValue& item : Items()) {
    const std::vector<std::string> ends = absl::StrSplit(item.Text(), absl::MaxSplits("..", 1));
    const auto count_of = [&](const std::string& text) {
      return YamlValue(YAML::Node(text), file_, key_, item.line_).Count(least, most);
    };
    const std::uint64_t first = count_of(ends.front());
    const std::uint64_t last = count_of(ends.back());
    if (last < first || last - first >= kLongestRange) {
      item.Refuse(absl::StrCat("a range goes upwards, over at most ", kLongestRange, " numbers"));
    }
    for (std::uint64_t step = 0; step <= last - first; ++step) counts.push_back(first + step);
  }
  return counts;
}

// NOLINTNEXTLINE(misc-no-recursion): what has been read is only a few levels deep
YAML::Node YamlValue::Resolved() const {
  if (is_blank()) return YAML::Node("");
  const bool is_word = is_map() && node_->size() == 1 && node_->begin()->second.IsNull();
  if (is_word || node_->IsScalar()) return YAML::Node(Word());
  YAML::Node copy(node_->Type());
  copy.SetStyle(node_->Style());
  if (is_list()) {
    for (const YamlValue& item : Items()) copy.push_back(item.Resolved());
  } else {
    for (const std::string& key : Keys()) copy[key] = Get(key).Resolved();
  }
  return copy;
}

}  // namespace eulerank::bench
