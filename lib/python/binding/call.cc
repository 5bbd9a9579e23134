#include "call.h"

#include <unistd.h>

#include <chrono>
#include <future>

#include "absl/strings/match.h"
#include "base/arena.h"
#include "gil.h"

namespace eulerank::python {
namespace {

constexpr std::chrono::milliseconds kTimeBetweenSignalChecks(50);

PyObject* ExceptionFor(const absl::Status& status) {
  switch (status.code()) {
    case absl::StatusCode::kNotFound:
      return PyExc_FileNotFoundError;
    case absl::StatusCode::kPermissionDenied:
      return PyExc_PermissionError;
    case absl::StatusCode::kUnavailable:
      return PyExc_OSError;
    default:
      return absl::EndsWith(status.message(), "out of memory") ? PyExc_MemoryError
                                                               : PyExc_ValueError;
  }
}

bool EndsSoon(const std::future<void>& done) {
  bool ended = false;
  WithoutGil([&](const std::stop_token&) {
    ended = done.wait_for(kTimeBetweenSignalChecks) == std::future_status::ready;
  });
  return ended;
}

}  // namespace

nb::str ToText(absl::string_view text) {
  PyObject* decoded = PyUnicode_DecodeUTF8(text.data(), std::ssize(text), "backslashreplace");
  if (decoded == nullptr) throw nb::python_error();
  return nb::steal<nb::str>(decoded);
}

nb::list ToTexts(const std::vector<std::string>& texts) {
  nb::list list;
  for (const std::string& text : texts) list.append(ToText(text));
  return list;
}

void RaiseIfError(const absl::Status& status) {
  if (status.ok()) return;
  PyErr_SetObject(ExceptionFor(status), ToText(status.message()).ptr());
  throw nb::python_error();
}

// Python handles signals on the main thread alone, which therefore only watches the work.
void RunWithoutGil(absl::FunctionRef<void(std::stop_token)> work) {
  if (gettid() != getpid()) return WithoutGil(work);
  const SchedulerUse use;  // until the working thread has ended, which oneTBB takes part in
  std::stop_source stop;
  std::future<void> done = std::async(std::launch::async, work, stop.get_token());
  while (!EndsSoon(done)) {
    if (PyErr_CheckSignals() == 0) continue;
    stop.request_stop();
    while (!EndsSoon(done)) {
    }
    throw nb::python_error();
  }
  done.get();
}

}  // namespace eulerank::python
