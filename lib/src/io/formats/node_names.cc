#include "io/formats/node_names.h"

#include <algorithm>
#include <array>

#include "absl/container/flat_hash_set.h"
#include "absl/strings/str_replace.h"
#include "io/text.h"

namespace eulerank {
namespace {

constexpr std::array kNamingWords = {"name", "label", "title", "code", "id"};  // the best first

// An entity may spell a carriage return, which a table of names could not give back.
std::string WithPlainLineEnds(std::string_view name) {
  return absl::StrReplaceAll(std::string(name), {{"\r\n", "\n"}, {"\r", "\n"}});
}

}  // namespace

void NodeNames::Set(std::string_view attribute, std::string_view value) {
  constexpr std::size_t kMostAttributes = 16;
  const std::string name(attribute);
  const std::string lowered = Lowered(name);
  const bool may_name =
      std::ranges::any_of(kNamingWords, [&](const char* word) { return lowered.ends_with(word); });
  const bool has_room =
      values_.contains(name) || values_.size() < kMostAttributes || name == "label";
  if (name != chosen_ && !(may_name && has_room)) return;
  values_[name].resize(ids_.size() + 1);
  values_[name].back() = WithPlainLineEnds(value);
}

void NodeNames::Add(const std::string& id, std::uint64_t line) {
  if (id.empty() || !keys_.emplace(ids_.emplace_back(id), 0).second)
    Refuse(line, "a node needs an id of its own, not ", Excerpt(id));
}

Key NodeNames::KeyOf(const std::string& id, std::uint64_t line) const {
  if (const auto found = keys_.find(id); found != keys_.end()) return found->second;
  Refuse(line, "an edge needs a source and a target, and no node has the id ", Excerpt(id));
}

// Empty if every node has a value of its own.
std::string NodeNames::Fault(const std::string& attribute) {
  std::vector<std::string>& values = values_[attribute];
  values.resize(ids_.size());
  absl::flat_hash_set<absl::string_view> seen;
  for (std::size_t i = 0; i < ids_.size(); ++i) {
    if (values[i].empty()) return absl::StrCat("node ", Excerpt(ids_[i]), " has none");
    if (!seen.insert(values[i]).second) return absl::StrCat("two nodes have ", Excerpt(values[i]));
  }
  return "";
}

void NodeNames::Declare(const std::string& usual, EdgeCollector& edges) {
  std::string offer;
  for (const char* word : kNamingWords) {
    for (const auto& [attribute, values] : values_) {
      if (offer.empty() && Lowered(attribute).ends_with(word) && values != ids_ &&
          Fault(attribute).empty())
        offer = attribute;
    }
  }
  if (HasAny(offer, " \t;$&|()")) offer = Excerpt(offer);
  const std::vector<std::string>* names = &ids_;
  if (!chosen_.empty()) {
    if (const std::string fault = Fault(chosen_); !fault.empty()) {
      Refuse(0, "the attribute ", Excerpt(chosen_), " cannot name the vertices: ", fault, ". ",
             offer.empty() ? "Leave out " : "Pass ", Option{"names", offer});
    }
    edges.Note("vertices named by " + Excerpt(chosen_));
    names = &values_[chosen_];
  } else if (!usual.empty() && Fault(usual).empty()) {
    names = &values_[usual];
  } else {
    if (!usual.empty()) edges.Note("vertices named by number, as labels are missing or repeated");
    if (!offer.empty())
      edges.Warn("Vertices go by their ids: to use their names, pass ", Option{"names", offer});
  }
  for (std::size_t i = 0; i < ids_.size(); ++i)
    edges.Declare(keys_[ids_[i]] = edges.KeyOf(WithPlainLineEnds((*names)[i])));
}

}  // namespace eulerank
