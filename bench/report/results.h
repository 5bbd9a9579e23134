// A run's records and the paper's figures, as tables ask for them.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "datasets/manifest.h"
#include "experiment/store.h"

namespace eulerank::bench {

using Value = std::optional<double>;
using Names = std::vector<std::string>;

class Results {
 public:
  Results(const Records& records, Manifest manifest);

  const Records& records() const { return records_; }

  // Those with a record of one of the tasks (of any, if none is named) on the unsampled graph: the
  // manifest's in its order, then the others.
  Names Datasets(const Names& tasks = {}) const;

  // The dataset's records of the task, on the unsampled graph.
  std::vector<const Record*> All(const std::string& dataset, const std::string& task) const;

  // Of those, the one nearest to the paper's set-up: on the whole graph, with the fewest threads.
  // Null if there is none.
  const Record* Find(const std::string& dataset, const std::string& task) const;

  // The dataset's name, marked if it is synthetic.
  std::string Title(const std::string& dataset) const;

  Value Paper(const std::string& dataset, const std::string& figure) const;

  // The manifest's notes on these datasets, each once.
  Names Footnotes(const Names& datasets) const;

  // The commands, machines and builds behind the records.
  Names Method() const;

 private:
  const Records& records_;
  Manifest manifest_;
  std::map<std::string, std::vector<const Record*>> by_dataset_;
};

// These take null, and give nothing for a record that is not done or lacks the figure.
Value Counter(const Record* record, const std::string& name);
Value Seconds(const Record* record, const std::string& phase = "solve");  // the median
Value Ratio(Value numerator, Value denominator);

// The solve's time, or for one that timed out the limit, which is a lower bound on it.
Value SecondsAtLeast(const Record* record);
bool TimedOut(const Record* record);

// For table cells: no value is "-".
std::string Whole(Value value);
std::string Fixed(Value value, int decimals);
std::string Rounded(Value value);  // three significant digits
std::string Percent(Value share, int decimals = 1);

// `text` if the record is done, else what became of it.
std::string OrOutcome(const Record* record, const std::string& text);

}  // namespace eulerank::bench
