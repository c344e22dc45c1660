phorc_sources(sources)
add_library(phorc_compiler STATIC ${sources})
target_compile_options(phorc_compiler PRIVATE -fno-exceptions)
target_link_libraries(phorc_compiler PUBLIC phorc_parser fmt::fmt)

phorc_unit_tests(compiler_tests phorc_compiler)
