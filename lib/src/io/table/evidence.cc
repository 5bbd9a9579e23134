#include "io/table/evidence.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "absl/container/flat_hash_set.h"

namespace eulerank {
namespace {

constexpr std::size_t kMostColumns = 64;
constexpr std::size_t kFewestRisingRows = 4;

// Of the names in either column, the share that is in both.
constexpr double kSomeOverlap = 0.2;
constexpr double kGoodOverlap = 0.4;
constexpr double kHighOverlap = 0.75;

using NameNumbers = absl::flat_hash_map<absl::string_view, std::uint32_t>;

bool IsUnixTime(double seconds) { return seconds >= 3e8 && seconds < 4e9; }

Column ProfileColumn(absl::Span<const Row> rows, std::size_t c, NameNumbers& numbered) {
  Column column;
  std::array<std::size_t, 5> kinds = {};
  bool times = true;
  for (const Row& row : rows) {
    std::string_view field = c < row.fields.size() ? row.fields[c] : std::string_view();
    const FieldKind kind = KindOf(field);
    if (kind == FieldKind::kMissing) {
      column.names.push_back(0);
      continue;
    }
    const double value = IsNumeric(kind) ? ValueIn(field).value_or(0) : 0;
    times = times && (IsUnixTime(value) || IsUnixTime(value / 1000));
    if (kind == FieldKind::kInteger) column.numbers.push_back(value);
    if (kind == FieldKind::kInteger && field.ends_with(".0")) field.remove_suffix(2);
    const auto next = static_cast<std::uint32_t>(numbered.size() + 1);
    column.names.push_back(
        numbered.try_emplace(absl::string_view(field.data(), field.size()), next).first->second);
    ++column.counts[column.names.back()];
    ++column.filled;
    ++kinds.at(static_cast<std::size_t>(kind));
  }
  column.kind = static_cast<FieldKind>(std::ranges::max_element(kinds) - kinds.begin());
  // Weights such as 1.0, 2.5 and 3.0 are mostly whole.
  const std::size_t fractions = kinds[static_cast<std::size_t>(FieldKind::kDecimal)];
  if (column.kind == FieldKind::kInteger && 5 * fractions > column.filled)
    column.kind = FieldKind::kDecimal;
  column.unix_times = times && column.filled > 0;
  column.rises = column.numbers.size() == column.filled && column.filled >= kFewestRisingRows &&
                 column.distinct() && std::ranges::is_sorted(column.numbers);
  std::ranges::sort(column.numbers);
  return column;
}

}  // namespace

bool PairFit::LooksLikeEnds() const { return overlap >= kGoodOverlap && 10 * loops <= rows; }

Evidence::Evidence(absl::Span<const Row> rows) {
  std::size_t width = 0;
  for (const Row& row : rows) width = std::max(width, row.width());
  NameNumbers numbered;
  for (std::size_t c = 0; c < std::min(width, kMostColumns); ++c)
    columns_.push_back(ProfileColumn(rows, c, numbered));
}

PairFit Evidence::Fit(ColumnPair pair) const {
  const Column& a = column(pair.source);
  const Column& b = column(pair.target);
  PairFit fit;
  if (a.filled == 0 || b.filled == 0) return fit;
  for (const auto& [name, count] : a.counts) {
    if (const auto other = b.counts.find(name); other != b.counts.end()) {
      ++fit.shared;
      fit.chance_loops += static_cast<double>(count * other->second);
    }
  }
  fit.chance_loops /= static_cast<double>(a.names.size());
  fit.overlap = static_cast<double>(fit.shared) /
                static_cast<double>(a.counts.size() + b.counts.size() - fit.shared);
  absl::flat_hash_set<std::uint64_t> seen;
  for (std::size_t i = 0; i < a.names.size(); ++i) {
    if (a.names[i] == 0 || b.names[i] == 0) continue;
    ++fit.rows;
    fit.loops += a.names[i] == b.names[i];
    fit.repeats += !seen.insert(std::uint64_t{a.names[i]} << 32 | b.names[i]).second;
  }
  return fit;
}

bool Evidence::MayHoldVertices(ColumnPair pair) const {
  return std::ranges::all_of(std::array{pair.source, pair.target}, [&](std::size_t c) {
    return column(c).kind == FieldKind::kInteger || column(c).kind == FieldKind::kWord;
  });
}

// Row numbers or times, beside a column that is not the same.
bool Evidence::IsBookkeeping(std::size_t column_number, std::size_t beside) const {
  const Column& mine = column(column_number);
  const Column& other = column(beside);
  return (mine.rises && !other.rises) || (mine.unix_times && !other.unix_times);
}

bool Evidence::SpreadAlike(ColumnPair pair) const {
  const std::vector<double>& a = column(pair.source).numbers;
  const std::vector<double>& b = column(pair.target).numbers;
  for (const std::size_t c : {pair.source, pair.target}) {
    const Column& one = column(c);
    if (one.numbers.size() < 8 || 2 * one.counts.size() < one.filled || one.unix_times)
      return false;
  }
  const auto [low, inner_low] = std::minmax(a[a.size() / 8], b[b.size() / 8]);
  const auto [inner_high, high] = std::minmax(a[a.size() * 7 / 8], b[b.size() * 7 / 8]);
  return inner_high - inner_low > 0.4 * (high - low);
}

struct Evidence::Contest {
  ColumnPair rival;
  PairFit ours;
  PairFit theirs;
  bool inside;       // the rival has one of our columns
  bool bookkeeping;  // it does without our row numbers or times
  bool narrow;       // it does without a column of ours that has few values
  bool unlike;       // one of our columns has words, and the other integers

