#include "io/table/games.h"

#include <map>
#include <ranges>

#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"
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

bool LooksLikeWinners(const TableSample& sample, const Profile& profile, ColumnPair ends,
                      std::size_t c) {
  const std::string name = ColumnWord(sample.NameOf(c));
  if (name.ends_with("win") && profile[c].most > 2) return false;  // a count
  for (const char* word : {"winner", "result", "outcome", "win", "won", "victor", "wl", "ftr"}) {
    if (name.starts_with("winner") || name.ends_with(word)) return true;
  }
  const Referee referee(sample, ends, {c}, {});
  std::map<std::optional<Result>, std::size_t> rows;
  for (const Row& row : sample.first_rows()) ++rows[referee.WinnerOf(row)];
  // Numbers and truth values are more often weights and attributes.
  return profile[c].kind == FieldKind::kWord &&
         !IsOneOf(Lowered(sample.rows[0][c]), {"true", "false", "yes", "no"}) &&
         rows.contains(Result::kSourceWon) && rows.contains(Result::kTargetWon) &&
         10 * rows[std::nullopt] < sample.first_rows().size();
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
  const std::vector<std::string>& scores = options.score_columns;
  if (!options.winner_column.empty() && !scores.empty())
    Refuse(0, "give ", Option{"winner"}, " or ", Option{"scores"}, ", not both");
  if (!options.winner_column.empty()) return {ChosenColumn(options.winner_column, sample)};
  if (scores.empty()) {
    if (const std::optional<std::size_t> column = DrawColumn(sample)) return {*column};
    Refuse(0, Option{"draws"}, " needs ", Option{"winner"}, ", ", Option{"scores"},
           " or a column called draw");
  }
  if (scores.size() != 2 || ChosenColumn(scores[0], sample) == ChosenColumn(scores[1], sample))
    Refuse(0, Option{"scores"}, " needs two different columns, by name or number.",
           ListOfColumns(sample));
  return {ChosenColumn(scores[0], sample), ChosenColumn(scores[1], sample)};
}

Referee::Referee(const TableSample& sample, ColumnPair players, std::vector<std::size_t> columns,
                 const ReadOptions& options)
    : players_(players),
      columns_(std::move(columns)),
      marks_draws_(options.winner_column.empty()),
      mark_(options.decimal_mark),
      delimiter_(sample.delimiter),
      sides_{ColumnWord(sample.NameOf(players.source)), ColumnWord(sample.NameOf(players.target))} {
  const auto played = [&](const Row& r) { return KindOf(r[columns_[0]]) != FieldKind::kMissing; };
  const auto explained = [&](Spelling spelling) {
    return std::ranges::count_if(
        sample.rows | std::views::filter(played) | std::views::take(kSampleRows),
        [&](const Row& row) { return WinnerOf(row, spelling).has_value(); });
  };
  usual_ = std::ranges::max({kByName, kBySide, kByCode, kByPlace, kBySign}, {}, explained);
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
  if (winner.empty()) return Result::kMissing;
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

Result Referee::Judge(const Row& row) const {
  const std::string_view first = row[columns_[0]];
  if (columns_.size() == 2) {
    const std::string_view second = row[columns_[1]];
    if (KindOf(first) == FieldKind::kMissing || KindOf(second) == FieldKind::kMissing)
      return Result::kMissing;
    return ResultOfScores(ScoreIn({first, row.line}, mark_, delimiter_),
                          ScoreIn({second, row.line}, mark_, delimiter_));
  }
  if (marks_draws_) {
    const std::string mark = Lowered(first);
    if (IsOneOf(mark, {"true", "t", "yes", "1", "1.0"})) return Result::kDraw;
    if (IsOneOf(mark, {"false", "f", "no", "0", "0.0", ""})) return Result::kTargetWon;
    Refuse(row.line, Excerpt(first),
           " does not say whether the game was drawn: write TRUE or FALSE");
  }
  if (const std::optional<Result> result = WinnerOf(row)) return *result;
  Refuse(row.line, "the winner ", Excerpt(first), " is neither ", Excerpt(row[players_.source]),
         " nor ", Excerpt(row[players_.target]),
         ", nor a result such as W, 0, 3-1 or 'tie'. Correct or delete the row, or choose the "
         "players with ",
         SourceAndTarget());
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

std::optional<Message> HintOfResults(const TableSample& sample, const Profile& profile,
                                     ColumnPair ends) {
  const Meaning meaning = MeaningOf(sample.NameOf(ends.source));
  if (meaning == Meaning::kHigher || meaning == Meaning::kLower) {
    const std::optional<std::size_t> c = DrawColumn(sample);
    if (!c) return std::nullopt;
    return Message("Column ", ColumnInWords(sample, *c),
                   " seems to mark draws, which count as wins here: pass ", Option{"draws", "skip"},
                   " to leave them out");
  }
  std::vector<std::size_t> scores;
  for (std::size_t c = 0; c < profile.width(); ++c) {
    if (ends.Has(c)) continue;
    if (LooksLikeWinners(sample, profile, ends, c))
      return Message("Column ", ColumnInWords(sample, c),
                     " looks like a result. Edges ignore who won, unless you pass ",
                     Option{"winner"}, " with that column");
    const std::string name = ColumnWord(sample.NameOf(c));
    const auto has = [&](const char* word) { return Has(name, word); };
    const std::array words = {"score", "goal", "pts", "points", "runs", "win", "loss"};
    const bool beside_another =
        meaning != Meaning::kSource && profile[ends.source].kind == FieldKind::kWord &&
        (profile.Sharing({c, c + 1}) > 0 || profile.Sharing({c - 1, c}) > 0);
    if (IsNumeric(profile[c].kind) && (beside_another || std::ranges::any_of(words, has)))
      scores.push_back(c);
  }
  if (scores.size() >= 2)
    return Message("Two columns look like scores. Edges ignore who won, unless you pass ",
                   Option{"scores"}, " with those columns");
  if (meaning == Meaning::kSide)
    return Message("Edges join the two sides whoever won: to rank by results, pass ",
                   Option{"winner"}, " or ", Option{"scores"});
  return std::nullopt;
}

}  // namespace eulerank
