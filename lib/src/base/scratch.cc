#include "base/scratch.h"

#include <sys/mman.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <cstdint>
#include <limits>
#include <list>
#include <map>
#include <memory>
#include <mutex>
#include <new>

namespace eulerank {
namespace {

#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
constexpr std::size_t kLeastFromSlab = std::numeric_limits<std::size_t>::max();  // they watch new
#else
constexpr std::size_t kLeastFromSlab = 4096;
#endif
constexpr std::size_t kHugePageBytes = std::size_t{2} << 20;
constexpr std::size_t kSlabBytes = 16 * kHugePageBytes;
constexpr int kMaxIdleSlabs = 4;
constexpr std::size_t kBlockHeaderBytes = 128;  // holds the block's slab; keeps lines unshared

constexpr std::size_t RoundUp(std::size_t value, std::size_t unit) {
  return (value + unit - 1) / unit * unit;
}

// One mapping, handed out first fit.
class Slab {
 public:
  explicit Slab(std::size_t bytes) : bytes_(bytes) {
    free_[0] = bytes;
    mapping_ = mmap(nullptr, bytes + kHugePageBytes, PROT_READ | PROT_WRITE,
                    MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (mapping_ == MAP_FAILED) throw std::bad_alloc();
    const auto address = reinterpret_cast<std::uintptr_t>(mapping_);
    base_ = static_cast<char*>(mapping_) + (RoundUp(address, kHugePageBytes) - address);
#ifdef MADV_HUGEPAGE
    madvise(base_, bytes, MADV_HUGEPAGE);
#endif
  }
  Slab(const Slab&) = delete;
  Slab& operator=(const Slab&) = delete;
  ~Slab() { munmap(mapping_, bytes_ + kHugePageBytes); }

  std::size_t bytes() const { return bytes_; }
  bool idle() const { return !free_.empty() && free_.begin()->second == bytes_; }

  // Null if it has no room.
  char* Take(std::size_t bytes) {
    const auto gap = std::ranges::find_if(free_, [&](const auto& g) { return g.second >= bytes; });
    if (gap == free_.end()) return nullptr;
    const auto [offset, size] = *gap;
    if (size > bytes) free_[offset + bytes] = size - bytes;
    free_.erase(gap);
    return base_ + offset;
  }

  void Give(const char* block, std::size_t bytes) {
    const auto join = [&](auto left, auto right) {
      if (left->first + left->second != right->first) return;
      left->second += right->second;
      free_.erase(right);
    };
    const auto gap = free_.emplace(block - base_, bytes).first;
    if (std::next(gap) != free_.end()) join(gap, std::next(gap));
    if (gap != free_.begin()) join(std::prev(gap), gap);
  }

 private:
  std::size_t bytes_;
  void* mapping_;
  char* base_;
  std::map<std::size_t, std::size_t> free_;  // offset to size
};

struct alignas(kBlockHeaderBytes) SlabPool {
  std::mutex mutex;
  std::list<Slab> slabs;
};

struct BlockHeader {
  SlabPool* pool;
  std::list<Slab>::iterator slab;
};

std::atomic<int> idle_slabs = 0;

// Threads mostly have a pool to themselves, so memory is used again by the core that has it cached.
SlabPool& PoolOfThisThread() {
  static auto& pools = *new std::array<SlabPool, 16>;  // never destroyed: threads may outlive main
  static std::atomic<std::size_t> threads = 0;
  thread_local SlabPool& pool = pools[threads++ % pools.size()];
  return pool;
}

std::size_t BlockBytes(std::size_t bytes) {
  return kBlockHeaderBytes + RoundUp(bytes, kBlockHeaderBytes);
}

}  // namespace

void Prefault([[maybe_unused]] void* memory, [[maybe_unused]] std::size_t bytes) {
#if defined(MADV_HUGEPAGE) && defined(MADV_POPULATE_WRITE)
  constexpr std::size_t kLargestPage = 64 << 10;
  if (bytes < 4 * kLargestPage || std::align(kLargestPage, kLargestPage, memory, bytes) == nullptr)
    return;
  bytes -= bytes % kLargestPage;
  if (bytes >= kHugePageBytes) madvise(memory, bytes, MADV_HUGEPAGE);
  madvise(memory, bytes, MADV_POPULATE_WRITE);
#endif
}

void* AllocateScratch(std::size_t bytes) {
  if (bytes < kLeastFromSlab) return operator new(bytes);
  const std::size_t size = BlockBytes(bytes);
  SlabPool& pool = PoolOfThisThread();
  const std::scoped_lock lock(pool.mutex);
  for (auto slab = pool.slabs.begin();; ++slab) {
    // A large array gets a slab of its own, which goes back to the system with it.
    const bool is_new = slab == pool.slabs.end();
    if (is_new) {
      slab = pool.slabs.emplace(slab, std::max(kSlabBytes, RoundUp(size, kHugePageBytes)));
    } else if (slab->bytes() != kSlabBytes) {
      continue;
    }
    const bool was_idle = !is_new && slab->idle();
    if (char* block = slab->Take(size)) {
      if (was_idle) --idle_slabs;
      new (block) BlockHeader{&pool, slab};
      return block + kBlockHeaderBytes;
    }
  }
}

void FreeScratch(void* memory, std::size_t bytes) {
  if (bytes < kLeastFromSlab) return operator delete(memory);
  char* block = static_cast<char*>(memory) - kBlockHeaderBytes;
  const auto [pool, slab] = *reinterpret_cast<BlockHeader*>(block);
  const std::scoped_lock lock(pool->mutex);
  slab->Give(block, BlockBytes(bytes));
  if (!slab->idle()) return;
  if (slab->bytes() == kSlabBytes && idle_slabs < kMaxIdleSlabs) {
    ++idle_slabs;
  } else {
    pool->slabs.erase(slab);
  }
}

}  // namespace eulerank
