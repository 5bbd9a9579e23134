#pragma once

#include <cmath>
#include <cstdint>
#include <nlohmann/json.hpp>
#include <optional>

namespace eulerank::bench {

// Counters are kept as doubles, but a reader of JSON expects 15731, not 15731.0.
inline nlohmann::ordered_json JsonNumber(std::optional<double> value) {
  constexpr double kLargestExact = 0x1p53;
  if (!value) return nullptr;
  if (std::abs(*value) > kLargestExact || std::trunc(*value) != *value) return *value;
  return static_cast<std::int64_t>(*value);
}

}  // namespace eulerank::bench
