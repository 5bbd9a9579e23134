// eulerank._core: the library on numbered vertices. _core.pyi has its interface, and the rest of
// the package turns the user's objects into those numbers and back.
#pragma once

#include <nanobind/nanobind.h>
#include <nanobind/ndarray.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/variant.h>
#include <nanobind/stl/vector.h>

#include <memory>
#include <vector>

namespace eulerank::python {

namespace nb = nanobind;

template <typename T>
using Column = nb::ndarray<const T, nb::ndim<1>, nb::c_contig, nb::device::cpu>;

// A NumPy array that takes the items over.
template <typename T>
nb::object ToArray(std::vector<T> items) {
  auto owned = std::make_unique<std::vector<T>>(std::move(items));
  const nb::capsule owner(owned.get(),
                          [](void* held) noexcept { delete static_cast<std::vector<T>*>(held); });
  std::vector<T>* held = owned.release();
  return nb::ndarray<nb::numpy, T>(held->data(), {held->size()}, owner).cast();
}

void BindGraph(nb::module_& module);
void BindInputs(nb::module_& module);
void BindTables(nb::module_& module);
void BindMatrices(nb::module_& module);
void BindAnswers(nb::module_& module);
void BindQuestions(nb::module_& module);

}  // namespace eulerank::python
