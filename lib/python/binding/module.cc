#include "binding.h"
#include "gil.h"

NB_MODULE(_core, module) {  // NOLINT(performance-unnecessary-value-param): nanobind's signature
  module.attr("VERSION") = EULERANK_VERSION;
  nanobind::set_leak_warnings(false);  // a daemon thread's graph is no leak
  eulerank::python::PrepareForExit();
  eulerank::python::BindGraph(module);
  eulerank::python::BindInputs(module);
  eulerank::python::BindTables(module);
  eulerank::python::BindMatrices(module);
  eulerank::python::BindAnswers(module);
  eulerank::python::BindQuestions(module);
}
