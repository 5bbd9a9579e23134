#include "cli/report.h"

#include <iostream>

#include "base/status_macros.h"
#include "cli/command.h"
#include "report/report.h"

namespace eulerank::bench {

absl::Status WriteAndShowReport(const Records& records, const std::filesystem::path& run_dir) {
  ASSIGN_OR_RETURN(const Report report, WriteReport(records, run_dir));
  for (const Section& section : report.sections) std::cout << ToTerminal(section.table) << '\n';
  for (const std::string& line : report.method) std::cout << line << '\n';
  std::cerr << "report: " << (run_dir / "report.html").string() << '\n';
  return absl::OkStatus();
}

void AddReportCommand(CLI::App& app) {
  CLI::App& command =
      *app.add_subcommand("report", "Rebuild a run's tables, plots and page from its records");
  const CLI::Option* folder = command.add_option("DIR", "A folder that `run` wrote")->required();
  command.footer("Example:\n  eulerank report results/quick");
  OnCommand(command, [folder]() -> absl::StatusOr<Exit> {
    ASSIGN_OR_RETURN(const Records records, LoadRun(folder->as<std::string>()));
    RETURN_IF_ERROR(WriteAndShowReport(records, folder->as<std::string>()));
    return Exit::kSuccess;
  });
}

}  // namespace eulerank::bench
