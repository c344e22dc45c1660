# Linked statically: loading a shared library would add to every start.
find_library(PHORC_PCRE2 libpcre2-8.a REQUIRED)
target_link_libraries(phorc_extensions PUBLIC ${PHORC_PCRE2})
