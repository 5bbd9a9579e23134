#include "experiment/variants.h"

#include <algorithm>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_split.h"
#include "experiment/placeholders.h"

namespace eulerank::bench {
namespace {

constexpr std::size_t kMostVariants = 10'000;

// Numbers keep their spelling, so that 0.10 reaches the program as 0.10.
std::vector<std::string> ValuesOfParameter(const YamlValue& list) {
  std::vector<std::string> values;
  for (const YamlValue& item : list.Items()) {
    const std::string text = item.Text();
    if (std::ranges::any_of(text, absl::ascii_iscntrl)) item.Refuse("it has a control character");
    const std::vector<std::string> ends = absl::StrSplit(text, "..");
    if (ends.size() == 2 && std::ranges::all_of(ends, [](const std::string& end) {
          return !end.empty() && std::ranges::all_of(end, absl::ascii_isdigit);
        })) {
      for (const std::uint64_t count : item.Counts(0, UINT64_MAX))
        values.push_back(absl::StrCat(count));
    } else {
      values.push_back(text);
    }
  }
  return values;
}

}  // namespace

std::vector<Variant> VariantsOf(const YamlValue& solver) {
  std::vector<Variant> variants = {{solver.Get("name").Text()}};
  const std::optional<YamlValue> params = solver.Find("params");
  if (!params) return variants;
  for (const std::string& name : params->Keys()) {
    const YamlValue list = params->Get(name);
    if (!CanNamePlaceholder(name))
      list.Refuse("a parameter's name has only letters, digits, _ and -, and no digit first");
    if (std::ranges::count(PlaceholdersOfCell(), name) > 0)
      list.Refuse("the harness fills in {" + name + "}, so choose another name");
    const std::vector<std::string> values = ValuesOfParameter(list);
    if (variants.size() * values.size() > kMostVariants)
      list.Refuse(absl::StrCat("more than ", kMostVariants, " variants"));
    for (const std::string& value : values) {
      if (std::ranges::count(values, value) > 1) list.Refuse("'" + value + "' is given twice");
    }
    for (const Variant& so_far : std::exchange(variants, {})) {
      for (const std::string& value : values) {
        Variant& variant = variants.emplace_back(so_far);
        absl::StrAppend(&variant.name, ":", name, "=", value);
        variant.params[name] = value;
      }
    }
  }
  return variants;
}

bool StandsFor(const std::string& name, const Record& record) {
  if (name == record.cell.task) return true;
  if (record.params.empty()) return false;
  if (name == record.solver) return true;
  if (!name.starts_with(record.solver + ":")) return false;
  const std::vector<std::string> settings =
      absl::StrSplit(name.substr(record.solver.size() + 1), absl::ByAnyChar(":,"));
  return std::ranges::all_of(settings, [&](const std::string& setting) {
    return std::ranges::any_of(record.params, [&](const auto& param) {
      return setting == param.first + "=" + param.second;
    });
  });
}

}  // namespace eulerank::bench
