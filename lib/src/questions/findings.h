// The result of a question: named figures, typed columns and notes. Every front end prints or
// stores this one type.
#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <stdexcept>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "base/message.h"
#include "eulerank/graph.h"
#include "solve/statistics.h"

namespace eulerank {

using Count = std::uint64_t;

// Each front end shows these two in the user's terms: in the input's units, and by name.
enum class Amount : std::uint64_t {};  // a weight or an agony, in the graph's WeightUnit
enum class VertexNumber : Vertex {};

// Values of several types by name, in the order in which they were first set.
template <typename Value>
class ByName {
 public:
  using Entry = std::pair<std::string, Value>;

  ByName() = default;
  ByName(std::initializer_list<Entry> entries) : entries_(entries) {}

  void Set(const std::string& name, Value value) {
    if (!Has(name)) entries_.emplace_back(name, Value());
    std::ranges::find(entries_, name, &Entry::first)->second = std::move(value);
  }

  void Update(const ByName& other) {
    for (const auto& [name, value] : other) Set(name, value);
  }

  bool Has(const std::string& name) const {
    return std::ranges::count(entries_, name, &Entry::first) > 0;
  }

  // These throw if there is no such value, which is a mistake of ours.
  const Value& operator[](const std::string& name) const {
    if (!Has(name)) throw std::out_of_range("there is no value called " + name);
    return std::ranges::find(entries_, name, &Entry::first)->second;
  }
  template <typename T>
  const T& Get(const std::string& name) const {
    return std::get<T>((*this)[name]);
  }

  template <typename T>
  T& Get(const std::string& name) {
    return const_cast<T&>(std::as_const(*this).template Get<T>(name));
  }

  // Null if there is none of that name and type.
  template <typename T>
  const T* Find(const std::string& name) const {
    return Has(name) ? std::get_if<T>(&(*this)[name]) : nullptr;
  }

  auto begin() const { return entries_.begin(); }
  auto end() const { return entries_.end(); }

 private:
  std::vector<Entry> entries_;
};

using TypedColumn = std::variant<std::vector<Count>, std::vector<double>, std::vector<Amount>,
                                 std::vector<VertexNumber>, std::vector<std::string>>;

// One or more columns of the same length.
using Rows = ByName<TypedColumn>;

using CountMatrix = std::vector<std::vector<Count>>;
using VertexLists = std::vector<std::vector<VertexNumber>>;

// The first is for a figure that does not apply.
using Finding = std::variant<std::monostate, bool, Count, double, Duration, Amount, std::string,
                             TypedColumn, Rows, CountMatrix, VertexLists>;

// A name with a dot is that of a group and its member: "agony_rank.score".
class Findings : public ByName<Finding> {
 public:
  using ByName::ByName;

  // A sentence on what the finding called `about` means for this graph.
  void Note(const std::string& about, const auto&... parts) {
    notes_.emplace_back(about, Message(parts...));
  }
  std::vector<std::string> NotesOn(const std::string& about, Spelling spell) const;

  std::vector<std::string> GroupsWith(const std::string& member) const;

 private:
  std::vector<std::pair<std::string, Message>> notes_;
};

std::size_t RowCount(const Rows& rows);

// Of a Count or a double; and of a column of those.
double NumberOf(const Finding& finding);
std::vector<double> NumbersOf(const TypedColumn& column);

// `field` is a member of the items, or a function of one.
template <typename T>
std::vector<T> ColumnOf(const auto& items, const auto& field) {
  std::vector<T> column;
  column.reserve(std::size(items));
  for (const auto& item : items) column.push_back(static_cast<T>(std::invoke(field, item)));
  return column;
}

}  // namespace eulerank
