#include "io/name_checks.h"

#include <algorithm>
#include <cmath>

#include "absl/container/flat_hash_map.h"
#include "absl/strings/str_replace.h"
#include "eulerank/read.h"
#include "io/read_error.h"
#include "io/table/fields.h"

namespace eulerank {
namespace {

// As an integer, if the name is a whole number: 12.0, 1e+05, 007.
std::optional<std::string> AsWholeNumber(const std::string& name) {
  const std::optional<double> value = NumberIn<double>(name);
  if (!value || *value != std::floor(*value) || std::abs(*value) > 1e15) return std::nullopt;
  return absl::StrCat(std::llround(*value));
}

// Without case, invisible characters, and blanks at the ends or in runs.
std::string FoldedName(const std::string& name) {
  std::string folded = Lowered(name);
  if (!std::ranges::all_of(folded, absl::ascii_isascii)) {
    absl::StrReplaceAll({{"\u00a0", " "},
                         {"\u00ad", ""},
                         {"\u200b", ""},
                         {"\u200c", ""},
                         {"\u200d", ""},
                         {"\u200e", ""},
                         {"\u200f", ""},
                         {"\u2060", ""},
                         {"\ufeff", ""}},
                        &folded);
    // The capitals of Latin-1, from U+00C0 to U+00DE.
    for (std::size_t i = 1; i < folded.size(); ++i) {
      const auto byte = static_cast<unsigned char>(folded[i]);
      if (folded[i - 1] == '\xc3' && byte <= 0x9e && byte != 0x97)
        folded[i] = static_cast<char>(byte + 0x20);
    }
  }
  absl::RemoveExtraAsciiWhitespace(&folded);
  std::erase_if(folded, absl::ascii_iscntrl);
  return folded;
}

// 1e5 and 12E3 are as likely names as numbers; R and spreadsheets write the exponent's sign.
bool IsSpeltAsFloat(const std::string& name) {
  return name.find_first_of(".+") != std::string::npos;
}

[[noreturn]] void RefuseTwoSpellings(const std::string& twin, const std::string& name) {
  const bool pointed = name.ends_with(".0") || twin.ends_with(".0");
  Refuse(
      0, "one number is spelt in two ways, ", Excerpt(twin), " and ", Excerpt(name),
      ", which would be two vertices. ",
      pointed
          ? R"(Convert it with: sed -E 's/([0-9])\.0\b/\1/g' FILE > graph.txt)"
          : R"(Convert it with: perl -pe 's/\b[\d.]+e\+\d+/sprintf("%.0f", $&)/gie' FILE > graph.txt)");
}

}  // namespace

std::vector<std::string> CheckNames(const VertexNames& names, const std::vector<std::string>& texts,
                                    bool from_table) {
  const auto is_whole = [](const std::string& name) {
    return IsInteger(name) || AsWholeNumber(name);
  };
  const bool all_whole = from_table && std::ranges::all_of(texts, is_whole);
  std::vector<std::string> warnings;
  absl::flat_hash_map<std::string, const std::string*> spelt;
  spelt.reserve(texts.size());
  std::size_t twins = 0;
  std::string example;
  for (const std::string& name : texts) {
    if (IsMissingMark(name)) {
      warnings.push_back(
          absl::StrCat(Excerpt(name), " is taken as a name",
                       from_table ? ": if it marks a missing value, pass --skip-missing" : ""));
    }
    const std::optional<std::string> number =
        IsSpeltAsFloat(name) || IsInteger(name) ? AsWholeNumber(name) : std::nullopt;
    const std::string folded = number ? *number : FoldedName(name);
    const auto [earlier, is_new] = spelt.try_emplace(folded, &name);
    const bool is_known_integer =
        folded != name && NumberIn<std::uint64_t>(folded) && names.Find(folded);
    if (is_new && !is_known_integer) continue;
    const std::string& twin = is_new ? folded : *earlier->second;
    if (all_whole && (IsSpeltAsFloat(name) || IsSpeltAsFloat(twin))) RefuseTwoSpellings(twin, name);
    if (twins++ == 0) example = absl::StrCat(Excerpt(twin), " and ", Excerpt(name));
  }
  if (twins > 0) {
    warnings.push_back(
        absl::StrCat("Names that differ only in case, invisible characters or the spelling of a "
                     "number are different vertices: ",
                     example, twins > 1 ? absl::StrCat(", and ", twins - 1, " more") : ""));
  }
  return warnings;
}

}  // namespace eulerank
