# Finds all that the build uses, and says in one message what is missing or too old. The Debian
# packages that would supply it go into missing-packages.txt, which scripts/common.sh reads.
# docs/building.md repeats the versions.

set(missing_list "")
set(missing_required "")

# Unless `need` is "required", `loss` says what goes without it.
macro(eulerank_lacks need what package loss)
  string(APPEND missing_list "${need} ${package}\n")
  if("${need}" STREQUAL required)
    string(APPEND missing_required "  ${what}; on Debian and Ubuntu, ${package}\n")
  else()
    message(NOTICE "Going on without ${what}, so ${loss}. On Debian and Ubuntu it is ${package}.")
  endif()
endmacro()

# Packages differ in which versions they call compatible, so the version is compared here.
macro(eulerank_find need name least package)
  find_package(${name} QUIET)
  set(version "${${name}_VERSION}")
  if(NOT version)
    set(version "${${name}_VERSION_STRING}")
  endif()
  if(NOT ${name}_FOUND)
    eulerank_lacks(${need} "${name} ${least} or later" ${package} "${ARGN}")
  elseif(version AND version VERSION_LESS ${least})
    eulerank_lacks(${need} "${name} ${least} or later (found ${version})" ${package} "${ARGN}")
    set(${name}_FOUND FALSE)
    unset(${name}_DIR CACHE)  # or a newer one would never be looked for
  endif()
endmacro()

set(least_GNU 11)
set(least_Clang 16)
set(least_compiler "${least_${CMAKE_CXX_COMPILER_ID}}")
if(least_compiler AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS least_compiler)
  message(FATAL_ERROR "eulerank needs GCC ${least_GNU} or Clang ${least_Clang} or later, but "
    "${CMAKE_CXX_COMPILER} is ${CMAKE_CXX_COMPILER_VERSION}. Load a newer one, name it in CXX, and "
    "remove ${CMAKE_BINARY_DIR}/CMakeCache.txt.")
endif()

find_package(Threads REQUIRED)
eulerank_find(required absl 20210324 libabsl-dev)
eulerank_find(required TBB 2021.5 libtbb-dev)

# The core library alone does without the readers.
set(readers optional)
if(EULERANK_BUILD_HARNESS OR EULERANK_BUILD_PYTHON)
  set(readers required)
endif()
eulerank_find(${readers} LibArchive 3.3 libarchive-dev "only eulerank::core is built")
eulerank_find(${readers} pugixml 1.11 libpugixml-dev "only eulerank::core is built")
eulerank_find(${readers} ZLIB 1.2 zlib1g-dev "only eulerank::core is built")
set(EULERANK_BUILD_IO OFF)
if(LibArchive_FOUND AND pugixml_FOUND AND ZLIB_FOUND)
  set(EULERANK_BUILD_IO ON)
endif()

if(EULERANK_BUILD_HARNESS)
  eulerank_find(required benchmark 1.6.1 libbenchmark-dev)
  eulerank_find(required CLI11 2.1 libcli11-dev)
  eulerank_find(required nlohmann_json 3.10 nlohmann-json3-dev)
  eulerank_find(required yaml-cpp 0.6 libyaml-cpp-dev)
  eulerank_find(optional CURL 7.75 libcurl4-openssl-dev "graphs cannot be downloaded")

  find_program(EULERANK_GNUPLOT gnuplot)
  if(NOT EULERANK_GNUPLOT)
    eulerank_lacks(optional gnuplot gnuplot-nox "reports have no figures until it is on PATH")
  endif()

  if(EULERANK_WITH_LEMON)
    find_path(LEMON_INCLUDE_DIR lemon/cost_scaling.h)
    find_library(LEMON_LIBRARY NAMES liblemon.a lemon)
    if(NOT LEMON_INCLUDE_DIR OR NOT LEMON_LIBRARY)
      eulerank_lacks(optional LEMON liblemon-dev "its solvers are not among the peers")
      set(EULERANK_WITH_LEMON OFF)
    endif()
  endif()

  if(EULERANK_BUILD_TESTS)
    eulerank_find(tests GTest 1.11 libgmock-dev "the tests are left out")
    if(GTest_FOUND AND NOT TARGET GTest::gmock)
      eulerank_lacks(tests GoogleMock libgmock-dev "the tests are left out")
    endif()
    if(NOT GTest_FOUND OR NOT TARGET GTest::gmock)
      set(EULERANK_BUILD_TESTS OFF)
    endif()
  endif()
endif()

if(EULERANK_BUILD_PYTHON)
  find_package(Python 3.11 QUIET COMPONENTS Interpreter Development.Module)
  if(Python_FOUND)
    execute_process(COMMAND ${Python_EXECUTABLE} -m nanobind --cmake_dir
      OUTPUT_VARIABLE nanobind_ROOT OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
    find_package(nanobind CONFIG QUIET)
  endif()
  if(NOT Python_FOUND OR NOT nanobind_FOUND)
    set(need python)
    if(SKBUILD)
      set(need required)
    endif()
    eulerank_lacks(${need} "Python 3.11 or later, with its headers and nanobind" python3-dev
      "the Python package is left out")
    set(EULERANK_BUILD_PYTHON OFF)
  endif()
endif()

file(WRITE ${PROJECT_BINARY_DIR}/missing-packages.txt "${missing_list}")
if(missing_required)
  message(FATAL_ERROR "eulerank needs these, and they were not found:\n${missing_required}"
    "Install them, or load their modules or a conda environment that has them. "
    "CMAKE_PREFIX_PATH names further places to look. See docs/building.md.")
endif()
