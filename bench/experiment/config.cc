#include "experiment/config.h"

#include <algorithm>
#include <map>
#include <set>
#include <tuple>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "base/status_macros.h"
#include "eulerank/solve.h"
#include "experiment/analyses.h"
#include "experiment/definition.h"
#include "experiment/grid.h"
#include "experiment/placeholders.h"
#include "experiment/revision.h"
#include "experiment/solver_config.h"
#include "experiment/variants.h"
#include "peers/peers.h"
#include "support/resources.h"

namespace eulerank::bench {
namespace {

constexpr std::size_t kMaxCells = 1'000'000;

std::vector<std::string> BuiltInSolvers() {
  std::vector<std::string> names;
  for (const Algorithm algorithm : Algorithms()) names.emplace_back(AlgorithmName(algorithm));
  names.insert(names.end(), kPeerNames.begin(), kPeerNames.end());
  return names;
}

// `own`, unless that does not exist and `name` is that of a config that ships.
std::filesystem::path OwnOrShipped(const std::filesystem::path& own,
                                   const std::filesystem::path& name) {
  const std::filesystem::path folder = name.parent_path();
  const std::filesystem::path shipped = ResourceDir() / "configs" / name.filename();
  return !exists(own) && (folder.empty() || folder == "configs") && exists(shipped) ? shipped : own;
}

// The config and those that it includes, each once.
std::vector<YamlValue> WithIncludes(const YamlValue& root) {
  std::vector<std::string> keys = GridKeys();
  keys.insert(keys.end(), {"experiments", "include", "solvers", "sbatch"});
  std::vector<YamlValue> files = {root};
  for (std::size_t i = 0; i < files.size(); ++i) {
    files[i].ExpectKeys(keys);
    const std::optional<YamlValue> includes = files[i].Find("include");
    if (!includes) continue;
    for (const YamlValue& name : includes->Items()) {
      const std::filesystem::path file = OwnOrShipped(name.Path(), name.Text());
      if (!exists(file)) name.Refuse(file.string() + " does not exist");
      if (std::ranges::none_of(files,
                               [&](const auto& seen) { return equivalent(seen.file(), file); })) {
        files.push_back(YamlValue::Load(file));
      }
    }
  }
  return files;
}

void CheckTaskTakesProblem(const Job& job, const std::string& task, const std::string& graph,
                           const YamlValue& place) {
  if (job.record.plain()) return;
  const absl::StatusOr<Algorithm> algorithm = AlgorithmFromName(task);
  if (algorithm.ok() && *algorithm != Algorithm::kPdU) {
    place.Refuse(absl::StrCat(
        task, " takes neither weights nor a cap on levels, so it cannot run on '", graph, "'"));
  }
  if (const Analysis* analysis = FindAnalysis(task)) {
    const absl::Status taken =
        CheckQuestionTakes(analysis->question, job.record.weighted, job.record.max_levels != 0);
    if (!taken.ok()) place.Refuse(absl::StrCat("'", graph, "': ", taken.message()));
  }
  if (job.record.command && job.record.max_levels != 0 &&
      !PlaceholdersIn(job.command.words).contains("max_levels")) {
    place.Refuse("the command of '" + task + "' needs {max_levels} to learn of the cap");
  }
}

struct ListedVariant {
  Job job;
  std::string solver;  // as `solvers` names it
  std::string unavailable;
};

class ConfigReader {
 public:
  ConfigReader(Manifest manifest, std::filesystem::path data_dir)
      : manifest_(std::move(manifest)), data_dir_(std::move(data_dir)) {}

