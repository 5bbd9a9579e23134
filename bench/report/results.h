// A run's records and the paper's figures, as tables ask for them.
#pragma once

#include <list>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "absl/functional/function_ref.h"
#include "datasets/manifest.h"
#include "report/seeds.h"

namespace eulerank::bench {

// The seed of one shuffle of the vertices.
using Order = std::optional<std::uint64_t>;

// Here a dataset is one graph, whatever the folder holds: see WithOneGraphPerName().
class Results {
 public:
  // If `records` are a part of a run, the whole of it gives the optima.
  Results(const Records& records, Manifest manifest, const Records& whole_run = {});
  Results(const Results&) = delete;
  Results& operator=(const Results&) = delete;

  const Records& records() const { return records_; }
  const Manifest& manifest() const { return manifest_; }

  // The same by dataset, with the config's solvers and their variants as written.
  const std::vector<const Record*>& InOrder() const { return in_order_; }

  bool has_own_solver() const { return has_own_solver_; }    // a command that is no peer
  bool has_papers_task() const { return has_papers_task_; }  // one of its algorithms or analyses

  // Those with a record of one of the tasks on the unsampled graph, or with no task named all: the
  // manifest's in its order, then the others, and last those that were not at hand.
  Names Datasets(const Names& tasks = {}) const;

  // The tasks that are no analysis: the library's in the registry's order, then the others.
  const Names& Solvers() const { return solvers_; }

  const Record& AnyOf(const std::string& solver) const { return *examples_.at(solver); }

  // Those of them with a record that passes the test.
  Names Solvers(absl::FunctionRef<bool(const Record&)> test) const;

  // All of the dataset's records, samples included.
  const std::vector<const Record*>& Of(const std::string& dataset) const;

  // Those on the unsampled graph, with the seeds of each solver's set-up folded into one. Shuffles
  // count only where the same set-up did not run on the graph as it is.
  const std::vector<const Record*>& Trials(const std::string& dataset) const;

  // The records that a trial stands for.
  Seeds SeedsOf(const Record* trial) const;

  // The dataset's trials of the task.
  std::vector<const Record*> All(const std::string& dataset, const std::string& task) const;

  // Of those, the one nearest to the paper's set-up: on the whole graph, with the fewest threads.
  // With an order, the same among that shuffle's records. Null if there is none.
  const Record* Find(const std::string& dataset, const std::string& task, Order order = {}) const;

  // The shuffles in which one of the tasks ran on the unsampled graph.
  std::set<std::uint64_t> Orders(const std::string& dataset, const Names& tasks) const;

  // Of the record's graph, if some cell has certified it: its edges, or the agony if it is not
  // plain.
  Value Optimum(const Record& record) const;
  Value ShareOfOptimum(const Record* record) const;

  // Null unless a cell loaded the unsampled graph.
  const GraphFacts* Facts(const std::string& dataset) const;

  // No cell found the graph's file.
  bool IsMissing(const std::string& dataset) const;

  bool IsSynthetic(const std::string& dataset) const;

  // The dataset's name, marked if it is synthetic.
  std::string Title(const std::string& dataset) const;

  // Nothing for a graph that has the name of one of the paper's, but not its counts; nor in a run
  // of the user's solvers without any task of the paper's.
  Value Paper(const std::string& dataset, const std::string& figure) const;

  // The manifest's notes on these datasets, each once.
  Names Footnotes(const Names& datasets) const;

  // What a reader must know before comparing any of the run's figures.
  Names Warnings() const;

  // The same, for its times.
  Names TimingCaveats() const;

  // The commands, machines and builds behind the records.
  Names Method() const;

  // A sentence that ends in the solvers that pass the test; none if none does.
  Names Listed(const std::string& what, absl::FunctionRef<bool(const Record&)> test) const;

 private:
  const ManifestEntry* EntryOf(const std::string& dataset) const;

  void FoldSeeds(const std::string& dataset);

  Records records_;
  Manifest manifest_;
  std::size_t cells_in_run_;
  Names renamed_;
  Names solvers_;
  std::map<std::string, const Record*> examples_;  // a record of each
  bool has_own_solver_ = false;
  bool has_papers_task_ = false;
  std::vector<const Record*> in_order_;
  std::map<std::string, std::vector<const Record*>> trials_;  // by dataset
  std::list<Record> folded_;
  std::map<const Record*, Seeds> seeds_;                          // of those
  std::map<std::pair<std::string, std::string>, double> optima_;  // by dataset and fingerprint
  std::map<std::string, std::vector<const Record*>> by_dataset_;
};

}  // namespace eulerank::bench
