#include "datasets/fetch.h"

#include <unistd.h>

#include "absl/cleanup/cleanup.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/strip.h"
#include "base/status_macros.h"
#include "eulerank/read.h"
#include "support/process.h"
#include "support/resources.h"

namespace eulerank::bench {
namespace {

absl::Status CheckDownload(const ManifestEntry& entry, const std::filesystem::path& file) {
  ASSIGN_OR_RETURN(const NamedGraph read, ReadGraph(file));
  const Graph& graph = read.graph;
  if (graph.vertex_count() == entry.vertices && graph.edge_count() >= entry.edges &&
      graph.edge_count() <= entry.edges + entry.extra_edges) {
    return absl::OkStatus();
  }
  return absl::DataLossError(absl::StrCat("it has ", graph.vertex_count(), " vertices and ",
                                          graph.edge_count(), " edges, not ", entry.vertices,
                                          " and ", entry.edges));
}

}  // namespace

absl::Status FetchDataset(const ManifestEntry& entry, const std::filesystem::path& data_dir,
                          const std::string& mirror) {
  if (entry.url.empty()) return absl::NotFoundError("it has no public address");
  const std::string url =
      mirror.empty() ? entry.url : absl::StrCat(absl::StripSuffix(mirror, "/"), "/", entry.file);
  create_directories(data_dir);
  const std::filesystem::path partial = data_dir / absl::StrCat(entry.file, ".", getpid(), ".part");
  const absl::Cleanup remove_partial = [&] { unlink(partial.c_str()); };

  ASSIGN_OR_RETURN(const ProcessResult download,
                   RunProcess({ThisProgram().parent_path() / "eulerank-fetch", url, partial},
                              {.show_errors = true}));
  if (!download.ok()) return absl::UnavailableError("the download failed");
  if (const absl::Status checked = CheckDownload(entry, partial); !checked.ok()) {
    return absl::DataLossError(absl::StrCat(url, " is not that graph: ", checked.message()));
  }
  rename(partial, data_dir / entry.file);
  return absl::OkStatus();
}

}  // namespace eulerank::bench
