// Memory for working data, on huge pages.
//
// A solve is over in milliseconds, and faulting its arrays in 4 KiB at a time can take as long as
// the solve itself, most of all in a virtual machine. So arrays are cut from slabs of huge pages.
// At most 128 MiB of idle slabs are kept for later calls.
#pragma once

#include <cstddef>
#include <new>
#include <vector>

namespace eulerank {

// Aligned as malloc's. Throws std::bad_alloc.
void* AllocateScratch(std::size_t bytes);

// From any thread, with the size that was asked for.
void FreeScratch(void* memory, std::size_t bytes);

// Asks the system for all the pages of ordinary memory at once, huge where they fit. Only a hint.
void Prefault(void* memory, std::size_t bytes);

// For a result, which must be an ordinary vector.
template <typename T>
std::vector<T> ZeroedVector(std::size_t size) {
  std::vector<T> vector;
  vector.reserve(size);
  Prefault(vector.data(), size * sizeof(T));
  vector.resize(size);
  return vector;
}

template <typename T>
struct ScratchAllocator {
  using value_type = T;

  ScratchAllocator() = default;
  template <typename U>
  explicit ScratchAllocator(const ScratchAllocator<U>& /*other*/) {}

  T* allocate(std::size_t count) { return static_cast<T*>(AllocateScratch(count * sizeof(T))); }
  void deallocate(T* items, std::size_t count) { FreeScratch(items, count * sizeof(T)); }

  // So that growing a vector of plain values leaves them uninitialised, to be written once.
  void construct(T* place) { new (place) T; }

  friend bool operator==(const ScratchAllocator&, const ScratchAllocator&) = default;
};

template <typename T>
using ScratchVector = std::vector<T, ScratchAllocator<T>>;

}  // namespace eulerank
