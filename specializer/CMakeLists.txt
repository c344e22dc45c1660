phorc_sources(sources)
add_library(phorc_specializer OBJECT ${sources})
target_link_libraries(phorc_specializer PUBLIC phorc_runtime)
phorc_precompile_headers(phorc_specializer)

phorc_unit_tests(specializer_tests phorc_specializer phorc_extensions)
if(TARGET specializer_tests)
  target_compile_definitions(specializer_tests PRIVATE PHORC_SNAPSHOTS="${CMAKE_CURRENT_SOURCE_DIR}/tests/snapshots")
endif()
