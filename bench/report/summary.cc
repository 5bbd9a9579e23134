#include "report/summary.h"

#include <algorithm>
#include <set>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "base/counted.h"

namespace eulerank::bench {
namespace {

constexpr std::ptrdiff_t kScreenLines = 60;
constexpr std::size_t kMostFailuresShown = 3;

// Its table in these columns, without notes or columns that hold nothing.
Table Brief(const Section& section, const Names& columns) {
  Table table = section.table;
  DropEmptyColumns({table.header.begin() + 1, table.header.end()}, table);
  for (std::size_t r = 0; r < table.tags.size(); ++r) {
    if (!table.tags[r].short_name.empty()) table.rows[r][0] = table.tags[r].short_name;
  }
  for (Names& row : table.rows) {
    for (std::string& text : row) text = Shortened(text, section.widest_cell);
  }
  for (std::size_t c = table.header.size(); c-- > 0;) {
    const bool is_shown =
        std::ranges::count(columns, table.header[c]) > 0 && (!table.has_sources || c != 1);
    table.header[c] = Shortened(table.header[c], section.widest_cell);
    if (!is_shown) DropColumn(c, table);
  }
  table.notes = table.details = {};
  return table;
}

// Adds the names of the tables that it leaves out to `others`.
std::string TablesOnScreen(const Report& report, Names& others) {
  const auto shown = [](const Section& section, const Names& columns) {
    const Table brief = Brief(section, columns);
    return brief.header.empty() ? "" : "\n" + ToTerminal(brief, kScreenWidth);
  };
  std::string all;
  std::string headlines;
  Names lists;
  for (const Section& section : report.sections) {
    const Table& table = section.table;
    if (section.headline.empty()) others.push_back(table.name);
    if (section.only_on_request) {
      lists.push_back(table.name);
      continue;
    }
    all += shown(section, table.header);
    headlines += shown(section, section.headline);
  }
  if (!headlines.empty() && std::ranges::count(all, '\n') > kScreenLines) return headlines;
  others = lists;
  return all;
}

std::string Failures(const Results& results) {
  std::string text;
  std::size_t count = 0;
  for (const auto& [cell, record] : results.records()) {
    if (record.outcome != Outcome::kFailed || ++count > kMostFailuresShown) continue;
    text += ScreenText("Failed: " + cell.Label() + ": " + Shortened(record.message, 200));
  }
  if (count > kMostFailuresShown)
    absl::StrAppend(&text, "Failed: ", count - kMostFailuresShown, " more (table unfinished).\n");
  return text;
}

// On lines of its own, which a shell joins again.
std::string CommandOnScreen(const std::string& command) {
  std::string text = " ";
  std::size_t line_start = 0;
  for (const std::string& word : Names(absl::StrSplit(command, ' '))) {
    const bool in_quotes = std::ranges::count(text, '\'') % 2 == 1;
    if (text.size() > 1 && !in_quotes &&
        text.size() - line_start + word.size() + 3 > kScreenWidth) {
      text += " \\\n";
      line_start = text.size();
      text += "   ";
    }
    text += " " + word;
  }
  return text + "\n";
}

bool CanFetchMore(const Results& results) {
  return std::ranges::any_of(results.Datasets(), [&](const std::string& dataset) {
    const ManifestEntry* entry = FindEntry(results.manifest(), dataset);
    return results.IsMissing(dataset) && entry != nullptr && !entry->url.empty();
  });
}

std::string VerdictCounts(const Report& report) {
  std::map<Verdict, int> counts;
  for (const Claim& claim : report.claims) ++counts[claim.verdict()];
  if (counts.size() == 1 && counts.contains(Verdict::kNotTested)) return "";
  Names parts;
  for (const auto& [verdict, count] : counts)
    parts.push_back(absl::StrCat(count, " ", VerdictName(verdict)));
  return ScreenText("The paper's claims: " + absl::StrJoin(parts, ", ") + ".");
}

}  // namespace

std::string WhatWasMeasured(const Results& results) {
  std::set<std::string> graphs;
  std::map<Outcome, std::size_t> outcomes = {{Outcome::kDone, 0}};
  for (const auto& [cell, record] : results.records()) {
    if (record.outcome == Outcome::kDatasetMissing) continue;
    graphs.insert(cell.dataset);
    ++outcomes[record.outcome];
  }
  Names parts;
  for (const auto& [outcome, count] : outcomes) {
    parts.push_back(absl::StrCat(parts.empty() ? Counted(count, "cell") : Whole(count), " ",
                                 OutcomeName(outcome)));
  }
  return absl::StrCat("On ", Counted(graphs.size(), "graph"), ": ", absl::StrJoin(parts, ", "),
                      ".");
}

std::string WhatWasNotAtHand(const Results& results) {
  Names missing = results.Datasets();
  std::erase_if(missing, [&](const std::string& dataset) { return !results.IsMissing(dataset); });
  return missing.empty()
             ? ""
             : "Not run, as their files are missing: " + absl::StrJoin(missing, ", ") + ".";
}

std::string ToSummary(const Results& results, const Report& report, const NextCommands& commands) {
  Names others;
  std::string text = TablesOnScreen(report, others);
  if (text.empty()) text = "\nNo table has a result.\n";
  if (std::ranges::any_of(results.records(),
                          [](const auto& entry) { return entry.second.synthetic; }))
    text += "* synthetic\n";
  text += "\n";
  for (const Names& lines : {results.Warnings(), results.TimingCaveats()}) {
    for (const std::string& line : lines) text += ScreenText(line);
  }
  text += Failures(results) + VerdictCounts(report);
  if (!others.empty()) {
    text += ScreenText("More tables: " + absl::StrJoin(others, ", ") + ". To see one in full:");
    text += CommandOnScreen(commands.report + " --table " + others[0]);
  }
  if (const std::string absent = WhatWasNotAtHand(results); !absent.empty()) {
    const bool offer = CanFetchMore(results) && !commands.fetch.empty();
    text += ScreenText(absent + (offer ? " To download and rerun:" : ""));
    if (offer) text += CommandOnScreen(commands.fetch);
  }
  return text;
}

}  // namespace eulerank::bench
