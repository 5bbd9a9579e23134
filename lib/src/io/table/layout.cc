#include "io/table/layout.h"

#include <map>

#include "absl/container/flat_hash_set.h"
#include "absl/strings/str_split.h"
#include "base/counted.h"
#include "io/options.h"
#include "io/table/columns.h"
#include "io/table/unused_columns.h"

namespace eulerank {
namespace {

std::string LayoutName(char delimiter) {
  if (delimiter == kBlanks) return "edge list";
  if (delimiter == '\t') return "tab-separated edge list";
  return delimiter == ',' ? "CSV" : absl::StrCat("CSV with '", std::string(1, delimiter), "'");
}

// If only another one gives two columns with names in common.
void RefuseOtherDelimiter(const TableSample& sample) {
  for (const char delimiter : std::string_view(";,| ")) {
    std::vector<Row> rows;
    for (const Row& row : sample.first_rows()) {
      // Blanks are also found inside names, so they count only before the first delimiter.
      rows.push_back(SplitLine(delimiter == kBlanks ? row[0] : row.text, delimiter));
    }
    const Overlap overlap = Profile(rows).OverlapOf({0, 1});
    if (!overlap.IsPlain() || overlap.shared < 3 ||
        std::ranges::min(rows, {}, &Row::width).width() < 2)
      continue;
    Refuse(
        sample.rows[0].line, "the delimiter is ambiguous: in rows such as ",
        Excerpt(sample.rows[0].text),
        " only another one gives columns with names in common. If so, pass ",
        Option{"delimiter", delimiter == kBlanks ? "space" : Excerpt(std::string(1, delimiter))});
  }
}

// A field that holds two sources is refused as a list of targets, and one with one is in doubt.
void CheckListsOfTargets(const TableSample& sample, ColumnPair ends, Remarks& remarks) {
  absl::flat_hash_set<std::string> sources;
  for (const Row& row : sample.first_rows()) sources.emplace(row[ends.source]);
  const auto is_source = [&](absl::string_view piece) {
    const std::size_t first = std::min(piece.size(), piece.find_first_not_of(" ['\""));
    return sources.contains(piece.substr(first, piece.find_last_not_of(" ]'\"") + 1 - first));
  };
  for (const char separator : std::string_view(";|, ")) {
    if (std::ranges::any_of(sources, [&](const auto& name) { return Has(name, separator); }))
      continue;
    std::vector<const Row*> lists;
    std::string doubt;
    for (const Row& row : sample.first_rows()) {
      const std::vector<std::string> pieces =
          absl::StrSplit(std::string(row[ends.target]), separator);
      const auto known = std::ranges::count_if(pieces, is_source);
      if (known > 1) lists.push_back(&row);
      if (known > 0 && pieces.size() > 1 && separator != ' ') doubt = Excerpt(row[ends.target]);
    }
    constexpr const char* kRemedy = "one edge to a row, as pandas' explode() does";
    if (!lists.empty() && 20 * lists.size() >= sample.first_rows().size())
      Refuse(lists[0]->line, "this is an adjacency list: ", Excerpt((*lists[0])[ends.target]),
             " names several targets. Write ", kRemedy);
    if (!doubt.empty()) remarks.Warn(doubt, " is one name: if it is several, write ", kRemedy);
  }
}

class LayoutFinder {
 public:
  LayoutFinder(const TableSample& sample, const ReadOptions& options)
      : sample_(sample), profile_(sample.rows), options_(options) {}

  Layout Find() {
    layout_.delimiter = sample_.delimiter;
    layout_.Note(LayoutName(sample_.delimiter));
    if (!sample_.above.empty()) layout_.Note("title skipped");
    if (sample_.header) layout_.type = ColumnCalled(*sample_.header, "type");
    if (sample_.header && !StartsLikeComment(sample_.header->text)) {
      layout_.header = sample_.header->fields;
      layout_.Note("header " + Excerpt(sample_.header->text) + " skipped");
    }
    FindEnds();
    if (AsksForGames(options_)) FindResults();
    if (options_.winner_column.empty() && layout_.results.size() < 2) DescribeEnds();
    if (options_.time_filter) layout_.time = Used(TimeColumn(*options_.time_filter), "times");
    if (options_.win_columns.empty())
      AsksForWeights(options_) ? FindWeights() : FindIgnoredWeights();
    if (!AsksForGames(options_)) RemarkOnUnusedColumns();
    MeasureRows();
    return std::move(layout_);
  }