  Config Read(const YamlValue& root) {
    const std::vector<YamlValue> files = WithIncludes(root);
    for (const YamlValue& file : files) config_.not_sources.push_back(file.file());
    for (const YamlValue& file : files) ReadSolvers(file);
    for (const YamlValue& file : files) ReadExperiments(file);
    for (Job& job : config_.jobs) job.record.definition = DefinitionOf(job);
    for (const auto& [reason, names] : left_out_) {
      config_.notes.push_back(absl::StrCat("left out ", absl::StrJoin(names, ", "), ": ", reason));
    }
    for (const auto& [note, has_effect] : effects_) {
      if (!has_effect) config_.notes.push_back(note);
    }
    return std::move(config_);
  }

 private:
  void ReadSolvers(const YamlValue& root) {
    const std::optional<YamlValue> solvers = root.Find("solvers");
    if (!solvers) return;
    for (const YamlValue& item : solvers->Items()) {
      const NamedSolver solver = ReadSolverItem(item);
      const auto refuse_if_taken = [&](const std::string& name) {
        if (std::ranges::count(solver_names_, name) > 0 || variants_.contains(name) ||
            FindAnalysis(name) != nullptr)
          item.Refuse("the name '" + name + "' is taken");
      };
      refuse_if_taken(solver.name);
      for (Job job : solver.variants) {
        const std::string& task = job.record.cell.task;
        refuse_if_taken(task);
        variant_names_.push_back(task);
        job.record.position = static_cast<int>(variant_names_.size());
        variants_[task] = {job, solver.name, solver.unavailable};
      }
      solver_names_.push_back(solver.name);
      config_.solvers.emplace_back(item, solver.variants[0].command.directory);
      std::ranges::copy(solver.notes, std::back_inserter(config_.notes));
      if (!solver.variants[0].record.peer) effects_[UnlistedNote(solver.name)] = false;
    }
  }

  static std::string UnlistedNote(const std::string& solver) {
    return "the solver '" + solver + "' runs only where `algorithms` lists it";
  }

  void ReadExperiments(const YamlValue& root) {
    const Grid defaults = ReadGrid(root, {});
    const bool has_grid = std::ranges::any_of(
        GridKeys(), [&](const auto& key) { return root.Find(key).has_value(); });
    if (const auto experiments = root.Find("experiments")) {
      std::vector<std::pair<Grid, YamlValue>> grids;
      std::set<std::string> drawn;  // seeds that something draws with are meant for that
      for (const YamlValue& experiment : experiments->Items()) {
        experiment.ExpectKeys(GridKeys());
        const Grid& grid = grids.emplace_back(ReadGrid(experiment, defaults), experiment).first;
        if (grid.draws()) drawn.insert(grid.seeds_place);
      }
      for (auto& [grid, experiment] : grids) {
        const bool takes_seeds = grid.draws() || !drawn.contains(grid.seeds_place);
        if (!takes_seeds) grid.seeds = Grid().seeds;
        AddJobs(grid, experiment);
        config_.experiments.push_back({{root, experiment}, grid.datasets, takes_seeds});
      }
    } else if (has_grid || (!root.Find("include") && !root.Find("solvers"))) {
      AddJobs(defaults, root);
      config_.experiments.push_back({{root}, defaults.datasets});
    }

    std::vector<std::string> items;
    ReadList(root, "sbatch", items, [](const YamlValue& option) {
      if (!option.Text().starts_with("--"))
        option.Refuse("expected an option such as --partition=long");
      return option.Text();
    });
    config_.sbatch_options.insert(config_.sbatch_options.end(), items.begin(), items.end());
  }

  std::vector<std::string> TasksNamed(const std::string& name) const {
    std::vector<std::string> tasks;
    std::ranges::copy_if(variant_names_, std::back_inserter(tasks), [&](const std::string& task) {
      return StandsFor(name, variants_.at(task).job.record);
    });
    if (tasks.empty() && std::ranges::count(solver_names_, name) > 0) return {name};
    return tasks;
  }

