// Numbers names as they come. A short name lies whole in its slot, and unlike with a hash map that
// slot can be fetched ahead of its use, which halves the time that a large file takes.
#pragma once

#include <array>
#include <cstring>
#include <string>
#include <utility>

#include "absl/hash/hash.h"
#include "absl/strings/string_view.h"
#include "base/scratch.h"

namespace eulerank {

class NameTable {
 public:
  // A short name's bytes and size, or a long one's hash.
  using Print = std::array<std::uint64_t, 2>;

  // 16 bytes must be readable from the name's start.
  static Print PrintOf(std::string_view name) {
    if (name.size() >= sizeof(Print))
      return {absl::Hash<absl::string_view>()({name.data(), name.size()}), kLong};
    __uint128_t bytes = 0;
    std::memcpy(&bytes, name.data(), sizeof bytes);
    bytes &= (__uint128_t{1} << 8 * name.size()) - 1;
    return {static_cast<std::uint64_t>(bytes), static_cast<std::uint64_t>(bytes >> 64) | name.size()
                                                                                             << 56};
  }

  [[gnu::always_inline]] void Fetch(Print print) const {
    __builtin_prefetch(&slots_[Home(print)]);
    __builtin_prefetch(&slots_[Home(print)] + 2);
  }

  std::uint32_t NumberOf(std::string_view name, Print print) {
    for (std::size_t i = Home(print);; i = (i + 1) & (slots_.size() - 1)) {
      const Slot& slot = slots_[i];
      if (slot.number == kFree) return Add(name, print);
      if (slot.print[0] == print[0] && slot.print[1] == print[1] &&
          (print[1] != kLong || texts[slot.number] == name))
        return slot.number;
    }
  }

  ScratchVector<std::string> texts;  // by number

 private:
  static constexpr std::uint64_t kLong = ~std::uint64_t{0};
  static constexpr std::uint32_t kFree = ~std::uint32_t{0};
  struct Slot {
    Print print = {};
    std::uint32_t number = kFree;
  };

  std::size_t Home(Print print) const {
    return absl::Hash<std::pair<std::uint64_t, std::uint64_t>>()({print[0], print[1]}) &
           (slots_.size() - 1);
  }

  void Put(const Slot& slot) {
    std::size_t i = Home(slot.print);
    while (slots_[i].number != kFree) i = (i + 1) & (slots_.size() - 1);
    slots_[i] = slot;
  }

  std::uint32_t Add(std::string_view name, Print print) {
    if (2 * texts.size() >= slots_.size()) {
      for (const Slot& old : std::exchange(slots_, ScratchVector<Slot>(2 * slots_.size()))) {
        if (old.number != kFree) Put(old);
      }
    }
    Put({print, static_cast<std::uint32_t>(texts.size())});
    texts.emplace_back(name);
    return texts.size() - 1;
  }

  ScratchVector<Slot> slots_{Slot(), Slot()};
};

}  // namespace eulerank
