file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cc)
add_library(eulerank ${sources})
add_library(eulerank::eulerank ALIAS eulerank)
set_target_properties(eulerank PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_compile_options(eulerank PRIVATE -fno-semantic-interposition)
target_compile_features(eulerank PUBLIC cxx_std_20)
target_include_directories(eulerank
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
  PRIVATE src)
target_link_libraries(eulerank
  PUBLIC absl::span absl::status absl::statusor
  PRIVATE absl::flat_hash_map absl::flat_hash_set absl::str_format absl::strings absl::time
          TBB::tbb Threads::Threads LibArchive::LibArchive pugixml::pugixml ZLIB::ZLIB)

# The harness and the tests may also use the headers under src/, which are not installed.
add_library(eulerank_internal INTERFACE)
target_include_directories(eulerank_internal INTERFACE src)
target_link_libraries(eulerank_internal INTERFACE
  eulerank absl::flat_hash_map absl::flat_hash_set absl::str_format absl::strings TBB::tbb)

if(TBB_VERSION VERSION_LESS 2021.6)  # task_handle was then a preview
  target_compile_definitions(eulerank PRIVATE TBB_PREVIEW_TASK_GROUP_EXTENSIONS=1)
  target_compile_definitions(eulerank_internal INTERFACE TBB_PREVIEW_TASK_GROUP_EXTENSIONS=1)
endif()
