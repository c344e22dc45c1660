file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(phorc ${cli_sources})
target_compile_definitions(phorc PRIVATE PHORC_VERSION="${PROJECT_VERSION}")
target_link_libraries(phorc PRIVATE phorc_extensions phorc_jit)
add_dependencies(phorc phorc_orc)
phorc_precompile_headers(phorc)
# Modules take the runtime's symbols from the program.
set_target_properties(phorc PROPERTIES ENABLE_EXPORTS ON)
