// From records to findings on the paper's claims.
#include <algorithm>

#include "absl/strings/str_cat.h"
#include "report/topics/topics.h"

namespace eulerank::bench {

void Judge(const Results& results, Claim& claim, const std::string& dataset, Holds holds,
           const std::string& evidence) {
  if (IsPapers(results, dataset) && results.Facts(dataset) != nullptr)
    claim.Add({dataset, holds, evidence});
}

void JudgeByTime(const Results& results, Claim& claim, Claim::Finding finding, const Seeds& timed) {
  if (std::ranges::any_of(timed, [](const Record* r) { return WasKeptWaiting(*r); })) {
    finding.holds = Holds::kOpen;
    finding.evidence += ", but on a busy machine";
  }
  Judge(results, claim, finding.graph, finding.holds, finding.evidence);
}

void JudgeInEveryOrder(const Results& results, Claim& claim, const std::string& dataset,
                       const Names& tasks,
                       absl::FunctionRef<std::optional<Claim::Finding>(Order)> finding_in) {
  std::optional<Claim::Finding> finding = finding_in({});
  if (!finding) return;
  const std::set<std::uint64_t> orders = results.Orders(dataset, tasks);
  const auto against = std::ranges::count_if(orders, [&](std::uint64_t order) {
    return finding_in(order).value_or(*finding).holds != finding->holds;
  });
  if (against > 0) {
    absl::StrAppend(&finding->evidence, ", but it ",
                    finding->holds == Holds::kYes ? "fails" : "holds", " in ", against, " of ",
                    orders.size(), " orders of the vertices");
    finding->holds = Holds::kOpen;
  }
  Judge(results, claim, dataset, finding->holds, finding->evidence);
}

void JudgeIfUnfinished(const Results& results, Claim& claim, const Record* record) {
  if (record == nullptr || record->done() || record->outcome == Outcome::kDatasetMissing) return;
  Judge(results, claim, record->cell.dataset, Holds::kOpen,
        record->cell.Label() + " " + OutcomeName(record->outcome));
}

const Record* CertifiedRecord(const Results& results, const std::string& dataset) {
  const Record* found = nullptr;
  for (const Record* record : results.Trials(dataset)) {
    if (!record->done() || !record->certified) continue;
    if (found == nullptr || record->cell.task == "gr-u-r") found = record;  // the paper's choice
  }
  return found;
}

}  // namespace eulerank::bench
