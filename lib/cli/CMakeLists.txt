file(GLOB sources CONFIGURE_DEPENDS *.cc)
add_library(eulerank_ranking STATIC ${sources})
target_compile_options(eulerank_ranking PRIVATE ${untimed_options})
target_include_directories(eulerank_ranking PUBLIC ..)
target_link_libraries(eulerank_ranking PUBLIC
  eulerank_questions CLI11::CLI11 nlohmann_json::nlohmann_json)
