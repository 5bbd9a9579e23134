# Valgrind counts the instructions, which unlike times are the same in every run.
find_program(EULERANK_VALGRIND valgrind)
find_path(EULERANK_CALLGRIND_INCLUDE_DIR valgrind/callgrind.h)
if(NOT EULERANK_VALGRIND OR NOT EULERANK_CALLGRIND_INCLUDE_DIR)
  message(NOTICE "Going on without Valgrind, so the count of work is not tested.")
  return()
endif()

add_executable(work_test work_test.cc)
target_include_directories(work_test SYSTEM PRIVATE ${EULERANK_CALLGRIND_INCLUDE_DIR})
target_link_libraries(work_test PRIVATE eulerank_internal)
foreach(algorithm pd-u bf-u ds-u gr-u-d gr-u-r greedy-d greedy-r)
  set(counts ${CMAKE_CURRENT_BINARY_DIR}/${algorithm}.callgrind)
  add_test(NAME CountedWork.FollowsTheInstructions/${algorithm} COMMAND ${EULERANK_VALGRIND} --quiet
    --tool=callgrind --callgrind-out-file=${counts} $<TARGET_FILE:work_test> ${algorithm} ${counts})
endforeach()
