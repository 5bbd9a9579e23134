// Pajek's networks: *Vertices, then any of *Arcs, *Arcslist, *Matrix, *Edges and *Edgeslist.
#include "absl/container/flat_hash_set.h"
#include "absl/strings/str_replace.h"
#include "io/encoding.h"
#include "io/formats/formats.h"

namespace eulerank {
namespace {

using Words = std::vector<std::string_view>;

// Where a quoted word ends. \" is a quote within it, unless no other follows, as in "C:\".
std::size_t ClosingQuote(std::string_view text) {
  std::size_t close = text.find('"');
  while (close != std::string_view::npos && close > 0 && text[close - 1] == '\\') {
    const bool escaped_backslash = close > 1 && text[close - 2] == '\\';
    const std::size_t next = text.find('"', close + 1);
    if (escaped_backslash || next == std::string_view::npos) break;
    close = next;
  }
  return close;
}

// Quotes group words.
Words PajekWords(std::string_view line) {
  Words words;
  while (!(line = Trimmed(line)).empty()) {
    const bool quoted = line.starts_with('"');
    line.remove_prefix(quoted ? 1 : 0);
    words.push_back(line.substr(0, quoted ? ClosingQuote(line) : line.find_first_of(" \t")));
    line.remove_prefix(std::min(line.size(), words.back().size() + 1));
  }
  return words;
}

class PajekReader {
 public:
  explicit PajekReader(EdgeCollector& edges) : edges_(edges) {}

  void Read(std::string_view text) {
    for (line_ = 1; !text.empty(); ++line_) {
      const std::string_view line = Trimmed(TakeLine(text));
      if (line.empty() || line.starts_with('%')) continue;
      line.starts_with('*') ? StartSection(PajekWords(line)) : TakeRow(PajekWords(line));
    }
    EndSection();
    if (count_line_ == 0) Refuse(0, "there is no *Vertices line");
    if (!has_edge_section_) Refuse(0, "there is no *Arcs line: is the file cut off?");
    WarnOfRelations(relations_, edges_);
    if (Keys().empty()) edges_.DeclareNumbers(count_, count_line_);
  }

 private:
  const std::vector<Key>& Keys() { return keys_ ? *keys_ : keys_.emplace(KeysOfLabels()); }
  Key KeyOf(Key number) { return Keys().empty() ? number : Keys()[number - 1]; }

  // By number. None unless every vertex is listed, with a label of its own.
  std::vector<Key> KeysOfLabels() {
    std::vector<std::string> names(labels_.size() == count_ ? count_ : 0);
    for (const auto& [number, label] : labels_) {
      if (!names.empty())
        names[number - 1] =
            absl::StrReplaceAll(std::string(label), {{"&#34;", "\""}, {"\\\"", "\""}});
    }
    const absl::flat_hash_set<absl::string_view> different(names.begin(), names.end());
    if (different.size() != names.size() || different.contains("") || names.empty()) {
      edges_.Note("vertices named by number, as labels are missing or repeated");
      return {};
    }
    std::vector<Key> keys(names.size());
    for (std::size_t i = 0; i < keys.size(); ++i) edges_.Declare(keys[i] = edges_.KeyOf(names[i]));
    // Stored solutions have labels undecoded and cut at any quote, or numbers if those were not all
    // different.
    const auto former = [](std::string_view label) {
      return std::string(label.substr(0, label.find('"')));
    };
    absl::flat_hash_set<std::string> formers;
    for (const auto& [number, label] : labels_) formers.insert(former(label));
    for (const auto& [number, label] : labels_) {
      std::string name = formers.size() == names.size() ? former(label) : absl::StrCat(number);
      if (name != names[number - 1]) edges_.former_names.emplace_back(name, names[number - 1]);
    }
    return keys;
  }

  bool In(std::initializer_list<std::string_view> names) const { return IsOneOf(section_, names); }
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
    if (keyword == "*vertices" && In({"*partition", "*vector", "*permutation", "*cluster"})) {
      section_ = "values";
      return;
    }
    section_ = keyword;
    cells_ = 0;
    if (In({"*vertices"})) {
      if (count_line_ > 0) RefuseSecondGraph(line_);
      const auto count = words.size() > 1 ? NumberIn<std::uint64_t>(words[1]) : std::nullopt;
      if (!count) Refuse(line_, "*Vertices needs a count");
      if (*count > kMaxVertices)
        RefusePastLimit(line_, kMaxVertices, " vertices: it declares ", *count);
      count_ = *count;
      count_line_ = line_;
    } else if (InEdges()) {
      has_edge_section_ = true;
      relation_ = words.size() > 1 && words[1].starts_with(':') ? words[1] : "";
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

  // A minus before a vertex leaves it the same one, and gives the link the value -1.
  void AddLink(std::string_view source, std::string_view target, std::string_view value) {
    for (std::string_view* end : {&source, &target}) {
      if (!end->starts_with('-')) continue;
      end->remove_prefix(1);
      if (value.empty()) value = "-1";
    }
    edges_.Add(KeyOf(VertexNumber(source)), KeyOf(VertexNumber(target)), {value, line_});
    if (In({"*edges", "*edgeslist"})) edges_.MarkUndirected(line_, "it has *Edges alone");
  }

  void TakeRow(Words words) {
    if (InEdges()) {
      // "2: 1 3" is an arc of the relation ":2".
      const bool own = words.size() > 1 && words[0].ends_with(':');
      const std::string_view relation = own ? words[0].substr(0, words[0].size() - 1) : relation_;
      if (!relation.empty()) relations_.insert((own ? ":" : "") + std::string(relation));
      if (own) words.erase(words.begin());
    }
    if (In({"*vertices"})) {
      labels_.emplace_back(VertexNumber(words[0]), words.size() > 1 ? words[1] : "");
    } else if (In({"*arcs", "*edges"})) {
      if (words.size() < 2) Refuse(line_, "the row is malformed: an arc needs two vertices");
      AddLink(words[0], words[1], words.size() > 2 ? words[2] : "");
    } else if (In({"*arcslist", "*edgeslist"})) {
      for (std::size_t i = 1; i < words.size(); ++i) AddLink(words[0], words[i], "");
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
      edges_.Add(KeyOf(cells_ / count_ + 1), KeyOf(cells_ % count_ + 1), {word, line_});
    ++cells_;
  }

  EdgeCollector& edges_;
  std::uint64_t line_ = 0;
  std::string section_;
  bool has_edge_section_ = false;
  std::uint64_t count_ = 0;
  std::uint64_t count_line_ = 0;
  std::uint64_t cells_ = 0;
  std::vector<std::pair<Key, std::string_view>> labels_;
  std::optional<std::vector<Key>> keys_;  // from the first link on
  std::string_view relation_;             // of the section
  std::set<std::string> relations_;
};

}  // namespace

void ReadPajek(ByteStream& stream, const ReadOptions& /*options*/, EdgeCollector& edges) {
  edges.notes.insert(edges.notes.begin(), "Pajek");
  const std::string text = ReadWholeText(stream, edges.notes);
  PajekReader(edges).Read(text);
}

}  // namespace eulerank
