find_package(GTest REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS support/*.cc)
add_library(eulerank_test_support STATIC ${sources})
target_include_directories(eulerank_test_support PUBLIC .)
target_compile_definitions(eulerank_test_support PUBLIC
  EULERANK_PROGRAM="$<TARGET_FILE:eulerank_cli>" EULERANK_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(eulerank_test_support PUBLIC eulerank_internal GTest::gmock GTest::gtest_main)

# One test program for each folder: lib/solve becomes lib_solve_test.
file(GLOB folders CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} lib/* bench/*)
include(GoogleTest)
foreach(folder ${folders})
  string(REPLACE "/" "_" name ${folder}_test)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cc)
  add_executable(${name} ${sources})
  target_link_libraries(${name} PRIVATE eulerank_test_support eulerank_peers)
  if(folder MATCHES "^bench/")
    target_link_libraries(${name} PRIVATE eulerank_report)
    add_dependencies(${name} eulerank_cli)
  endif()
  include(${folder}/dependencies.cmake OPTIONAL)
  gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 NO_PRETTY_VALUES)
endforeach()

add_executable(example_ranks ../examples/ranks.cc)
target_link_libraries(example_ranks PRIVATE eulerank::eulerank)
add_test(NAME ReadmeExample.PrintsTheRanks COMMAND example_ranks)
set_tests_properties(ReadmeExample.PrintsTheRanks PROPERTIES PASS_REGULAR_EXPRESSION "^0 0 0 1 ")
