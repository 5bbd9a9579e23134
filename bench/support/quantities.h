// Numbers as people write them. Each function gives nothing for any other text.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

namespace eulerank::bench {

// "1000000", "1_000_000", "1e6", "1M", "2.5k"
std::optional<std::uint64_t> CountIn(const std::string& text);

// "0.1", "10%"
std::optional<double> FractionIn(const std::string& text);

// "90", "90s", "500 ms", "5 min", "1h30m", "2 days", "1:30:00"
std::optional<double> SecondsIn(const std::string& text);

// "4096", "512 MB", "4G", "1.5GiB". Every unit is a power of 1024, as in Slurm.
std::optional<double> MegabytesIn(const std::string& text);

}  // namespace eulerank::bench
