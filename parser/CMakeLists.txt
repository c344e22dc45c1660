phorc_sources(sources)
add_library(phorc_parser STATIC ${sources})
target_compile_options(phorc_parser PRIVATE -fno-exceptions)
target_link_libraries(phorc_parser PRIVATE fmt::fmt)
