#include "base/scratch.h"

#include <oneapi/tbb/task_arena.h>
#include <pthread.h>
#include <sys/mman.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <cstdint>
#include <limits>
#include <list>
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
    gaps_.reserve(2);
    mapping_ = mmap(nullptr, bytes + kHugePageBytes, PROT_READ | PROT_WRITE,
                    MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (mapping_ == MAP_FAILED) throw std::bad_alloc();
    const auto address = reinterpret_cast<std::uintptr_t>(mapping_);
    char* base = static_cast<char*>(mapping_) + (RoundUp(address, kHugePageBytes) - address);
    gaps_.push_back({base, bytes});
#ifdef MADV_HUGEPAGE
    madvise(base, bytes, MADV_HUGEPAGE);
#endif
  }
  Slab(const Slab&) = delete;
  Slab& operator=(const Slab&) = delete;
  ~Slab() { munmap(mapping_, bytes_ + kHugePageBytes); }

  std::size_t bytes() const { return bytes_; }
  bool idle() const { return blocks_ == 0; }

  // Null if it has no room.
  char* Take(std::size_t bytes) {
    // Give() runs in destructors, so the room for its gap is found now.
    if (gaps_.capacity() < blocks_ + 2) gaps_.reserve(2 * blocks_ + 2);
    const auto gap = std::ranges::find_if(gaps_, [&](const Gap& g) { return g.bytes >= bytes; });
    if (gap == gaps_.end()) return nullptr;
    char* block = gap->start;
    *gap = {block + bytes, gap->bytes - bytes};
    if (gap->bytes == 0) gaps_.erase(gap);
    ++blocks_;
    return block;
  }

  void Give(char* block, std::size_t bytes) {
    const auto join = [&](auto left, auto right) {
      if (left->start + left->bytes != right->start) return;
      left->bytes += right->bytes;
      gaps_.erase(right);
    };
    const auto gap =
        gaps_.insert(std::ranges::upper_bound(gaps_, block, {}, &Gap::start), {block, bytes});
    if (std::next(gap) != gaps_.end()) join(gap, std::next(gap));
    if (gap != gaps_.begin()) join(std::prev(gap), gap);
    --blocks_;
  }

 private:
  struct Gap {
    char* start;
    std::size_t bytes;
  };

  std::size_t bytes_;
  void* mapping_;
  std::size_t blocks_ = 0;
  std::vector<Gap> gaps_;  // in ascending order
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

// Never destroyed, since threads may outlive main.
std::array<SlabPool, 16>& Pools() {
  static auto& pools = *new std::array<SlabPool, 16>;
  return pools;
}

void LockPools() {
  for (SlabPool& pool : Pools()) pool.mutex.lock();
}

void UnlockPools() {
  for (SlabPool& pool : Pools()) pool.mutex.unlock();
}

// Threads mostly have a pool to themselves, so memory is used again by the core that has it cached.
SlabPool& PoolOfThisThread() {
  // A forked child lacks the other threads, which could never give up a lock that they held.
  [[maybe_unused]] static const int fork_safe = pthread_atfork(LockPools, UnlockPools, UnlockPools);
  return Pools()[std::max(0, tbb::this_task_arena::current_thread_index()) % Pools().size()];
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
