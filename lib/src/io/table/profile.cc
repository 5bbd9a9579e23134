#include "io/table/profile.h"

#include "absl/container/flat_hash_map.h"

namespace eulerank {
namespace {

using ValueNumbers = absl::flat_hash_map<absl::string_view, std::uint32_t>;

Column ProfileColumn(absl::Span<const Row> rows, std::size_t c, ValueNumbers& numbers) {
  constexpr std::size_t kFewestCountedRows = 4;
  Column column{.counts_rows = rows.size() >= kFewestCountedRows};
  std::array<std::size_t, 5> kinds = {};
  for (const Row& row : rows) {
    std::string_view field = row[c];
    const FieldKind kind = KindOf(field);
    const double value = IsNumeric(kind) ? ValueIn(field).value_or(0) : 0;
    column.counts_rows &=
        kind == FieldKind::kInteger && (column.filled == 0 || value == column.most + 1);
    column.cells.push_back(0);
    if (kind == FieldKind::kMissing) continue;
    if (kind == FieldKind::kInteger && field.ends_with(".0")) field.remove_suffix(2);
    column.cells.back() =
        numbers.try_emplace(absl::string_view(field.data(), field.size()), numbers.size() + 1)
            .first->second;
    column.values.push_back(column.cells.back());
    column.least = std::min(column.least, value);
    column.most = std::max(column.most, value);
    ++column.filled;
    ++kinds.at(static_cast<std::size_t>(kind));
  }
  std::ranges::sort(column.values);
  column.values.erase(std::ranges::unique(column.values).begin(), column.values.end());
  column.kind = static_cast<FieldKind>(std::ranges::max_element(kinds) - kinds.begin());
  // Weights such as 1.0, 2.5 and 3.0 are mostly whole.
  const std::size_t fractions = kinds[static_cast<std::size_t>(FieldKind::kDecimal)];
  if (column.kind == FieldKind::kInteger && 5 * fractions > column.filled)
    column.kind = FieldKind::kDecimal;
  return column;
}

}  // namespace

Profile::Profile(absl::Span<const Row> rows) {
  constexpr std::size_t kMostColumns = 64;
  std::size_t width = 0;
  for (const Row& row : rows) width = std::max(width, row.width());
  ValueNumbers numbers;
  for (std::size_t c = 0; c < std::min(width, kMostColumns); ++c)
    columns_.push_back(ProfileColumn(rows, c, numbers));
}

std::vector<ColumnPair> Profile::Pairs() const {
  std::vector<ColumnPair> pairs;
  for (std::size_t a = 0; a < width(); ++a) {
    for (std::size_t b = a + 1; b < width(); ++b) {
      if (AreAlike({a, b})) pairs.push_back({a, b});
    }
  }
  return pairs;
}

Overlap Profile::OverlapOf(ColumnPair pair) const {
  const Column& a = (*this)[pair.source];
  const Column& b = (*this)[pair.target];
  std::vector<std::uint32_t> shared;
  std::ranges::set_intersection(a.values, b.values, std::back_inserter(shared));
  if (shared.empty()) return {};
  double loops = 0;
  for (std::size_t i = 0; i < a.cells.size(); ++i)
    loops += a.cells[i] != 0 && a.cells[i] == b.cells[i];
  const auto either = static_cast<double>(a.values.size() + b.values.size() - shared.size());
  return {shared.size(), static_cast<double>(shared.size()) / either,
          loops / static_cast<double>(std::min(a.filled, b.filled))};
}

bool Profile::AreAlike(ColumnPair pair) const {
  const Column& a = (*this)[pair.source];
  const Column& b = (*this)[pair.target];
  return a.kind == b.kind && a.counts_rows == b.counts_rows && a.unix_times() == b.unix_times();
}

double Profile::Sharing(ColumnPair pair) const {
  const FieldKind kind = (*this)[pair.source].kind;
  if (!AreAlike(pair) || (kind != FieldKind::kWord && kind != FieldKind::kInteger)) return 0;
  const Overlap overlap = OverlapOf(pair);
  return overlap.loops <= 0.5 && (kind == FieldKind::kWord || overlap.share >= 0.2) ? overlap.share
                                                                                    : 0;
}

}  // namespace eulerank
