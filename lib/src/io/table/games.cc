#include "io/table/games.h"

#include <functional>
#include <ranges>

#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"
#include "io/name_checks.h"
#include "io/table/columns.h"
#include "io/weights.h"

namespace eulerank {
namespace {

Result ResultOfScores(double source, double target) {
  if (source == target) return Result::kDraw;
  return source > target ? Result::kSourceWon : Result::kTargetWon;
}

// Of "W 2-0", "3-1 (L)", "3:1 (1:0)" or "1/2 - 1/2", what says who won: in lower case.
std::string CodeIn(std::string_view field) {
  const std::string code = Lowered(field);
  for (const absl::string_view word : absl::StrSplit(code, absl::ByAnyChar(" (),"))) {
    if (IsOneOf(std::string(word), {"w", "l", "d", "t"}) && HasAny(code, "0123456789"))
      return std::string(word);
  }
  return absl::StrReplaceAll(code.substr(0, code.find(" (")),
                             {{"–", "-"}, {" - ", "-"}, {" – ", "-"}, {" : ", ":"}});
}

// For the source: 3-1 or 2:3.
std::optional<Result> ResultOfScore(std::string_view code) {
  const std::size_t dash = code.find_first_of("-:");
  const auto source = NumberIn<unsigned>(Trimmed(code.substr(0, dash)));
  const auto target = NumberIn<unsigned>(Trimmed(code.substr(dash + 1)));
  if (!source || !target || dash == std::string_view::npos) return std::nullopt;
  return ResultOfScores(*source, *target);
}

std::optional<Result> ResultOfCode(const std::string& code) {
  if (IsOneOf(code, {"w", "win", "won", "true", "yes", "1", "1.0"})) return Result::kSourceWon;
  const bool lost = IsOneOf(code, {"l", "loss", "lost", "lose", "false", "no", "0", "0.0"});
  return lost ? Result::kTargetWon : ResultOfScore(code);
}

bool IsWordForDraw(const std::string& code) {
  return IsOneOf(code, {"tie", "tied", "draw", "drawn", "d", "t", "x", "=", "0.5", "0,5", "½",
                        "1/2", "1/2-1/2", "½-½", "both_bad"});
}

// "H" or "home" for HomeTeam, "2" for player2, and "Red" for R_fighter.
bool NamesSide(const std::string& word, const std::string& side) {
  if (word.empty() || side.empty()) return false;
  return side.starts_with(word) || side.ends_with(word) ||
         (side[0] == word[0] && IsOneOf(word, {"red", "blue", "white", "black", "home", "away"}));
}

// What tells two headers apart: h and a of FTHG and FTAG, home and away of HomeTeam and AwayTeam.
std::array<std::string, 2> OwnParts(std::string a, std::string b) {
  for (; !a.empty() && b.ends_with(a.back()); a.pop_back()) b.pop_back();
  const auto [rest_of_a, rest_of_b] = std::ranges::mismatch(a, b);
  return {{{rest_of_a, a.end()}, {rest_of_b, b.end()}}};
}

bool NamesPlayer(const std::string& word, const std::string& own) {
  if (word.empty() || own.empty()) return false;
  return own.size() > 1 ? own.starts_with(word) || Has(word, own)
                        : word.ends_with(own) || NamesSide(word, own);
}

// Each program spells numbers and truth values in its own way: 1 and 1.0, TRUE and True.
bool IsSameCode(std::string_view a, std::string_view b) {
  if (const std::optional<double> number = ValueIn(a)) return number == ValueIn(b);
  return IsOneOf(Lowered(a), {"true", "false"}) ? Lowered(a) == Lowered(b) : a == b;
}

void CheckCodes(const std::vector<std::string>& codes) {
  const auto is_unique = [&](const std::string& code) {
    return std::ranges::count_if(codes, std::bind_front(IsSameCode, code)) == 1;
  };
  if (codes.size() < 2 || codes.size() > 3 || !std::ranges::all_of(codes, is_unique))
    Refuse(0, Option{"codes"}, " needs two or three different values");
}

void CheckOptionsOfGames(const ReadOptions& options) {
  const bool has_winner = !options.winner_column.empty();
  const bool has_wins = !options.win_columns.empty();
  if (int{has_winner} + int{has_wins} + int{!options.score_columns.empty()} > 1)
    Refuse(0, "give only one of ", Option{"winner"}, ", ", Option{"scores"}, " and ",
           Option{"wins"});
  if (has_wins && (options.draws || !options.weight_column.empty()))
    Refuse(0, Option{options.draws ? "draws" : "weight"}, " does not apply to ", Option{"wins"},
           ", whose counts are the weights. A draw may count as half a win for each");
  if (options.winner_codes.empty()) return;
  if (!has_winner)
    Refuse(0, Option{"codes"}, " needs ", Option{"winner"}, ", the column that has them");
  CheckCodes(options.winner_codes);
}

}  // namespace

std::optional<std::size_t> DrawColumn(const TableSample& sample) {
  for (std::size_t c = 0; sample.header && c < sample.header->width(); ++c) {
    if (IsOneOf(ColumnWord(sample.NameOf(c)),
                {"draw", "tie", "tied", "drawn", "isdraw", "istie", "winnertie"}))
      return c;
  }
  return std::nullopt;
}

std::vector<std::size_t> ResultColumns(const TableSample& sample, const ReadOptions& options) {
  CheckOptionsOfGames(options);
  if (!options.winner_column.empty()) return {ChosenColumn(options.winner_column, sample)};
  const bool has_wins = !options.win_columns.empty();
  const std::vector<std::string>& pair = has_wins ? options.win_columns : options.score_columns;
  if (pair.empty()) {
    if (const std::optional<std::size_t> column = DrawColumn(sample)) return {*column};
    Refuse(0, Option{"draws"}, " needs ", Option{"winner"}, ", ", Option{"scores"},
           " or a column called draw");
  }
  if (pair.size() != 2 || ChosenColumn(pair[0], sample) == ChosenColumn(pair[1], sample))
    Refuse(0, Option{has_wins ? "wins" : "scores"},
           " needs two different columns, by name or number.", ListOfColumns(sample));
  return {ChosenColumn(pair[0], sample), ChosenColumn(pair[1], sample)};
}

Message HowToGiveCodes(const TableSample& sample, ColumnPair players) {
  return {"pass ",
          Option{"codes"},
          " with the values that mean a win for column ",
          ColumnInWords(sample, players.source),
          ", a win for column ",
          ColumnInWords(sample, players.target),
          " and a draw, in that order"};
}

Referee::Referee(const TableSample& sample, ColumnPair players, std::vector<std::size_t> columns,
                 const ReadOptions& options)
    : players_(players),
      columns_(std::move(columns)),
      marks_draws_(options.winner_column.empty()),
      codes_(options.winner_codes),
      mark_(options.decimal_mark),
      delimiter_(sample.delimiter),
      sides_{ColumnWord(sample.NameOf(players.source)), ColumnWord(sample.NameOf(players.target))} {
  LearnSpelling(sample.rows);
}

void Referee::LearnSpelling(absl::Span<const Row> rows) {
  const auto played = [&](const Row& row) { return WasPlayed(row); };
  const auto explained = [&](Spelling spelling) {
    return std::ranges::count_if(
        rows | std::views::filter(played) | std::views::take(kSampleRows),
        [&](const Row& row) { return WinnerOf(row, spelling).has_value(); });
  };
  usual_ = std::ranges::max({kByName, kBySide, kByCode, kByPlace, kBySign}, {}, explained);
}

void Referee::CollectCodes(absl::Span<const Row> rows) {
  for (const Row& row : rows) {
    if (WasPlayed(row) && !WinnerOf(row, kByName)) codes_found_.emplace(row[columns_[0]]);
  }
}

bool Referee::WasPlayed(const Row& row) const {
  return KindOf(row[columns_[0]]) != FieldKind::kMissing;
}

bool Referee::GoesByConvention(const Row& row) const {
  return !marks_draws_ && codes_.empty() && usual_ != kByName && ValueIn(row[columns_[0]]);
}

std::optional<Result> Referee::WinnerOf(const Row& row, Spelling spelling) const {
  const std::string_view winner = row[columns_[0]];
  if (spelling == kByCode) return ResultOfCode(CodeIn(winner));
  if (spelling == kBySign && winner == "0") return Result::kDraw;
  // A column of ids that has gaps is often written as floats.
  const std::string_view id = winner.substr(0, winner.size() - (winner.ends_with(".0") ? 2 : 0));
  const auto won = [&](int side, std::string_view player) {
    if (spelling > kByCode) return id == std::array{"1", spelling == kBySign ? "-1" : "2"}.at(side);
    return spelling == kByName ? winner == player || id == player
                               : NamesSide(ColumnWord(id), sides_.at(side)) && id[0] != '-';
  };
  const bool source = won(0, row[players_.source]);
  const bool target = won(1, row[players_.target]);
  if (source == target && (!source || spelling == kBySide)) return std::nullopt;
  return source ? Result::kSourceWon : Result::kTargetWon;
}

std::optional<Result> Referee::WinnerOf(const Row& row) const {
  const std::string_view winner = row[columns_[0]];
  const auto code = std::ranges::find_if(codes_, std::bind_front(IsSameCode, winner));
  if (code != codes_.end()) return static_cast<Result>(code - codes_.begin());
  if (winner.empty()) return Result::kMissing;
  if (!codes_.empty())
    return IsMissingMark(winner) ? std::optional(Result::kMissing) : std::nullopt;
  if (const std::optional<Result> result = WinnerOf(row, usual_)) return result;
  if (IsWordForDraw(CodeIn(winner))) return Result::kDraw;
  if (IsMissingMark(winner) || IsOneOf(Lowered(winner), {"no result", "no contest", "nc", "*"}))
    return Result::kMissing;
  // Among ids, 1 is a player and no code; and among names, a letter is no side.
  if (winner.size() == 1 || ValueIn(winner)) return std::nullopt;
  for (const Spelling spelling : {kByName, kByCode, kBySide}) {
    if (const std::optional<Result> result = WinnerOf(row, spelling)) return result;
  }
  return std::nullopt;
}

std::optional<Result> Referee::Judge(const Row& row) const {
  const std::string_view first = row[columns_[0]];
  if (columns_.size() == 2) {
    const std::string_view second = row[columns_[1]];
    if (KindOf(first) == FieldKind::kMissing || KindOf(second) == FieldKind::kMissing)
      return Result::kMissing;
    return ResultOfScores(TallyIn("score", {first, row.line}, mark_, delimiter_),
                          TallyIn("score", {second, row.line}, mark_, delimiter_));
  }
  if (marks_draws_) {
    const std::string mark = Lowered(first);
    if (IsOneOf(mark, {"true", "t", "yes", "1", "1.0"})) return Result::kDraw;
    if (IsOneOf(mark, {"false", "f", "no", "0", "0.0", ""})) return Result::kTargetWon;
    Refuse(row.line, Excerpt(first),
           " does not say whether the game was drawn: write TRUE or FALSE");
  }
  return WinnerOf(row);
}

Message Referee::FaultOfWinner(const Row& row, const Message& how_to_give_codes) const {
  constexpr std::size_t kMostShown = 8;
  const std::string_view winner = row[columns_[0]];
  std::vector<std::string> found = {Excerpt(winner)};
  for (const std::string& code : codes_found_) {
    if (code != winner) found.push_back(Excerpt(code));
  }
  const std::string list = SomeOf(found, kMostShown);
  const Message fault =
      codes_.empty() ? Message("neither ", Excerpt(row[players_.source]), " nor ",
                               Excerpt(row[players_.target]), ". If the column has codes (", list,
                               "), ", how_to_give_codes,
                               ". If it has names, correct the row, or choose the players with ",
                               SourceAndTarget())
                     : Message("not among the ", Option{"codes"}, ". The column has ", list,
                               ". Correct the row, or ", how_to_give_codes);
  return {"the winner ", Excerpt(winner), " is ", fault};
}

Crossing CrossingOf(const TableSample& sample, ColumnPair players,
                    const std::vector<std::size_t>& results) {
  const auto word = [&](std::size_t c) { return ColumnWord(sample.NameOf(c)); };
  const std::array sides = OwnParts(word(players.source), word(players.target));
  const auto lean = [&](const std::string& result) {
    return int{NamesPlayer(result, sides[1])} - int{NamesPlayer(result, sides[0])};
  };
  const auto is_score = [&](const Row& row) {
    return ResultOfScore(CodeIn(row[results[0]])).has_value();
  };
  const auto [first, second] = OwnParts(word(results.front()), word(results.back()));
  int leaning = lean(first) - lean(second);
  if (results.size() == 1 && word(results[0]).size() > 1)
    leaning = lean(absl::StrReplaceAll(word(results[0]),
                                       {{"winner", ""}, {"wins", ""}, {"win", ""}, {"won", ""}}));
  if (leaning == 0 && std::ranges::any_of(sample.first_rows(), is_score)) leaning = lean("white");
  if (leaning != 0) return leaning > 0 ? Crossing::kByHeader : Crossing::kNone;
  const bool differ = (players.source > players.target) != (results.front() > results.back());
  return differ ? Crossing::kByOrder : Crossing::kNone;
}

}  // namespace eulerank
