#include "eulerank/read.h"
#include "io/text.h"

namespace eulerank {

std::string VertexNames::operator[](Vertex v) const {
  if (v >= number_count_) return texts_.at(v - number_count_);
  return std::to_string(numbers_.empty() ? first_number_ + v : numbers_[v]);
}

std::optional<Vertex> VertexNames::FindCurrent(std::string_view name) const {
  const std::optional<std::uint64_t> number = PlainInteger(name);
  if (!number) {
    const auto text = std::lower_bound(texts_.begin(), texts_.end(), name);
    if (text == texts_.end() || *text != name) return std::nullopt;
    return number_count_ + (text - texts_.begin());
  }
  if (numbers_.empty()) {
    if (*number < first_number_ || *number - first_number_ >= number_count_) return std::nullopt;
    return *number - first_number_;
  }
  const auto found = std::ranges::lower_bound(numbers_, *number);
  if (found == numbers_.end() || *found != *number) return std::nullopt;
  return found - numbers_.begin();
}

std::optional<Vertex> VertexNames::Find(std::string_view name) const {
  if (const std::optional<Vertex> v = FindCurrent(name)) return v;
  const auto former =
      std::ranges::partition_point(former_, [&](const auto& entry) { return entry.first < name; });
  if (former == former_.end() || former->first != name) return std::nullopt;
  return former->second;
}

}  // namespace eulerank
