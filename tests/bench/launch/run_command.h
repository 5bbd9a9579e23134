// `eulerank run` on a config in a scratch folder.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "experiment/store.h"
#include "support/files.h"
#include "support/program.h"
#include "support/status.h"

namespace eulerank::test {

using bench::Outcome;
using testing::HasSubstr;
using testing::Not;

class RunCommand : public testing::Test {
 protected:
  void Configure(const std::string& yaml) { scratch_.Write("c.yaml", yaml); }

  // `before` is a program, with its arguments, that starts ours.
  ProgramResult Start(const std::vector<std::string>& options = {},
                      std::vector<std::string> before = {}) const {
    before.insert(before.end(), {EULERANK_PROGRAM, "run", scratch_ / "c.yaml", "--data-dir",
                                 scratch_.path(), "--out", scratch_ / "out", "--no-report"});
    before.insert(before.end(), options.begin(), options.end());
    return RunProgram(before);
  }

  // Runs a shell script in which $run is our process and $cell that of its first cell.
  ProgramResult StartAndThen(const std::string& script,
                             const std::vector<std::string>& options = {}) const {
    return Start(options, {"bash", "-c", R"sh(set -m; "$@" & run=$!
        child() { local pids; pids=$(cat /proc/$1/task/*/children 2>/dev/null); echo ${pids%% *}; }
        until cell=$(child "$(child $run)") && grep -qs internal-cell /proc/$cell/cmdline; do sleep 0.02; done
        )sh" + script,
                           "bash"});
  }

  bench::Records Stored() const { return Value(bench::LoadRecords(scratch_ / "out")); }
  Outcome OutcomeOf(const bench::Cell& cell) const { return Stored().at(cell).outcome; }

  auto Counters() const {
    std::map<std::string, std::pair<std::string, std::map<std::string, double>>> counters;
    for (const auto& [cell, record] : Stored())
      counters[cell.Label()] = {record.graph.fingerprint, record.counters};
    return counters;
  }

  ScratchDir scratch_;
};

}  // namespace eulerank::test
