#include "io/table/unused_columns.h"

#include <map>

#include "io/table/columns.h"
#include "io/table/games.h"

namespace eulerank {
namespace {

// Numbers and truth values would too, but they are more often weights and attributes.
bool ReadsAsWinners(const TableSample& sample, const Profile& profile, ColumnPair ends,
                    std::size_t c) {
  if (profile[c].kind != FieldKind::kWord ||
      IsOneOf(Lowered(sample.rows[0][c]), {"true", "false", "yes", "no"}))
    return false;
  const Referee referee(sample, ends, {c}, {.winner_column = absl::StrCat(c + 1)});
  std::map<std::optional<Result>, std::size_t> rows;
  for (const Row& row : sample.first_rows()) ++rows[referee.Judge(row)];
  return rows.contains(Result::kSourceWon) && rows.contains(Result::kTargetWon) &&
         10 * rows[std::nullopt] < sample.first_rows().size();
}

bool AreNumbersOfOneRange(const Column& a, const Column& b) {
  return IsNumeric(a.kind) && IsNumeric(b.kind) && a.least <= b.most && b.least <= a.most;
}

// Small weights are among the ids by chance, but then they also meet an end in some row.
bool NamesFurtherVertices(const Profile& profile, ColumnPair ends, std::size_t c) {
  const Column& source = profile[ends.source];
  const Column& target = profile[ends.target];
  std::size_t further = 0;
  for (std::size_t r = 0; r < target.cells.size(); ++r) {
    const std::uint32_t value = profile[c].cells[r];
    further += (source.Has(value) || target.Has(value)) && value != source.cells[r] &&
               value != target.cells[r];
  }
  const Overlap overlap = profile.OverlapOf({ends.target, c});
  return profile[c].kind == FieldKind::kWord
             ? 2 * further > profile[c].filled && overlap.share >= 0.2
             : further == profile[c].filled && overlap.IsPlain();
}

}  // namespace

Message HowToReadResults() {
  return {Option{"winner"}, ", ", Option{"scores"}, " or ", Option{"wins"}};
}

std::optional<Message> HintOfResults(const TableSample& sample, const Profile& profile,
                                     ColumnPair ends, const std::vector<std::size_t>& unused) {
  const Meaning meaning = MeaningOf(sample.NameOf(ends.source));
  if (meaning == Meaning::kHigher || meaning == Meaning::kLower) {
    const std::optional<std::size_t> c = DrawColumn(sample);
    if (!c) return std::nullopt;
    return Message("Column ", ColumnInWords(sample, *c),
                   " seems to mark draws, which count as wins here: pass ", Option{"draws", "skip"},
                   " to leave them out");
  }
  for (const std::size_t c : unused) {
    if (ReadsAsWinners(sample, profile, ends, c))
      return Message("Column ", ColumnInWords(sample, c),
                     " looks like a result. Edges ignore who won, unless you pass ",
                     Option{"winner"}, " with that column (and ", Option::On("reverse"),
                     " if it says who lost)");
  }
  if (meaning == Meaning::kSide)
    return Message("Edges join the two sides whoever won. To rank by results, pass ",
                   Option{"winner"}, " with a column that says who won, ", Option{"scores"},
                   " with two of scores, or ", Option{"wins"}, " with two that count wins");
  if (meaning == Meaning::kSource ||
      (!sample.header && profile[ends.source].kind != FieldKind::kWord))
    return std::nullopt;
  // Side by side, or each beside its player.
  const std::size_t gap = std::max(ends.source, ends.target) - std::min(ends.source, ends.target);
  const auto pair = std::ranges::adjacent_find(unused, [&](std::size_t a, std::size_t b) {
    return b - a <= gap && AreNumbersOfOneRange(profile[a], profile[b]);
  });
  if (pair == unused.end()) return std::nullopt;
  return Message("Columns ", ColumnInWords(sample, pair[0]), " and ",
                 ColumnInWords(sample, pair[1]),
                 " are ignored. If they are the scores of a game, pass them to ", Option{"scores"},
                 "; if they count each side's wins, to ", Option{"wins"});
}

std::optional<Message> HintOfFurtherVertices(const TableSample& sample, const Profile& profile,
                                             ColumnPair ends,
                                             const std::vector<std::size_t>& unused) {
  if (std::max(ends.source, ends.target) >= profile.width()) return std::nullopt;
  for (const std::size_t c : unused) {
    if (MeaningOf(sample.NameOf(c)) > Meaning::kIndex || !NamesFurtherVertices(profile, ends, c))
      continue;
    return Message("Each row is read as one edge, though column ", ColumnInWords(sample, c),
                   " also holds names of vertices. A ranking needs an edge for each pair. ",
                   SeeRecipe("Ballots"));
  }
  return std::nullopt;
}

}  // namespace eulerank
