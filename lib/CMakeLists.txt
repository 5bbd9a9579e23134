# eulerank::core solves and analyses. eulerank::io adds the readers and their libraries, and so is
# all of eulerank::eulerank.
file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS src/*.cc)
file(GLOB_RECURSE io_sources CONFIGURE_DEPENDS src/io/*.cc)
file(GLOB question_sources CONFIGURE_DEPENDS src/questions/*.cc)
list(REMOVE_ITEM core_sources ${io_sources} ${question_sources})

# What the headers under src/ need. They are not installed, but the harness and the tests use them.
set(private_libraries
  absl::cord absl::flat_hash_map absl::flat_hash_set absl::str_format absl::strings TBB::tbb)
if(TBB_VERSION VERSION_LESS 2021.6)  # task_handle was then a preview
  set(private_definitions TBB_PREVIEW_TASK_GROUP_EXTENSIONS=1)
endif()

function(eulerank_add_library name)
  add_library(${name} ${ARGN})
  set_target_properties(${name} PROPERTIES POSITION_INDEPENDENT_CODE ON)
  target_compile_options(${name} PRIVATE -fno-semantic-interposition)
  target_compile_definitions(${name} PRIVATE ${private_definitions})
  target_include_directories(${name} PRIVATE src)
  target_link_libraries(${name} PRIVATE ${private_libraries})
endfunction()

eulerank_add_library(eulerank_core ${core_sources})
add_library(eulerank::core ALIAS eulerank_core)
set_target_properties(eulerank_core PROPERTIES EXPORT_NAME core)
target_compile_features(eulerank_core PUBLIC cxx_std_20)
target_include_directories(eulerank_core PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
target_link_libraries(eulerank_core PUBLIC absl::span absl::status absl::statusor PRIVATE Threads::Threads)

if(NOT EULERANK_BUILD_IO)
  return()
endif()

eulerank_add_library(eulerank ${io_sources})
add_library(eulerank::eulerank ALIAS eulerank)
target_link_libraries(eulerank
  PUBLIC eulerank_core
  PRIVATE absl::time LibArchive::LibArchive pugixml::pugixml ZLIB::ZLIB)

if(NOT BUILD_SHARED_LIBS)  # so that -leulerank alone is enough on a link line written by hand
  target_sources(eulerank PRIVATE $<TARGET_OBJECTS:eulerank_core>)
  add_dependencies(eulerank eulerank_core)
endif()

add_library(eulerank_io INTERFACE)
add_library(eulerank::io ALIAS eulerank_io)
set_target_properties(eulerank_io PROPERTIES EXPORT_NAME io)
target_link_libraries(eulerank_io INTERFACE eulerank)

add_library(eulerank_internal INTERFACE)
target_compile_definitions(eulerank_internal INTERFACE ${private_definitions})
target_include_directories(eulerank_internal INTERFACE src)
target_link_libraries(eulerank_internal INTERFACE eulerank ${private_libraries})

# For the front ends alone, and so not installed.
eulerank_add_library(eulerank_questions STATIC EXCLUDE_FROM_ALL ${question_sources})
target_link_libraries(eulerank_questions PUBLIC eulerank_internal)
