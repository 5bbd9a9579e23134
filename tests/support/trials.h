// Random trials have a short form for every change, and a long one for scripts/check_release.sh.
#pragma once

#include <cstdint>
#include <cstdlib>
#include <vector>

namespace eulerank::test {

inline std::uint32_t ShortOrLong(std::uint32_t short_form, std::uint32_t long_form) {
  return std::getenv("EULERANK_LONG_TRIALS") != nullptr ? long_form : short_form;
}

// On which to repeat what one thread did.
inline std::vector<int> ThreadCounts() {
#ifdef __SANITIZE_THREAD__
  if (ShortOrLong(0, 1) == 0) return {3};  // the sanitizer is very slow
#endif
  return {2, 3, 8};
}

}  // namespace eulerank::test
