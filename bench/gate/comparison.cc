// A comparison's counts, and the forms that it is written in.
#include <algorithm>
#include <array>
#include <nlohmann/json.hpp>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "base/counted.h"
#include "gate/compare.h"
#include "gate/json_number.h"
#include "report/table.h"

namespace eulerank::bench {
namespace {

std::string ChangeName(Change change) {
  constexpr std::array kNames = {"regression", "not compared", "unsure", "improved",
                                 "changed",    "new",          "same"};
  return kNames.at(static_cast<std::size_t>(change));
}

Names WhatChanged(const CellComparison& cell) {
  auto changes = cell.changes;
  std::ranges::sort(changes);
  Names texts;
  for (const auto& [change, text] : changes) texts.push_back(text);
  return texts;
}

std::string Headline(const Comparison& comparison) {
  if (const int regressions = comparison.Count(Change::kRegression); regressions > 0)
    return absl::StrCat("Regressions in ", regressions, " of ",
                        Counted(comparison.cells.size(), "cell"));
  if (!comparison.passed()) return "Nothing was compared, as no cell finished on both sides";
  const int left = comparison.Count(Change::kNotCompared);
  const int unsure = comparison.Count(Change::kUnsure);
  return "No regression in " + Counted(comparison.compared(), "cell") +
         (unsure > 0 ? absl::StrCat("; unsure of ", unsure) : "") +
         (left > 0 ? absl::StrCat("; ", left, " finished on neither side") : "");
}

}  // namespace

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
  Table table{.title = absl::StrCat(Headline(comparison), ": ", comparison.new_commit, " against ",
                                    comparison.base_commit),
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
    table.notes.insert(table.notes.begin(), "Unchanged: " + Counted(same, "cell") + ".");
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
                             {"base_commit", comparison.base_commit},
                             {"new_commit", comparison.new_commit},
                             {"compared", comparison.compared()},
                             {"regressions", comparison.Count(Change::kRegression)},
                             {"improvements", comparison.Count(Change::kImproved)},
                             {"notes", comparison.notes},
                             {"cells", cells}};
  return json.dump(-1, ' ', false, ordered_json::error_handler_t::replace) + "\n";
}

}  // namespace eulerank::bench
