#include "io/table/header_words.h"

#include <algorithm>
#include <array>
#include <map>
#include <set>

#include "io/text.h"

namespace eulerank {
namespace {

constexpr std::size_t kMostNamedColumns = 300;

enum class Ends {
  kDirected,
  kRoles,   // directed, but as the first two columns they go in order, as stored solutions do
  kVague,   // directed, if they are vertices at all
  kNeeds,   // the same, but each word alone is as likely a name
  kRanked,  // the first is the higher; an edge follows the order of the columns
  kSides,
};

using Synonyms = std::array<std::string_view, 6>;  // empty after the last

struct EndWords {
  Synonyms first;   // any of these words
  Synonyms second;  // with any of these
  Ends ends;
};

constexpr auto kEndWords = std::to_array<EndWords>({
    {{"source", "src"}, {"target", "destination", "dest", "dst", "tgt", "trg"}, Ends::kDirected},
    {{"from"}, {"to"}, Ends::kDirected},
    {{"origin", "orig"}, {"destination", "dest"}, Ends::kDirected},
    {{"follower"}, {"followee"}, Ends::kDirected},
    {{"follower"}, {"followed"}, Ends::kRoles},
    {{"sender"}, {"receiver", "recipient"}, Ends::kDirected},
    {{"node1"}, {"node2"}, Ends::kDirected},
    {{"winner", "winning", "wteam"}, {"loser", "losing", "lteam"}, Ends::kRanked},
    {{"subject"}, {"object"}, Ends::kRoles},
    {{"citing"}, {"cited"}, Ends::kRoles},
    {{"caller"}, {"callee"}, Ends::kRoles},
    {{"actor", "initiator", "aggressor"}, {"recipient", "receiver", "victim"}, Ends::kRoles},
    {{"dominant"}, {"subordinate"}, Ends::kRanked},
    {{"start"}, {"end"}, Ends::kVague},
    {{"package", "module", "task", "dependent"},
     {"dependson", "dependency", "depends", "requires", "imports"},
     Ends::kNeeds},
    {{"parent"}, {"child"}, Ends::kRanked},
    {{"manager", "boss", "supervisor"}, {"employee"}, Ends::kRanked},
    {{"predator"}, {"prey"}, Ends::kRanked},
    {{"home", "white", "team1", "player1", "modela"},
     {"away", "visitor", "black", "team2", "player2", "modelb"},
     Ends::kSides},
});

// What may be left of a column's name, besides its end word, if it holds vertices; best first.
constexpr std::array kIdentityWords = {"",       "id",       "node", "nodeid", "vertex", "userid",
                                       "teamid", "playerid", "name", "user",   "team",   "player"};

// What is left of `word` without one of `ends` at its start or its end.
std::vector<std::string> Remainders(const std::string& word, const Synonyms& ends) {
  std::vector<std::string> rests;
  for (const std::string_view end : ends) {
    if (end.empty()) break;
    if (word.starts_with(end)) rests.push_back(word.substr(end.size()));
    if (word.ends_with(end)) rests.push_back(word.substr(0, word.size() - end.size()));
  }
  return rests;
}

// Neo4j writes the kind of vertex in brackets, as in :START_ID(Person).
std::string BareWord(std::string_view name) {
  return ColumnWord(name.substr(0, name.find(':') < name.find('(') ? name.find('(') : name.size()));
}

using RankedPairs = std::multimap<std::size_t, NamedPair>;  // the less, the likelier

void AddPairsOf(const EndWords& ends, const std::vector<std::string>& words, RankedPairs& pairs) {
  for (std::size_t a = 0; a < words.size(); ++a) {
    for (const std::string& rest : Remainders(words[a], ends.first)) {
      const auto other = std::ranges::find_if(words, [&](const std::string& word) {
        return word != words[a] && std::ranges::count(Remainders(word, ends.second), rest) > 0;
      });
      if (other == words.end()) continue;
      const std::size_t b = other - words.begin();
      const std::size_t identity = std::ranges::find(kIdentityWords, rest) - kIdentityWords.begin();
      const bool certain = identity < kIdentityWords.size() && ends.ends != Ends::kSides &&
                           ends.ends != Ends::kNeeds &&
                           (ends.ends != Ends::kVague || !rest.empty());
      const bool swap = b < a && (ends.ends == Ends::kRanked || ends.ends == Ends::kSides ||
                                  (ends.ends == Ends::kRoles && a == 1));
      const std::size_t doubt = kIdentityWords.size() + (rest.ends_with("id") ? 0 : 1);
      pairs.insert(
          {certain ? identity : doubt, {swap ? ColumnPair{b, a} : ColumnPair{a, b}, certain}});
    }
  }
}

}  // namespace

std::string ColumnWord(std::string_view name) {
  std::string word = Lowered(name);
  std::erase_if(word, [](char c) { return absl::ascii_isascii(c) && !absl::ascii_isalnum(c); });
  return word;
}

std::optional<std::size_t> ColumnCalled(const Row& header, const std::string& name) {
  auto found = std::ranges::find(header.fields, name);
  if (found == header.fields.end())
    found = std::ranges::find(header.fields, ColumnWord(name), ColumnWord);
  if (found == header.fields.end()) return std::nullopt;
  return found - header.fields.begin();
}

std::vector<NamedPair> NamedPairs(const Row& header) {
  std::vector<std::string> words;
  for (std::size_t i = 0; i < std::min(header.width(), kMostNamedColumns); ++i)
    words.push_back(BareWord(header.fields[i]));
  RankedPairs ranked;
  if (!std::ranges::all_of(words, IsInteger)) {
    for (const EndWords& ends : kEndWords) AddPairsOf(ends, words, ranked);
  }
  std::vector<NamedPair> pairs;
  std::set<std::pair<std::size_t, std::size_t>> seen;
  for (const auto& [place, pair] : ranked) {
    if (seen.insert(std::minmax(pair.columns.source, pair.columns.target)).second)
      pairs.push_back(pair);
  }
  return pairs;
}

std::optional<ColumnPair> CertainPair(const Row& header) {
  const std::vector<NamedPair> pairs = NamedPairs(header);
  return !pairs.empty() && pairs[0].certain ? std::optional(pairs[0].columns) : std::nullopt;
}

Meaning MeaningOf(std::string_view column_name) {
  const std::string word = BareWord(column_name);
  if (IsOneOf(word, {"", "id", "index", "idx", "row", "rowid", "no", "edge", "edgeid", "unnamed0"}))
    return Meaning::kIndex;
  if (IsOneOf(word, {"weight", "weights", "w", "wt", "count", "counts", "n", "value", "freq",
                     "frequency", "wins", "amount", "strength", "sign", "rating"}))
    return Meaning::kWeight;
  if (IsOneOf(word, {"time", "timestamp", "ts", "t", "date", "datetime", "day", "year", "when",
                     "createdat", "unixtime"}))
    return Meaning::kTime;
  if (IsOneOf(word, {"label", "type", "relation", "predicate", "interaction", "score", "rank"}))
    return Meaning::kOtherAttribute;
  for (const auto& [first, second, ends] : kEndWords) {
    const auto names = [&](const Synonyms& end_words) {
      return std::ranges::any_of(Remainders(word, end_words), [&](const std::string& rest) {
        return std::ranges::count(kIdentityWords, rest) > 0;
      });
    };
    if (ends == Ends::kNeeds || (!names(first) && !names(second))) continue;
    if (ends == Ends::kSides) return Meaning::kSide;
    if (ends == Ends::kRanked) return names(first) ? Meaning::kHigher : Meaning::kLower;
    return names(first) ? Meaning::kSource : Meaning::kTarget;
  }
  return Meaning::kUnknown;
}

}  // namespace eulerank
