add_library(eulerank_peers STATIC peers.cc)
target_include_directories(eulerank_peers PUBLIC ..)
target_link_libraries(eulerank_peers PUBLIC eulerank_internal)
