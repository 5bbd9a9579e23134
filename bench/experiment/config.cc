#include "experiment/config.h"

#include <algorithm>
#include <map>

#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "base/arena.h"
#include "base/status_macros.h"
#include "eulerank/solve.h"
#include "experiment/analyses.h"
#include "experiment/dataset_config.h"
#include "graph/sample.h"
#include "peers/peers.h"
#include "support/fingerprint.h"
#include "support/resources.h"

namespace eulerank::bench {
namespace {

constexpr std::size_t kMaxCells = 1'000'000;
constexpr double kMaxSeconds = 1e8;

// The settings of one experiment: its own keys over those at the top of its file.
struct Grid {
  std::vector<NamedDataset> datasets;
  std::vector<std::string> algorithms;
  std::vector<std::string> analyses;
  std::vector<int> threads = {1};
  std::vector<std::string> samplers = {"edges"};
  std::vector<double> fractions = {1};
  std::vector<std::uint64_t> seeds = {1};
  bool whole_graph = false;
  Limits limits;
};

std::vector<std::string> GridKeys() {
  return {"datasets",    "algorithms",    "analyses",   "threads",
          "samplers",    "fractions",     "seeds",      "whole_graph",
          "repetitions", "repeat_within", "time_limit", "memory_limit_mb"};
}

std::string ReadSolverName(const YamlValue& value) {
  std::vector<std::string> names;
  for (const Algorithm algorithm : Algorithms()) names.emplace_back(AlgorithmName(algorithm));
  names.insert(names.end(), kPeerNames.begin(), kPeerNames.end());
  std::string name = value.OneOf(names);
  if (!AlgorithmFromName(name).ok() && !PeersAvailable()) {
    value.Refuse(name + " needs LEMON: install liblemon-dev and build again");
  }
  return name;
}

// To the six digits that a cell's label shows, so that no two cells share one.
double ReadFraction(const YamlValue& value) {
  double fraction = value.Number(1e-6, 1);
  return absl::SimpleAtod(absl::StrCat(fraction), &fraction) ? fraction : 1;
}

template <typename T, typename Read>
void ReadList(const YamlValue& map, const std::string& key, std::vector<T>& list, Read read) {
  const std::optional<YamlValue> value = map.Find(key);
  if (!value) return;
  list.clear();
  for (const YamlValue& item : value->Items()) list.push_back(read(item));
}

void ReadLimits(const YamlValue& map, Limits& limits) {
  if (const auto v = map.Find("repetitions"))
    limits.repetitions = static_cast<int>(v->Count(1, 10'000));
  if (const auto v = map.Find("repeat_within"))
    limits.repeat_within_seconds = v->Number(0.001, kMaxSeconds);
  if (const auto v = map.Find("time_limit"))
    limits.time_limit_seconds = v->Number(0.001, kMaxSeconds);
  if (const auto v = map.Find("memory_limit_mb"))
    limits.memory_limit_bytes = v->Count(1, 1 << 30) << 20;
}

// The points of the grid for one task on one graph. What draws nothing has no seed.
std::vector<Cell> CellsOfTask(const Grid& grid, const std::string& dataset,
                              const std::string& task) {
  const bool whole_graph = grid.whole_graph && (task == "bf-u" || task == "ds-u");
  const Analysis* analysis = FindAnalysis(task);
  std::vector<Cell> cells;
  for (const std::string& sampler : grid.samplers) {
    for (const double fraction : grid.fractions) {
      const bool draws = fraction < 1 || (analysis != nullptr && analysis->takes_seed);
      for (const std::uint64_t seed : grid.seeds) {
        for (const int threads : grid.threads) {
          cells.push_back({dataset, task, whole_graph, threads, fraction < 1 ? sampler : "",
                           fraction, draws ? seed : 0});
        }
      }
    }
  }
  return cells;
}

// Of what decides a record's content, apart from the cell and the bytes of the file. The limits on
// time and memory are not part of it: a cell that is done stays done under other limits.
std::string DefinitionOf(const Job& job) {
  const Dataset& d = job.dataset;
  std::string text =
      absl::StrCat(d.generator.kind, " ", d.generator.edges, " ", d.generator.vertices, " ",
                   d.generator.seed, " ", d.reverse, d.keep_repeats, d.as_directed, " ",
                   d.source_column, "\n", d.target_column, "\n", job.limits.repetitions);
  if (job.record.cell.task == "mobility") {
    for (const double cutoff : d.cutoffs)
      absl::StrAppend(&text, " ", d.time_column, ":", std::to_string(cutoff));
  }
  return FingerprintOfText(text);
}

class ConfigReader {
 public:
  ConfigReader(Manifest manifest, std::filesystem::path data_dir)
      : manifest_(std::move(manifest)), data_dir_(std::move(data_dir)) {}

  Config Read(const YamlValue& root) {
    std::vector<YamlValue> files = {root};
    for (std::size_t i = 0; i < files.size(); ++i) ReadFile(YamlValue(files[i]), files);
    for (Job& job : config_.jobs) job.record.definition = DefinitionOf(job);
    return std::move(config_);
  }

 private:
  void ReadFile(const YamlValue& root, std::vector<YamlValue>& files) {
    std::vector<std::string> keys = GridKeys();
    keys.insert(keys.end(), {"experiments", "include", "sbatch"});
    root.ExpectKeys(keys);
    const Grid defaults = ReadGrid(root, {});
    if (const auto experiments = root.Find("experiments")) {
      for (const YamlValue& experiment : experiments->Items()) {
        experiment.ExpectKeys(GridKeys());
        AddJobs(ReadGrid(experiment, defaults), experiment);
      }
    } else if (!root.Find("include") || std::ranges::any_of(GridKeys(), [&](const auto& key) {
                 return root.Find(key).has_value();
               })) {
      AddJobs(defaults, root);
    }

    std::vector<std::string> items;
    ReadList(root, "sbatch", items, [](const YamlValue& option) {
      if (!option.Text().starts_with("--"))
        option.Refuse("expected an option such as --partition=long");
      return option.Text();
    });
    config_.sbatch_options.insert(config_.sbatch_options.end(), items.begin(), items.end());
    if (const auto includes = root.Find("include")) {
      for (const YamlValue& name : includes->Items()) Include(name, files);
    }
  }

  static void Include(const YamlValue& name, std::vector<YamlValue>& files) {
    const std::filesystem::path file = name.file().parent_path() / name.Text();
    if (!exists(file)) name.Refuse(file.string() + " does not exist");
    if (std::ranges::none_of(files,
                             [&](const auto& seen) { return equivalent(seen.file(), file); })) {
      files.push_back(YamlValue::Load(file));
    }
  }

  Grid ReadGrid(const YamlValue& map, Grid grid) {
    ReadList(map, "datasets", grid.datasets, [&](const auto& v) { return ReadDataset(v); });
    ReadList(map, "algorithms", grid.algorithms, ReadSolverName);
    ReadList(map, "analyses", grid.analyses,
             [](const auto& v) { return v.OneOf(AnalysisNames()); });
    ReadList(map, "threads", grid.threads, [](const auto& v) { return v.Count(1, kMaxThreads); });
    ReadList(map, "samplers", grid.samplers, [](const auto& v) {
      return v.OneOf({kSamplers.begin(), kSamplers.end()});
    });
    ReadList(map, "fractions", grid.fractions, ReadFraction);
    ReadList(map, "seeds", grid.seeds, [](const auto& v) { return v.Count(0, UINT64_MAX); });
    if (const auto flag = map.Find("whole_graph")) grid.whole_graph = flag->Flag();
    ReadLimits(map, grid.limits);
    return grid;
  }

  NamedDataset ReadDataset(const YamlValue& item) {
    NamedDataset named = ReadDatasetItem(item, manifest_, data_dir_);
    const std::string identity = named.dataset.file + DefinitionOf({named.dataset});
    if (identities_.try_emplace(named.name, identity).first->second != identity) {
      item.Refuse("two different graphs are called '" + named.name + "'");
    }
    return named;
  }

  void AddJobs(const Grid& grid, const YamlValue& place) {
    std::vector<std::string> tasks = grid.algorithms;
    tasks.insert(tasks.end(), grid.analyses.begin(), grid.analyses.end());
    if (grid.datasets.empty()) place.Refuse("'datasets' is missing");
    if (tasks.empty()) place.Refuse("'algorithms' (or 'analyses') is missing");
    double cells = 1;
    for (const std::size_t size :
         {grid.datasets.size(), tasks.size(), grid.threads.size(), grid.samplers.size(),
          grid.fractions.size(), grid.seeds.size()}) {
      cells *= static_cast<double>(size);
    }
    if (cells > kMaxCells) place.Refuse(absl::StrCat("more than ", kMaxCells, " cells"));

    for (const auto& [name, dataset] : grid.datasets) {
      for (const std::string& task : tasks) {
        if (task == "mobility" && (dataset.cutoffs.empty() || grid.fractions != std::vector{1.0})) {
          place.Refuse("mobility needs a dataset with 'cutoffs', and cannot be sampled");
        }
        for (const Cell& cell : CellsOfTask(grid, name, task)) {
          AddJob({dataset, grid.limits, {.cell = cell, .synthetic = dataset.synthetic()}}, place);
        }
      }
    }
  }

  // A cell that two experiments share runs once, with the more generous of their limits.
  void AddJob(const Job& job, const YamlValue& place) {
    const auto [entry, is_new] = places_.try_emplace(job.record.cell, config_.jobs.size());
    if (is_new) return config_.jobs.push_back(job);
    Job& first = config_.jobs[entry->second];
    if (job.record.cell.task == "mobility" && first.dataset.cutoffs != job.dataset.cutoffs) {
      place.Refuse("'" + job.record.cell.dataset + "' has other cutoffs elsewhere");
    }
    const auto widen = [](auto& limit, auto other) {
      limit = limit == 0 || other == 0 ? 0 : std::max(limit, other);
    };
    widen(first.limits.repetitions, job.limits.repetitions);
    widen(first.limits.repeat_within_seconds, job.limits.repeat_within_seconds);
    widen(first.limits.time_limit_seconds, job.limits.time_limit_seconds);
    widen(first.limits.memory_limit_bytes, job.limits.memory_limit_bytes);
  }

  Manifest manifest_;
  std::filesystem::path data_dir_;
  Config config_;
  std::map<Cell, std::size_t> places_;
  std::map<std::string, std::string> identities_;
};

}  // namespace

absl::StatusOr<Config> LoadConfig(const std::filesystem::path& file,
                                  const std::filesystem::path& data_dir) {
  ASSIGN_OR_RETURN(Manifest manifest, LoadManifest());
  ConfigReader reader(std::move(manifest), data_dir);
  const std::filesystem::path folder = file.parent_path();
  const std::filesystem::path shipped = ResourceDir() / "configs" / file.filename();
  const bool is_shipped =
      !exists(file) && (folder.empty() || folder == "configs") && exists(shipped);
  return ReadYaml(is_shipped ? shipped : file,
                  [&](const YamlValue& root) { return reader.Read(root); });
}

}  // namespace eulerank::bench
