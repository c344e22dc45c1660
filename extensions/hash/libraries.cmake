# Only the archive shows the tables of Tiger and Whirlpool and the rounds of Snefru. xxHash is header-only.
find_library(PHORC_RHASH librhash.a REQUIRED)
target_link_libraries(phorc_module_hash PRIVATE ${PHORC_RHASH})
target_link_options(phorc_module_hash PRIVATE LINKER:--exclude-libs,librhash.a)
