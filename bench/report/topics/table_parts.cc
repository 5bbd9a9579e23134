// Rows, columns and notes that several tables have.
#include <algorithm>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "base/counted.h"
#include "report/topics/topics.h"

namespace eulerank::bench {
namespace {

bool HasBothKindsOfMemory(const Results& results) {
  const auto is_command = [&](const std::string& task) { return results.AnyOf(task).command; };
  return std::ranges::any_of(results.Solvers(), is_command) &&
         !std::ranges::all_of(results.Solvers(), is_command);
}

std::string ShortTitle(const Results& results, const std::string& dataset) {
  return results.IsSynthetic(dataset) ? dataset + "*" : dataset;
}

}  // namespace

std::string Citing(const Results& results, const std::string& place, bool has_its_algorithms) {
  return has_its_algorithms && !results.has_own_solver() ? " (the paper's " + place + ")" : "";
}

Names& AddGraphRow(const Results& results, const std::string& dataset, const Names& cells,
                   Table& table) {
  return AddTaggedRow(Joined({{results.Title(dataset)}, cells}),
                      {dataset, ShortTitle(results, dataset)}, table);
}

void AddCellRow(const Results& results, const Cell& cell, const Names& cells, Table& table) {
  const std::string rest = cell.Label().substr(cell.dataset.size());
  AddTaggedRow(Joined({{results.Title(cell.dataset) + rest}, cells}),
               {cell.dataset, ShortTitle(results, cell.dataset) + rest}, table);
}

void AddPapersRow(const std::string& dataset, const Names& figures, Table& table) {
  AddTaggedRow(Joined({{dataset, "paper"}, figures}), {dataset, "  paper", RowTag::kPaper}, table);
}

void AddRowOfOrders(const Results& results, const std::string& dataset, const Names& tasks,
                    absl::FunctionRef<std::vector<Value>(Order)> figures_in,
                    const std::vector<int>& decimals, Table& table) {
  const std::set<std::uint64_t> orders = results.Orders(dataset, tasks);
  if (orders.empty()) return;
  const std::string source = Counted(orders.size(), "order");
  Names& row = AddTaggedRow({results.Title(dataset), source},
                            {dataset, "  " + source, RowTag::kOrders}, table);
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
      "cannot be compared with a program's.");
}

}  // namespace eulerank::bench
