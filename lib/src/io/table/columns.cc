#include "io/table/columns.h"

#include "io/options.h"

namespace eulerank {
namespace {

class EndChooser {
 public:
  EndChooser(const TableSample& sample, const Profile& profile, const ReadOptions& options,
             const std::set<std::size_t>& taken)
      : sample_(sample),
        profile_(profile),
        options_(options),
        taken_(taken),
        header_(sample.header.value_or(Row())),
        named_(NamedPairs(header_)) {
    if (AsksForGames(options))
      std::erase_if(named_, [&](const NamedPair& pair) { return IsTaken(pair.columns); });
  }

  ColumnChoice Choose() const {
    if (AsksForEnds(options_)) return ByOptions();
    if (!named_.empty() && named_[0].certain) return ByHeader(named_[0].columns);
    const ColumnChoice first_two = ByPlace();
    const std::optional<ColumnPair> named = ByLooseNames(first_two);
    // Home and away do not say who won.
    const bool usable =
        named && (MeaningAt(named->source) != Meaning::kSide || AsksForGames(options_));
    return usable ? ColumnChoice{*named, true} : first_two;
  }

 private:
  Meaning MeaningAt(std::size_t c) const {
    return c < header_.fields.size() ? MeaningOf(header_[c]) : Meaning::kUnknown;
  }
  bool IsTaken(ColumnPair pair) const {
    return taken_.contains(pair.source) || taken_.contains(pair.target);
  }
  bool HoldsWords(ColumnPair pair) const { return profile_[pair.source].kind == FieldKind::kWord; }

  // A single letter may stand for anything, as t does in "s,t".
  bool IsCalledAnAttribute(std::size_t c) const {
    if (MeaningAt(c) == Meaning::kIndex) return profile_[c].distinct();
    return MeaningAt(c) > Meaning::kIndex && header_[c].size() > 1;
  }

  // Not counting results, or the index of a data frame, which has no name.
  ColumnPair FirstTwo() const {
    const auto from = [&](std::size_t c) {
      while (AsksForGames(options_) && taken_.contains(c)) ++c;
      return c;
    };
    std::size_t first = 0;
    while (first + 2 < header_.width() && profile_[first].distinct() &&
           (IsOneOf(header_[first], {"", "rownames"}) || header_[first].starts_with("Unnamed: ")))
      ++first;
    return {from(first), from(from(first) + 1)};
  }

  // The one test: no other two columns may have twice the share of values in common, or a larger
  // share without the self-loops that these two have.
  ColumnChoice Tested(ColumnPair pair) const {
    constexpr std::size_t kPastChance = 10;
    const Overlap ours = profile_.OverlapOf(pair);
    const double sharing = profile_.Sharing(pair);
    ColumnChoice choice{pair};
    for (const ColumnPair rival : profile_.Pairs()) {
      const Overlap theirs = profile_.OverlapOf(rival);
      if (profile_.Sharing(rival) <= (theirs.loops == 0 && ours.loops > 0 ? 1 : 2) * sharing ||
          IsTaken(rival) || profile_[rival.source].counts_rows ||
          std::max(MeaningAt(rival.source), MeaningAt(rival.target)) > Meaning::kIndex)
        continue;
      choice.doubt = "two others have more values in common";
      // Numbers may be in a column of weights by chance, but then they also meet it in some row.
      const bool unlike = ours.shared == 0 && !profile_.AreAlike(pair);
      const bool plainly =
          theirs.loops == 0 && (unlike || (theirs.shared >= kPastChance && theirs.IsPlain()));
      choice.wrong |= (HoldsWords(rival) && ours.shared == 0 && theirs.loops < 0.05) ||
                      (plainly && (!HoldsWords(pair) || ours.shared == 0));
    }
    return choice;
  }

  ColumnChoice ByPlace() const {
    const ColumnPair pair = FirstTwo();
    if (sample_.rows.empty()) return {pair};
    const bool has_others = profile_.width() > pair.target + 1 + taken_.size();
    const auto dates = [&](std::size_t c) { return profile_[c].kind == FieldKind::kDate; };
    if (dates(pair.source) != dates(pair.target) || (dates(pair.source) && profile_.width() > 2))
      return {pair, false, "dates are no vertices", true};
    if (MeaningAt(pair.source) == Meaning::kTarget ||
        (header_.width() > pair.target + 1 &&
         (IsCalledAnAttribute(pair.source) || IsCalledAnAttribute(pair.target))))
      return {pair, false, "the header calls them something else", true};
    ColumnChoice choice = Tested(pair);
    if (choice.doubt.empty() && has_others && !profile_.AreAlike(pair) &&
        profile_.OverlapOf(pair).share < 0.2)
      choice.doubt = "they hold different kinds of values";
    return choice;
  }

