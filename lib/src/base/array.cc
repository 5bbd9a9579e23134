#include "base/array.h"

#include <sys/mman.h>

#include <new>

namespace eulerank {

void* AllocateArrayBytes(std::size_t bytes) {
  constexpr std::size_t kHugePage = std::size_t{2} << 20;
  void* memory = nullptr;
  if (bytes < kHugePage / 4) {
    memory = std::malloc(bytes + 1);  // never malloc(0), which may be null
  } else {
    const std::size_t rounded = (bytes + kHugePage - 1) / kHugePage * kHugePage;
    memory = std::aligned_alloc(kHugePage, rounded);
#ifdef MADV_HUGEPAGE
    if (memory != nullptr) madvise(memory, rounded, MADV_HUGEPAGE);
#endif
  }
  if (memory == nullptr) throw std::bad_alloc();
  return memory;
}

}  // namespace eulerank
