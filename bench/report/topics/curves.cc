// What an algorithm is called in a figure, and how it is drawn.
#include <algorithm>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_replace.h"
#include "eulerank/solve.h"
#include "report/topics/topics.h"

namespace eulerank::bench {
namespace {

// Variants that differ only by their last parameter are of one family, if they have several.
std::string FamilyOf(const Results& results, const std::string& task) {
  return results.AnyOf(task).params.size() > 1 ? task.substr(0, task.rfind(':')) : task;
}

}  // namespace

Style SolverStyle(const Results& results, const std::string& task) {
  const std::vector<Algorithm> algorithms = Algorithms();
  const auto own = std::ranges::find(algorithms, task, AlgorithmName);
  if (own != algorithms.end()) return Style::OfAlgorithm(own - algorithms.begin());
  Names others = results.Solvers();
  std::erase_if(others, [](const auto& name) { return AlgorithmFromName(name).ok(); });
  others.erase(std::ranges::find(others, task) + 1, others.end());
  for (std::string& name : others) name = FamilyOf(results, name);
  const std::size_t colour = std::set(others.begin(), others.end()).size() - 1;
  if (others.back() == task) return Style::OfOther(colour);
  const std::size_t member = std::ranges::count(others, others.back()) - 1;
  Style style = Style::OfOther(colour, member + 4 * (colour / Style::kColours));
  style.dash += static_cast<int>(member);
  return style;
}

Style GraphStyle(const Results& results, const std::string& dataset) {
  const Names datasets = results.Datasets();
  return Style::OfOther(std::count_if(datasets.begin(), std::ranges::find(datasets, dataset),
                                      [&](const auto& name) { return !results.IsMissing(name); }));
}

std::string SolverTitle(const std::string& task) {
  if (task == "greedy-d") return "Greedy-D";
  if (task == "greedy-r") return "Greedy-R";
  return std::ranges::count(PaperAlgorithms(), task) > 0 ? absl::AsciiStrToUpper(task) : task;
}

std::string HowTimedInBrief(std::vector<const Record*> records) {
  std::erase_if(records, [](const Record* record) { return !SecondsAtLeast(record); });
  const auto shared = std::ranges::count_if(
      records, [](auto* r) { return RanSideBySide(*r) || WasKeptWaiting(*r); });
  Names remarks;
  if (shared > 0)
    remarks.emplace_back(shared < std::ssize(records) ? "some shared CPU" : "shared CPU");
  if (std::ranges::any_of(records, &Record::whole_process_timed))
    remarks.emplace_back("whole process");
  return remarks.empty() ? "" : " (" + absl::StrJoin(remarks, ", ") + ")";
}

Seeds Curve::records() const {
  Seeds all;
  for (const auto& [fraction, seeds] : points) all.insert(all.end(), seeds.begin(), seeds.end());
  return all;
}

Curve CurveOf(const Results& results, const Cell& set_up, const Seeds& records, int earlier) {
  std::string how = set_up.whole_graph ? " (whole)" : "";
  if (set_up.shuffled) how += " (shuffled)";
  if (set_up.threads > 1) absl::StrAppend(&how, ", ", set_up.threads, " threads");
  Curve curve{set_up.task + absl::StrReplaceAll(how, {{") (", ", "}}),
              SolverTitle(set_up.task) +
                  absl::StrReplaceAll(how + HowTimedInBrief(records), {{") (", ", "}}),
              set_up.task, SolverStyle(results, set_up.task)};
  curve.style.dash += earlier;
  return curve;
}

}  // namespace eulerank::bench
