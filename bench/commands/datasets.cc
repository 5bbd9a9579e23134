#include <iostream>

#include "base/status_macros.h"
#include "commands/commands.h"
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
  RETURN_IF_ERROR(CheckDataDir(arguments.data_dir));
  ASSIGN_OR_RETURN(const Manifest manifest, LoadManifest());
  Table table{
      .title = "Datasets in " + arguments.data_dir.string(),
      .header = {"graph", "state", "file", "vertices", "edges"},
      .notes = {"These are the counts that the manifest expects, not those of your files."}};
  Exit exit = Exit::kSuccess;
  for (const ManifestEntry& entry : manifest) {
    const auto file = FindDataFile(entry, arguments.data_dir);
    const char* state = entry.file.empty() ? "not public" : "missing";
    if (file) {
      const absl::Status checked = CheckDataFile(entry, *file);
      state = checked.ok() ? "present" : "damaged";
      if (!checked.ok()) {
        table.notes.push_back(entry.name + " is damaged: " + std::string(checked.message()));
        exit = Exit::kCheckFailed;
      }
    }
    table.rows.push_back({entry.name, state, file ? file->filename().string() : entry.file,
                          std::to_string(entry.counts.vertices),
                          std::to_string(entry.counts.edges)});
  }
  std::cout << ToTerminal(table);
  return exit;
}

absl::StatusOr<Exit> FetchNamed(const DatasetsArguments& arguments) {
  ASSIGN_OR_RETURN(Manifest manifest, LoadManifest());
  for (const std::string& name : arguments.names) {
    if (FindEntry(manifest, name) == nullptr) {
      return absl::InvalidArgumentError(UnknownChoice(name, EntryNames(manifest)));
    }
  }
  std::erase_if(manifest, [&](const ManifestEntry& entry) {
    return arguments.names.empty() ? entry.url.empty()
                                   : std::ranges::count(arguments.names, entry.name) == 0;
  });
  return FetchDatasets(manifest, arguments.data_dir, arguments.mirror) ? Exit::kSuccess
                                                                       : Exit::kCheckFailed;
}

}  // namespace

void AddDatasetsCommand(CLI::App& app) {
  CLI::App& command =
      *app.add_subcommand("datasets", "List or download the graphs of the manifest");
  command.require_subcommand(1);
  const auto arguments = std::make_shared<DatasetsArguments>();

  CLI::App& list = *command.add_subcommand("list", "Show which graphs are present, and whole");
  AddDataDirOption(list, arguments->data_dir);
  OnCommand(list, [arguments] { return ListDatasets(*arguments); });

  CLI::App& fetch = *command.add_subcommand("fetch", "Download graphs from SNAP");
  fetch.add_option("NAME", arguments->names, "Which graphs [all that are missing]");
  AddDataDirOption(fetch, arguments->data_dir);
  fetch.add_option("--mirror", arguments->mirror,
                   "The address of a folder that has the same files");
  fetch.footer("Example:\n  eulerank datasets fetch wiki-Vote Gnutella");
  OnCommand(fetch, [arguments] { return FetchNamed(*arguments); });
}

}  // namespace eulerank::bench