  // As from_station and to_station, if they share names; not winner_age and loser_age. Cities and
  // their countries are both named so: the finer one holds the vertices.
  std::optional<ColumnPair> ByLooseNames(const ColumnChoice& first_two) const {
    const auto names = [&](ColumnPair pair) { return profile_[pair.source].values.size(); };
    const Overlap ours = profile_.OverlapOf(first_two.ends);
    std::optional<ColumnPair> finest;
    for (const auto& [pair, certain] : named_) {
      const Overlap overlap = profile_.OverlapOf(pair);
      const bool holds_names = HoldsWords(pair) ||
                               ColumnWord(header_[pair.source]).ends_with("id") ||
                               header_[pair.source] == "_start";
      const bool are_groups = HoldsWords(pair) && !first_two.wrong && ours.shared > 0 &&
                              (overlap.loops > ours.loops ? profile_.AreAlike(first_two.ends)
                                                          : profile_.Sharing(first_two.ends) > 0);
      const bool is_better = first_two.doubt.empty() ? overlap.loops < ours.loops &&
                                                           overlap.share > 0.2 && !HoldsWords(pair)
                                                     : !are_groups;
      if (holds_names && is_better && overlap.shared > 0 && overlap.loops <= 0.25 &&
          (!finest || names(pair) > names(*finest)))
        finest = pair;
    }
    return finest;
  }

  // A "from" and a "to" may be years, and a "source" where the row came from.
  ColumnChoice ByHeader(ColumnPair pair) const {
    for (const std::size_t c : {pair.source, pair.target}) {
      if (std::ranges::count(header_.fields, ColumnWord(header_[c]), ColumnWord) > 1)
        return {pair, true, "the header has that name twice", true};
    }
    const auto holds_times = [&](std::size_t c) {
      return profile_[c].kind == FieldKind::kDate || profile_[c].Within(1800, 2101);
    };
    const bool span = holds_times(pair.source) && holds_times(pair.target);
    for (const ColumnPair other : profile_.Pairs()) {
      if (!HoldsWords(other) || profile_.Sharing(other) == 0) continue;
      const bool outside = !pair.Has(other.source) && !pair.Has(other.target);
      if (outside && span) return {pair, true, "they hold times", true};
      if (!outside && profile_.OverlapOf(pair).shared == 0)
        return {pair, true, "two others have more values in common"};
    }
    return {pair, true};
  }

  ColumnChoice ByOptions() const {
    const bool has_source = !options_.source_column.empty();
    const std::size_t given =
        ChosenColumn(has_source ? options_.source_column : options_.target_column, sample_);
    const std::optional<std::size_t> other = has_source && !options_.target_column.empty()
                                                 ? ChosenColumn(options_.target_column, sample_)
                                                 : NamedPartner(given, has_source);
    const ColumnPair pair = has_source ? ColumnPair{given, other.value_or(FirstTwo().target)}
                                       : ColumnPair{other.value_or(FirstTwo().source), given};
    if (pair.source == pair.target)
      Refuse(0, "source and target are the same column: give two, with ", SourceAndTarget());
    ColumnChoice choice = other ? ColumnChoice{pair} : Tested(pair);
    choice.confirmed = true;
    return choice;
  }

  std::optional<std::size_t> NamedPartner(std::size_t given, bool given_is_source) const {
    for (const auto& [pair, certain] : named_) {
      if (pair.Has(given)) return pair.source + pair.target - given;
    }
    for (std::size_t c = 0; c < header_.width(); ++c) {
      if (c != given && MeaningAt(c) == (given_is_source ? Meaning::kTarget : Meaning::kSource))
        return c;
    }
    return std::nullopt;
  }

  const TableSample& sample_;
  const Profile& profile_;
  const ReadOptions& options_;
  const std::set<std::size_t>& taken_;
  Row header_;
  std::vector<NamedPair> named_;
};

}  // namespace

ColumnChoice ChooseEnds(const TableSample& sample, const Profile& profile,
                        const ReadOptions& options, const std::set<std::size_t>& taken) {
  return EndChooser(sample, profile, options, taken).Choose();
}

std::size_t ChosenColumn(const std::string& choice, const TableSample& sample) {
  if (const auto number = NumberIn<std::size_t>(choice); number > 0) return *number - 1;
  if (const auto column = sample.header ? ColumnCalled(*sample.header, choice) : std::nullopt)
    return *column;
  Refuse(0, "there is no column ", Excerpt(choice),
         ". Give a number from 1, or a name in a header.", ListOfColumns(sample));
}

std::string ColumnInWords(const TableSample& sample, std::size_t column) {
  const std::string_view name = sample.NameOf(column);
  const bool has_own_name = !name.empty() && std::ranges::count(sample.header->fields, name) == 1;
  return has_own_name ? Excerpt(name) : absl::StrCat(column + 1);
}

std::string ListOfColumns(const TableSample& sample) {
  constexpr std::size_t kMostColumns = 60;
  std::size_t width = sample.header ? sample.header->width() : 0;
  for (const Row& row : sample.rows) width = std::max(width, row.width());
  std::string list = " The columns are:";
  for (std::size_t c = 0; c < std::min(width, kMostColumns); ++c) {
    list += "\n ";
    if (sample.has_column_numbers) absl::StrAppend(&list, " ", c + 1);
    absl::StrAppend(&list, sample.NameOf(c).empty() ? "" : " " + Excerpt(sample.NameOf(c)), ":");
    std::string_view first;
    for (const Row& row : sample.rows) {
      if (row[c].empty() || row[c] == first) continue;
      absl::StrAppend(&list, first.empty() ? " " : ", ", Excerpt(row[c]));
      if (!std::exchange(first, row[c]).empty()) break;
    }
  }
  return width <= kMostColumns ? list
                               : absl::StrCat(list, "\n  and ", width - kMostColumns, " more");
}

}  // namespace eulerank
