// How a call into the library runs: without the GIL, open to Ctrl-C, and with an exception for a
// status.
#pragma once

#include <stop_token>
#include <type_traits>

#include "absl/functional/function_ref.h"
#include "absl/status/statusor.h"
#include "binding.h"
#include "io/read_error.h"

namespace eulerank::python {

// skip_missing=True, format='matrix', source=...
std::string AsKeyword(const Option& option);

// Text of the library's, which may quote bytes that are not UTF-8.
nb::str ToText(absl::string_view text);
nb::list ToTexts(const std::vector<Message>& messages);

// From what os.fsencode() gave.
std::string ToPath(const nb::bytes& path);

void RaiseIfError(const absl::Status& status);

template <typename T>
T ValueOrRaise(absl::StatusOr<T> result) {
  RaiseIfError(result.status());
  return *std::move(result);
}

// If a signal's handler raises meanwhile, the work is asked to stop, and that exception follows.
void RunWithoutGil(absl::FunctionRef<void(std::stop_token)> work);

// `work` may take a stop token. It returns a Status or StatusOr, or throws ReadError.
template <typename Work>
auto Call(const Work& work) {
  const auto with_token = [&]([[maybe_unused]] const std::stop_token& stop) {
    if constexpr (std::is_invocable_v<Work>) {
      return work();
    } else {
      return work(stop);
    }
  };
  decltype(with_token({})) result;
  RunWithoutGil([&](const std::stop_token& stop) {
    try {
      result = with_token(stop);
    } catch (const ReadError& error) {
      result = error.problem.ToStatus(error.code);
    }
  });
  if constexpr (std::is_same_v<decltype(result), absl::Status>) {
    RaiseIfError(result);
  } else {
    return ValueOrRaise(std::move(result));
  }
}

}  // namespace eulerank::python
