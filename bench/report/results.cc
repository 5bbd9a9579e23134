#include "report/results.h"

#include <algorithm>
#include <tuple>
#include <utility>

#include "eulerank/solve.h"
#include "experiment/analyses.h"
#include "report/graphs.h"

namespace eulerank::bench {

Results::Results(const Records& records, Manifest manifest, const Records& whole_run)
    : records_(WithOneGraphPerName(records)),
      manifest_(std::move(manifest)),
      cells_in_run_(whole_run.size()) {
  std::map<std::string, int> positions;  // by task: its records may be of different configs
  for (auto& [cell, record] : records_) {
    record.position = positions.try_emplace(cell.task, record.position).first->second;
    in_order_.push_back(&record);
    const bool is_analysis = FindAnalysis(cell.task) != nullptr;
    if (!is_analysis) examples_[cell.task] = &record;
    has_own_solver_ |= record.command && !record.peer;
    has_papers_task_ |= is_analysis || IsPapersAlgorithm(cell.task);
  }
  std::ranges::stable_sort(in_order_, {},
                           [](const Record* r) { return std::tie(r->cell.dataset, r->position); });
  for (const Record* record : in_order_) by_dataset_[record->cell.dataset].push_back(record);
  for (const auto& [dataset, own] : by_dataset_) FoldSeeds(dataset);
  for (const auto& [task, example] : examples_) solvers_.push_back(task);
  const std::vector<Algorithm> algorithms = Algorithms();
  std::ranges::stable_sort(solvers_, {}, [&](const std::string& task) {
    return std::pair(std::ranges::find(algorithms, task, AlgorithmName), AnyOf(task).position);
  });
  for (const Records* run : {&whole_run, &std::as_const(records_)}) {
    for (const auto& [cell, record] : *run) {
      if (const Value answer = Counter(&record, CounterOfAnswer(record));
          answer && record.certified)
        optima_[{cell.dataset, record.graph.fingerprint}] = *answer;
    }
  }
  for (const auto& [cell, record] : records) {
    if (!by_dataset_.contains(cell.dataset) && std::ranges::count(renamed_, cell.dataset) == 0)
      renamed_.push_back(cell.dataset);
  }
}

void Results::FoldSeeds(const std::string& dataset) {
  std::map<std::pair<int, Cell>, Seeds> set_ups;
  for (const Record* record : Of(dataset)) {
    Cell set_up = record->cell;
    if (FindAnalysis(set_up.task) == nullptr) set_up.seed = 0;
    if (set_up.sampler.empty()) set_ups[{record->position, set_up}].push_back(record);
  }
  std::vector<const Record*>& trials = trials_[dataset];
  for (const auto& [key, seeds] : set_ups) {
    auto unshuffled = key;
    if (std::exchange(unshuffled.second.shuffled, false) && set_ups.contains(unshuffled)) continue;
    trials.push_back(seeds.size() == 1 ? seeds[0] : &folded_.emplace_back(Folded(seeds)));
    seeds_[trials.back()] = seeds;
  }
}

Names Results::Solvers(absl::FunctionRef<bool(const Record&)> test) const {
  std::set<std::string> passing;
  for (const auto& [cell, record] : records_) {
    if (test(record)) passing.insert(cell.task);
  }
  Names solvers = solvers_;
  std::erase_if(solvers, [&](const std::string& task) { return !passing.contains(task); });
  return solvers;
}

const std::vector<const Record*>& Results::Of(const std::string& dataset) const {
  return by_dataset_.at(dataset);
}

const std::vector<const Record*>& Results::Trials(const std::string& dataset) const {
  return trials_.at(dataset);
}

Seeds Results::SeedsOf(const Record* trial) const {
  return seeds_.contains(trial) ? seeds_.at(trial) : Seeds{trial};
}

const GraphFacts* Results::Facts(const std::string& dataset) const {
  for (const Record* record : Of(dataset)) {
    if (record->cell.sampler.empty() && !record->graph.fingerprint.empty()) return &record->graph;
  }
  return nullptr;
}

bool Results::IsMissing(const std::string& dataset) const {
  return std::ranges::all_of(
      Of(dataset), [](const Record* r) { return r->outcome == Outcome::kDatasetMissing; });
}

const ManifestEntry* Results::EntryOf(const std::string& dataset) const {
  const ManifestEntry* entry = FindEntry(manifest_, dataset);
  if (entry == nullptr || (has_own_solver_ && !has_papers_task_) || IsSynthetic(dataset) ||
      !std::ranges::all_of(Of(dataset), &Record::plain))
    return nullptr;
  const GraphFacts* graph = Facts(dataset);
  const bool fits =
      graph == nullptr ||
      (graph->vertices == entry->counts.vertices && graph->edges >= entry->counts.edges &&
       graph->edges <= entry->counts.edges + entry->counts.extra_edges);
  return fits ? entry : nullptr;
}

Names Results::Datasets(const Names& tasks) const {
  Names names;
  for (const auto& [name, records] : by_dataset_) {
    const auto has = [&, &dataset = name](const std::string& task) {
      return Find(dataset, task) != nullptr;
    };
    if (tasks.empty() || std::ranges::any_of(tasks, has)) names.push_back(name);
  }
  std::ranges::stable_sort(names, {}, [&](const std::string& name) {
    return std::pair(IsMissing(name), std::ranges::find(manifest_, name, &ManifestEntry::name));
  });
  return names;
}

std::vector<const Record*> Results::All(const std::string& dataset, const std::string& task) const {
  std::vector<const Record*> found = Trials(dataset);
  std::erase_if(found, [&](const Record* r) { return r->cell.task != task; });
  return found;
}

const Record* Results::Find(const std::string& dataset, const std::string& task,
                            Order order) const {
  std::vector<const Record*> found = order ? Of(dataset) : Trials(dataset);
  std::erase_if(found, [&](const Record* r) {
    const Cell& cell = r->cell;
    return cell.task != task || !cell.sampler.empty() ||
           (order && (!cell.shuffled || cell.seed != order));
  });
  if (found.empty()) return nullptr;
  return std::ranges::min(found, {}, [](const Record* r) {
    return std::tuple(r->cell.shuffled, !r->cell.whole_graph, r->cell.threads);
  });
}

std::set<std::uint64_t> Results::Orders(const std::string& dataset, const Names& tasks) const {
  std::set<std::uint64_t> orders;
  for (const Record* record : Of(dataset)) {
    const Cell& cell = record->cell;
    if (cell.shuffled && cell.sampler.empty() && std::ranges::count(tasks, cell.task) > 0)
      orders.insert(cell.seed);
  }
  return orders;
}

Value Results::Optimum(const Record& record) const {
  const auto found = optima_.find({record.cell.dataset, record.graph.fingerprint});
  return found == optima_.end() ? Value() : found->second;
}

Value Results::ShareOfOptimum(const Record* record) const {
  if (record == nullptr) return std::nullopt;
  const Value answer = Counter(record, CounterOfAnswer(*record));
  return answer && answer == Optimum(*record) ? 1 : Ratio(answer, Optimum(*record));
}

bool Results::IsSynthetic(const std::string& dataset) const {
  return std::ranges::any_of(Of(dataset), &Record::synthetic);
}

std::string Results::Title(const std::string& dataset) const {
  return IsSynthetic(dataset) ? dataset + " (synthetic)" : dataset;
}

Value Results::Paper(const std::string& dataset, const std::string& figure) const {
  const ManifestEntry* entry = EntryOf(dataset);
  if (entry == nullptr || !entry->paper.contains(figure)) return std::nullopt;
  return entry->paper.at(figure);
}

Names Results::Footnotes(const Names& datasets) const {
  Names notes;
  for (const std::string& dataset : datasets) {
    const ManifestEntry* entry = EntryOf(dataset);
    if (entry == nullptr || entry->note.empty()) continue;
    if (std::ranges::count(notes, entry->note) == 0) notes.push_back(entry->note);
  }
  return notes;
}

Names Results::Warnings() const {
  Names warnings;
  if (records_.size() < cells_in_run_) {
    warnings.push_back("This is about only " + Whole(records_.size()) + " of the run's " +
                       Whole(cells_in_run_) + " cells.");
  }
  for (const std::string& name : renamed_) {
    warnings.push_back("The records named " + name +
                       " are of different graphs. They are kept apart, by fingerprint.");
  }
  for (const std::string& dataset : Datasets()) {
    const ManifestEntry* entry = FindEntry(manifest_, dataset);
    if (entry == nullptr || entry->paper.empty() || (has_own_solver_ && !has_papers_task_) ||
        EntryOf(dataset) != nullptr)
      continue;
    warnings.push_back(dataset +
                       " has the name of one of the paper's graphs but is another graph, so it is "
                       "not compared with the paper.");
  }
  return warnings;
}

}  // namespace eulerank::bench
