#include "io/table/columns.h"

#include <algorithm>

#include "absl/strings/str_join.h"
#include "io/read_error.h"

namespace eulerank {
namespace {

// As an argument that needs no quotes in a shell.
std::string ColumnArgument(const TableSample& sample, std::size_t column) {
  if (sample.header && column < sample.header->fields.size()) {
    const std::string& name = sample.header->fields[column];
    const auto plain = [](char c) { return absl::ascii_isalnum(c) || c == '_'; };
    if (!name.empty() && !IsInteger(name) && std::ranges::all_of(name, plain) &&
        ColumnCalled(*sample.header, name) == column)
      return name;
  }
  return absl::StrCat(column + 1);
}

class ColumnChooser {
 public:
  ColumnChooser(const TableSample& sample, const Evidence& evidence, const ReadOptions& options)
      : sample_(sample),
        evidence_(evidence),
        options_(options),
        header_(sample.header.value_or(Row())),
        named_(NamedPairs(header_)) {}

  ColumnChoice Choose() const {
    if (!options_.source_column.empty() || !options_.target_column.empty()) return ByOptions();
    if (!named_.empty() && named_[0].certain) return ByCertainNames(named_[0].columns);
    const ColumnPair first_two = FirstTwo();
    const std::optional<ColumnPair> rival = Rival(first_two);
    const bool unfit = IsUnfit(first_two);
    if (!rival && !unfit) return {.columns = first_two};
    if (const std::optional<ColumnPair> named = ConfirmedByData(); named && !AreSides(*named))
      return {.columns = *named, .confirmed = true};
    return {.columns = first_two, .doubt = Doubt(first_two, rival ? rival : Likeliest())};
  }

 private:
  Meaning MeaningAt(std::size_t column) const {
    return column < header_.fields.size() ? MeaningOf(header_.fields[column]) : Meaning::kUnknown;
  }

  // A single letter may stand for anything, as t does in "s,t".
  bool IsAttribute(std::size_t column) const {
    if (MeaningAt(column) < Meaning::kIndex) return false;
    if (MeaningAt(column) == Meaning::kIndex) return evidence_.column(column).distinct();
    return header_.fields[column].size() > 1;
  }

  bool AreSides(ColumnPair pair) const { return MeaningAt(pair.source) == Meaning::kSide; }

  // Not counting the index of a data frame, which has no name.
  ColumnPair FirstTwo() const {
    std::size_t first = 0;
    while (first + 2 < header_.width() && evidence_.column(first).distinct() &&
           (header_.fields[first].empty() || header_.fields[first].starts_with("Unnamed: ")))
      ++first;
    return {first, first + 1};
  }

  bool IsUnfit(ColumnPair pair) const {
    if (sample_.rows.empty()) return false;
    const auto is_date = [&](std::size_t c) {
      return evidence_.column(c).kind == FieldKind::kDate;
    };
    if (is_date(pair.source) != is_date(pair.target) || MeaningAt(pair.source) == Meaning::kTarget)
      return true;
    if (header_.width() <= pair.target + 1) return false;
    const bool unexplained =
        MeaningAt(pair.source) == Meaning::kUnknown || MeaningAt(pair.target) == Meaning::kUnknown;
    if (unexplained && evidence_.Fit(pair).shared == 0 && HasEndElsewhere(pair)) return true;
    return IsAttribute(pair.source) || IsAttribute(pair.target) ||
           (is_date(pair.source) && evidence_.width() > 2);
  }

  // A column called target, or winner, that has names in common with another.
  bool HasEndElsewhere(ColumnPair pair) const {
    const auto is_end = [&](std::size_t c) {
      return !pair.Has(c) && MeaningAt(c) > Meaning::kUnknown && MeaningAt(c) <= Meaning::kSide;
    };
    return std::ranges::any_of(Candidates(), [&](ColumnPair other) {
      return (is_end(other.source) || is_end(other.target)) &&
             (evidence_.Fit(other).shared > 0 || (is_end(other.source) && is_end(other.target)));
    });
  }

  // Without the columns that the header calls weights, times and the like. An id may be a vertex's.
  std::vector<ColumnPair> Candidates() const {
    std::vector<ColumnPair> pairs = evidence_.Candidates();
    const auto is_out = [&](std::size_t c) {
      return IsAttribute(c) && ColumnWord(header_.fields[c]) != "id";
    };
    std::erase_if(pairs,
                  [&](ColumnPair pair) { return is_out(pair.source) || is_out(pair.target); });
    return pairs;
  }

