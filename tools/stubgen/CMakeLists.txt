phorc_sources(sources)
add_executable(phorc_stubgen ${sources})
target_link_libraries(phorc_stubgen PRIVATE phorc_compiler fmt::fmt)
set_target_properties(phorc_stubgen PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
