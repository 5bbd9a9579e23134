#include "gil.h"

#include <pthread.h>
#include <unistd.h>

#include <atomic>
#include <chrono>
#include <thread>

#include "absl/cleanup/cleanup.h"

namespace eulerank::python {
namespace {

// A call that waits for a pipe, or sleeps in a callback, never ends.
constexpr std::chrono::seconds kLongestWaitAtExit(1);

// During shutdown, Python ends a daemon thread that asks for the GIL by unwinding it. That aborts
// in a noexcept frame, and frees objects without the GIL in others. So the thread sleeps until the
// process ends, as it does from Python 3.14 on. `python_call` is C, and throws nothing else.
auto OrSleepAtShutdown(const auto& python_call) {
  try {
    return python_call();
  } catch (...) {
    while (true) pause();
  }
}

struct CallsUnderWay {
  std::atomic<int> count = 0;
  std::stop_source stop;
};

CallsUnderWay* under_way = nullptr;  // never freed, since a call may outlive Python

void ForgetCalls() { under_way = new CallsUnderWay; }

// exit() is about to destroy oneTBB's globals and ours, which those calls use.
void StopCalls() {
  under_way->stop.request_stop();
  const auto deadline = std::chrono::steady_clock::now() + kLongestWaitAtExit;
  while (under_way->count > 0 && std::chrono::steady_clock::now() < deadline)
    std::this_thread::sleep_for(std::chrono::milliseconds(1));
}

}  // namespace

void PrepareForExit() {
  ForgetCalls();
  pthread_atfork(nullptr, nullptr, ForgetCalls);
  Py_AtExit(StopCalls);
}

void WithoutGil(absl::FunctionRef<void(std::stop_token)> work) {
  CallsUnderWay& calls = *under_way;
  ++calls.count;
  const absl::Cleanup take_back = [&calls, state = PyEval_SaveThread()] {
    --calls.count;
    OrSleepAtShutdown([&] { PyEval_RestoreThread(state); });
  };
  work(calls.stop.get_token());
}

void WithGil(absl::FunctionRef<void()> work) {
  if (Py_IsInitialized() == 0) return;
  const PyGILState_STATE state = OrSleepAtShutdown(PyGILState_Ensure);
  const absl::Cleanup release = [&] { OrSleepAtShutdown([&] { PyGILState_Release(state); }); };
  work();
}

nb::object CallBack(const nb::callable& function, std::uint32_t number) {
  const nb::int_ argument(number);
  PyObject* result =
      OrSleepAtShutdown([&] { return PyObject_CallOneArg(function.ptr(), argument.ptr()); });
  if (result == nullptr) throw nb::python_error();
  return nb::steal(result);
}

}  // namespace eulerank::python