 private:
  std::string InWords(std::size_t column) const { return ColumnInWords(sample_, column); }
  Meaning MeaningAt(std::size_t column) const { return MeaningOf(sample_.NameOf(column)); }
  bool HasDicts() const { return !sample_.rows.empty() && sample_.rows[0][2].starts_with('{'); }
  bool IsFree(std::size_t c) const {
    return !layout_.ends.Has(c) && layout_.time != c && std::ranges::count(layout_.results, c) == 0;
  }
  bool WeightIsDictKey() const {
    return HasDicts() && layout_.header.empty() && !options_.weight_column.empty() &&
           !IsInteger(options_.weight_column);
  }

  std::vector<std::size_t> FreeColumns(const auto& test) const {
    std::vector<std::size_t> columns;
    for (std::size_t c = 0; c < std::max(profile_.width(), layout_.header.size()); ++c) {
      if (IsFree(c) && test(c)) columns.push_back(c);
    }
    return columns;
  }

  std::size_t Used(std::size_t column, const char* job) {
    if (layout_.ends.Has(column)) {
      Refuse(0, "column ", InWords(column), " is taken for vertices, not ", job,
             ". Choose those with ", SourceAndTarget(), ".", ListOfColumns(sample_));
    }
    layout_.Note(job, " in column ", InWords(column));
    ++used_;
    return column;
  }

  void FindEnds() {
    if (AsksForGames(options_)) layout_.results = ResultColumns(sample_, options_);
    std::set<std::size_t> taken(layout_.results.begin(), layout_.results.end());
    if (!options_.weight_column.empty() && !WeightIsDictKey()) {
      taken.insert(ChosenColumn(options_.weight_column, sample_));
    } else if (options_.weighted && layout_.header.empty() && IsNumeric(profile_[2].kind)) {
      taken.insert(2);
    }
    const ColumnChoice choice = ChooseEnds(sample_, profile_, options_, taken);
    const ColumnPair ends = layout_.ends = choice.ends;
    if (AsksForGames(options_)) CheckPlayers(ends, layout_.results[0]);
    layout_.guessed =
        !AsksForEnds(options_) && !options_.header && (!choice.confirmed || layout_.header.empty());
    if (!choice.confirmed && !options_.delimiter && !sample_.header &&
        profile_.OverlapOf(ends).shared == 0)
      RefuseOtherDelimiter(sample_);
    if (profile_[ends.source].distinct() && !choice.wrong)
      CheckListsOfTargets(sample_, ends, layout_);
    if (choice.doubt.empty()) return;
    const std::string doubt = absl::StrCat(InWords(ends.source), " and ", InWords(ends.target),
                                           " may not be the ends of the edges, as ", choice.doubt);
    if (!choice.wrong)
      return layout_.Warn("Columns ", doubt, ": ", SourceAndTarget(), " choose them");
    const bool may_be_games = !AsksForGames(options_) && profile_.width() > 3;
    Refuse(0, "the table is ambiguous: columns ", doubt, ". Choose the columns with ",
           SourceAndTarget(),
           may_be_games
               ? Message(", and if the rows are games, their results with ", HowToReadResults())
               : "",
           sample_.header || options_.header || !FirstRowStandsAlone(sample_.rows)
               ? "."
               : Message(". If the first row names them, add ", Option::On("header"), "."),
           ListOfColumns(sample_));
  }

  void CheckPlayers(ColumnPair ends, std::size_t winner) const {
    const std::optional<ColumnPair> named = CertainPair(sample_.header.value_or(Row()));
    const bool are_players = MeaningAt(ends.source) == Meaning::kSide ||
                             profile_.OverlapOf({ends.source, winner}).loops > 0;
    if (!options_.winner_column.empty() && named && named->Has(winner) &&
        (ends.Has(winner) || !are_players)) {
      Refuse(0, "column ", InWords(winner), " holds one of the two players: leave out ",
             Option{"winner"}, ", and pass ",
             SourceAndTarget(InWords(named->source + named->target - winner), InWords(winner)), " ",
             Option::On("keep_repeats"));
    }
    if (!sample_.rows.empty() && !AsksForEnds(options_) && ends.target >= profile_.width())
      Refuse(0, "a game needs two players besides its result.", ListOfColumns(sample_));
  }