  std::string ReadRevision(const YamlValue& name, const std::string& of,
                           const std::string& revision) {
    ListedVariant variant = variants_.contains(of) ? variants_.at(of) : ListedVariant();
    variant.job.record.cell.task = of;
    absl::StatusOr<Job> job = AtRevision(variant.job, revision);
    if (!job.ok()) name.Refuse(std::string(job.status().message()));
    variant.job = *std::move(job);
    return variants_.emplace(variant.job.record.cell.task, variant).first->first;
  }

  std::vector<std::string> ReadAlgorithm(const YamlValue& value) {
    const auto [name, revision] = SplitRevision(
        value.Text(), [&](const auto& solver) { return !TasksNamed(solver).empty(); });
    std::vector<std::string> tasks = TasksNamed(name);
    if (tasks.empty()) {
      const std::vector<std::string> variants = TasksNamed(name.substr(0, name.find(':')));
      value.Refuse(UnknownChoice(name, variants.size() > 1 ? variants : solver_names_));
    }
    if (std::ranges::count(kPeerNames, name) > 0 && !PeersAvailable())
      value.Refuse(name + " needs LEMON: install liblemon-dev and build again");
    for (std::string& task : tasks) {
      if (!revision.empty()) task = ReadRevision(value, task, revision);
    }
    return tasks;
  }

  Grid ReadGrid(const YamlValue& map, Grid grid) {
    ReadList(map, "datasets", grid.datasets,
             [&](const auto& v) { return ReadDatasetItem(v, manifest_, data_dir_); });
    ReadList(map, "algorithms", grid.algorithms, [&](const auto& v) { return ReadAlgorithm(v); });
    grid.seeded.clear();
    for (const std::string& task : grid.algorithms) {
      if (variants_.contains(task) &&
          PlaceholdersIn(variants_.at(task).job.command.words).contains("seed"))
        grid.seeded.insert(task);
    }
    ReadGridSettings(map, grid);
    return grid;
  }

  void NoteEffects(const Grid& grid) {
    if (!grid.seeds_place.empty()) {
      effects_[grid.seeds_place +
               "these have no effect here. They need `fractions`, `shuffle_vertices`, a command "
               "with {seed}, or a generated graph without a `seed`"] |=
          grid.draws() || std::ranges::any_of(grid.datasets, &NamedDataset::takes_seeds);
    }
    if (!grid.samplers_place.empty())
      effects_[grid.samplers_place + "these have no effect without `fractions`"] |= grid.samples();
    if (grid.shuffle_vertices)
      effects_[grid.shuffling_place + "it has no effect on `analyses`"] |= !grid.algorithms.empty();
    for (const std::string& name : grid.algorithms) {
      if (variants_.contains(name)) effects_[UnlistedNote(variants_.at(name).solver)] = true;
      if (grid.count_instructions) {
        effects_[grid.counting_place +
                 "here it is for the built-in algorithms. For one of "
                 "`solvers`, put it beside its command"] |= !variants_.contains(name);
      }
    }
  }

  void AddJobs(const Grid& grid, const YamlValue& place) {
    std::vector<std::string> tasks = grid.algorithms;
    tasks.insert(tasks.end(), grid.analyses.begin(), grid.analyses.end());
    if (grid.datasets.empty()) place.Refuse("'datasets' is missing");
    if (tasks.empty()) place.Refuse("'algorithms' (or 'analyses') is missing");
    double cells = 1;
    for (const std::size_t size :
         {grid.datasets.size(), tasks.size(), grid.threads.size(), grid.samplers.size(),
          grid.fractions.size(), grid.seeds.size(), grid.max_levels.size()}) {
      cells *= static_cast<double>(size);
    }
    if (cells > kMaxCells) place.Refuse(absl::StrCat("more than ", kMaxCells, " cells"));
    NoteEffects(grid);

    Grid points = grid;
    if (!grid.draws()) points.seeds.resize(1);
    for (const NamedDataset& graph : GraphsOf(grid)) {
      const std::string identity = graph.dataset.file + DefinitionOf({graph.dataset});
      if (identities_.try_emplace(graph.name, identity).first->second != identity) {
        graph.written->Refuse("two different graphs are called '" + graph.name + "'");
      }
      for (const std::string& task : tasks) AddJobsOfTask(points, graph, task, place);
    }
  }

