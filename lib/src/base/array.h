// Scratch memory for the hot paths.
#pragma once

#include <cstddef>
#include <cstdlib>
#include <memory>
#include <type_traits>

namespace eulerank {

// As malloc, but asks for huge pages where the size is worth them, and throws std::bad_alloc.
void* AllocateArrayBytes(std::size_t bytes);

// A fixed-size array that, unlike std::vector, starts uninitialised: filling it is left to the
// threads that will use it, and pages that nobody touches cost nothing.
template <typename T>
class Array {
  static_assert(std::is_trivially_copyable_v<T>);

 public:
  Array() = default;
  explicit Array(std::size_t size)
      : items_(static_cast<T*>(AllocateArrayBytes(size * sizeof(T)))), size_(size) {}

  std::size_t size() const { return size_; }
  T* data() { return items_.get(); }
  const T* data() const { return items_.get(); }
  T& operator[](std::size_t i) { return data()[i]; }
  const T& operator[](std::size_t i) const { return data()[i]; }
  T* begin() { return data(); }
  T* end() { return data() + size_; }
  const T* begin() const { return data(); }
  const T* end() const { return data() + size_; }

 private:
  struct Free {
    void operator()(T* items) const { std::free(items); }
  };

  std::unique_ptr<T, Free> items_;
  std::size_t size_ = 0;
};

}  // namespace eulerank
