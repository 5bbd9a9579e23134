#include "experiment/dataset_config.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "io/option_names.h"
#include "support/quantities.h"

namespace eulerank::bench {
namespace {

std::vector<std::string> FileKeys() {
  return {"name",        "file",    "format",   "delimiter",    "header",        "source",
          "target",      "names",   "reverse",  "keep_repeats", "as_directed",   "skip_missing",
          "time_column", "cutoffs", "weighted", "weight",       "count_repeats", "draw_weights"};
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
  const std::vector<std::string_view> kinds = GeneratorKinds();
  GeneratorSpec spec{.kind = map.Get("generate").OneOf({kinds.begin(), kinds.end()}),
                     .edges = map.Get("edges").Count(1, kMaxEdges)};
  if (const auto vertices = map.Find("vertices")) spec.vertices = vertices->Count(1, kMaxVertices);
  if (const auto seed = map.Find("seed")) spec.seed = seed->Count(0, UINT64_MAX);
  if (const absl::Status status = CheckGeneratorSpec(spec); !status.ok()) {
    map.Refuse(std::string(status.message()));
  }
  return {.generator = spec};
}

Dataset FileDataset(const YamlValue& path) {
  Dataset dataset{.file = path.Path()};
  if (!exists(path.Path())) dataset.absent = path.Place() + dataset.file + " does not exist";
  return dataset;
}

void ReadReaderOptions(const YamlValue& map, ReadOptions& options) {
  if (const auto format = map.Find("format")) {
    std::vector<std::string> names;
    for (const auto& [name, value] : FormatsByName()) names.push_back(name);
    const auto found = FormatsByName().find(absl::AsciiStrToLower(format->Text()));
    if (found == FormatsByName().end()) format->Refuse(UnknownChoice(format->Text(), names));
    options.format = found->second;
  }
  if (const auto delimiter = map.Find("delimiter")) {
    options.delimiter = DelimiterNamed(delimiter->Text());
    if (!options.delimiter) delimiter->Refuse("give tab, space, comma, semicolon or one character");
  }
  if (const auto flag = map.Find("header")) options.header = flag->Flag();
  if (const auto column = map.Find("source")) options.source_column = column->Text();
  if (const auto column = map.Find("target")) options.target_column = column->Text();
  if (const auto attribute = map.Find("names")) options.name_attribute = attribute->Text();
  if (const auto flag = map.Find("reverse")) options.reverse = flag->Flag();
  if (const auto flag = map.Find("keep_repeats")) options.keep_repeats = flag->Flag();
  if (const auto flag = map.Find("as_directed")) options.as_directed = flag->Flag();
  if (const auto flag = map.Find("skip_missing")) options.skip_missing = flag->Flag();
}

void ReadSnapshots(const YamlValue& map, Dataset& dataset) {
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

// Returns what the weights add to the graph's name.
std::string ReadWeights(const YamlValue& map, Dataset& dataset) {
  ReadOptions& options = dataset.reading;
  if (const auto flag = map.Find("weighted")) options.weighted = flag->Flag();
  if (const auto column = map.Find("weight")) options.weight_column = column->Text();
  const bool own = dataset.weighted();
  if (const auto flag = map.Find("count_repeats")) dataset.count_repeats = flag->Flag();
  if (const auto seed = map.Find("draw_weights")) dataset.weight_seed = seed->Count(0, UINT64_MAX);
  if (std::ranges::count(std::array{own, dataset.count_repeats, dataset.weight_seed.has_value()},
                         true) > 1)
    map.Refuse("give only one of 'weighted' or 'weight', 'count_repeats' and 'draw_weights'");
  if (dataset.weight_seed) return absl::StrCat("-weights", *dataset.weight_seed);
  if (dataset.count_repeats) return "-counts";
  return own ? "-weighted" : "";
}

// "follows" for data/follows.csv.gz.
std::string NameAfterFile(const YamlValue& path, const Manifest& manifest) {
  std::filesystem::path stem = path.Path().filename();
  for (const char* packed : {".gz", ".bz2", ".xz", ".zst", ".zip"}) {
    if (stem.extension() == packed) stem = stem.stem();
  }
  stem = stem.stem();
  return FindEntry(manifest, stem) == nullptr ? stem : path.Path().filename();
}

NamedDataset ReadOwnDataset(const YamlValue& item, const Manifest& manifest) {
  if (!item.is_map()) return {NameAfterFile(item, manifest), FileDataset(item)};
  NamedDataset own;
  if (item.Find("generate")) {
    own.dataset = GeneratedDataset(item);
    own.name = own.dataset.generator.kind;
    own.takes_seeds = !item.Find("seed");
  } else {
    item.ExpectKeys(FileKeys());
    own = {NameAfterFile(item.Get("file"), manifest), FileDataset(item.Get("file"))};
    ReadReaderOptions(item, own.dataset.reading);
    ReadSnapshots(item, own.dataset);
  }
  own.name += ReadWeights(item, own.dataset);
  if (const auto name = item.Find("name")) own.name = name->Text();
  return own;
}

bool IsOfManifest(const YamlValue& item, const Manifest& manifest) {
  if (item.is_map()) return !item.Find("generate") && !item.Find("file");
  return FindEntry(manifest, item.Text()) != nullptr ||
         (item.Text().find_first_of("./\\") == std::string::npos && !is_regular_file(item.Path()));
}

}  // namespace

NamedDataset ReadDatasetItem(const YamlValue& item, const Manifest& manifest,
                             const std::filesystem::path& data_dir) {
  if (item.is_map()) {
    std::vector<std::string> keys = FileKeys();
    keys.insert(keys.end(), {"generate", "edges", "vertices", "seed"});
    item.ExpectKeys(keys);
  }
  if (IsOfManifest(item, manifest)) {
    const std::string name = (item.is_map() ? item.Get("name") : item).OneOf(EntryNames(manifest));
    NamedDataset known{name, ManifestDataset(*FindEntry(manifest, name), data_dir), false,
                       item.Place()};
    if (!item.is_map()) return known;
    item.ExpectKeys(
        {"name", "time_column", "cutoffs", "weighted", "weight", "count_repeats", "draw_weights"});
    known.name += ReadWeights(item, known.dataset);
    ReadSnapshots(item, known.dataset);
    return known;
  }

  NamedDataset own = ReadOwnDataset(item, manifest);
  own.place = item.Place();
  if (own.name.empty() || std::ranges::any_of(own.name, absl::ascii_iscntrl))
    item.Refuse("its name is empty or has a control character");
  // Or the paper's figures would stand beside another graph's.
  if (const ManifestEntry* entry = FindEntry(manifest, own.name);
      entry != nullptr && !entry->paper.empty()) {
    item.Refuse("'" + own.name + "' is a graph of the paper: give this one another name");
  }
  return own;
}

}  // namespace eulerank::bench
