# Before 0.8 the target has no namespace.
if(TARGET yaml-cpp::yaml-cpp)
  set(yaml_target yaml-cpp::yaml-cpp)
else()
  set(yaml_target yaml-cpp)
endif()

add_subdirectory(peers)

# The peers above get the library's flags. Nothing below is timed.
add_compile_options(${untimed_options})

add_subdirectory(shapes)

set(build_info ${CMAKE_CURRENT_BINARY_DIR}/build_info.cc)
string(TOUPPER "${CMAKE_BUILD_TYPE}" build_type)
add_custom_target(eulerank_build_info BYPRODUCTS ${build_info} VERBATIM
  COMMAND ${CMAKE_COMMAND} -DSOURCE_DIR=${PROJECT_SOURCE_DIR} -DOUTPUT=${build_info}
    "-DCOMPILER=${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION} for ${CMAKE_SYSTEM_PROCESSOR}"
    "-DFLAGS=${CMAKE_CXX_FLAGS} ${CMAKE_CXX_FLAGS_${build_type}}"
    -P ${PROJECT_SOURCE_DIR}/cmake/build_info.cmake)
set_source_files_properties(${build_info} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

file(GLOB sources CONFIGURE_DEPENDS datasets/*.cc experiment/*.cc launch/*.cc support/*.cc)
list(FILTER sources EXCLUDE REGEX "_main\\.cc$")
add_library(eulerank_experiment STATIC ${sources} ${build_info})
target_include_directories(eulerank_experiment PUBLIC .)
target_link_libraries(eulerank_experiment PUBLIC
  eulerank_ranking eulerank_peers eulerank_shapes absl::time benchmark::benchmark
  nlohmann_json::nlohmann_json ${yaml_target})

file(GLOB_RECURSE sources CONFIGURE_DEPENDS gate/*.cc report/*.cc)
add_library(eulerank_report STATIC ${sources})
target_link_libraries(eulerank_report PUBLIC eulerank_experiment)

# Objects, which unlike a program's own sources need not wait for the libraries.
file(GLOB sources CONFIGURE_DEPENDS commands/*.cc)
add_library(eulerank_commands OBJECT ${sources})
target_compile_definitions(eulerank_commands PRIVATE EULERANK_VERSION="${PROJECT_VERSION}")
target_link_libraries(eulerank_commands PUBLIC eulerank_report)

set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
add_executable(eulerank_cli)
target_link_libraries(eulerank_cli PRIVATE eulerank_commands)
set_target_properties(eulerank_cli PROPERTIES OUTPUT_NAME eulerank)

# libcurl takes milliseconds to load, so it stays out of the main program.
if(CURL_FOUND)
  add_executable(eulerank-fetch datasets/download_main.cc)
  target_link_libraries(eulerank-fetch PRIVATE CURL::libcurl)
  add_dependencies(eulerank_cli eulerank-fetch)
endif()
