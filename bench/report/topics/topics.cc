#include "report/topics/topics.h"

#include <algorithm>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_replace.h"
#include "base/counted.h"
#include "eulerank/solve.h"

namespace eulerank::bench {
namespace {

bool HasBothKindsOfMemory(const Results& results) {
  const auto is_command = [&](const std::string& task) { return results.AnyOf(task).command; };
  return std::ranges::any_of(results.Solvers(), is_command) &&
         !std::ranges::all_of(results.Solvers(), is_command);
}

// Variants that differ only by their last parameter are of one family, if they have several.
std::string FamilyOf(const Results& results, const std::string& task) {
  return results.AnyOf(task).params.size() > 1 ? task.substr(0, task.rfind(':')) : task;
}

}  // namespace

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

std::string Citing(const Results& results, const std::string& place, bool has_its_algorithms) {
  return has_its_algorithms && !results.has_own_solver() ? " (the paper's " + place + ")" : "";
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

void AddRowOfOrders(const Results& results, const std::string& dataset, const Names& tasks,
                    absl::FunctionRef<std::vector<Value>(Order)> figures_in,
                    const std::vector<int>& decimals, Table& table) {
  const std::set<std::uint64_t> orders = results.Orders(dataset, tasks);
  if (orders.empty()) return;
  Names& row =
      table.rows.emplace_back(Names{results.Title(dataset), Counted(orders.size(), "order")});
  for (std::size_t c = 0; c < decimals.size(); ++c) {
    std::vector<Value> values;
    for (const std::uint64_t order : orders) {
      if (const Value value = figures_in(order).at(c)) values.push_back(value);
    }
    row.push_back(values.empty() ? "-"
                                 : RangeText(Fixed(std::ranges::min(values), decimals[c]),
                                             Fixed(std::ranges::max(values), decimals[c])));
    if (!values.empty() && values.size() < orders.size())
      absl::StrAppend(&row.back(), " (in ", values.size(), ")");
  }
  const std::string note =
      "A row of orders has the range over random numberings of the same graph's vertices.";
  if (std::ranges::count(table.notes, note) == 0) table.notes.push_back(note);
}

std::set<int> ThreadCounts(const Results& results, const Names& datasets, const Names& tasks) {
  std::set<int> threads;
  for (const std::string& dataset : datasets) {
    for (const std::string& task : tasks) {
      if (const Record* record = results.Find(dataset, task)) threads.insert(record->cell.threads);
    }
  }
  return threads;
}

void AddSetUpNotes(const Results& results, const Names& datasets, const Names& tasks,
                   Table& table) {
  std::set<std::string> scopes;
  for (const std::string& dataset : datasets) {
    for (const char* task : {"bf-u", "ds-u"}) {
      const Record* record = results.Find(dataset, task);
      if (record == nullptr || std::ranges::count(tasks, task) == 0) continue;
      scopes.insert(record->cell.whole_graph ? "on the whole graph, as in the paper"
                                             : "component by component, unlike the paper");
    }
  }
  table.details.push_back(absl::StrCat(
      "Threads: ", absl::StrJoin(ThreadCounts(results, datasets, tasks), " or "), "."));
  if (!scopes.empty())
    table.details.push_back("BF-U and DS-U ran " + absl::StrJoin(scopes, ", or ") + ".");
  std::ranges::copy(results.Footnotes(datasets), std::back_inserter(table.details));
}

Names Joined(std::initializer_list<Names> parts) {
  Names all;
  for (const Names& part : parts) all.insert(all.end(), part.begin(), part.end());
  return all;
}

Names MemoryHeadings(const Results& results, const std::string& heading) {
  if (!HasBothKindsOfMemory(results)) return {heading};
  return {heading + ", with harness", heading + ", program alone"};
}

Names MemoryCells(const Results& results, const Record* record, const std::string& text) {
  if (!HasBothKindsOfMemory(results)) return {text};
  return record != nullptr && record->command ? Names{"", text} : Names{text, ""};
}

void AddMemoryNote(const Results& results, Table& table) {
  if (!HasBothKindsOfMemory(results)) return;
  table.notes.emplace_back(
      "A built-in algorithm's memory includes the harness, its loading and its proof, and so "
      "cannot "
      "be compared with a program's.");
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
