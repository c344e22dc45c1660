find_package(FastFloat REQUIRED)
# Linked statically: loading a shared library would add to every start.
find_library(PHORC_BOOST_CONTEXT libboost_context.a REQUIRED)

# Cached bytecode serves every program that is built from the same compiler.
file(GLOB_RECURSE compiler_sources CONFIGURE_DEPENDS ../parser/* ../compiler/* cache/stored_unit.cpp cache/bytes.h)
list(FILTER compiler_sources EXCLUDE REGEX "/(parser|compiler)/tests/")
set(version_file ${CMAKE_CURRENT_BINARY_DIR}/compiler_version.cpp)
add_custom_command(
  OUTPUT ${version_file}
  COMMAND ${CMAKE_COMMAND} "-DSOURCES=${compiler_sources}" -DOUTPUT=${version_file} -P
          ${PROJECT_SOURCE_DIR}/cmake/CompilerVersion.cmake
  DEPENDS ${compiler_sources}
  VERBATIM)

# An object library, so that modules find every symbol in the program that loads them.
phorc_sources(sources)
add_library(phorc_runtime OBJECT ${sources} ${version_file})
# Handles are views of a value's payload, which type-based alias analysis would not see.
target_compile_options(phorc_runtime PUBLIC -fno-exceptions -fno-strict-aliasing)
target_link_libraries(phorc_runtime PUBLIC phorc_compiler fmt::fmt ${PHORC_BOOST_CONTEXT} ${CMAKE_DL_LIBS}
                      PRIVATE FastFloat::fast_float)
phorc_precompile_headers(phorc_runtime)
phorc_optimize_whole(phorc_runtime)

phorc_unit_tests(runtime_tests phorc_extensions)
