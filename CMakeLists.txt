cmake_minimum_required(VERSION 3.22)
project(eulerank
  VERSION 0.1.0
  DESCRIPTION "Maximum Eulerian subgraphs and the hierarchies of directed networks"
  LANGUAGES CXX)

option(EULERANK_BUILD_HARNESS "Build the eulerank program" ${PROJECT_IS_TOP_LEVEL})
option(EULERANK_BUILD_TESTS "Build the tests and microbenchmarks" ${EULERANK_BUILD_HARNESS})
option(EULERANK_BUILD_PYTHON "Build the Python package, which needs nanobind" OFF)
option(EULERANK_INSTALL "Offer the install and package targets" ${PROJECT_IS_TOP_LEVEL})
option(EULERANK_WITH_LEMON "Offer LEMON's solvers as peers, if LEMON is found" ON)
option(EULERANK_WARNINGS_AS_ERRORS "Treat compiler warnings as errors" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
add_compile_options(-Wall -Wextra -Wshadow -Wno-missing-field-initializers)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  add_compile_options(-Wno-restrict)  # false alarms inside std::string
endif()
if(EULERANK_WARNINGS_AS_ERRORS)
  add_compile_options(-Werror)
endif()

# What is not timed need only compile fast.
if(CMAKE_CXX_FLAGS MATCHES -fsanitize)
  set(untimed_options -O0)
else()
  set(untimed_options $<$<CONFIG:Release>:-O1>)
endif()

# Lets make compile a library while those that it links are still being compiled.
set(CMAKE_OPTIMIZE_DEPENDENCIES ON)

include(cmake/dependencies.cmake)
add_subdirectory(lib)
if(EULERANK_BUILD_PYTHON)
  add_subdirectory(lib/python)
endif()
if(EULERANK_BUILD_HARNESS)
  add_subdirectory(lib/cli)
  add_subdirectory(bench)
  if(EULERANK_BUILD_TESTS)
    enable_testing()
    add_subdirectory(bench/ablation)
    add_subdirectory(tests)
    add_subdirectory(bench/micro)
  endif()
endif()
if(EULERANK_INSTALL)
  include(cmake/install.cmake)
endif()
