phorc_sources(sources)
add_library(phorc_specializer OBJECT ${sources})
target_link_libraries(phorc_specializer PUBLIC phorc_runtime)
phorc_precompile_headers(phorc_specializer)