  void AddJobsOfTask(const Grid& grid, const NamedDataset& graph, const std::string& task,
                     const YamlValue& place) {
    if (task == "mobility" && (graph.dataset.cutoffs.empty() || grid.samples())) {
      place.Refuse("mobility needs a dataset with 'cutoffs', and cannot be sampled");
    }
    if (task == "mobility" && graph.dataset.weight_seed)
      place.Refuse("mobility takes no 'draw_weights', which would differ between the snapshots");
    Job job{.count_instructions = grid.count_instructions && FindAnalysis(task) == nullptr};
    if (const auto found = variants_.find(task); found != variants_.end()) {
      const ListedVariant& variant = found->second;
      if (!variant.unavailable.empty()) {
        left_out_[variant.unavailable].insert(variant.job.record.solver);
        return;
      }
      job = variant.job;
    }
    job.dataset = graph.dataset;
    job.limits = grid.limits;
    job.record.synthetic = graph.dataset.synthetic() || graph.dataset.weight_seed.has_value();
    job.record.weighted = graph.dataset.weighted();
    job.record.max_levels = graph.dataset.max_levels;
    CheckTaskTakesProblem(job, task, graph.name, place);
    for (const Cell& cell : CellsOfTask(grid, graph.name, task)) {
      job.record.cell = cell;
      AddJob(job, place);
    }
  }

  // A cell that two experiments share runs once, with the more generous of their limits.
  void AddJob(const Job& job, const YamlValue& place) {
    const auto [entry, is_new] = places_.try_emplace(job.record.cell, config_.jobs.size());
    if (is_new) return config_.jobs.push_back(job);
    Job& first = config_.jobs[entry->second];
    if (job.record.cell.task == "mobility" &&
        std::tie(first.dataset.cutoffs, first.dataset.time_column,
                 first.dataset.time_column_name) !=
            std::tie(job.dataset.cutoffs, job.dataset.time_column, job.dataset.time_column_name)) {
      place.Refuse("'" + job.record.cell.dataset +
                   "' has other cutoffs or another time_column elsewhere");
    }
    const auto widen = [](auto& limit, auto other) {
      limit = limit == 0 || other == 0 ? 0 : std::max(limit, other);
    };
    widen(first.limits.repetitions, job.limits.repetitions);
    widen(first.limits.repeat_within_seconds, job.limits.repeat_within_seconds);
    widen(first.limits.time_limit_seconds, job.limits.time_limit_seconds);
    widen(first.limits.memory_limit_bytes, job.limits.memory_limit_bytes);
    first.limits.skip_after_timeout &= job.limits.skip_after_timeout;
    first.count_instructions |= job.count_instructions;
  }

  Manifest manifest_;
  std::filesystem::path data_dir_;
  Config config_;
  std::map<Cell, std::size_t> places_;
  std::map<std::string, std::string> identities_;
  std::map<std::string, ListedVariant> variants_;  // by task, those at revisions too
  std::vector<std::string> variant_names_;         // as written
  std::vector<std::string> solver_names_ = BuiltInSolvers();
  std::map<std::string, std::set<std::string>> left_out_;  // solvers, by the reason
  std::map<std::string, bool> effects_;  // of settings, by what to say of one that has none
};

}  // namespace

absl::StatusOr<Config> LoadConfig(const std::filesystem::path& file,
                                  const std::filesystem::path& data_dir) {
  ASSIGN_OR_RETURN(Manifest manifest, LoadManifest());
  ConfigReader reader(std::move(manifest), data_dir);
  return ReadYaml(OwnOrShipped(file, file),
                  [&](const YamlValue& root) { return reader.Read(root); });
}

}  // namespace eulerank::bench
