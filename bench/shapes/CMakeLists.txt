add_library(eulerank_shapes STATIC shapes.cc)
target_include_directories(eulerank_shapes PUBLIC ..)
target_link_libraries(eulerank_shapes PUBLIC eulerank_internal)