  template <typename Allowed>
  std::optional<ColumnPair> Rival(ColumnPair pair, Allowed allowed) const {
    if (evidence_.width() <= 2) return std::nullopt;
    for (const ColumnPair rival : Candidates()) {
      if (allowed(rival) && evidence_.Beats(rival, pair)) return rival;
    }
    return std::nullopt;
  }

  std::optional<ColumnPair> Rival(ColumnPair pair) const {
    return Rival(pair, [](ColumnPair) { return true; });
  }

  std::optional<ColumnPair> Likeliest() const {
    const std::vector<ColumnPair> pairs = Candidates();
    return pairs.empty() ? std::nullopt : std::optional(pairs[0]);
  }

  // As from_station and to_station are, if they share names; not winner_age and loser_age.
  std::optional<ColumnPair> ConfirmedByData() const {
    std::vector<ColumnPair> fitting;
    for (const auto& [pair, certain] : named_) {
      const PairFit fit = evidence_.Fit(pair);
      const std::string word = ColumnWord(header_.fields[pair.source]);
      const bool holds_names = evidence_.column(pair.source).kind == FieldKind::kWord ||
                               word.ends_with("id") || header_.fields[pair.source] == "_start";
      if (!holds_names || !evidence_.MayHoldVertices(pair) || fit.shared == 0) continue;
      if (4 * fit.loops <= fit.rows) fitting.push_back(pair);
    }
    // Cities and their countries are both named so: the finer one holds the vertices.
    const auto names = [&](ColumnPair pair) { return evidence_.column(pair.source).counts.size(); };
    if (fitting.empty()) return std::nullopt;
    const ColumnPair finest = *std::ranges::max_element(fitting, {}, names);
    const auto finer = [&](ColumnPair rival) { return names(rival) > names(finest); };
    return Rival(finest, finer) ? std::nullopt : std::optional(finest);
  }

  // A "from" and a "to" may be years, and a "source" where the row came from.
  ColumnChoice ByCertainNames(ColumnPair pair) const {
    for (const std::size_t c : {pair.source, pair.target}) {
      if (std::ranges::count(header_.fields, ColumnWord(header_.fields[c]), ColumnWord) > 1) {
        Refuse(header_.line, "the header ", Excerpt(header_.text),
               " is ambiguous: it has a name twice. Choose the columns by number with --source and "
               "--target");
      }
    }
    const auto holds_times = [&](std::size_t c) {
      const Column& column = evidence_.column(c);
      return column.kind == FieldKind::kDate ||
             (!column.numbers.empty() && column.numbers.front() >= 1800 &&
              column.numbers.back() <= 2100);
    };
    const bool span = holds_times(pair.source) && holds_times(pair.target);
    const bool apart = evidence_.Fit(pair).shared == 0;
    const auto contradicts = [&](ColumnPair rival) {
      const PairFit fit = evidence_.Fit(rival);
      const bool inside = pair.Has(rival.source) || pair.Has(rival.target);
      const bool words = evidence_.column(rival.source).kind == FieldKind::kWord;
      const bool dates = !evidence_.MayHoldVertices(pair);
      if (span && !inside) return (dates || words) && fit.shared > 0 && 4 * fit.loops <= fit.rows;
      return inside && apart && words && fit.overlap >= 0.5 && fit.loops == 0 && fit.rows > 3;
    };
    if (span || apart) {
      for (const ColumnPair rival : Candidates()) {
        if (contradicts(rival)) return {.columns = pair, .doubt = Doubt(pair, rival)};
      }
    }
    return {.columns = pair, .confirmed = true};
  }

