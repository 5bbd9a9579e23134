// What a gate found, cell by cell, and the forms that it is written in.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "report/results.h"

namespace eulerank::bench {

// Worst first.
enum class Change {
  kRegression,
  kNotCompared,
  kUnsure,
  kNotJudged,
  kImproved,
  kChanged,
  kNew,
  kSame
};

// A change past its threshold that a gate let pass without a verdict.
struct Doubt {
  double ratio = 1;
  std::string change;  // "time +1000.0%"
  std::string remedy;  // "compare-solvers judges it"
};

struct CellComparison {
  std::string cell;
  bool compared = false;  // it finished on both sides, on the same graph
  std::vector<std::pair<Change, std::string>> changes;
  std::vector<Doubt> doubts;              // each is among the changes too
  std::map<std::string, double> figures;  // for JSON

  void Add(Change change, const Doubt& doubt);
  Change verdict() const;
};

// One side of a comparison.
struct Side {
  std::string commit;  // of eulerank
  std::string name;    // for headings: the user's solvers with their versions, else that commit
};

Side SideOf(const Records& records);

struct Comparison {
  Side base;
  Side next;
  bool judges_time = true;
  std::vector<CellComparison> cells;
  Names notes;

  int Count(Change verdict) const;
  int compared() const;

  // A gate that compared nothing has not passed.
  bool passed() const { return Count(Change::kRegression) == 0 && compared() > 0; }
};

// For a pull request: only the cells that changed.
std::string ComparisonMarkdown(const Comparison& comparison);

// Every cell.
std::string ComparisonJson(const Comparison& comparison);

// "+12.5" for a ratio of 1.125.
std::string PercentChange(std::optional<double> ratio);

}  // namespace eulerank::bench
