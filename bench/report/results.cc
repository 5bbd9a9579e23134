#include "report/results.h"

#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "base/counted.h"
#include "eulerank/solve.h"
#include "experiment/analyses.h"
#include "report/graphs.h"
#include "support/process.h"

namespace eulerank::bench {

Results::Results(const Records& records, Manifest manifest, const Records& whole_run)
    : records_(WithOneGraphPerName(records)), manifest_(std::move(manifest)) {
  for (const auto& [cell, record] : records_) {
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

Names Results::Solvers(bool (*test)(const Record&)) const {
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
  if (entry == nullptr || (has_own_solver_ && !has_papers_task_) ||
      std::ranges::any_of(Of(dataset), &Record::synthetic) ||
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

std::string Results::Title(const std::string& dataset) const {
  return std::ranges::any_of(Of(dataset), &Record::synthetic) ? dataset + " (synthetic)" : dataset;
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

Names Results::Listed(const std::string& what, bool (*test)(const Record&)) const {
  Names solvers = Solvers(test);
  std::map<std::string, std::set<std::string>> variants;  // by solver
  for (const auto& [task, record] : examples_) {
    if (!record->params.empty()) variants[record->solver].insert(task);
  }
  for (const auto& entry : variants) {  // its name stands for them all
    const auto is_variant = [&](const std::string& task) { return entry.second.contains(task); };
    if (std::ranges::count_if(solvers, is_variant) < std::ssize(entry.second)) continue;
    *std::ranges::find_if(solvers, is_variant) = entry.first;
    std::erase_if(solvers, is_variant);
  }
  return solvers.empty() ? Names() : Names{what + absl::StrJoin(solvers, ", ") + "."};
}

Names Results::TimingCaveats() const {
  int side_by_side = 1;
  std::set<std::pair<std::string, std::string>> set_ups;
  std::multimap<double, std::string> kept_waiting;  // labels, by their share of a processor
  for (const auto& [cell, record] : records_) {
    if (!SecondsAtLeast(&record)) continue;
    set_ups.emplace(record.provenance.cpu, record.provenance.build_id);
    side_by_side = std::max(side_by_side, record.side_by_side);
    if (const Value share = CpuShareIfKeptWaiting(record))
      kept_waiting.emplace(*share, cell.Label());
  }
  Names caveats = Listed(absl::StrCat("Up to ", side_by_side, " cells ran at once while timing "),
                         RanSideBySide);
  if (!kept_waiting.empty()) {
    caveats.push_back(absl::StrCat(
        "The machine was busy, or a solver waited for something: in ",
        Counted(kept_waiting.size(), "cell"), ", such as ", kept_waiting.begin()->second,
        ", the CPU time was only ",
        RangeText(Fixed(kept_waiting.begin()->first, 2), Fixed(kept_waiting.rbegin()->first, 2)),
        " of the wall time. To measure again, run with --retry busy."));
  }
  if (set_ups.size() > 1) caveats.emplace_back("Times come from more than one machine or build.");
  std::ranges::copy(Listed("Timed as a whole process, with its start and its reading: ",
                           [](const Record& r) { return r.done() && r.whole_process_timed; }),
                    std::back_inserter(caveats));
  return caveats;
}

Names Results::Method() const {
  std::set<std::string> commands;
  std::set<std::pair<int, std::string>> programs;  // by position
  std::set<std::string> set_ups;
  for (const auto& [cell, record] : records_) {
    if (record.outcome == Outcome::kDatasetMissing) continue;
    const Provenance& p = record.provenance;
    commands.insert("Command: " + p.command);
    const std::string words = ShellWords(record.command_words);
    if (record.done() && !(record.version + words).empty()) {
      programs.emplace(record.position, absl::StrCat("Solver: ", NameAndVersion(record),
                                                     words.empty() ? "." : ", run as: ", words));
    }
    set_ups.insert(absl::StrFormat(
        "Measured on %s, %d cores, %.0f GiB; %s, %s; eulerank's commit %s, build %s.", p.cpu,
        p.cores, std::ldexp(p.memory_bytes, -30), p.compiler, p.flags, p.commit,
        p.build_id.substr(0, 8)));
  }
  Names lines = Listed("Timed by its own clock: ", [](const Record& r) {
    return r.done() && r.command && !r.whole_process_timed;
  });
  std::ranges::copy(
      Listed("With malloc on huge pages: ",
             [](const Record& r) { return absl::StrContains(r.tunables, "hugetlb=1"); }),
      std::back_inserter(lines));
  std::ranges::copy(
      Listed("With cells on shuffled vertices: ", [](const Record& r) { return r.cell.shuffled; }),
      std::back_inserter(lines));
  lines.insert(lines.end(), commands.begin(), commands.end());
  for (const auto& [position, line] : programs) lines.push_back(line);
  if (set_ups.size() > 1)
    lines.emplace_back("These records come from more than one machine or build:");
  lines.insert(lines.end(), set_ups.begin(), set_ups.end());
  return lines;
}

}  // namespace eulerank::bench
