// Numbers names as they come. A short name lies whole in its slot, and unlike with a hash map that
// slot can be fetched ahead of its use, which halves the time that a large file takes.
#pragma once

#include <array>
#include <bit>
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
    return std::bit_cast<Print>(bytes | __uint128_t{name.size()} << 120);
  }

  [[gnu::always_inline]] void Fetch(Print print) const {
    const Slot* home = &slots_[Home(print)];
    __builtin_prefetch(home);
    __builtin_prefetch(home + 2);
  }

  std::uint32_t NumberOf(std::string_view name, Print print) {
    Slot& slot = Find(name, print);
    if (slot.number != kFree) return slot.number;
    slot = {print, static_cast<std::uint32_t>(texts.size())};
    texts.emplace_back(name);
    if (2 * texts.size() > mask_) Grow();
    return texts.size() - 1;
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
    return absl::Hash<std::uint64_t>()(print[0] * 0x9e3779b97f4a7c15 + print[1]) & mask_;
  }

  // The name's own slot, or else the free one that it would take.
  Slot& Find(std::string_view name, Print print) {
    for (std::size_t i = Home(print);; i = (i + 1) & mask_) {
      Slot& slot = slots_[i];
      const bool same_print = slot.print[0] == print[0] && slot.print[1] == print[1];
      if (slot.number == kFree || (same_print && (print[1] != kLong || texts[slot.number] == name)))
        return slot;
    }
  }

  void Grow() {
    mask_ = 2 * mask_ + 1;
    for (const Slot& old : std::exchange(slots_, ScratchVector<Slot>(mask_ + 1))) {
      if (old.number != kFree)
        Find(old.print[1] == kLong ? texts[old.number] : std::string_view(), old.print) = old;
    }
  }

  ScratchVector<Slot> slots_{Slot()};
  std::size_t mask_ = 0;
};

}  // namespace eulerank