  ColumnChoice ByOptions() const {
    const bool has_source = !options_.source_column.empty();
    const std::size_t given =
        ChosenColumn(has_source ? options_.source_column : options_.target_column, sample_);
    const auto with = [&](std::size_t other) {
      return has_source ? ColumnPair{given, other} : ColumnPair{other, given};
    };
    if (has_source && !options_.target_column.empty()) {
      const std::size_t target = ChosenColumn(options_.target_column, sample_);
      if (target == given) Refuse(0, "--source and --target are the same column: give two");
      return {.columns = with(target), .confirmed = true};
    }
    if (const std::optional<std::size_t> other = NamedPartner(given, has_source))
      return {.columns = with(*other), .confirmed = true};
    const ColumnPair pair = with(has_source ? FirstTwo().target : FirstTwo().source);
    if (pair.source == pair.target)
      Refuse(0, "source and target are the same column: give both --source and --target");
    const auto rival = Rival(pair, [&](ColumnPair other) { return other.Has(given); });
    if (!rival) return {.columns = pair, .confirmed = true};
    return {.columns = pair, .doubt = Doubt(pair, with(rival->source + rival->target - given))};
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

  // Any two columns of numbers are a candidate, and a wrong suggestion is worse than none.
  bool IsWorthSuggesting(ColumnPair pair) const {
    if (sample_.header && Candidates().size() == 1) return true;
    const Column& source = evidence_.column(pair.source);
    if (source.kind == FieldKind::kWord) return true;
    const PairFit fit = evidence_.Fit(pair);
    const bool rising = source.rises || evidence_.column(pair.target).rises;
    const auto overlaps = [&](ColumnPair other) {
      return !other.SameColumns(pair) && evidence_.Fit(other).loops <= fit.loops &&
             evidence_.Fit(other).repeats <= fit.repeats &&
             evidence_.Fit(other).overlap >= 0.9 * fit.overlap;
    };
    if (rising && evidence_.width() > 3) return false;
    return (fit.shared > 1 && std::ranges::none_of(Candidates(), overlaps)) ||
           (!rising && evidence_.SpreadAlike(pair));
  }

  std::string Flags(ColumnPair pair) const {
    if (MeaningAt(pair.source) == Meaning::kTarget || MeaningAt(pair.target) == Meaning::kSource)
      std::swap(pair.source, pair.target);
    std::string flags = absl::StrCat("--source ", ColumnArgument(sample_, pair.source),
                                     " --target ", ColumnArgument(sample_, pair.target));
    if (sample_.header || options_.header || !FirstRowStandsAlone(sample_.rows)) return flags;
    return absl::StrCat(flags, " --header (or --no-header, if ", Excerpt(sample_.rows[0].text),
                        " is an edge)");
  }

  std::string Doubt(ColumnPair pair, std::optional<ColumnPair> rival) const {
    const auto shown = [&](ColumnPair columns) {
      const Row& row = sample_.rows.at(sample_.rows.size() / 2);
      const auto field = [&](std::size_t c) { return c < row.fields.size() ? row.fields[c] : ""; };
      return absl::StrCat(
          ColumnInWords(sample_, columns.source), " and ", ColumnInWords(sample_, columns.target),
          " (as in ", Excerpt(field(columns.source)), ", ", Excerpt(field(columns.target)), ")");
    };
    constexpr const char* kStart = "the table is ambiguous: ";
    if (!rival || !IsWorthSuggesting(*rival)) {
      return absl::StrCat(kStart, "columns ", shown(pair),
                          " may not be the ends of its edges. Choose the columns with --source "
                          "and --target");
    }
    const bool ragged = std::ranges::any_of(
        sample_.rows, [&](const Row& row) { return row.width() != sample_.rows[0].width(); });
    const bool four_words = evidence_.Fit({1, 3}).shared > 0 && evidence_.Fit({0, 2}).shared > 0;
    if ((ragged || four_words) && !sample_.header && sample_.delimiter == kBlanks &&
        evidence_.column(rival->source).kind == FieldKind::kWord) {
      return absl::StrCat(kStart,
                          "its names may hold spaces. Put such "
                          "names in quotes, or separate the columns by tabs");
    }
    return absl::StrCat(kStart, "the ends of its edges seem to be in columns ", shown(*rival),
                        rival->SameColumns(pair) ? "" : ", not " + shown(pair),
                        AreSides(*rival) ? ", which do not say who won" : "",
                        ". Choose the columns: if so, pass ", Flags(*rival));
  }

  const TableSample& sample_;
  const Evidence& evidence_;
  const ReadOptions& options_;
  Row header_;
  std::vector<NamedPair> named_;
};

}  // namespace

ColumnChoice ChooseColumns(const TableSample& sample, const Evidence& evidence,
                           const ReadOptions& options) {
  return ColumnChooser(sample, evidence, options).Choose();
}

std::size_t ChosenColumn(const std::string& choice, const TableSample& sample) {
  if (const auto number = NumberIn<std::size_t>(choice); number > 0) return *number - 1;
  if (!sample.header)
    Refuse(0, "there is no column ", Excerpt(choice),
           ". Give a number from 1, or a name in a header");
  if (const auto column = ColumnCalled(*sample.header, choice)) return *column;
  Refuse(sample.header->line, "there is no column ", Excerpt(choice),
         ". Give a number from 1, or a name in the header (",
         Excerpt(absl::StrJoin(sample.header->fields, ", ")), ")");
}

std::string ColumnInWords(const TableSample& sample, std::size_t column) {
  const bool named = sample.header && column < sample.header->fields.size() &&
                     !sample.header->fields[column].empty();
  return named ? Excerpt(sample.header->fields[column]) : absl::StrCat(column + 1);
}

}  // namespace eulerank
