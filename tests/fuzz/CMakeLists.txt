# A project of its own, since all of the library must be compiled for the fuzzer.
cmake_minimum_required(VERSION 3.22)
project(eulerank_fuzz CXX)

add_compile_options(-O1 -g1 -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all
  -DFUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION)
add_link_options(-fsanitize=fuzzer,address,undefined)
add_subdirectory(../.. eulerank)

find_package(LibArchive REQUIRED)
foreach(format EdgeList MatrixMarket Pajek Gml GraphMl Dot Matrix Lines Workbook)
  add_executable(fuzz_${format} fuzz_reader.cc)
  target_link_libraries(fuzz_${format} PRIVATE eulerank_internal LibArchive::LibArchive)
  target_compile_definitions(fuzz_${format} PRIVATE FUZZED_FORMAT="${format}")
endforeach()