  void FindResults() {
    ColumnPair& ends = layout_.ends;
    const std::vector<std::size_t>& results = layout_.results;
    const bool has_wins = !options_.win_columns.empty();
    layout_.how_to_give_codes = HowToGiveCodes(sample_, ends);
    const Crossing crossing = CrossingOf(sample_, ends, results);
    const bool crosses = crossing == Crossing::kByHeader && !AsksForEnds(options_);
    const bool swap = crosses && options_.winner_codes.empty();  // codes go as they are given
    if (crosses && !swap)
      layout_.Warn("The first code is read as a win for ", InWords(ends.source), ", not ",
                   InWords(ends.target), ": ", SourceAndTarget(), " say who is first");
    if (swap) std::swap(ends.source, ends.target);
    const bool coded =
        layout_.referee.emplace(sample_, ends, results, options_).speaks_for_source();
    if (crossing != Crossing::kNone && !swap && (coded || results.size() == 2))
      layout_.Warn(InWords(results[0]), " is read as the result of ", InWords(ends.source),
                   ": if it is not, swap the columns of ",
                   coded ? SourceAndTarget() : Option{has_wins ? "wins" : "scores"});
    layout_.Note("games between column ", InWords(ends.source), " and ", InWords(ends.target));
    if (results.size() == 2) {
      Used(results[0], has_wins ? "wins of the first" : "first scores");
      Used(results[1], has_wins ? "wins of the second" : "second scores");
      if (!has_wins)
        layout_.tip = Message("Each row is one game: if the columns count wins, pass ",
                              Option{"wins"}, " instead");
      return;
    }
    Used(results[0], "results");
    layout_.referee->CollectCodes(sample_.rows);
    if (!coded) return;
    if (const auto draws = DrawColumn(sample_))
      layout_.Warn("The draws in column ", InWords(*draws),
                   " are ignored: if each player has a column of wins, pass those to ",
                   Option{"scores"});
  }

  void DescribeEnds() {
    const auto [source, target] = layout_.ends;
    if (source != 0 || target != 1)
      layout_.Note("edges from column ", InWords(source), " to ", InWords(target));
    const Meaning from = MeaningAt(source);
    const Meaning to = MeaningAt(target);
    if (from == Meaning::kTarget && to == Meaning::kSource && !options_.reverse &&
        !AsksForEnds(options_)) {
      layout_.Warn("Edges follow the order of the columns, from ", InWords(source), " to ",
                   InWords(target), ": pass ", Option::On("reverse"), " to turn them");
    } else if ((options_.reverse ? to : from) == Meaning::kHigher) {
      layout_.Warn("Edges point from low rank to high, so ",
                   InWords(options_.reverse ? target : source),
                   " ranks lowest here: ", options_.reverse ? "leave out " : "pass ",
                   Option::On("reverse"), " to put it on top");
    }
  }

  void RemarkOnUnusedColumns() {
    const std::vector<std::size_t> unused = FreeColumns([&](std::size_t c) {
      const bool has_weights = c == layout_.value && AsksForWeights(options_);
      return profile_[c].filled > 0 && !profile_[c].counts_rows && !has_weights;
    });
    std::optional<Message> hint = HintOfResults(sample_, profile_, layout_.ends, unused);
    if (!hint) hint = HintOfFurtherVertices(sample_, profile_, layout_.ends, unused);
    if (hint) return layout_.Warn(*hint);
    const auto is_named = [&](std::size_t c) {
      return c != layout_.value && !sample_.NameOf(c).empty();
    };
    if (MeaningAt(layout_.ends.source) == Meaning::kUnknown &&
        std::ranges::any_of(unused, is_named))
      layout_.tip = Message("If the ignored columns say who won, pass ", HowToReadResults());
  }

  std::size_t TimeColumn(const TimeFilter& filter) const {
    if (!filter.column_name.empty()) return ChosenColumn(filter.column_name, sample_);
    if (filter.column != 0) return ChosenColumn(absl::StrCat(filter.column), sample_);
    const auto named = FreeColumns([&](std::size_t c) { return MeaningAt(c) == Meaning::kTime; });
    if (named.size() == 1) return named[0];
    const auto timed = FreeColumns([&](std::size_t c) {
      return profile_[c].kind == FieldKind::kDate || profile_[c].unix_times();
    });
    if (timed.size() == 1) return timed[0];
    if (profile_.width() == 3 && IsFree(2) &&
        (sample_.NameOf(2).empty() || MeaningAt(2) == Meaning::kUnknown))
      return 2;
    RefuseUnclearTime();
  }

