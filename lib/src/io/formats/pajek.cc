// Pajek's networks: *Vertices, then any of *Arcs, *Arcslist, *Matrix, *Edges and *Edgeslist.
#include <algorithm>

#include "absl/container/flat_hash_set.h"
#include "io/encoding.h"
#include "io/formats/formats.h"
#include "io/read_error.h"
#include "io/text.h"

namespace eulerank {
namespace {

using Words = std::vector<std::string_view>;

// Quotes group words, and know no escapes.
Words PajekWords(std::string_view line) {
  Words words;
  while (!(line = Trimmed(line)).empty()) {
    const bool quoted = line.starts_with('"');
    line.remove_prefix(quoted ? 1 : 0);
    words.push_back(line.substr(0, line.find_first_of(quoted ? "\"" : " \t")));
    line.remove_prefix(std::min(line.size(), words.back().size() + 1));
  }
  return words;
}

class PajekReader {
 public:
  PajekReader(const ReadOptions& options, EdgeCollector& edges)
      : options_(options), edges_(edges) {}

  void Read(std::string_view text) {
    for (line_ = 1; !text.empty(); ++line_) {
      const std::string_view line = Trimmed(TakeLine(text));
      if (line.empty() || line.starts_with('%')) continue;
      line.starts_with('*') ? StartSection(PajekWords(line)) : TakeRow(PajekWords(line));
    }
    EndSection();
    if (count_line_ == 0) Refuse(0, "there is no *Vertices line");
    if (!has_edge_section_) Refuse(0, "there is no *Arcs line: is the file cut off?");

    // Only when every vertex is listed does the file's size vouch for their count.
    std::vector<std::string> labels(labels_.size() == count_ ? count_ : 0);
    for (const auto& [number, label] : labels_) {
      if (!labels.empty()) labels[number - 1] = label;
    }
    const std::vector<Key> keys = KeysOfLabels(labels, edges_);
    const auto key = [&](Key number) { return keys.empty() ? number : keys[number - 1]; };
    for (const Edge& arc : arcs_) edges_.Add(key(arc.source), key(arc.target));
    if (keys.empty()) edges_.DeclareNumbers(count_, count_line_);
  }

 private:
  bool In(std::initializer_list<std::string_view> sections) const {
    return std::ranges::count(sections, section_) > 0;
  }
  bool InEdges() const { return In({"*arcs", "*edges", "*arcslist", "*edgeslist", "*matrix"}); }

  void EndSection() const {
    if (In({"*matrix"}) && cells_ != count_ * count_) {
      Refuse(line_ - 1, "the matrix has ", cells_, " entries, not ", count_ * count_,
             ": is the file cut off?");
    }
  }

  void StartSection(const Words& words) {
    EndSection();
    const std::string keyword = Lowered(words.at(0));
    // A project file lists values for the vertices under a *Vertices line of their own.
    if (keyword == "*vertices" && In({"*partition", "*vector", "*permutation", "*cluster"})) return;
    section_ = keyword;
    cells_ = 0;
    if (In({"*vertices"})) {
      if (count_line_ > 0)
        Refuse(line_,
               "the file is ambiguous: a second network starts here. Save the one that you mean");
      const auto count = words.size() > 1 ? NumberIn<std::uint64_t>(words[1]) : std::nullopt;
      if (!count) Refuse(line_, "*Vertices needs a count");
      if (*count > kMaxVertices)
        RefusePastLimit(line_, kMaxVertices, " vertices: it declares ", *count);
      count_ = *count;
      count_line_ = line_;
    } else if (InEdges()) {
      has_edge_section_ = true;
    } else if (!In({"*network", "*partition", "*vector", "*permutation", "*cluster",
                    "*description"})) {
      Refuse(line_, Excerpt(words[0]), " is not a section of a Pajek network");
    }
  }

  Key VertexNumber(std::string_view word) const {
    const std::optional<Key> number = NumberIn<Key>(word);
    if (number >= 1U && number <= count_) return *number;
    Refuse(line_, Excerpt(word), " is not a vertex: *Vertices declares 1 to ", count_);
  }

  void TakeRow(const Words& words) {
    if (In({"*edges", "*edgeslist"}) && !options_.as_directed)
      RefuseUndirected(line_, "it has *Edges");
    if (In({"*vertices"})) {
      labels_.emplace_back(VertexNumber(words[0]), words.size() > 1 ? words[1] : "");
    } else if (In({"*arcs", "*edges"})) {
      if (words.size() < 2) Refuse(line_, "the row is malformed: an arc needs two vertices");
      arcs_.push_back({VertexNumber(words[0]), VertexNumber(words[1])});
    } else if (In({"*arcslist", "*edgeslist"})) {
      for (std::size_t i = 1; i < words.size(); ++i)
        arcs_.push_back({VertexNumber(words[0]), VertexNumber(words[i])});
    } else if (In({"*matrix"})) {
      std::ranges::for_each(words, [&](std::string_view word) { TakeMatrixEntry(word); });
    } else if (In({"", "*network"})) {
      Refuse(line_, "expected *Vertices");
    }
  }

  void TakeMatrixEntry(std::string_view word) {
    const std::optional<double> value = NumberIn<double>(word);
    if (!value || cells_ >= count_ * count_)
      Refuse(line_, Excerpt(word), " is not an entry of the ", count_, " by ", count_, " matrix");
    if (*value != 0)
      arcs_.push_back(
          {static_cast<Key>(cells_ / count_ + 1), static_cast<Key>(cells_ % count_ + 1)});
    ++cells_;
  }

  const ReadOptions& options_;
  EdgeCollector& edges_;
  std::uint64_t line_ = 0;
  std::string section_;
  bool has_edge_section_ = false;
  std::uint64_t count_ = 0;
  std::uint64_t count_line_ = 0;
  std::uint64_t cells_ = 0;
  std::vector<std::pair<Key, std::string_view>> labels_;
  std::vector<Edge> arcs_;
};

}  // namespace

std::vector<Key> KeysOfLabels(const std::vector<std::string>& labels, EdgeCollector& edges) {
  const absl::flat_hash_set<absl::string_view> different(labels.begin(), labels.end());
  if (different.size() != labels.size() || different.contains("") || labels.empty()) {
    edges.notes.emplace_back("vertices named by number, as labels are missing or repeated");
    return {};
  }
  std::vector<Key> keys;
  keys.reserve(labels.size());
  for (const std::string& label : labels) edges.Declare(keys.emplace_back(edges.KeyOf(label)));
  return keys;
}

void ReadPajek(ByteStream& stream, const ReadOptions& options, EdgeCollector& edges) {
  edges.notes.insert(edges.notes.begin(), "Pajek");
  const std::string text = ReadWholeText(stream, edges.notes);
  PajekReader(options, edges).Read(text);
}

}  // namespace eulerank
