#include "report/topics/topics.h"

#include <algorithm>

#include "absl/strings/ascii.h"
#include "absl/strings/str_join.h"
#include "eulerank/solve.h"

namespace eulerank::bench {

void Judge(const Results& results, Claim& claim, const std::string& dataset, Holds holds,
           const std::string& evidence) {
  if (IsPapers(results, dataset) && results.Facts(dataset) != nullptr)
    claim.Add({dataset, holds, evidence});
}

void JudgeIfUnfinished(const Results& results, Claim& claim, const Record* record) {
  if (record == nullptr || record->done() || record->outcome == Outcome::kDatasetMissing) return;
  Judge(results, claim, record->cell.dataset, Holds::kOpen,
        record->cell.Label() + " " + OutcomeName(record->outcome));
}

const Record* CertifiedRecord(const Results& results, const std::string& dataset) {
  const Record* found = nullptr;
  for (const Record* record : results.Of(dataset)) {
    if (!record->done() || !record->certified || !record->cell.sampler.empty()) continue;
    if (found == nullptr || record->cell.task == "gr-u-r") found = record;  // the paper's choice
  }
  return found;
}

Style SolverStyle(const Results& results, const std::string& task) {
  const std::vector<Algorithm> algorithms = Algorithms();
  const auto own = std::ranges::find(algorithms, task, AlgorithmName);
  if (own != algorithms.end()) return Style::OfAlgorithm(own - algorithms.begin());
  const Names& solvers = results.Solvers();
  return Style::OfOther(
      std::count_if(solvers.begin(), std::ranges::find(solvers, task),
                    [](const auto& name) { return !AlgorithmFromName(name).ok(); }));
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
  const auto shared = std::ranges::count_if(records, [](auto* r) { return SharedTheCpu(*r); });
  Names remarks;
  if (shared > 0)
    remarks.emplace_back(shared < std::ssize(records) ? "some shared CPU" : "shared CPU");
  if (std::ranges::any_of(records, &Record::whole_process_timed))
    remarks.emplace_back("whole process");
  return remarks.empty() ? "" : " (" + absl::StrJoin(remarks, ", ") + ")";
}

}  // namespace eulerank::bench
