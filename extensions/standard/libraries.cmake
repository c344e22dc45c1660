# Linked statically: loading a shared library would add to every start.
find_library(PHORC_CRYPT libcrypt.a REQUIRED)
find_library(PHORC_ARGON2 libargon2.a REQUIRED)
target_link_libraries(phorc_extensions PUBLIC ${PHORC_CRYPT} ${PHORC_ARGON2})
