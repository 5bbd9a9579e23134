#include "datasets/manifest.h"

#include <algorithm>
#include <cstdlib>

#include "absl/strings/str_cat.h"
#include "base/status_macros.h"
#include "eulerank/read.h"
#include "support/resources.h"
#include "support/yaml_value.h"

namespace eulerank::bench {
namespace {

constexpr const char* kUsualDataDir = "datasets";

ManifestEntry ReadManifestEntry(const YamlValue& map) {
  map.ExpectKeys({"name", "file", "url", "note", "paper", "vertices", "edges", "extra_edges"});
  const auto text = [&](const char* key) { return map.Find(key) ? map.Get(key).Text() : ""; };
  ManifestEntry entry{map.Get("name").Text(), text("file"), text("url"), text("note")};
  if (const auto paper = map.Find("paper")) {
    const std::vector<std::string> figures = {"vertices",
                                              "edges",
                                              "eulerian_vertices",
                                              "eulerian_edges",
                                              "refine_d_s",
                                              "gr_u_d_s",
                                              "refine_r_s",
                                              "gr_u_r_s",
                                              "ds_u_s",
                                              "c",
                                              "ird",
                                              "irr",
                                              "ir_dsu",
                                              "l_max_d",
                                              "l_max_r",
                                              "difference_edges",
                                              "w",
                                              "direction_accuracy",
                                              "greedy_direction_accuracy"};
    paper->ExpectKeys(figures);
    for (const std::string& key : figures) {
      if (const auto figure = paper->Find(key)) entry.paper[key] = figure->Number(0, kMaxEdges);
    }
  }
  const auto count = [&](const char* key) -> std::uint64_t {
    if (const auto own = map.Find(key)) return own->Count(0, kMaxEdges);
    return entry.paper.contains(key) ? static_cast<std::uint64_t>(entry.paper.at(key)) : 0;
  };
  entry.counts = {count("vertices"), count("edges"), count("extra_edges")};
  return entry;
}

}  // namespace

absl::Status CheckCounts(const Graph& graph, const ExpectedCounts& expected) {
  if (expected.vertices == 0 ||
      (graph.vertex_count() == expected.vertices && graph.edge_count() >= expected.edges &&
       graph.edge_count() <= expected.edges + expected.extra_edges)) {
    return absl::OkStatus();
  }
  return absl::DataLossError(absl::StrCat("it has ", graph.vertex_count(), " vertices and ",
                                          graph.edge_count(), " edges, not ", expected.vertices,
                                          " and ", expected.edges));
}

absl::StatusOr<Manifest> LoadManifest() {
  return ReadYaml(ResourceDir() / "datasets/manifest.yaml", [](const YamlValue& root) {
    Manifest manifest;
    for (const YamlValue& item : root.Items()) manifest.push_back(ReadManifestEntry(item));
    return manifest;
  });
}

const ManifestEntry* FindEntry(const Manifest& manifest, const std::string& name) {
  const auto entry = std::ranges::find(manifest, name, &ManifestEntry::name);
  return entry == manifest.end() ? nullptr : &*entry;
}

std::vector<std::string> EntryNames(const Manifest& manifest) {
  std::vector<std::string> names(manifest.size());
  std::ranges::transform(manifest, names.begin(), &ManifestEntry::name);
  return names;
}

std::filesystem::path DefaultDataDir() {
  const char* folder = std::getenv("EULERANK_DATA_DIR");
  return folder != nullptr && *folder != '\0' ? folder : kUsualDataDir;
}

absl::Status CheckDataDir(const std::filesystem::path& data_dir) {
  if (data_dir == kUsualDataDir || is_directory(data_dir)) return absl::OkStatus();
  return absl::NotFoundError(
      absl::StrCat(data_dir == DefaultDataDir() ? "EULERANK_DATA_DIR" : "--data-dir",
                   ": there is no folder ", data_dir.string()));
}

absl::Status CheckDataFile(const ManifestEntry& entry, const std::filesystem::path& file) {
  ASSIGN_OR_RETURN(const NamedGraph read, ReadGraph(file));
  return CheckCounts(read.graph, entry.counts);
}

std::optional<std::filesystem::path> FindDataFile(const ManifestEntry& entry,
                                                  const std::filesystem::path& data_dir) {
  if (entry.file.empty()) return std::nullopt;
  std::filesystem::path file = data_dir / entry.file;
  if (exists(file) || exists(file.replace_extension())) return file;
  return std::nullopt;
}

}  // namespace eulerank::bench
