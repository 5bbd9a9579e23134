// What Results says of how its times were taken.
#include <algorithm>
#include <cmath>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "base/counted.h"
#include "report/results.h"
#include "support/process.h"

namespace eulerank::bench {

Names Results::Listed(const std::string& what, absl::FunctionRef<bool(const Record&)> test) const {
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
  // Beside a cell in the graph's own order, shuffled ones count only in rows that say so.
  const auto counts_shuffled = [&](const Record& r) {
    return r.cell.shuffled &&
           (!r.cell.sampler.empty() ||
            std::ranges::any_of(All(r.cell.dataset, r.cell.task),
                                [](const Record* t) { return t->cell.shuffled; }));
  };
  std::ranges::copy(Listed("With cells on shuffled vertices: ", counts_shuffled),
                    std::back_inserter(lines));
  lines.insert(lines.end(), commands.begin(), commands.end());
  for (const auto& [position, line] : programs) lines.push_back(line);
  if (set_ups.size() > 1)
    lines.emplace_back("These records come from more than one machine or build:");
  lines.insert(lines.end(), set_ups.begin(), set_ups.end());
  return lines;
}

}  // namespace eulerank::bench
