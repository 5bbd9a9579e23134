#include <cmath>

#include "absl/strings/numbers.h"
#include "absl/time/time.h"
#include "eulerank/read.h"
#include "io/text.h"

namespace eulerank {

std::optional<double> ParseTime(std::string_view text) {
  std::string time_text(Trimmed(text));
  if (double number = 0; absl::SimpleAtod(time_text, &number))
    return std::isnan(number) ? std::nullopt : std::optional(number);
  // Four digits of year, or 01-02-03 would pass for the year 1.
  if (time_text.find_first_not_of("0123456789") != 4) return std::nullopt;
  if (time_text.ends_with(" UTC")) time_text.resize(time_text.size() - 4);
  if (time_text.size() > 10 && time_text[10] == ' ') time_text[10] = 'T';
  for (const char* format : {"%Y-%m-%d", "%Y-%m-%dT%H:%M:%E*S", "%Y-%m-%dT%H:%M:%E*S%Ez",
                             "%Y-%m-%dT%H:%M", "%Y-%m-%dT%H:%M%Ez"}) {
    if (absl::Time time; absl::ParseTime(format, time_text, &time, nullptr))
      return absl::ToDoubleSeconds(time - absl::UnixEpoch());
  }
  return std::nullopt;
}

}  // namespace eulerank
