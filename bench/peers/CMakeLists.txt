add_library(eulerank_peers STATIC peers.cc)
target_include_directories(eulerank_peers PUBLIC ..)
target_link_libraries(eulerank_peers PUBLIC eulerank_internal)

# The solvers are templates, so they are compiled here with the flags that pd-u gets.
if(EULERANK_WITH_LEMON)
  # LEMON 1.3.1 calls allocator members that C++20 removed.
  add_library(eulerank_lemon OBJECT lemon.cc)
  set_target_properties(eulerank_lemon PROPERTIES CXX_STANDARD 17)
  target_include_directories(eulerank_lemon PRIVATE ..)
  target_include_directories(eulerank_lemon SYSTEM PRIVATE ${LEMON_INCLUDE_DIR})
  target_sources(eulerank_peers PRIVATE $<TARGET_OBJECTS:eulerank_lemon>)
  target_link_libraries(eulerank_peers PRIVATE ${LEMON_LIBRARY})
  target_compile_definitions(eulerank_peers PRIVATE EULERANK_HAS_LEMON)
endif()
