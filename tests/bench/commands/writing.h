// A home folder for the tests of the subcommands that write.
#pragma once

#include <map>

#include "support/files.h"
#include "support/program.h"
#include "support/status.h"

namespace eulerank::test {

using testing::HasSubstr;
using Words = std::vector<std::string>;

inline constexpr const char* kTriangleAndTail = "1 2\n2 3\n3 1\n3 4\n";

// Commands run in a folder that has a graph, a config, and two runs of it.
class Writing : public testing::Test {
 protected:
  Writing() {
    home_.Write("g.txt", kTriangleAndTail);
    home_.Write("c.yaml", "datasets: {name: g, file: g.txt}\nalgorithms: pd-u\n");
    for (const char* run : {"run1", "run2"})
      EXPECT_EQ(Run({"run", "c.yaml", "--no-report", "--out", run}).exit_status, 0);
  }

  ProgramResult Run(Words words) const {
    words.insert(words.begin(), {"env", "--chdir", home_.path(), EULERANK_PROGRAM});
    return RunProgram(words);
  }

  ProgramResult Shell(const std::string& script) const {
    return RunProgram({"env", "--chdir", home_.path(), "sh", "-c", script, EULERANK_PROGRAM});
  }

  std::map<std::string, std::string> AllFiles() const {
    std::map<std::string, std::string> files;
    for (const auto& entry : std::filesystem::recursive_directory_iterator(home_.path())) {
      if (entry.is_regular_file() && entry.path().filename() != ".eulerank-files")
        files[entry.path()] = FileContent(entry.path());
    }
    return files;
  }

  // Twice, since the first try must not make the folder ours.
  void ExpectRefused(const Words& command, const std::string& cause) const {
    SCOPED_TRACE(testing::PrintToString(command));
    const auto before = AllFiles();
    for (int attempt = 0; attempt < 2; ++attempt) {
      const ProgramResult result = Run(command);
      EXPECT_EQ(result.exit_status, 2);
      EXPECT_THAT(result.err, HasSubstr(cause));
    }
    EXPECT_THAT(AllFiles(), testing::IsSupersetOf(before));
  }

  // The last word of `command` is a folder. Each of `names` in turn is a file of the user's there.
  void ExpectEachSpared(Words command, const Words& names) const {
    for (const std::string& name : names) {
      home_.Write("theirs/" + name, "source\ttarget\tmine\n");
      ExpectRefused(command, name + " would be overwritten");
      command.back() = "new/../theirs";
      ExpectRefused(command, name + " would be overwritten");
      command.back() = "theirs";
      remove(home_ / "theirs" / name);
    }
  }

  ScratchDir home_;
};

}  // namespace eulerank::test
