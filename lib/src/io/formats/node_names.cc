#include "io/formats/node_names.h"

#include <algorithm>
#include <array>

#include "absl/container/flat_hash_set.h"
#include "io/read_error.h"
#include "io/text.h"

namespace eulerank {
namespace {

constexpr std::array kNamingWords = {"name", "label", "title", "code", "id"};  // the best first

}  // namespace

void NodeNames::Set(std::size_t node, std::string_view attribute, std::string_view value) {
  constexpr std::size_t kMostAttributes = 16;
  const std::string name(attribute);
  const std::string lowered = Lowered(name);
  const bool may_name =
      std::ranges::any_of(kNamingWords, [&](const char* word) { return lowered.ends_with(word); });
  const bool has_room =
      values_.contains(name) || values_.size() < kMostAttributes || name == "label";
  if (name != chosen_ && !(may_name && has_room)) return;
  std::vector<std::string>& values = values_[name];
  values.resize(std::max(values.size(), node + 1));
  values[node] = value;
}

// Empty if every node has a value of its own.
std::string NodeNames::Fault(const std::string& attribute, const std::vector<std::string>& ids) {
  std::vector<std::string>& values = values_[attribute];
  values.resize(ids.size());
  absl::flat_hash_set<absl::string_view> seen;
  for (std::size_t i = 0; i < ids.size(); ++i) {
    if (values[i].empty()) return absl::StrCat("node ", Excerpt(ids[i]), " has none");
    if (!seen.insert(values[i]).second) return absl::StrCat("two nodes have ", Excerpt(values[i]));
  }
  return "";
}

std::vector<Key> NodeNames::Declare(const std::vector<std::string>& ids, const std::string& usual,
                                    EdgeCollector& edges) {
  std::string offer;
  for (const char* word : kNamingWords) {
    for (const auto& [attribute, values] : values_) {
      if (offer.empty() && Lowered(attribute).ends_with(word) && values != ids &&
          Fault(attribute, ids).empty())
        offer = attribute;
    }
  }
  if (offer.find_first_of(" \t;$&|()") != std::string::npos) offer = Excerpt(offer);
  const std::vector<std::string>* names = &ids;
  if (!chosen_.empty()) {
    if (const std::string fault = Fault(chosen_, ids); !fault.empty()) {
      Refuse(0, "the attribute ", Excerpt(chosen_), " cannot name the vertices: ", fault, ". ",
             offer.empty() ? "Leave out --names" : "Pass --names " + offer);
    }
    edges.notes.push_back("vertices named by " + Excerpt(chosen_));
    names = &values_[chosen_];
  } else if (!usual.empty() && Fault(usual, ids).empty()) {
    names = &values_[usual];
  } else {
    if (!usual.empty())
      edges.notes.emplace_back("vertices named by number, as labels are missing or repeated");
    if (!offer.empty())
      edges.warnings.push_back("Vertices go by their ids: to use their names, pass --names " +
                               offer);
  }
  std::vector<Key> keys;
  keys.reserve(ids.size());
  for (const std::string& name : *names) edges.Declare(keys.emplace_back(edges.KeyOf(name)));
  return keys;
}

}  // namespace eulerank
