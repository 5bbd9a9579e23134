#include "gate/comparison.h"

#include <algorithm>
#include <array>
#include <nlohmann/json.hpp>
#include <set>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "base/counted.h"
#include "gate/json_number.h"
#include "report/table.h"

namespace eulerank::bench {
namespace {

std::string ChangeName(Change change) {
  constexpr std::array kNames = {"regression", "not compared", "unsure", "not judged",
                                 "improved",   "changed",      "new",    "same"};
  return kNames.at(static_cast<std::size_t>(change));
}

Names WhatChanged(const CellComparison& cell) {
  auto changes = cell.changes;
  std::ranges::sort(changes);
  Names texts;
  for (const auto& [change, text] : changes) {
    const bool beside_others = change == Change::kNotJudged && cell.verdict() != change;
    texts.push_back(beside_others ? text + " (not judged)" : text);
  }
  return texts;
}

// The largest rise among the doubts, else the largest fall. Empty if there are none.
std::string LargestDoubt(const Comparison& comparison) {
  std::vector<std::pair<std::pair<bool, double>, std::string>> doubts;
  for (const CellComparison& cell : comparison.cells) {
    for (const auto& [ratio, change, remedy] : cell.doubts) {
      doubts.push_back({{ratio > 1, std::max(ratio, 1 / ratio)},
                        absl::StrCat(change, " in ", cell.cell, " (", remedy, ")")});
    }
  }
  if (doubts.empty()) return "";
  return std::ranges::max(doubts).second +
         (doubts.size() > 1 ? ", and " + Counted(doubts.size() - 1, "other change") : "");
}

std::string Headline(const Comparison& comparison) {
  if (const int regressions = comparison.Count(Change::kRegression); regressions > 0)
    return absl::StrCat("Regressions in ", regressions, " of ",
                        Counted(comparison.cells.size(), "cell"));
  if (!comparison.passed()) return "Nothing was compared, as no cell finished on both sides";
  const std::string doubt = LargestDoubt(comparison);
  const int left = comparison.Count(Change::kNotCompared);
  const int unsure = comparison.Count(Change::kUnsure);
  return absl::StrCat(doubt.empty() ? "No" : "Not judged: " + doubt + "; otherwise no",
                      " regression in ", Counted(comparison.compared(), "cell"),
                      unsure > 0 ? absl::StrCat("; unsure of ", unsure) : "",
                      left > 0 ? absl::StrCat("; ", left, " finished on neither side") : "",
                      comparison.judges_time || !doubt.empty() ? "" : "; time was not judged");
}

}  // namespace

std::string PercentChange(std::optional<double> ratio) {
  return ratio ? absl::StrFormat("%+.1f", 100 * (*ratio - 1)) : "-";
}

Side SideOf(const Records& records) {
  std::set<std::string> commits;
  std::map<std::string, std::vector<const Record*>> variants;  // by solver and version
  // A program that did not finish has not printed its version.
  const bool none_done = std::ranges::none_of(
      records, [](const auto& entry) { return entry.second.command && entry.second.done(); });
  for (const auto& [cell, record] : records) {
    commits.insert(record.provenance.commit);
    if (record.command && !record.peer && (record.done() || none_done))
      variants[(record.params.empty() ? cell.task : record.solver) + " " + record.version]
          .push_back(&record);
  }
  std::set<std::string> solvers;
  for (const auto& [solver, alike] : variants) solvers.insert(NameAndVersion(alike));
  commits.erase("");
  const std::string commit = commits.empty() ? "unknown" : absl::StrJoin(commits, ", ");
  return {commit, solvers.empty() ? commit : absl::StrJoin(solvers, ", ")};
}

void CellComparison::Add(Change change, const Doubt& doubt) {
  changes.emplace_back(change, doubt.change);
  doubts.push_back(doubt);
}

Change CellComparison::verdict() const {
  return changes.empty() ? Change::kSame : std::ranges::min(changes).first;
}

int Comparison::Count(Change verdict) const {
  return static_cast<int>(std::ranges::count(cells, verdict, &CellComparison::verdict));
}

int Comparison::compared() const {
  return static_cast<int>(std::ranges::count_if(cells, &CellComparison::compared));
}

std::string ComparisonMarkdown(const Comparison& comparison) {
  Table table{.title = absl::StrCat(Headline(comparison), ": ", comparison.next.name, " against ",
                                    comparison.base.name),
              .header = {"cell", "verdict", "what changed"},
              .notes = comparison.notes};
  std::vector<CellComparison> cells = comparison.cells;
  std::ranges::stable_sort(cells, {}, &CellComparison::verdict);
  for (const CellComparison& cell : cells) {
    const Change verdict = cell.verdict();
    if (verdict == Change::kSame) continue;
    table.rows.push_back({cell.cell,
                          verdict == Change::kRegression ? "REGRESSION" : ChangeName(verdict),
                          absl::StrJoin(WhatChanged(cell), "; ")});
  }
  if (const int same = comparison.Count(Change::kSame); same > 0)
    table.notes.insert(
        table.notes.begin(),
        (comparison.judges_time ? "Unchanged: " : "The same answers and counters: ") +
            Counted(same, "cell") + ".");
  return ToMarkdown(table);
}

std::string ComparisonJson(const Comparison& comparison) {
  using nlohmann::ordered_json;
  ordered_json cells = ordered_json::array();
  for (const CellComparison& cell : comparison.cells) {
    ordered_json entry = {{"cell", cell.cell},
                          {"verdict", ChangeName(cell.verdict())},
                          {"changes", WhatChanged(cell)}};
    for (const auto& [name, value] : cell.figures) entry[name] = JsonNumber(value);
    cells.push_back(std::move(entry));
  }
  const ordered_json json = {{"passed", comparison.passed()},
                             {"base_commit", comparison.base.commit},
                             {"new_commit", comparison.next.commit},
                             {"base", comparison.base.name},
                             {"new", comparison.next.name},
                             {"compared", comparison.compared()},
                             {"regressions", comparison.Count(Change::kRegression)},
                             {"improvements", comparison.Count(Change::kImproved)},
                             {"notes", comparison.notes},
                             {"cells", cells}};
  return json.dump(-1, ' ', false, ordered_json::error_handler_t::replace) + "\n";
}

}  // namespace eulerank::bench
