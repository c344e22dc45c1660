# Linked statically: loading a shared library would add to every start.
find_library(PHORC_ZLIB libz.a REQUIRED)
target_link_libraries(phorc_extensions PUBLIC ${PHORC_ZLIB})
