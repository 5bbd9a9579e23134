#include "io/options.h"

#include <map>

#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "io/rows.h"

namespace eulerank {
namespace {

template <typename T>
ReadOption::Field FieldOf(T ReadOptions::*member, int words = std::is_same_v<T, bool> ? 0 : 1) {
  return {
      words, false, std::is_same_v<T, std::vector<std::string>>,
      [=](const ReadOptions& from) { return from.*member == T() ? OptionValue() : from.*member; },
      [=](ReadOptions& to, const OptionValue& value) { to.*member = std::get<T>(value); }};
}

template <typename T>
ReadOption::Field FieldOf(std::optional<T> ReadOptions::*member) {
  constexpr bool kIsSwitch = std::is_same_v<T, bool>;
  using Stored = std::conditional_t<kIsSwitch, bool, int>;
  return {kIsSwitch ? 0 : 1, kIsSwitch, false,
          [=](const ReadOptions& from) {
            return from.*member ? static_cast<Stored>(*(from.*member)) : OptionValue();
          },
          [=](ReadOptions& to, const OptionValue& value) {
            to.*member = static_cast<T>(std::get<Stored>(value));
          }};
}

}  // namespace

Option ReadOption::Mentioned() const { return field.words == 0 ? Option::On(name) : Option{name}; }

absl::Status ReadOption::Set(ReadOptions& options, OptionValue value) const {
  static const std::map<std::string, char> kDelimiters = {
      {"tab", '\t'}, {"\\t", '\t'}, {"space", ' '}, {"comma", ','}, {"semicolon", ';'}};
  const auto refusal = [](const std::string& what) {
    return absl::InvalidArgumentError("give " + what);
  };
  if (field.is_list) {
    if (const auto* word = std::get_if<std::string>(&value)) value = SplitLine(*word, ',').fields;
    const std::size_t items = std::get<std::vector<std::string>>(value).size();
    if (field.words == 2 && items != 2) return refusal("two columns");
    if (items < 2 || items > 3) return refusal("two or three values, as in FIRST,SECOND,DRAW");
  } else if (!choices.empty()) {
    const std::vector<std::string> known = absl::StrSplit(choices, '|');
    const auto choice = std::ranges::find(known, Lowered(std::get<std::string>(value)));
    if (choice == known.end()) return refusal("one of " + absl::StrJoin(known, ", "));
    value = static_cast<int>(choice - known.begin());
  } else if (name == "delimiter") {
    const std::string word = std::get<std::string>(value);
    if (word.size() != 1 && !kDelimiters.contains(word)) return refusal(help);
    value = int{word.size() == 1 ? word[0] : kDelimiters.at(word)};
  }
  field.put(options, value);
  return absl::OkStatus();
}

const std::vector<ReadOption>& ReadOptionTable() {
  using enum Format;
  using O = ReadOptions;
  using Scope = ReadOption::Scope;
  static const Scope any;
  static const Scope tables = {"edge lists, CSV and TSV", {kEdgeList, kCsv, kTsv}};
  static const Scope text = {"tables", {kEdgeList, kCsv, kTsv, kMatrix, kSif, kAdjacencyList}};
  static const Scope markup = {"GML, GraphML and DOT", {kGml, kGraphMl, kDot}};
  static const Scope named = {{"columns and attributes: pass ", Option::On("weighted")},
                              {kEdgeList, kCsv, kTsv, kGml, kGraphMl, kDot}};
  static const std::vector<ReadOption> table = {
      {"format", "format", FieldOf(&O::format),
       "Read the file as this format, whatever its content suggests", any,
       "edges|csv|tsv|mtx|pajek|gml|graphml|matrix|sif|dimacs|adjlist|metis|dot"},
      {"delimiter", "delimiter", FieldOf(&O::delimiter),
       "tab, space, comma, semicolon or one character", text},
      {"header", "header", FieldOf(&O::header), "Whether the first row names the columns", tables},
      {"source", "source_column", FieldOf(&O::source_column),
       "The column of sources: its name, or its number from 1", tables},
      {"target", "target_column", FieldOf(&O::target_column), "The column of targets", tables},
      {"reverse", "reverse", FieldOf(&O::reverse), "Reverse every edge"},
      {"weighted", "weighted", FieldOf(&O::weighted), "Use the file's own weights; repeats add up"},
      {"weight", "weight_column", FieldOf(&O::weight_column),
       "Use the weights in this column or attribute", named},
      {"keep_repeats", "keep_repeats", FieldOf(&O::keep_repeats), "Keep repeats as parallel edges"},
      {"as_directed", "as_directed", FieldOf(&O::as_directed), "Take undirected edges as directed"},
      {"skip_missing", "skip_missing", FieldOf(&O::skip_missing),
       "Leave out rows that lack a source, a target or a result"},
      {"names", "name_attribute", FieldOf(&O::name_attribute),
       "GML, GraphML and DOT: name the vertices by this attribute", markup},
      {"winner", "winner", FieldOf(&O::winner_column),
       "Each row is a game, and this column says who won it", tables},
      {"codes", "codes", FieldOf(&O::winner_codes),
       "FIRST,SECOND[,DRAW]: what the winner's column has for the source, the target and a draw",
       tables},
      {"scores", "scores", FieldOf(&O::score_columns, 2),
       "Each row is a game, and these columns have the source's score and the target's", tables},
      {"wins", "wins", FieldOf(&O::win_columns, 2),
       "These columns count the source's wins over the target, and the target's over the source",
       tables},
      {"draws", "draws", FieldOf(&O::draws),
       "Leave a draw out (the default), or make it an edge each way", tables, "skip|mutual"},
      {"decimal_mark", "decimal_mark", FieldOf(&O::decimal_mark),
       "The decimal mark of weights and scores. The other mark then separates thousands", any,
       "point|comma"},
      {"sheet", "sheet", FieldOf(&O::sheet), "A workbook's sheet: its name, or its number from 1"},
  };
  return table;
}

}  // namespace eulerank
