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

# One test program for each folder: lib/solve becomes lib_solve_test.
file(GLOB folders CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} lib/* bench/*)
list(REMOVE_ITEM folders lib/python)
include(GoogleTest)
foreach(folder ${folders})
  string(REPLACE "/" "_" name ${folder}_test)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cc)
  add_executable(${name} ${sources})
  target_link_libraries(${name} PRIVATE eulerank_test_support eulerank_peers LibArchive::LibArchive)
  if(folder MATCHES "^bench/")
    target_link_libraries(${name} PRIVATE eulerank_report)
    add_dependencies(${name} eulerank_cli)
  endif()
  gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 NO_PRETTY_VALUES
    ${properties})
endforeach()

add_executable(example_ranks ../examples/ranks.cc)
target_link_libraries(example_ranks PRIVATE eulerank::eulerank)
add_test(NAME ReadmeExample.PrintsTheRanks COMMAND example_ranks)
set_tests_properties(ReadmeExample.PrintsTheRanks PROPERTIES PASS_REGULAR_EXPRESSION "^0 0 0 1 ")

if(EULERANK_BUILD_PYTHON)
  file(GLOB files CONFIGURE_DEPENDS lib/python/test_*.py)
  foreach(file ${files})
    cmake_path(GET file STEM name)
    add_test(NAME Python.${name} COMMAND ${Python_EXECUTABLE} -B -m pytest -p no:cacheprovider ${file})
    set_tests_properties(Python.${name} PROPERTIES ENVIRONMENT
      "PYTHONPATH=${PROJECT_BINARY_DIR}/lib/python;EULERANK_PROGRAM=$<TARGET_FILE:eulerank_cli>")
  endforeach()
endif()
