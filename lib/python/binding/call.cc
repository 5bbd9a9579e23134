#include "call.h"

#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <future>

#include "absl/strings/ascii.h"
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
      return Message::Of(status).cause() == Cause::kOutOfMemory ? PyExc_MemoryError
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

std::string AsKeyword(const Option& option) {
  const auto& [name, value, kind] = option;
  if (kind != Option::kValued)
    return (name == "weighted" ? "weight" : name) + (kind == Option::kOn ? "=True" : "=False");
  if (value.empty()) return name + "=...";
  const bool is_literal = value[0] == '\'' || std::ranges::all_of(value, absl::ascii_isdigit);
  return name + (is_literal ? "=" + value : "='" + value + "'");
}

nb::str ToText(absl::string_view text) {
  PyObject* decoded = PyUnicode_DecodeUTF8(text.data(), std::ssize(text), "backslashreplace");
  if (decoded == nullptr) throw nb::python_error();
  return nb::steal<nb::str>(decoded);
}

nb::list ToTexts(const std::vector<Message>& messages) {
  nb::list list;
  for (const Message& message : messages) list.append(ToText(message.Text(AsKeyword)));
  return list;
}

std::string ToPath(const nb::bytes& path) {
  std::string name(path.c_str(), path.size());
  if (name.find('\0') != std::string::npos) throw nb::value_error("the path has a null byte");
  return name;
}

void RaiseIfError(const absl::Status& status) {
  if (status.ok()) return;
  PyErr_SetObject(ExceptionFor(status), ToText(Message::Of(status).Text(AsKeyword)).ptr());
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
