// Giving up and taking the GIL in ways that let Python exit while a daemon thread is inside a call.
// nanobind's own guards would abort.
#pragma once

#include <stop_token>

#include "absl/functional/function_ref.h"
#include "binding.h"

namespace eulerank::python {

// For when the module is imported.
void PrepareForExit();

// The work is asked to stop when Python exits.
void WithoutGil(absl::FunctionRef<void(std::stop_token)> work);

// For any thread, from within such work. Once Python is shutting down, it does nothing.
void WithGil(absl::FunctionRef<void()> work);

// The one way to run Python code from here, since a daemon thread can be ended in any of it.
nb::object CallBack(const nb::callable& function, std::uint32_t number);

}  // namespace eulerank::python
