find_package(FastFloat REQUIRED)
# Linked statically: loading a shared library would add to every start.
find_library(PHORC_BOOST_CONTEXT libboost_context.a REQUIRED)

# An object library, so that modules find every symbol in the program that loads them.
phorc_sources(sources)
add_library(phorc_runtime OBJECT ${sources})
# Handles are views of a value's payload, which type-based alias analysis would not see.
target_compile_options(phorc_runtime PUBLIC -fno-exceptions -fno-strict-aliasing)
target_link_libraries(phorc_runtime PUBLIC phorc_compiler fmt::fmt ${PHORC_BOOST_CONTEXT} ${CMAKE_DL_LIBS}
                      PRIVATE FastFloat::fast_float)
phorc_precompile_headers(phorc_runtime)

phorc_unit_tests(runtime_tests phorc_extensions)
