#include "io/answer.h"

#include <utility>

#include "graph/edge_lookup.h"
#include "io/table/fields.h"
#include "io/table/header_words.h"
#include "io/table/sample.h"
#include "io/text.h"
#include "io/weights.h"

namespace eulerank {
namespace {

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
  bool IsVertex(std::string_view field) const { return input_.names.Find(field).has_value(); }

  bool IsWord(const std::string& field) const {
    return !IsVertex(field) && KindOf(field) == FieldKind::kWord;
  }

  bool StartsWithEdge(const Row& row) const { return IsVertex(row[0]) && IsVertex(row[1]); }

  bool IsHeader(const Row& row) const {
    return (IsWord(row.fields[0]) && IsWord(row.fields[1])) ||
           (!StartsWithEdge(row) && CertainPair(row));
  }

  // The next that is neither empty nor a comment. It has two fields or more.
  bool NextRow(Row& row) {
    while (!scanner_.rest().empty()) {
      if (const std::string_view line = scanner_.PeekComment(); !line.empty() && !MayBeName(line)) {
        scanner_.SkipLine();
        continue;
      }
      if (!scanner_.Next(row)) Refuse(scanner_.line(), "a quote is never closed");
      // Programs mix tabs and spaces.
      if (!StartsWithEdge(row) && StartsWithEdge(SplitLine(row.text, kBlanks)))
        row = SplitLine(row.text, kBlanks, row.line);
      row.fields.resize(row.width());
      if (row.fields.empty() || (StartsLikeComment(Trimmed(row.text)) && !IsVertex(row.fields[0])))
        continue;
      if (row.fields.size() >= 2) return true;
      RefuseRow(row, "needs a source and a target");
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
      if (IsOneOf(ColumnWord(name),
                  {"removed", "remove", "deleted", "dropped", "cut", "dag", "residual", "slack"})) {
        Refuse(header.line, "the column ", Excerpt(name),
               " seems to say what is left out, but an answer must list what is kept");
      }
      if (ColumnWord(name) == "weight" && input_.has_ignored_weights) {
        Refuse(header.line, "the answer has weights, but the graph was read without: pass ",
               Option::On("weighted"), ", or take that column out");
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

  const NamedGraph& input_;
  RowScanner scanner_;
  ListedEdges edges_;
  std::size_t width_ = 0;             // of the header
  std::vector<std::size_t> columns_;  // by the header: the source, the target and any amounts
};

}  // namespace

Vertex VertexInField(const NamedGraph& input, const Row& row, std::size_t field) {
  const std::optional<Vertex> v = input.names.Find(row.fields[field]);
  if (v && *v < input.graph.vertex_count()) return *v;
  Refuse(row.line, "the graph has no vertex ", Excerpt(row.fields[field]));
}

ListedEdges::ListedEdges(const NamedGraph& input) : input_(input), graph_(input.graph) {
  for (EdgeId e = 0; e < graph_.edge_count(); ++e) left_.push_back(graph_.weight(e));
  solution_ = {.eulerian = EdgeSet(left_.size()), .exact = true};
  if (graph_.weighted()) solution_.kept_weight.resize(left_.size());
}

void ListedEdges::Take(const Row& row, bool kept) {
  const EdgeId e = FreeEdge(row);
  const Weight amount = row.fields.size() > 2 ? AmountIn(row, 2, e) : graph_.weight(e);
  for (std::size_t field = 3; field < row.fields.size(); ++field) {
    if (AmountIn(row, field, e) == amount) continue;
    RefuseRow(row, "has two amounts: take out the column that is not the amount kept");
  }
  if (amount > left_[e]) {
    RefuseRow(row, "takes the edge past its weight of ", input_.unit.Text(graph_.weight(e)),
              graph_.weighted() ? ""
                                : ". The graph was read without weights: if that column is not the "
                                  "amount kept, take it out");
  }
  if (kept && amount > 0) solution_.eulerian[e] = 1;
  if (kept && graph_.weighted()) solution_.kept_weight[e] += amount;
  left_[e] -= graph_.weighted() ? amount : 1;
}

// Parallel edges are taken from the left.
EdgeId ListedEdges::FreeEdge(const Row& row) const {
  const Vertex u = VertexInField(input_, row, 0);
  const Vertex v = VertexInField(input_, row, 1);
  const auto [first, last] = EdgesBetween(graph_, u, v);
  const EdgeId free =
      std::upper_bound(left_.begin() + first, left_.begin() + last, 0) - left_.begin();
  if (free < last) return free;
  if (first < last) Refuse(row.line, "the edge ", Excerpt(row.text), " is listed too often");
  Refuse(row.line, "the edge ", Excerpt(row.text), " is not in the graph",
         HasEdge(graph_, v, u) ? Message(", but its reverse is: check ", Option::On("reverse"),
                                         " and the order of the columns")
                               : "");
}

Weight ListedEdges::AmountIn(const Row& row, std::size_t field, EdgeId e) const {
  const std::string& text = row.fields[field];
  if (const std::optional<Weight> amount = ExactWeight(text, input_.unit)) return *amount;
  if (Lowered(text) == "true") return graph_.weight(e);
  if (Lowered(text) == "false") return 0;
  Refuse(row.line, "the amount kept must be 0 or a positive multiple of ", input_.unit.Text(1),
         ", not ", Excerpt(text), ". If that column holds something else, take it out");
}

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
