# Only the library is timed.
add_compile_options(-O0)

add_executable(eulerank-ablation ablation.cc)
target_include_directories(eulerank-ablation PRIVATE ..)
target_link_libraries(eulerank-ablation PRIVATE eulerank_internal)
set_target_properties(eulerank-ablation PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
