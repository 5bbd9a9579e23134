# Only the library is timed.
add_compile_options(-O0)

add_library(eulerank_shapes STATIC shapes.cc)
target_include_directories(eulerank_shapes PUBLIC ..)
target_link_libraries(eulerank_shapes PUBLIC eulerank_internal)

add_executable(eulerank-ablation ablation.cc)
target_link_libraries(eulerank-ablation PRIVATE eulerank_shapes)
set_target_properties(eulerank-ablation PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
