#include "io/fingerprint.h"

#include <cstring>
#include <fstream>

#include "absl/strings/str_cat.h"
#include "base/random.h"

namespace eulerank {
namespace {

constexpr std::size_t kHashedBlockBytes = 1 << 16;

std::uint64_t HashWord(std::uint64_t state, std::uint64_t word) {
  return Random(state ^ word).Next();
}

std::uint64_t HashBytes(std::uint64_t state, std::string_view bytes) {
  const auto add = [&](std::size_t at, std::size_t size) {
    std::uint64_t word = 0;
    std::memcpy(&word, &bytes[at], size);
    state = HashWord(state, word);
  };
  const std::size_t tail = bytes.size() % sizeof state;  // apart, since a fixed size copies faster
  for (std::size_t at = 0; at < bytes.size() - tail; at += sizeof state) add(at, sizeof state);
  if (tail > 0) add(bytes.size() - tail, tail);
  return HashWord(state, bytes.size());
}

std::string HashInHex(std::uint64_t state) {
  return absl::StrCat(absl::Hex(state, absl::kZeroPad16));
}

}  // namespace

void ContentHasher::Append(std::string_view bytes) {
  while (!bytes.empty()) {
    const std::string_view piece = bytes.substr(0, kHashedBlockBytes - unfinished_block_.size());
    bytes.remove_prefix(piece.size());
    unfinished_block_ += piece;
    if (unfinished_block_.size() < kHashedBlockBytes) return;
    state_ = HashBytes(state_, unfinished_block_);
    unfinished_block_.clear();
  }
}

std::string ContentHasher::Fingerprint() const {
  return HashInHex(unfinished_block_.empty() ? state_ : HashBytes(state_, unfinished_block_));
}

std::string FingerprintOfText(const std::string& text) { return HashInHex(HashBytes(0, text)); }

absl::StatusOr<std::string> FingerprintOfFile(const std::filesystem::path& path) {
  ContentHasher hasher;
  std::ifstream file(path, std::ios::binary);
  std::string block(kHashedBlockBytes, '\0');
  while (file.read(block.data(), std::ssize(block)) || file.gcount() > 0)
    hasher.Append(std::string_view(block).substr(0, file.gcount()));
  if (file.eof()) return hasher.Fingerprint();
  return absl::UnavailableError(absl::StrCat("cannot read ", path.string(), ": ", strerror(errno)));
}

std::string FingerprintOfBytes(const std::string& bytes) {
  ContentHasher hasher;
  hasher.Append(bytes);
  return hasher.Fingerprint();
}

std::string FingerprintOfFiles(const std::vector<std::string>& paths) {
  std::string all;
  for (const std::string& path : paths) all += FingerprintOfFile(path).value_or("");
  return FingerprintOfText(all);
}

std::string FingerprintOfGraph(const Graph& graph) {
  std::uint64_t state = HashWord(0, graph.vertex_count());
  for (Vertex u = 0; u < graph.vertex_count(); ++u) {
    for (const Vertex v : graph.successors(u)) state = HashWord(state, std::uint64_t{u} << 32 | v);
  }
  for (EdgeId e = 0; graph.weighted() && e < graph.edge_count(); ++e)
    state = HashWord(state, graph.weight(e));
  return HashInHex(state);
}

}  // namespace eulerank
