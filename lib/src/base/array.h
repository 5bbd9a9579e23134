#pragma once

#include <cstddef>
#include <memory>
#include <type_traits>

#include "base/scratch.h"

namespace eulerank {

// A fixed-size array that, unlike std::vector, starts uninitialised: filling it is left to the
// threads that will use it, and pages that nobody touches cost nothing.
template <typename T>
class Array {
  static_assert(std::is_trivially_copyable_v<T>);

 public:
  Array() = default;
  explicit Array(std::size_t size) : items_(ScratchAllocator<T>().allocate(size), Free{size}) {}

  std::size_t size() const { return items_ ? items_.get_deleter().size : 0; }
  T* data() { return items_.get(); }
  const T* data() const { return items_.get(); }
  T& operator[](std::size_t i) { return data()[i]; }
  const T& operator[](std::size_t i) const { return data()[i]; }
  T* begin() { return data(); }
  T* end() { return data() + size(); }
  const T* begin() const { return data(); }
  const T* end() const { return data() + size(); }

 private:
  struct Free {
    std::size_t size;
    void operator()(T* items) const { ScratchAllocator<T>().deallocate(items, size); }
  };

  std::unique_ptr<T, Free> items_;
};

}  // namespace eulerank
