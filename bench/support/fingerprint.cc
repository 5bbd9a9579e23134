#include "support/fingerprint.h"

#include <cstring>
#include <fstream>

#include "absl/strings/str_cat.h"
#include "base/random.h"

namespace eulerank::bench {
namespace {

constexpr std::size_t kBlockBytes = 1 << 16;

class Hasher {
 public:
  void Add(std::uint64_t word) { state_ = Random(state_ ^ word).Next(); }

  void AddBytes(const char* bytes, std::size_t size) {
    for (std::size_t i = 0; i < size; i += sizeof state_) {
      std::uint64_t word = 0;
      std::memcpy(&word, bytes + i, std::min(sizeof word, size - i));
      Add(word);
    }
    Add(size);
  }

  std::string Hex() const { return absl::StrCat(absl::Hex(state_, absl::kZeroPad16)); }

 private:
  std::uint64_t state_ = 0;
};

}  // namespace

std::string FingerprintOfText(const std::string& text) {
  Hasher hasher;
  hasher.AddBytes(text.data(), text.size());
  return hasher.Hex();
}

absl::StatusOr<std::string> FingerprintOfFile(const std::filesystem::path& path) {
  Hasher hasher;
  std::ifstream file(path, std::ios::binary);
  std::string block(kBlockBytes, '\0');
  while (file.read(block.data(), std::ssize(block)) || file.gcount() > 0) {
    hasher.AddBytes(block.data(), file.gcount());
  }
  if (file.eof()) return hasher.Hex();
  return absl::UnavailableError(absl::StrCat("cannot read ", path.string(), ": ", strerror(errno)));
}

std::string FingerprintOfBytes(const std::string& bytes) {
  Hasher hasher;
  for (std::size_t i = 0; i < bytes.size(); i += kBlockBytes)
    hasher.AddBytes(&bytes[i], std::min(kBlockBytes, bytes.size() - i));
  return hasher.Hex();
}

std::string FingerprintOfFiles(const std::vector<std::string>& paths) {
  std::string all;
  for (const std::string& path : paths) all += FingerprintOfFile(path).value_or("");
  return FingerprintOfText(all);
}

std::string FingerprintOfGraph(const Graph& graph) {
  Hasher hasher;
  hasher.Add(graph.vertex_count());
  for (Vertex u = 0; u < graph.vertex_count(); ++u) {
    for (const Vertex v : graph.successors(u)) hasher.Add(std::uint64_t{u} << 32 | v);
  }
  for (EdgeId e = 0; graph.weighted() && e < graph.edge_count(); ++e) hasher.Add(graph.weight(e));
  return hasher.Hex();
}

}  // namespace eulerank::bench
