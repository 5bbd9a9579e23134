// The subcommands by which the program starts itself. They are hidden, and no interface for users.
#include <iostream>
#include <iterator>

#include "base/status_macros.h"
#include "commands/commands.h"
#include "experiment/serial.h"
#include "launch/cell_process.h"
#include "launch/instructions.h"
#include "launch/slurm_array.h"

namespace eulerank::bench {

void AddInternalCommands(CLI::App& app) {
  CLI::App& cell = *app.add_subcommand(kCellCommand)->group("");
  const CLI::Option* run_dir = cell.add_option("RUN_DIR");
  OnCommand(cell, [run_dir]() -> absl::StatusOr<Exit> {
    ASSIGN_OR_RETURN(const std::vector<Job> jobs,
                     JobsFromJson({std::istreambuf_iterator<char>(std::cin), {}}));
    MeasureCell(jobs.at(0), run_dir->as<std::string>(), std::cout);
    return Exit::kSuccess;
  });

  OnCommand(*app.add_subcommand(kCountCommand)->group(""), []() -> absl::StatusOr<Exit> {
    ASSIGN_OR_RETURN(const std::vector<Job> jobs,
                     JobsFromJson({std::istreambuf_iterator<char>(std::cin), {}}));
    return SolveToBeCounted(jobs.at(0));
  });

  CLI::App& task = *app.add_subcommand(kArrayTaskCommand)->group("");
  const CLI::Option* folder = task.add_option("FOLDER")->required();
  const CLI::Option* index = task.add_option("INDEX")->required();
  OnCommand(task, [folder, index]() -> absl::StatusOr<Exit> {
    RETURN_IF_ERROR(RunArrayTask(folder->as<std::string>(), index->as<std::size_t>()));
    return Exit::kSuccess;
  });
}

}  // namespace eulerank::bench
