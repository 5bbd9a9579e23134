add_executable(eulerank-micro kernels.cc)
target_link_libraries(eulerank-micro PRIVATE eulerank_internal benchmark::benchmark_main)
set_target_properties(eulerank-micro PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

add_test(NAME Microbenchmarks.Run COMMAND eulerank-micro --benchmark_min_time=0.001
  --benchmark_filter=threads:2)
set_tests_properties(Microbenchmarks.Run PROPERTIES FAIL_REGULAR_EXPRESSION "ERROR|Failed to match")
