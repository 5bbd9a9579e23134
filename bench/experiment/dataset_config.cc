#include "experiment/dataset_config.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "experiment/graph_files.h"
#include "io/options.h"
#include "shapes/shapes.h"
#include "support/quantities.h"

namespace eulerank::bench {
namespace {

std::vector<std::string> FileKeys() {
  std::vector<std::string> keys = {"name",    "file",          "time_column",
                                   "cutoffs", "count_repeats", "draw_weights"};
  for (const ReadOption& option : ReadOptionTable()) keys.push_back(option.name);
  return keys;
}

Dataset ManifestDataset(const ManifestEntry& entry, const std::filesystem::path& data_dir) {
  Dataset dataset{.of_manifest = true, .expected = entry.counts, .manifest_name = entry.name};
  if (const auto file = FindDataFile(entry, data_dir)) {
    dataset.file = absolute(*file);
  } else {
    dataset.absent =
        entry.file.empty() ? "not public" : entry.file + " is not in the data directory";
  }
  return dataset;
}

Dataset GeneratedDataset(const YamlValue& map) {
  map.ExpectKeys({"name", "generate", "edges", "vertices", "seed", "draw_weights"});
  const std::vector<std::string_view> kinds = shapes::Names();
  GeneratorSpec spec{.kind = map.Get("generate").OneOf({kinds.begin(), kinds.end()}),
                     .edges = map.Get("edges").Count(1, kMaxEdges)};
  if (const auto vertices = map.Find("vertices")) spec.vertices = vertices->Count(1, kMaxVertices);
  if (const auto seed = map.Find("seed")) spec.seed = seed->Count(0, UINT64_MAX);
  if (const absl::Status status = shapes::Check(spec); !status.ok()) {
    map.Refuse(std::string(status.message()));
  }
  if (const auto seed = map.Find("draw_weights"); seed && shapes::HasWeights(spec.kind))
    seed->Refuse("the shape '" + spec.kind + "' has weights of its own");
  return {.generator = spec};
}

OptionValue ValueOfOption(const ReadOption& option, const YamlValue& value) {
  if (option.field.words == 0) return value.Flag();
  if (option.field.words == 1 && !(option.field.is_list && value.is_list())) return value.Text();
  std::vector<std::string> words;
  for (const YamlValue& item : value.Items()) words.push_back(item.is_blank() ? "" : item.Text());
  return words;
}

void ReadReaderOptions(const YamlValue& map, ReadOptions& options) {
  for (const ReadOption& option : ReadOptionTable()) {
    const std::optional<YamlValue> value = map.Find(option.name);
    if (!value) continue;
    if (const absl::Status status = option.Set(options, ValueOfOption(option, *value));
        !status.ok())
      value->Refuse(std::string(status.message()));
  }
}

void ReadCutoffs(const YamlValue& map, Dataset& dataset) {
  // The usual column may then hold the weights or the results, so it is looked for.
  if (GivesWeights(dataset.reading) && map.Find("cutoffs")) dataset.time_column = 0;
  if (const auto column = map.Find("time_column")) {
    const bool is_number =
        std::ranges::none_of(column->Text(), absl::ascii_isalpha) && CountIn(column->Text());
    dataset.time_column = is_number ? static_cast<int>(column->Count(1, 1000)) : 0;
    if (!is_number) dataset.time_column_name = column->Text();
  }
  ReadList(map, "cutoffs", dataset.cutoffs, [](const YamlValue& cutoff) {
    const std::optional<double> time = ParseTime(cutoff.Text());
    if (time && std::isfinite(*time)) return *time;
    cutoff.Refuse("expected a number or a date such as 2012-06-30, not '" + cutoff.Text() + "'");
  });
  const std::vector<double>& times = dataset.cutoffs;
  if (!times.empty() && (times.size() != 2 || times[0] >= times[1])) {
    map.Get("cutoffs").Refuse("expected two times, the earlier first");
  }
}

// Returns what any weights add to the graph's name.
std::string ReadOptionsAndWeights(const YamlValue& map, Dataset& dataset) {
  ReadReaderOptions(map, dataset.reading);
  const bool own = dataset.weighted();
  if (const auto flag = map.Find("count_repeats")) dataset.count_repeats = flag->Flag();
  if (const auto seed = map.Find("draw_weights")) dataset.weight_seed = seed->Count(0, UINT64_MAX);
  if (std::ranges::count(std::array{own, dataset.count_repeats, dataset.weight_seed.has_value()},
                         true) > 1)
    map.Refuse(
        "give only one of 'weighted' or 'weight' (or games), 'count_repeats' and 'draw_weights'");
  if (dataset.weight_seed) return absl::StrCat("-weights", *dataset.weight_seed);
  if (dataset.count_repeats) return "-counts";
  return AsksForWeights(dataset.reading) ? "-weighted" : "";
}

std::vector<NamedDataset> ReadOwnDatasets(const YamlValue& item, const Manifest& manifest) {
  if (!item.is_map()) return GraphFiles(item, manifest);
  std::vector<NamedDataset> graphs;
  if (item.Find("generate")) {
    const Dataset dataset = GeneratedDataset(item);
    graphs = {{dataset.generator.kind, dataset, !item.Find("seed")}};
  } else {
    item.ExpectKeys(FileKeys());
    graphs = GraphFiles(item.Get("file"), manifest);
  }
  for (NamedDataset& graph : graphs) {
    graph.name += ReadOptionsAndWeights(item, graph.dataset);
    ReadCutoffs(item, graph.dataset);
    if (const auto name = item.Find("name")) {
      if (graphs.size() > 1)
        name->Refuse("the pattern matches several files, which cannot share it");
      graph.name = name->Text();
    }
  }
  return graphs;
}

void CheckOwnName(const std::string& name, const YamlValue& item, const Manifest& manifest) {
  if (name.empty() || std::ranges::any_of(name, absl::ascii_iscntrl))
    item.Refuse("its name is empty or has a control character");
  // Tables would otherwise show the paper's figures beside a different graph.
  if (const ManifestEntry* entry = FindEntry(manifest, name);
      entry != nullptr && !entry->paper.empty()) {
    item.Refuse("the name '" + name +
                "' is reserved for one of the paper's graphs. Choose another");
  }
}

bool IsOfManifest(const YamlValue& item, const Manifest& manifest) {
  if (item.is_map()) return !item.Find("generate") && !item.Find("file");
  return FindEntry(manifest, item.Text()) != nullptr ||
         (item.Text().find_first_of("./\\*?[") == std::string::npos &&
          !is_regular_file(item.Path()));
}

}  // namespace

std::vector<NamedDataset> ReadDatasetItem(const YamlValue& item, const Manifest& manifest,
                                          const std::filesystem::path& data_dir) {
  if (item.is_map()) {
    std::vector<std::string> keys = FileKeys();
    keys.insert(keys.end(), {"generate", "edges", "vertices", "seed"});
    item.ExpectKeys(keys);
  }
  if (IsOfManifest(item, manifest)) {
    const std::string name = (item.is_map() ? item.Get("name") : item).OneOf(EntryNames(manifest));
    NamedDataset known{name, ManifestDataset(*FindEntry(manifest, name), data_dir), false, item};
    if (!item.is_map()) return {known};
    item.ExpectKeys(
        {"name", "time_column", "cutoffs", "weighted", "weight", "count_repeats", "draw_weights"});
    known.name += ReadOptionsAndWeights(item, known.dataset);
    ReadCutoffs(item, known.dataset);
    return {known};
  }

  std::vector<NamedDataset> graphs = ReadOwnDatasets(item, manifest);
  for (NamedDataset& graph : graphs) {
    CheckOwnName(graph.name, item, manifest);
    graph.written = item;
  }
  return graphs;
}

}  // namespace eulerank::bench
