#include "experiment/graph_files.h"

#include <glob.h>

#include <algorithm>

#include "absl/strings/match.h"
#include "absl/strings/str_replace.h"

namespace eulerank::bench {
namespace {

bool HasWildcard(const std::string& text) { return text.find_first_of("*?[") != std::string::npos; }

// "follows" for follows.csv.gz, and "2020-follows" for 2020/follows.csv. A name that is taken
// keeps its ending.
std::string NameAfterFile(const std::filesystem::path& file, const Manifest& taken) {
  std::filesystem::path stem = file;
  for (const char* packed : {".gz", ".bz2", ".xz", ".zst", ".zip"}) {
    if (stem.extension() == packed) stem.replace_extension();
  }
  stem.replace_extension();
  return absl::StrReplaceAll((FindEntry(taken, stem) == nullptr ? stem : file).string(),
                             {{"/", "-"}});
}

// In the order of their names, and without folders.
std::vector<std::filesystem::path> FilesMatching(const std::filesystem::path& folder,
                                                 const std::filesystem::path& pattern) {
  const std::filesystem::path literal = absl::StrReplaceAll(
      folder.string(), {{"\\", "\\\\"}, {"*", "\\*"}, {"?", "\\?"}, {"[", "\\["}});
  glob_t found{};
  glob((literal / pattern).c_str(), GLOB_MARK, nullptr, &found);
  std::vector<std::filesystem::path> files(found.gl_pathv, found.gl_pathv + found.gl_pathc);
  globfree(&found);
  std::erase_if(files, [](const auto& file) { return !file.has_filename(); });
  return files;
}

}  // namespace

std::vector<NamedDataset> GraphFiles(const YamlValue& path, const Manifest& manifest) {
  const std::filesystem::path whole = path.Path();
  NamedDataset named{NameAfterFile(whole.filename(), manifest), {.file = whole}};
  if (exists(whole)) return {named};
  if (!HasWildcard(path.Text())) {
    named.dataset.absent = path.Place() + whole.string() + " does not exist";
    return {named};
  }
  if (absl::StrContains(path.Text(), "**"))
    path.Refuse("** is not supported. Write a * for each level of folders");

  std::filesystem::path folder = whole;
  while (!exists(folder)) folder = folder.parent_path();
  const std::filesystem::path pattern = whole.lexically_relative(folder);
  Manifest reserved = manifest;
  std::erase_if(reserved, [](const ManifestEntry& entry) { return entry.paper.empty(); });
  std::vector<NamedDataset> graphs;
  for (const std::filesystem::path& file : FilesMatching(folder, pattern))
    graphs.push_back({NameAfterFile(file.lexically_relative(folder), reserved), {.file = file}});
  if (!graphs.empty()) return graphs;
  named.dataset.absent = path.Place() + "no file matches " + whole.string();
  return {named};
}

}  // namespace eulerank::bench
