#include "commands/report.h"

#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <iostream>
#include <regex>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "base/status_macros.h"
#include "cli/say.h"
#include "commands/commands.h"
#include "experiment/kept_config.h"
#include "gate/trackers.h"
#include "report/report_files.h"
#include "report/summary.h"
#include "support/process.h"

namespace eulerank::bench {
namespace {

struct ReportArguments {
  std::filesystem::path folder;
  Names tables;
  std::string filter;
  std::string tracker;
  std::filesystem::path out;
};

// Each with its quotes, as ShellQuoted() or the shell wrote it.
Names WordsOfCommand(const std::string& command) {
  static const std::regex kWord(R"((?:'[^']*'|\\.|[^ '])+)");
  return {std::sregex_token_iterator(command.begin(), command.end(), kWord),
          std::sregex_token_iterator()};
}

std::string WithFetch(const std::string& command) {
  const bool has_flag = std::ranges::count(WordsOfCommand(command), "--fetch") > 0;
  return has_flag ? command : command + " --fetch";
}

// The folder may have been copied or moved since the command made it.
std::string WithRunDir(const std::string& command, const std::filesystem::path& run_dir) {
  Names words = WordsOfCommand(command);
  std::erase_if(words, [](const std::string& word) { return word.starts_with("'--out="); });
  const auto out = std::ranges::find(words, "--out");
  if (words.end() - out >= 2) words.erase(out, out + 2);
  return absl::StrCat(absl::StrJoin(words, " "), " --out ", ShellQuoted(run_dir));
}

NextCommands CommandsFor(const Records& records, const std::filesystem::path& run_dir) {
  const std::string program = ShellQuoted(program_invocation_name);
  std::string rerun;
  for (const auto& [cell, record] : records) {
    const std::string& command = record.provenance.command;
    const std::size_t run = command.find("eulerank run ");
    if (record.outcome != Outcome::kDatasetMissing || run == std::string::npos) continue;
    rerun = command.substr(0, run) + program + command.substr(command.find(' ', run));
  }
  if (!rerun.empty()) rerun = WithRunDir(rerun, run_dir);
  // reproduce.sh gives its own command line.
  if (const char* wrapper = std::getenv("EULERANK_RERUN")) rerun = wrapper;
  return {.fetch = rerun.empty() ? "" : WithFetch(rerun),
          .report = program + " report " + ShellQuoted(run_dir)};
}

absl::Status KeepMatching(const std::string& filter, Records& records) try {
  const std::regex pattern(filter);
  std::erase_if(
      records, [&](const auto& entry) { return !std::regex_search(entry.first.Label(), pattern); });
  return records.empty() ? absl::NotFoundError("no cell matches '" + filter + "'")
                         : absl::OkStatus();
} catch (const std::regex_error& error) {
  return absl::InvalidArgumentError(
      absl::StrCat("--filter is not a regular expression: ", error.what()));
}

// Writes nothing, so that a filter cannot cut the run's files short.
absl::Status ShowTables(const Results& results, Names wanted) {
  const Report report = MakeReport(results);
  Names names;
  for (const Section& section : report.sections) names.push_back(section.table.name);
  if (wanted.empty() || std::ranges::count(wanted, "all") > 0) wanted = names;
  std::string text;
  for (const std::string& name : wanted) {
    const auto index = std::ranges::find(names, name) - names.begin();
    if (index == std::ssize(names)) {
      return absl::NotFoundError(absl::StrCat("these cells fill no table '", name,
                                              "'. They fill: ", absl::StrJoin(names, ", ")));
    }
    absl::StrAppend(&text,
                    ToTerminal(report.sections[index].table,
                               cli::TerminalWidth(STDOUT_FILENO).value_or(SIZE_MAX)),
                    "\n");
  }
  std::cout << text;
  for (const Names& lines : {results.Warnings(), results.Method()}) {
    for (const std::string& line : lines) std::cout << ScreenText(line);
  }
  return absl::OkStatus();
}

// A tracker has no place for a cell without a result, which would vanish from its charts unnoticed.
absl::StatusOr<Exit> Export(Records records, const ReportArguments& arguments) {
  RETURN_IF_ERROR(KeepMatching(arguments.filter, records));
  bool any_done = false;
  for (const auto& [cell, record] : records) {
    any_done = any_done || record.done();
    if (!record.done()) cli::Say("left out " + cell.Label() + ": " + OutcomeName(record.outcome));
  }
  if (!any_done) return absl::NotFoundError("no cell is done, so there is nothing to export");
  std::cout << (arguments.tracker == "bencher" ? ToBencher(records)
                                               : ToGithubActionBenchmark(records));
  return Exit::kSuccess;
}

absl::Status MakeAndShow(Records whole_run, const ReportArguments& arguments) {
  RenewPositions(arguments.folder, whole_run);
  Records records = whole_run;
  RETURN_IF_ERROR(KeepMatching(arguments.filter, records));
  ASSIGN_OR_RETURN(Manifest manifest, LoadManifest());
  const Results results(records, std::move(manifest), whole_run);
  if (arguments.out.empty()) return ShowTables(results, arguments.tables);
  const Report report = MakeReport(results);
  RETURN_IF_ERROR(WriteReport(results, report, arguments.out));
  NextCommands commands = CommandsFor(records, arguments.folder);
  if (!arguments.filter.empty()) commands.report += " --filter " + ShellQuoted(arguments.filter);
  std::cout << ToSummary(results, report, commands) << std::flush;
  std::cerr << "report: " << (arguments.out / "report.html").string() << '\n';
  return absl::OkStatus();
}

absl::StatusOr<Exit> RunReportCommand(ReportArguments arguments) {
  ASSIGN_OR_RETURN(const Records records, LoadRun(arguments.folder));
  if (!arguments.tracker.empty()) return Export(records, arguments);
  if (!arguments.out.empty() && exists(arguments.out / "records")) {
    return absl::InvalidArgumentError(
        arguments.out.string() +
        " is a run's folder, whose report would be replaced. Give --out another");
  }
  if (arguments.out.empty() && arguments.tables.empty() && arguments.filter.empty())
    arguments.out = arguments.folder;
  RETURN_IF_ERROR(MakeAndShow(records, arguments));
  return Exit::kSuccess;
}

}  // namespace

absl::Status WriteAndShowReport(const Records& records, const std::filesystem::path& run_dir) {
  return MakeAndShow(records, {.folder = run_dir, .out = run_dir});
}

void AddReportCommand(CLI::App& app) {
  CLI::App& command =
      *app.add_subcommand("report", "Rebuild a run's tables, plots and page from its records");
  const auto arguments = std::make_shared<ReportArguments>();
  command.add_option("DIR", arguments->folder, "A folder that `run` wrote")
      ->required()
      ->check(NamesAPath());
  CLI::Option* table = command
                           .add_option("--table", arguments->tables,
                                       "Print these tables in full, or all; write nothing")
                           ->delimiter(',')
                           ->allow_extra_args(false);
  command.add_option("--filter", arguments->filter,
                     "Only the cells whose label matches this regular expression. Without --out, "
                     "print their tables. Best times are then among those cells");
  CLI::Option* out =
      command.add_option("--out", arguments->out, "Write the report into this other folder")
          ->check(NamesAPath())
          ->excludes(table);
  command.add_option("--export", arguments->tracker, "Print the JSON that this tracker reads")
      ->check(CLI::IsMember({"github-action-benchmark", "bencher"}))
      ->excludes(table)
      ->excludes(out);
  command.footer(R"(Examples:
  eulerank report results/quick
  eulerank report results/quick --table times --filter '^social/'
  eulerank report results/quick --filter '^social/' --out results/social
  eulerank report results/quick --export bencher > metrics.json)");
  OnCommand(command, [arguments] { return RunReportCommand(*arguments); });
}

}  // namespace eulerank::bench
