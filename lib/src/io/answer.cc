#include "io/answer.h"

#include <algorithm>
#include <array>
#include <utility>

#include "io/edge_collector.h"
#include "io/read_error.h"
#include "io/table/fields.h"
#include "io/table/header_words.h"
#include "io/table/sample.h"
#include "io/text.h"

namespace eulerank {
namespace {

// A column headed so has what is not kept, and would be read as its opposite.
constexpr std::array kWordsForTheRest = {"removed", "remove", "deleted",  "dropped",
                                         "cut",     "dag",    "residual", "slack"};

class AnswerTable {
 public:
  AnswerTable(const NamedGraph& input, std::string_view text)
      : input_(input), scanner_(text, SampleTable(text, {}).delimiter), edges_(input) {}

  Solution Read() {
    Row row;
    bool has_row = NextRow(row);
    if (has_row && IsHeader(row)) {
      const Row header = row;
      has_row = NextRow(row);
      ReadHeader(header, has_row);
    }
    for (; has_row; has_row = NextRow(row)) {
      if (!columns_.empty()) Rearrange(row);
      TakeAnswerRow(row, edges_);
    }
    return edges_.TakeSolution();
  }

 private:
  bool IsVertex(const std::string& field) const { return input_.names.Find(field).has_value(); }

  bool IsWord(const std::string& field) const {
    return !IsVertex(field) && KindOf(field) == FieldKind::kWord;
  }

  bool StartsWithEdge(const Row& row) const {
    return row.fields.size() >= 2 && IsVertex(row.fields[0]) && IsVertex(row.fields[1]);
  }

  bool IsHeader(const Row& row) const {
    return (IsWord(row.fields[0]) && IsWord(row.fields[1])) ||
           (!StartsWithEdge(row) && CertainPair(row));
  }

  // The next that is neither empty nor a comment. It has two fields or more.
  bool NextRow(Row& row) {
    while (!scanner_.rest().empty()) {
      if (const std::string_view line = Trimmed(scanner_.PeekLine());
          StartsLikeComment(line) && !MayBeName(line)) {
        scanner_.SkipLine();
        continue;
      }
      if (!scanner_.Next(row)) Refuse(scanner_.line(), "a quote is never closed");
      // Programs mix tabs and spaces.
      if (Row words; !StartsWithEdge(row) && RowScanner(row.text, kBlanks, row.line).Next(words) &&
                     StartsWithEdge(words)) {
        row = std::move(words);
      }
      row.fields.resize(row.width());
      if (row.fields.empty() || (StartsLikeComment(Trimmed(row.text)) && !IsVertex(row.fields[0])))
        continue;
      if (row.fields.size() >= 2) return true;
      Refuse(row.line, "the row ", Excerpt(row.text), " needs a source and a target");
    }
    return false;
  }

  void ReadHeader(const Row& header, bool has_rows) {
    // Alone in a file, two unknown words are more likely a program's complaint than an empty
    // answer.
    if (!has_rows && NamedPairs(header).empty()) {
      Refuse(header.line, Excerpt(header.text),
             " is neither an edge nor a header that names its ends");
    }
    const ColumnPair ends = CertainPair(header).value_or(ColumnPair());
    columns_ = {ends.source, ends.target};
    width_ = header.fields.size();
    for (std::size_t c = 0; c < width_; ++c) {
      const std::string& name = header.fields[c];
      const Meaning meaning = MeaningOf(name);
      // pandas leaves its index, which comes first, without a name.
      const bool is_index = meaning == Meaning::kIndex && (c == 0 || !ColumnWord(name).empty());
      if (ends.Has(c) || is_index || meaning == Meaning::kTime) continue;
      columns_.push_back(c);
      if (std::ranges::count(kWordsForTheRest, ColumnWord(name)) > 0) {
        Refuse(header.line, "the column ", Excerpt(name),
               " seems to say what is left out, but an answer must list what is kept");
      }
      if (ColumnWord(name) == "weight" && HasIgnoredWeights()) {
        Refuse(header.line,
               "the answer has weights, but the graph was read without: pass --weighted, or take "
               "that column out");
      }
    }
  }

  // Fields past the header's end stay, as amounts.
  void Rearrange(Row& row) const {
    std::vector<std::string> given = std::exchange(row.fields, {});
    given.resize(std::max(given.size(), width_));
    for (const std::size_t c : columns_) row.fields.push_back(std::move(given[c]));
    for (std::size_t c = width_; c < given.size(); ++c) row.fields.push_back(std::move(given[c]));
  }

  bool HasIgnoredWeights() const {
    return std::ranges::any_of(input_.warnings, [](const std::string& warning) {
      return warning.starts_with(kWeightsAreIgnored);
    });
  }

  const NamedGraph& input_;
  RowScanner scanner_;
  ListedEdges edges_;
  std::size_t width_ = 0;             // of the header
  std::vector<std::size_t> columns_;  // by the header: the source, the target and any amounts
};

}  // namespace

Solution ParseAnswer(const NamedGraph& input, std::string_view text) {
  return AnswerTable(input, text).Read();
}

void TakeAnswerRow(Row& row, ListedEdges& edges) {
  std::vector<std::string>& fields = row.fields;
  const auto says_nothing = [](const std::string& field) {
    return field == "{}" || KindOf(field) == FieldKind::kDate;
  };
  const auto comment = std::find(fields.begin() + 2, fields.end(), "#");
  fields.erase(std::remove_if(fields.begin() + 2, comment, says_nothing), fields.end());
  edges.Take(row, /*kept=*/true);
}

}  // namespace eulerank
