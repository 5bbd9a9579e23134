find_package(LibArchive REQUIRED)
target_link_libraries(${name} PRIVATE LibArchive::LibArchive)