  bool SharesMore() const {
    return (theirs.overlap >= kGoodOverlap && theirs.overlap > 1.3 * ours.overlap) ||
           (theirs.shared >= 10 && theirs.overlap >= kSomeOverlap &&
            theirs.overlap > 2.5 * ours.overlap);
  }

  // Of a graph that has little overlap whichever columns are taken, such as a star.
  bool TellsRowsApart() const {
    return ours.shared <= 1 && theirs.repeats == 0 && theirs.loops == 0 &&
           ours.rows >= kFewestRisingRows && 2 * ours.repeats >= ours.rows;
  }
};

bool Evidence::Beats(ColumnPair rival, ColumnPair pair) const {
  if (rival.SameColumns(pair)) return false;
  const PairFit ours = Fit(pair);
  const PairFit theirs = Fit(rival);
  if (2 * theirs.loops > theirs.rows || theirs.rows < 2)
    return false;  // one is a copy of the other
  if (!MayHoldVertices(pair)) return true;
  if (ours.loops == ours.rows && ours.rows >= kFewestRisingRows) return true;
  const auto drops = [&](auto is_poor) {
    return (!rival.Has(pair.source) && is_poor(pair.source, pair.target)) ||
           (!rival.Has(pair.target) && is_poor(pair.target, pair.source));
  };
  const Contest contest{
      .rival = rival,
      .ours = ours,
      .theirs = theirs,
      .inside = pair.Has(rival.source) || pair.Has(rival.target),
      .bookkeeping =
          drops([&](std::size_t c, std::size_t beside) { return IsBookkeeping(c, beside); }),
      .narrow = drops([&](std::size_t c, std::size_t) {
        return 3 * column(c).counts.size() <= column(c).filled;
      }),
      .unlike = column(pair.source).kind != column(pair.target).kind && ours.shared == 0};
  const bool words = column(rival.source).kind == FieldKind::kWord ||
                     column(rival.target).kind == FieldKind::kWord;
  return words ? WordsWin(contest) : IntegersWin(contest);
}

// Words do not coincide by chance, but two columns of categories share theirs as well.
bool Evidence::WordsWin(const Contest& contest) const {
  const auto& [rival, ours, theirs, inside, bookkeeping, narrow, unlike] = contest;
  const bool categories = (theirs.loops > ours.loops && ours.shared > 0) ||
                          (theirs.repeats > ours.repeats && ours.overlap >= kSomeOverlap);
  if (categories && !inside && !bookkeeping) return false;
  if (contest.SharesMore() || (theirs.shared > 0 && (ours.shared == 0 || bookkeeping))) return true;
  if (column(rival.source).kind != column(rival.target).kind) return false;
  return contest.TellsRowsApart() ||
         (unlike && (bookkeeping || (narrow && theirs.repeats <= ours.repeats)));
}

bool Evidence::IntegersWin(const Contest& contest) const {
  const auto& [rival, ours, theirs, inside, bookkeeping, narrow, unlike] = contest;
  const bool often = !bookkeeping && ours.loops == 0 && 20 * theirs.loops >= theirs.rows;
  const bool loops_like_a_weight = theirs.loops > ours.loops && theirs.repeats >= ours.repeats &&
                                   (theirs.overlap < kHighOverlap || often);
  if (loops_like_a_weight || column(rival.source).unix_times != column(rival.target).unix_times)
    return false;
  const bool avoids_loops = theirs.loops == 0 && ours.loops > 0 && theirs.overlap >= kGoodOverlap &&
                            theirs.chance_loops >= (ours.repeats > theirs.repeats ? 1.2 : 3);
  if (theirs.rows >= kFewestRisingRows && (contest.SharesMore() || avoids_loops))
    return inside || ours.overlap < kSomeOverlap || bookkeeping || theirs.repeats <= ours.repeats;
  if ((bookkeeping || unlike) && theirs.overlap >= kSomeOverlap && theirs.shared > 1) return true;
  if (IsBookkeeping(rival.source, rival.target) || IsBookkeeping(rival.target, rival.source))
    return unlike && contest.TellsRowsApart();
  if (narrow && contest.TellsRowsApart()) return true;
  return (bookkeeping || unlike || (narrow && ours.overlap < kSomeOverlap)) && SpreadAlike(rival);
}

std::vector<ColumnPair> Evidence::Candidates() const {
  std::vector<std::pair<double, ColumnPair>> scored;
  for (std::size_t a = 0; a < width(); ++a) {
    for (std::size_t b = a + 1; b < width(); ++b) {
      if (!MayHoldVertices({a, b})) continue;
      const PairFit fit = Fit({a, b});
      if (fit.shared == 0 && columns_[a].kind != columns_[b].kind) continue;
      const bool bookkeeping = IsBookkeeping(a, b) || IsBookkeeping(b, a);
      const bool words = columns_[a].kind == FieldKind::kWord;
      // The lesser terms order what the overlap leaves equal.
      const double score = (fit.overlap + (SpreadAlike({a, b}) ? 0.05 : 0)) *
                               (bookkeeping ? 0.3 : 1) * (fit.loops > 0 ? 0.5 : 1) +
                           (fit.repeats == 0 ? 0.002 : 0) + (words ? 0.01 : 0) +
                           (bookkeeping ? 0 : 0.001);
      scored.emplace_back(score, ColumnPair{a, b});
    }
  }
  std::stable_sort(scored.begin(), scored.end(),
                   [](const auto& a, const auto& b) { return a.first > b.first; });
  std::vector<ColumnPair> pairs;
  pairs.reserve(scored.size());
  for (const auto& [score, pair] : scored) pairs.push_back(pair);
  return pairs;
}

}  // namespace eulerank
