# A user's project: it finds an installed eulerank, or fetches one if it is given an address.
cmake_minimum_required(VERSION 3.22)
project(consumer CXX)

if(EULERANK_URL)
  include(FetchContent)
  FetchContent_Declare(eulerank GIT_REPOSITORY ${EULERANK_URL} GIT_TAG ${EULERANK_COMMIT})
  FetchContent_MakeAvailable(eulerank)
else()
  find_package(eulerank REQUIRED)
endif()

set(EULERANK_TARGET eulerank CACHE STRING "eulerank, io or core")
add_executable(ranks ranks.cc)
target_link_libraries(ranks PRIVATE eulerank::${EULERANK_TARGET})
