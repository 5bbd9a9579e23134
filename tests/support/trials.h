// Random trials have a short form for every change, and a long one for scripts/check_release.sh.
#pragma once

#include <cstdint>
#include <cstdlib>

namespace eulerank::test {

inline std::uint32_t ShortOrLong(std::uint32_t short_form, std::uint32_t long_form) {
  return std::getenv("EULERANK_LONG_TRIALS") != nullptr ? long_form : short_form;
}

}  // namespace eulerank::test
