// What tables and gates read off one record, and how they write it.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "absl/functional/function_ref.h"
#include "experiment/store.h"

namespace eulerank::bench {

using Value = std::optional<double>;
using Names = std::vector<std::string>;

// One of LEMON's solvers, or a command that counts as a peer.
bool IsPeer(const Record& record);
bool IsPapersAlgorithm(const std::string& task);  // exact or not
bool IsApproximate(const Record& record);
bool RanSideBySide(const Record& record);   // it was timed beside other cells
bool WasKeptWaiting(const Record& record);  // for a processor

// "mine 1.2"; a built-in algorithm has no version.
std::string NameAndVersion(const Record& record);

// The same for records of one solver, with only the parameters that they share.
std::string NameAndVersion(const std::vector<const Record*>& variants);

// "eulerian_edges", or with weights or a cap "agony". An approximation's is at most the optimum's.
std::string CounterOfAnswer(const Record& record);

// Whether the counter is one of work, and no part of the answer: the gates hold these.
bool IsWorkCounter(const Record& record, const std::string& name);
CounterRule RuleOf(const Record& record, const std::string& counter);

// The records' notes, each once, after its solver's name.
Names NotesOnSolvers(const Records& records);

// A name for a solver's own figure, with "solver_" before it if it is `taken`.
std::string FreeName(std::string name, absl::FunctionRef<bool(const std::string&)> taken);

// These take null, and give nothing for a record that is not done or lacks the figure.
Value Counter(const Record* record, const std::string& name);
std::vector<double> SeriesOf(const Record* record, const std::string& name);
std::vector<double> Repetitions(const Record* record, const std::string& phase = "solve");
Value Seconds(const Record* record, const std::string& phase = "solve");  // the median
Value Ratio(Value numerator, Value denominator);

// The solve's time, or for one that timed out the limit, which is a lower bound on it.
Value SecondsAtLeast(const Record* record);
bool TimedOut(const Record* record);

// For means: the solve's time, or twice the limit of one that did not finish.
Value PenalisedSeconds(const Record* record);

// For table cells: no value is "-".
std::string Whole(Value value);
std::string Fixed(Value value, int decimals);
std::string Rounded(Value value);  // three significant digits
std::string Amount(Value value);   // a count in full, and anything else so
std::string Percent(Value share, int decimals = 1);
std::string ShareText(Value share);           // only the whole is 1.0000
std::string Megabytes(const Record* record);  // its peak memory

std::string MoreThan(double seconds);        // ">15"
std::string TimeText(const Record* record);  // its median, its limit as a bound, or its outcome

// `text` if the record is done, else what became of it.
std::string OrOutcome(const Record* record, const std::string& text);

}  // namespace eulerank::bench
