# Run at every build. configure_file leaves the output alone unless something in it has changed.
execute_process(COMMAND git describe --always --dirty --abbrev=12 --exclude=*
  WORKING_DIRECTORY ${SOURCE_DIR} OUTPUT_VARIABLE COMMIT OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
if(COMMIT STREQUAL "")
  set(COMMIT unknown)
endif()
string(STRIP "${FLAGS}" FLAGS)
configure_file(${SOURCE_DIR}/bench/support/build_info.cc.in ${OUTPUT} @ONLY)
