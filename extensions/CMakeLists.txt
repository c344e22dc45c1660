add_subdirectory(${PROJECT_SOURCE_DIR}/tools/stubgen ${PROJECT_BINARY_DIR}/tools/stubgen)

# Each stub gives a header, each folder of stubs a source file, and all of them one index.
set(output ${PROJECT_BINARY_DIR}/generated)
file(GLOB_RECURSE stubs CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} *.stub.php)
set(generated ${output}/extensions/builtins.cpp)
foreach(stub ${stubs})
  cmake_path(GET stub PARENT_PATH folder)
  cmake_path(REPLACE_EXTENSION stub LAST_ONLY .h OUTPUT_VARIABLE header)
  list(APPEND generated ${output}/${header} ${output}/${folder}/stubs.cpp)
endforeach()
list(REMOVE_DUPLICATES generated)
list(TRANSFORM stubs PREPEND ${PROJECT_SOURCE_DIR}/ OUTPUT_VARIABLE stub_paths)
add_custom_command(
  OUTPUT ${generated}
  COMMAND phorc_stubgen ${output} ${stubs}
  WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
  DEPENDS phorc_stubgen ${stub_paths}
  COMMENT "Generating the builtins' tables")

phorc_sources(sources)
add_library(phorc_extensions OBJECT ${sources} ${generated})
target_link_libraries(phorc_extensions PUBLIC phorc_runtime)
phorc_precompile_headers(phorc_extensions)
# Linking this target gives a program the whole engine.
target_sources(phorc_extensions INTERFACE $<TARGET_OBJECTS:phorc_runtime>)

# An extension names the libraries that it needs in its own libraries.cmake.
file(GLOB library_lists CONFIGURE_DEPENDS */libraries.cmake)
foreach(library_list ${library_lists})
  include(${library_list})
endforeach()
