find_package(benchmark REQUIRED)
find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(yaml-cpp REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS experiment/*.cc support/*.cc)
add_library(eulerank_experiment STATIC ${sources})
target_include_directories(eulerank_experiment PUBLIC .)
target_compile_definitions(eulerank_experiment PRIVATE EULERANK_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(eulerank_experiment PUBLIC
  eulerank_internal eulerank_peers benchmark::benchmark nlohmann_json::nlohmann_json yaml-cpp)

add_subdirectory(peers)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS report/*.cc)
add_library(eulerank_report STATIC ${sources})
target_link_libraries(eulerank_report PUBLIC eulerank_experiment)

file(GLOB sources CONFIGURE_DEPENDS cli/*.cc)
add_executable(eulerank_cli ${sources})
set_target_properties(eulerank_cli PROPERTIES
  OUTPUT_NAME eulerank RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_compile_definitions(eulerank_cli PRIVATE EULERANK_VERSION="${PROJECT_VERSION}")
target_link_libraries(eulerank_cli PRIVATE eulerank_report CLI11::CLI11)
