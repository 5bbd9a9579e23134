include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/eulerank)
install(DIRECTORY lib/include/ TYPE INCLUDE)
install(TARGETS eulerank_core EXPORT eulerankCoreTargets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(EXPORT eulerankCoreTargets NAMESPACE eulerank:: DESTINATION ${package_dir})
if(EULERANK_BUILD_IO)
  install(TARGETS eulerank eulerank_io EXPORT eulerankTargets)
  install(EXPORT eulerankTargets NAMESPACE eulerank:: DESTINATION ${package_dir})
endif()
write_basic_package_version_file(eulerankConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/eulerankConfig.cmake ${PROJECT_BINARY_DIR}/eulerankConfigVersion.cmake
  DESTINATION ${package_dir})
install(FILES README.md TYPE DOC)
install(DIRECTORY docs TYPE DOC)

if(EULERANK_BUILD_HARNESS)
  # The program finds these beside its own folder: see bench/support/resources.h.
  install(TARGETS eulerank_cli DESTINATION bin)
  if(TARGET eulerank-fetch)
    install(TARGETS eulerank-fetch DESTINATION bin)
  endif()
  install(DIRECTORY configs DESTINATION share/eulerank)
  install(FILES datasets/example.txt datasets/manifest.yaml DESTINATION share/eulerank/datasets)
  install(FILES bench/peers/ortools_flow.py DESTINATION share/eulerank/bench/peers)
  install(FILES examples/benchmark.yaml examples/solver.py examples/solver.yaml examples/wins.csv
    examples/games.csv examples/imports.csv examples/keep.csv
    examples/workflow.yml DESTINATION share/eulerank/examples)
  file(GLOB plot_scripts plots/*.gp)
  install(FILES ${plot_scripts} DESTINATION share/eulerank/plots)
endif()

# The shared libraries are found by dpkg-shlibdeps; the -dev packages are for the CMake package.
set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The eulerank maintainers")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "gnuplot-nox | gnuplot-x11 | gnuplot-qt, ca-certificates")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libabsl-dev, libarchive-dev, libpugixml-dev, libtbb-dev, zlib1g-dev")
include(CPack)
