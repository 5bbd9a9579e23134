#include <iostream>

#include "base/status_macros.h"
#include "cli/command.h"
#include "datasets/fetch.h"
#include "report/table.h"
#include "support/yaml_value.h"

namespace eulerank::bench {
namespace {

struct DatasetsArguments {
  std::filesystem::path data_dir = DefaultDataDir();
  std::vector<std::string> names;
  std::string mirror;
};

absl::StatusOr<Exit> ListDatasets(const DatasetsArguments& arguments) {
  ASSIGN_OR_RETURN(const Manifest manifest, LoadManifest());
  Table table{.title = "Datasets in " + arguments.data_dir.string(),
              .header = {"graph", "state", "file", "vertices", "edges"}};
  for (const ManifestEntry& entry : manifest) {
    const auto file = FindDataFile(entry, arguments.data_dir);
    const char* lacking = entry.file.empty() ? "not public" : "missing";
    const auto known = [](std::uint64_t count) { return count > 0 ? std::to_string(count) : "-"; };
    table.rows.push_back({entry.name, file ? "present" : lacking,
                          file ? file->filename().string() : entry.file, known(entry.vertices),
                          known(entry.edges)});
  }
  table.notes = {"The counts are the manifest's: for the paper's graphs, the paper's."};
  std::cout << ToTerminal(table);
  return Exit::kSuccess;
}

absl::StatusOr<Exit> FetchDatasets(const DatasetsArguments& arguments) {
  ASSIGN_OR_RETURN(const Manifest manifest, LoadManifest());
  for (const std::string& name : arguments.names) {
    if (FindEntry(manifest, name) == nullptr) {
      return absl::InvalidArgumentError(UnknownChoice(name, EntryNames(manifest)));
    }
  }
  Exit exit = Exit::kSuccess;
  for (const ManifestEntry& entry : manifest) {
    const bool named = std::ranges::count(arguments.names, entry.name) > 0;
    if (arguments.names.empty() ? entry.url.empty() : !named) continue;
    if (FindDataFile(entry, arguments.data_dir)) {
      std::cerr << entry.name << ": already present\n";
      continue;
    }
    std::cerr << entry.name << ": fetching\n";
    const absl::Status status = FetchDataset(entry, arguments.data_dir, arguments.mirror);
    std::cerr << entry.name << ": " << (status.ok() ? "done" : status.message()) << '\n';
    if (!status.ok()) exit = Exit::kCheckFailed;
  }
  return exit;
}

}  // namespace

void AddDatasetsCommand(CLI::App& app) {
  CLI::App& command =
      *app.add_subcommand("datasets", "List or download the graphs of the manifest");
  command.require_subcommand(1);
  const auto arguments = std::make_shared<DatasetsArguments>();

  CLI::App& list = *command.add_subcommand("list", "Show which graphs are present");
  AddDataDirOption(list, arguments->data_dir);
  OnCommand(list, [arguments] { return ListDatasets(*arguments); });

  CLI::App& fetch = *command.add_subcommand("fetch", "Download graphs from SNAP");
  fetch.add_option("NAME", arguments->names, "Which graphs [all that are missing]");
  AddDataDirOption(fetch, arguments->data_dir);
  fetch.add_option("--mirror", arguments->mirror,
                   "The address of a folder that has the same files");
  fetch.footer("Example:\n  eulerank datasets fetch wiki-Vote Gnutella");
  OnCommand(fetch, [arguments] { return FetchDatasets(*arguments); });
}

}  // namespace eulerank::bench
