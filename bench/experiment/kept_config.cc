#include "experiment/kept_config.h"

#include <yaml-cpp/yaml.h>

#include <fstream>
#include <map>
#include <set>
#include <sstream>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "base/status_macros.h"
#include "cli/say.h"
#include "experiment/grid.h"
#include "experiment/revision.h"
#include "experiment/variants.h"
#include "io/fingerprint.h"
#include "io/output_folder.h"

namespace eulerank::bench {
namespace {

constexpr const char* kKeptConfig = "config.yaml";
constexpr const char* kKeptGraphs = "graphs/";
constexpr std::uintmax_t kMostMegabytesCopied = 100;

constexpr const char* kKeptConfigHead =
    "# The config of this run, with its includes and patterns resolved. To run it again:\n"
    "#   eulerank run config.yaml --out again\n"
    "# If this folder has moved, first copy each solver's files into it.\n";

class ConfigKeeper {
 public:
  ConfigKeeper(const RunOptions& options, bool with_graphs)
      : options_(options),
        path_(absolute(options.run_dir / "").lexically_normal().parent_path()),
        folder_(options.run_dir, cli::Say),
        with_graphs_(with_graphs) {}

  absl::Status Keep(const Config& config) {
    if (!folder_.CheckReplaceable(kKeptConfig).ok()) {
      cli::Say(absl::StrCat("the config is not kept with the run, since ",
                            (options_.run_dir / kKeptConfig).string(), " is a file of yours"));
      return absl::OkStatus();
    }
    ASSIGN_OR_RETURN(const std::string text, Text(config));
    RETURN_IF_ERROR(folder_.Write({{kKeptConfig, text}}));
    if (!too_large_.empty()) {
      cli::Say(absl::StrCat("the run's folder has no copy of these graphs, which are over ",
                            kMostMegabytesCopied, " MB: ", absl::StrJoin(too_large_, ", ")));
    }
    return folder_.RemoveIf([&](const std::string& name) {
      return name.starts_with(kKeptGraphs) && !copies_.contains(name);
    });
  }

 private:
  absl::StatusOr<std::string> Text(const Config& config) {
    YAML::Node root;
    for (const auto& [item, directory] : config.solvers) {
      YAML::Node solver = item.Resolved();
      solver["origin"] = FromFolder(directory);
      root["solvers"].push_back(solver);
    }
    for (const WrittenExperiment& experiment : config.experiments) {
      YAML::Node keys = Settings(experiment);
      for (const NamedDataset& graph : experiment.datasets) {
        ASSIGN_OR_RETURN(const YAML::Node item, DatasetItem(graph));
        keys["datasets"].push_back(item);
      }
      root["experiments"].push_back(keys);
    }
    if (!config.sbatch_options.empty()) root["sbatch"] = config.sbatch_options;
    return absl::StrCat(kKeptConfigHead, YAML::Dump(root), "\n");
  }

  std::string FromFolder(const std::filesystem::path& path) const {
    return path.lexically_normal().lexically_relative(path_);
  }

  YAML::Node Settings(const WrittenExperiment& experiment) const {
    YAML::Node keys(YAML::NodeType::Map);
    for (const YamlValue& map : experiment.maps) {
      if (map.Find("memory_limit") || map.Find("memory_limit_mb")) {
        for (const char* spelling : {"memory_limit", "memory_limit_mb"}) keys.remove(spelling);
      }
      for (const std::string& key : GridKeys()) {
        if (const auto value = map.Find(key); value && key != "datasets")
          keys[key] = value->Resolved();
      }
    }
    if (!experiment.takes_seeds) keys.remove("seeds");
    if (options_.time_limit_seconds > 0)
      keys["time_limit"] = absl::StrCat(options_.time_limit_seconds);
    return keys;
  }

  absl::StatusOr<YAML::Node> DatasetItem(const NamedDataset& graph) {
    const Dataset& dataset = graph.dataset;
    YAML::Node item = graph.written->Resolved();
    if (dataset.of_manifest || dataset.synthetic()) return item;
    if (!item.IsMap()) item = YAML::Node(YAML::NodeType::Map);
    if (!places_.contains(dataset.file)) {
      ASSIGN_OR_RETURN(places_[dataset.file], PlaceOfGraph(dataset.file));
    }
    item.SetStyle(YAML::EmitterStyle::Flow);
    item["name"] = graph.name;
    item["file"] = places_.at(dataset.file);
    return item;
  }

  absl::StatusOr<std::string> PlaceOfGraph(const std::filesystem::path& file) {
    std::string original = FromFolder(file);
    std::error_code unreadable;
    if (!with_graphs_ || !original.starts_with("../") || !is_regular_file(file, unreadable))
      return original;
    if (file_size(file) > kMostMegabytesCopied << 20) {
      too_large_.insert(file.filename());
      return original;
    }
    std::string copy = kKeptGraphs + file.filename().string();
    if (copies_.contains(copy))
      copy = absl::StrCat(kKeptGraphs, copies_.size() + 1, "/", file.filename().string());
    const absl::StatusOr<std::string> fingerprint = FingerprintOfFile(file);
    if (!fingerprint.ok() || !folder_.CheckReplaceable(copy).ok()) return original;
    if (FingerprintOfFile(path_ / copy).value_or("") != *fingerprint) {
      std::ostringstream bytes;
      bytes << std::ifstream(file, std::ios::binary).rdbuf();
      RETURN_IF_ERROR(folder_.Write({{copy, std::move(bytes).str()}}));
    }
    return *copies_.insert(copy).first;
  }

  const RunOptions& options_;
  std::filesystem::path path_;
  OutputFolder folder_;
  bool with_graphs_;
  std::map<std::string, std::string> places_;  // of graphs, by their files
  std::set<std::string> copies_;
  std::set<std::string> too_large_;
};

}  // namespace

absl::Status KeepConfig(const Config& config, const RunOptions& options, bool with_graphs) {
  if (!CheckNotAnInput(options.run_dir / kKeptConfig).ok()) return absl::OkStatus();
  return ConfigKeeper(options, with_graphs).Keep(config);
}

void RenewPositions(const std::filesystem::path& run_dir, Records& records) {
  std::map<std::string, int> positions;
  ReadYaml(run_dir / kKeptConfig, [&](const YamlValue& root) {
    for (const YamlValue& solver : root.Get("solvers").Items()) {
      for (const Variant& variant : VariantsOf(solver))
        positions.emplace(variant.name, std::ssize(positions) + 1);
    }
    return true;
  }).IgnoreError();
  const auto is_listed = [&](const std::string& name) { return positions.contains(name); };
  for (auto& [cell, record] : records) {
    const std::string variant = SplitRevision(cell.task, is_listed).first;
    if (is_listed(variant)) record.position = positions.at(variant);
  }
}

}  // namespace eulerank::bench