  [[noreturn]] void RefuseUnclearTime() const {
    Refuse(0, "it is unclear which column holds the time. If there is one, choose it with ",
           Option{"time_column"}, ".", ListOfColumns(sample_));
  }

  // The one called weight; else those such as count and amount; else those such as EdgeWeight.
  std::vector<std::size_t> ColumnsCalledWeights() const {
    const auto word = [&](std::size_t c) { return ColumnWord(sample_.NameOf(c)); };
    auto columns = FreeColumns([&](std::size_t c) { return word(c) == "weight"; });
    if (!columns.empty()) return {columns[0]};
    columns = FreeColumns([&](std::size_t c) { return MeaningAt(c) == Meaning::kWeight; });
    if (!columns.empty()) return columns;
    return FreeColumns([&](std::size_t c) {
      return word(c).ends_with("weight") || (Has(word(c), "weight") && IsNumeric(profile_[c].kind));
    });
  }

  void FindWeights() {
    std::vector<std::size_t> columns = ColumnsCalledWeights();
    if (WeightIsDictKey())
      layout_.value_key = options_.weight_column;
    else if (!options_.weight_column.empty())
      columns = {ChosenColumn(options_.weight_column, sample_)};
    if (columns.empty() && layout_.referee) return;
    if (columns.empty() && layout_.header.empty() && IsFree(2)) columns = {2};
    if (columns.empty() && profile_.width() < 3)
      Refuse(0, "there is no column of weights. To count repeated rows, pass ",
             Option::On("keep_repeats"), " instead");
    if (columns.size() != 1)
      Refuse(0,
             "the weights are ambiguous: it is unclear which column holds them. Choose one with ",
             Option{"weight"}, ".", ListOfColumns(sample_));
    if (layout_.time == columns[0] && options_.time_filter->column == 0 &&
        options_.time_filter->column_name.empty())
      RefuseUnclearTime();
    layout_.value = Used(columns[0], "weights");
    if (options_.weight_column.empty() && profile_[columns[0]].unix_times())
      layout_.Warn("The weights look like Unix times: to count repeated rows instead, pass ",
                   Option::On("keep_repeats"), " without ", Option::On("weighted"));
  }

  void FindIgnoredWeights() {
    const std::vector<std::size_t> named =
        layout_.header.empty() ? std::vector<std::size_t>() : ColumnsCalledWeights();
    if (layout_.referee) {
      if (named.size() == 1)
        layout_.Warn("Each row is one game: to weigh it by column ", InWords(named[0]), ", pass ",
                     Option::On("weighted"));
    } else if (!named.empty()) {
      layout_.value = named[0];
    } else if (layout_.header.empty() && IsFree(2) &&
               (HasDicts() || (IsNumeric(profile_[2].kind) && !profile_[2].unix_times()))) {
      layout_.value = 2;
    }
  }

  void MeasureRows() {
    std::map<std::size_t, std::size_t> widths = {{2, 0}};
    for (const Row& row : sample_.first_rows()) {
      if (++widths[row.width()] > widths[layout_.width]) layout_.width = row.width();
      layout_.integer_names |=
          IsInteger(row[layout_.ends.source]) && IsInteger(row[layout_.ends.target]);
      layout_.numbered |= IsInteger(row[0]) && !StartsLikeComment(row.text);
    }
    layout_.word_names =
        !layout_.integer_names && profile_[layout_.ends.source].kind == FieldKind::kWord;
    layout_.names_are_whole = profile_.OverlapOf(layout_.ends).IsPlain() &&
                              widths[layout_.width] == sample_.first_rows().size();
    if (widths.rbegin()->first > used_)
      layout_.Note(Counted(widths.rbegin()->first - used_, "column") + " ignored");
  }

  const TableSample& sample_;
  Profile profile_;
  const ReadOptions& options_;
  Layout layout_;
  std::size_t used_ = 2;  // columns
};

}  // namespace

Layout DetectLayout(const TableSample& sample, const ReadOptions& options) {
  return LayoutFinder(sample, options).Find();
}

}  // namespace eulerank
