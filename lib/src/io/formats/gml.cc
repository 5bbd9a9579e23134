// Himsolt's GML: nested lists of keys and values, of which graph, node and edge matter here.
#include "io/encoding.h"
#include "io/formats/entities.h"
#include "io/formats/formats.h"
#include "io/formats/node_names.h"

namespace eulerank {
namespace {

std::string GmlText(std::string_view token) {
  return token.starts_with('"') ? WithoutEntities(token.substr(1, token.size() - 2))
                                : std::string(token);
}

class GmlTokens {
 public:
  explicit GmlTokens(std::string_view text) : rest_(text) {}

  std::uint64_t line() const { return line_; }

  // A bracket, a string with its quotes, or a word; empty at the end.
  std::string_view Next() {
    while (!rest_.empty() && (absl::ascii_isspace(rest_[0]) || rest_[0] == '#')) {
      Take(rest_[0] == '#' ? rest_.find_first_of("\r\n") : 1);
    }
    if (rest_.starts_with('[') || rest_.starts_with(']')) return Take(1);
    if (!rest_.starts_with('"')) return Take(rest_.find_first_of(" \t\r\n[]\""));
    const std::size_t close = rest_.find('"', 1);
    if (close == std::string_view::npos)
      Refuse(line_, "a string is never closed: is the file cut off?");
    return Take(close + 1);
  }

  // Calls visit(key, value) up to `end`: the list's closing bracket, or nothing for the whole file.
  // If the value opens a list and `visit` does not return true for having read it, it is skipped.
  template <typename Visit>
  void ForEachPair(std::string_view end, Visit visit) {
    for (std::string_view key = Next(); key != end; key = Next()) {
      const std::string_view value = Next();
      if (value.empty()) Refuse(line_, "the file ends inside a list: it is cut off");
      if ((!absl::ascii_isalpha(key[0]) && key[0] != '_') || value == "]") {
        Refuse(line_, "expected a key and its value, not ", Excerpt(key), " and ", Excerpt(value));
      }
      if (!visit(key, value) && value == "[") SkipList();
    }
  }

 private:
  std::string_view Take(std::size_t size) {
    const std::string_view token = rest_.substr(0, size);
    rest_.remove_prefix(token.size());
    line_ += std::ranges::count(token, '\n');
    return token;
  }

  void SkipList() {
    for (int depth = 1; depth > 0;) {
      const std::string_view token = Next();
      if (token.empty()) Refuse(line_, "the file ends inside a list: it is cut off");
      depth += static_cast<int>(token == "[") - static_cast<int>(token == "]");
      if (depth > kMaxNesting) RefusePastLimit(line_, kMaxNesting, " nested lists");
    }
  }

  std::string_view rest_;
  std::uint64_t line_ = 1;
};

struct GmlLink {
  std::string source;
  std::string target;
  std::string_view value;
  std::optional<bool> directed;
  std::uint64_t line;
};

void SetOnce(std::string& field, std::string_view key, std::string_view value, std::uint64_t line) {
  if (!field.empty()) Refuse(line, Excerpt(key), " is given twice");
  field = GmlText(value);
}

GmlLink ReadGmlLink(GmlTokens& tokens, const std::string& weight) {
  GmlLink link{.line = tokens.line()};
  tokens.ForEachPair("]", [&](std::string_view key, std::string_view value) {
    if (value == "[") return false;
    if (key == "source") SetOnce(link.source, key, value, tokens.line());
    if (key == "target") SetOnce(link.target, key, value, tokens.line());
    if (key == "directed") link.directed = GmlText(value) == "1";
    if (weight.empty() ? key == "weight" || (key == "value" && link.value.empty()) : key == weight)
      link.value = value.starts_with('"') ? value.substr(1, value.size() - 2) : value;
    return false;
  });
  return link;
}

void ReadGmlNode(GmlTokens& tokens, NodeNames& names) {
  const std::uint64_t line = tokens.line();
  std::string id;
  tokens.ForEachPair("]", [&](std::string_view key, std::string_view value) {
    if (value == "[") return false;
    if (key == "id") SetOnce(id, key, value, tokens.line());
    names.Set(key, GmlText(value));
    return false;
  });
  names.Add(id, line);
}

void ReadGmlGraph(GmlTokens& tokens, const ReadOptions& options, EdgeCollector& edges) {
  const std::uint64_t graph_line = tokens.line();
  bool directed = false;
  NodeNames names(options);
  std::vector<GmlLink> links;
  tokens.ForEachPair("]", [&](std::string_view key, std::string_view value) {
    if (key == "directed") directed = value == "1";
    if (value != "[" || (key != "node" && key != "edge")) return false;
    key == "edge" ? links.push_back(ReadGmlLink(tokens, options.weight_column))
                  : ReadGmlNode(tokens, names);
    return true;
  });

  names.Declare("label", edges);
  const char* evidence = directed ? "its edges say 'directed 0'" : "it lacks 'directed 1'";
  for (const auto& [source, target, value, is_directed, line] : links) {
    edges.Add(names.KeyOf(source, line), names.KeyOf(target, line), {value, line});
    if (!is_directed.value_or(directed)) edges.MarkUndirected(graph_line, evidence);
  }
}

}  // namespace

bool StartsLikeGml(std::string_view start) try {
  constexpr int kMostPairsBefore = 20;
  GmlTokens tokens(start);
  for (int pair = 0; pair < kMostPairsBefore; ++pair) {
    const std::string_view key = tokens.Next();
    const std::string_view value = tokens.Next();
    if (value == "[") return key == "graph";
    if (value.empty() || absl::ascii_isalpha(value[0])) return false;  // a table's header or row
  }
  return false;
} catch (const ReadError&) {
  return false;
}

void ReadGml(ByteStream& stream, const ReadOptions& options, EdgeCollector& edges) {
  edges.notes.insert(edges.notes.begin(), "GML");
  const std::string text = ReadWholeText(stream, edges.notes);
  GmlTokens tokens(text);
  bool found = false;
  tokens.ForEachPair("", [&](std::string_view key, std::string_view value) {
    if (key != "graph" || value != "[") return false;
    if (found) RefuseSecondGraph(tokens.line());
    ReadGmlGraph(tokens, options, edges);
    return found = true;
  });
  if (!found) Refuse(0, "there is no 'graph [' in it");
}

}  // namespace eulerank
