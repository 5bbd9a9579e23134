file(GLOB sources CONFIGURE_DEPENDS binding/*.cc)
nanobind_add_module(_core NOMINSIZE NB_SUPPRESS_WARNINGS ${sources})
target_link_libraries(_core PRIVATE eulerank_questions)
target_compile_definitions(_core PRIVATE EULERANK_VERSION="${PROJECT_VERSION}")
set_target_properties(nanobind-static PROPERTIES UNITY_BUILD OFF EXPORT_COMPILE_COMMANDS OFF)
target_compile_options(nanobind-static PRIVATE -w)

if(SKBUILD)
  # So that libraries outside the system's folders, such as conda's, are found when it is imported.
  set_target_properties(_core PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
  install(TARGETS _core DESTINATION eulerank)
  install(FILES ${PROJECT_SOURCE_DIR}/docs/recipes.md DESTINATION eulerank/docs)  # errors name it
else()
  # The whole package, for PYTHONPATH.
  set(package ${CMAKE_CURRENT_BINARY_DIR}/eulerank)
  file(MAKE_DIRECTORY ${package})
  set_target_properties(_core PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${package})
  file(GLOB files CONFIGURE_DEPENDS eulerank/*.py eulerank/*.pyi eulerank/py.typed)
  foreach(file ${files})
    configure_file(${file} ${package}/ COPYONLY)
  endforeach()
endif()
