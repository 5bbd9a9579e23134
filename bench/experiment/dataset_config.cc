#include "experiment/dataset_config.h"

#include <algorithm>
#include <limits>

#include "absl/strings/ascii.h"

namespace eulerank::bench {
namespace {

Dataset ManifestDataset(const ManifestEntry& entry, const std::filesystem::path& data_dir) {
  if (entry.file.empty()) return {.absent = "not public"};
  if (const auto file = FindDataFile(entry, data_dir)) return {.file = absolute(*file)};
  return {.absent = entry.file + " is not in the data directory"};
}

Dataset GeneratedDataset(const YamlValue& map) {
  map.ExpectKeys({"name", "generate", "edges", "vertices", "seed"});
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

Dataset FileDataset(const YamlValue& map) {
  std::string name = map.Get("file").Text();
  std::ranges::replace(name, '\\', '/');  // as written on Windows
  const std::filesystem::path file = absolute(map.file().parent_path() / name).lexically_normal();
  Dataset dataset{.file = file};
  if (!exists(file)) dataset.absent = name + " does not exist";
  if (const auto flag = map.Find("reverse")) dataset.reverse = flag->Flag();
  if (const auto flag = map.Find("keep_repeats")) dataset.keep_repeats = flag->Flag();
  if (const auto flag = map.Find("as_directed")) dataset.as_directed = flag->Flag();
  if (const auto column = map.Find("source")) dataset.source_column = column->Text();
  if (const auto column = map.Find("target")) dataset.target_column = column->Text();
  return dataset;
}

void ReadSnapshots(const YamlValue& map, Dataset& dataset) {
  constexpr double kLatest = std::numeric_limits<double>::max();
  if (const auto column = map.Find("time_column")) {
    dataset.time_column = static_cast<int>(column->Count(1, 1000));
  }
  const auto cutoffs = map.Find("cutoffs");
  if (!cutoffs) return;
  for (const YamlValue& time : cutoffs->Items())
    dataset.cutoffs.push_back(time.Number(-kLatest, kLatest));
  if (dataset.cutoffs.size() != 2) cutoffs->Refuse("expected two times");
}

}  // namespace

NamedDataset ReadDatasetItem(const YamlValue& item, const Manifest& manifest,
                             const std::filesystem::path& data_dir) {
  const auto from_manifest = [&](const YamlValue& value) {
    const std::string name = value.OneOf(EntryNames(manifest));
    return NamedDataset{name, ManifestDataset(*FindEntry(manifest, name), data_dir)};
  };
  if (!item.is_map()) return from_manifest(item);
  item.ExpectKeys({"name", "generate", "edges", "vertices", "seed", "file", "reverse",
                   "keep_repeats", "as_directed", "source", "target", "time_column", "cutoffs"});
  if (!item.Find("generate") && !item.Find("file")) {
    NamedDataset known = from_manifest(item.Get("name"));
    item.ExpectKeys({"name", "time_column", "cutoffs"});
    ReadSnapshots(item, known.dataset);
    return known;
  }

  const YamlValue name = item.Get("name");
  if (std::ranges::any_of(name.Text(), absl::ascii_iscntrl))
    name.Refuse("it has a control character");
  // Or the paper's figures would stand beside another graph's.
  if (FindEntry(manifest, name.Text()) != nullptr) {
    name.Refuse("'" + name.Text() + "' is a graph of the manifest: give this one another name");
  }
  if (item.Find("generate")) return {name.Text(), GeneratedDataset(item)};
  item.ExpectKeys({"name", "file", "reverse", "keep_repeats", "as_directed", "source", "target",
                   "time_column", "cutoffs"});
  NamedDataset own{name.Text(), FileDataset(item)};
  ReadSnapshots(item, own.dataset);
  return own;
}

}  // namespace eulerank::bench
