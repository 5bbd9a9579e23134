#include <numeric>

#include "base/status_macros.h"
#include "cli/commands.h"
#include "cli/question_command.h"
#include "io/snapshots.h"

namespace eulerank::cli {
namespace {

struct SnapshotArguments {
  std::string later;
  std::vector<std::string> cutoffs;
  std::string time_column;
};

absl::StatusOr<double> CutoffTime(const std::string& text) {
  if (const std::optional<double> time = ParseTime(text)) return *time;
  return absl::InvalidArgumentError(
      "--cutoffs: '" + text +
      "' is neither a number nor a date such as 2012-06-30 or 2012-06-30T18:00:00");
}

absl::StatusOr<Snapshots> LoadSnapshots(Inquiry& inquiry, const SnapshotArguments& arguments) {
  if (arguments.later.empty() == arguments.cutoffs.empty()) {
    return absl::InvalidArgumentError(
        "give two graph files, or one file and --cutoffs FIRST SECOND");
  }
  if (arguments.cutoffs.empty()) {
    Snapshots snapshots;
    ASSIGN_OR_RETURN(snapshots[0], inquiry.Load(inquiry.graph));
    ASSIGN_OR_RETURN(snapshots[1], inquiry.Load(arguments.later));
    return snapshots;
  }
  ASSIGN_OR_RETURN(const double first, CutoffTime(arguments.cutoffs[0]));
  ASSIGN_OR_RETURN(const double second, CutoffTime(arguments.cutoffs[1]));
  return ReadSnapshots(inquiry.graph, {first, second}, [&](double until) {
    inquiry.read.time_filter = {.column = 0, .until = until, .column_name = arguments.time_column};
    return inquiry.LoadAny(inquiry.graph);
  });
}

Table FifthsTable(const Found& found, const std::string& name) {
  Table table{.title = "Moves between fifths by " + name + " (5 is the top)",
              .header = {"from", "vertices", "to 1", "to 2", "to 3", "to 4", "to 5"},
              .notes = {found.Text(name + ".moved", ShareText) + " changed fifth."}};
  for (const auto& counts : found.findings.Get<CountMatrix>(name + ".matrix")) {
    const Count total = std::reduce(counts.begin(), counts.end());
    std::vector<std::string> row = {absl::StrCat(table.rows.size() + 1), absl::StrCat(total)};
    for (const Count count : counts) {
      row.push_back(
          total == 0 ? "-" : ShareText(static_cast<double>(count) / static_cast<double>(total)));
    }
    table.rows.push_back(std::move(row));
  }
  return table;
}

Table MoversTable(const Found& found, const std::string& name) {
  const std::string title = "Biggest movers by " + name + " (100% is the top)";
  const std::vector<Shown> places = {{"from", "from", ShareText}, {"to", "to", ShareText}};
  Table table = found.RowTable(title, name + ".risers", places);
  std::ranges::copy(found.RowTable(title, name + ".fallers", places).rows,
                    std::back_inserter(table.rows));
  return table;
}

std::string MobilityText(const Found& found) {
  std::vector<Table> tables = {found.FigureTable(
      "Vertices",
      {{"matched", "in both snapshots"}, {"left", "first only"}, {"joined", "second only"}})};
  for (const std::string& name : found.findings.GroupsWith("matrix")) {
    tables.push_back(FifthsTable(found, name));
    if (const Table movers = MoversTable(found, name); !movers.rows.empty())
      tables.push_back(movers);
  }
  return TablesText(tables);
}

}  // namespace

void AddMobilityAnalysis(CLI::App& analyze) {
  const auto arguments = std::make_shared<SnapshotArguments>();
  const auto find = [arguments](Inquiry& inquiry) -> absl::StatusOr<Found> {
    ASSIGN_OR_RETURN(Snapshots snapshots, LoadSnapshots(inquiry, *arguments));
    return inquiry.Ask(std::move(snapshots[0]), &snapshots[1]);
  };
  QuestionCommand command(analyze, MobilityQuestion(), "Who moved between two snapshots",
                          {find, MobilityText, {"moves"}});
  command->add_option("later", arguments->later, "The second snapshot; vertices match by name");
  CLI::Option* cutoffs =
      command
          ->add_option("--cutoffs", arguments->cutoffs,
                       "Two times that end the snapshots of one file: numbers or ISO dates")
          ->expected(2)
          ->allow_extra_args(false);
  command
      ->add_option("--time-column", arguments->time_column,
                   "The column of times, by name or by number from 1 [the one that holds times]")
      ->needs(cutoffs);
  command.AddCount("top", "How many risers and fallers to name");
  command->footer(R"(JSON keys:
  matched, left and joined, which count vertices
  agony_rank and greedy_rank, each with moved, risers, fallers and matrix[from][to], in which the
    lowest fifth is the first

Examples:
  eulerank analyze mobility january.txt june.txt
  eulerank analyze mobility sx-mathoverflow.txt.gz --cutoffs 2012-01-01 2014-01-01)");
}

}  // namespace eulerank::cli
