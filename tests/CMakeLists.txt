if(NOT CMAKE_CXX_FLAGS MATCHES -fsanitize)
  add_subdirectory(work)
endif()

# Optimising the tests' own code would take far longer than it saves.
add_compile_options(-O0)

file(GLOB sources CONFIGURE_DEPENDS support/*.cc)
add_library(eulerank_test_support STATIC ${sources})
target_include_directories(eulerank_test_support PUBLIC .)
target_compile_definitions(eulerank_test_support PUBLIC
  EULERANK_PROGRAM="$<TARGET_FILE:eulerank_cli>" EULERANK_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(eulerank_test_support PUBLIC eulerank_internal GTest::gmock GTest::gtest_main)

# The OR-Tools peer calls python3, and a ctest from pyenv puts another one first on PATH.
if(EULERANK_BUILD_PYTHON)
  cmake_path(GET Python_EXECUTABLE PARENT_PATH python_folder)
  set(properties PROPERTIES ENVIRONMENT_MODIFICATION PATH=path_list_prepend:${python_folder})
endif()

# Few programs, since each compiles GoogleTest's headers anew. The solvers' tests replace operator
# new, and so have their own.
file(GLOB bench_test_sources CONFIGURE_DEPENDS bench/*/*.cc lib/cli/*.cc)
file(GLOB lib_solve_test_sources CONFIGURE_DEPENDS lib/solve/*.cc)
file(GLOB lib_test_sources CONFIGURE_DEPENDS lib/*/*.cc)
list(REMOVE_ITEM lib_test_sources ${bench_test_sources} ${lib_solve_test_sources})
include(GoogleTest)
foreach(name bench_test lib_solve_test lib_test)
  add_executable(${name} ${${name}_sources})
  target_link_libraries(${name} PRIVATE eulerank_test_support eulerank_peers LibArchive::LibArchive)
  gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 NO_PRETTY_VALUES
    ${properties})
endforeach()
target_link_libraries(lib_solve_test PRIVATE eulerank_shapes)
target_link_libraries(bench_test PRIVATE eulerank_report)
add_dependencies(bench_test eulerank_cli)

add_executable(example_ranks ../examples/ranks.cc)
target_link_libraries(example_ranks PRIVATE eulerank::core)
add_test(NAME ReadmeExample.PrintsTheRanks COMMAND example_ranks)
set_tests_properties(ReadmeExample.PrintsTheRanks PROPERTIES PASS_REGULAR_EXPRESSION "^0 0 0 1 ")

# `history` builds these by itself. Here the compiler's warnings and the linter get to see them.
add_executable(history_solver history/solver.cc)
add_executable(history_pd_u ../bench/history/pd_u.cc)
target_link_libraries(history_pd_u PRIVATE eulerank::core)

if(EULERANK_BUILD_PYTHON)
  file(GLOB files CONFIGURE_DEPENDS lib/python/test_*.py)
  foreach(file ${files})
    cmake_path(GET file STEM name)
    add_test(NAME Python.${name} COMMAND ${Python_EXECUTABLE} -B -m pytest -p no:cacheprovider ${file})
    set_tests_properties(Python.${name} PROPERTIES ENVIRONMENT
      "PYTHONPATH=${PROJECT_BINARY_DIR}/lib/python;EULERANK_PROGRAM=$<TARGET_FILE:eulerank_cli>")
  endforeach()
endif()
