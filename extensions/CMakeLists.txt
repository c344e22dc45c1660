add_subdirectory(${PROJECT_SOURCE_DIR}/tools/stubgen ${PROJECT_BINARY_DIR}/tools/stubgen)

# An extension becomes a module by calling phorc_module in its own module.cmake.
file(GLOB module_lists CONFIGURE_DEPENDS */module.cmake)
foreach(module_list ${module_lists})
  include(${module_list})
endforeach()

# Each stub gives a header, each folder of stubs a source file, and all of them one index. A module's folder
# gives a second source file, with the part that calls its C++ functions.
set(output ${PROJECT_BINARY_DIR}/generated)
file(GLOB_RECURSE stubs CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} *.stub.php)
set(generated ${output}/extensions/builtins.cpp)
foreach(stub ${stubs})
  cmake_path(GET stub PARENT_PATH folder)
  cmake_path(REPLACE_EXTENSION stub LAST_ONLY .h OUTPUT_VARIABLE header)
  list(APPEND generated ${output}/${header} ${output}/${folder}/stubs.cpp)
  foreach(module ${modules})
    if(${output}/${stub} MATCHES "${module_${module}_pattern}")
      list(APPEND generated ${output}/${folder}/bindings.cpp)
    endif()
  endforeach()
endforeach()
list(REMOVE_DUPLICATES generated)
list(TRANSFORM stubs PREPEND ${PROJECT_SOURCE_DIR}/ OUTPUT_VARIABLE stub_paths)
add_custom_command(
  OUTPUT ${generated}
  COMMAND phorc_stubgen ${output} ${module_options} ${stubs}
  WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
  DEPENDS phorc_stubgen ${stub_paths}
  COMMENT "Generating the builtins' tables")
add_custom_target(phorc_stubs DEPENDS ${generated})

phorc_sources(sources)
list(APPEND sources ${generated})
add_library(phorc_modules INTERFACE)
foreach(module ${modules})
  phorc_add_module_target(${module})
endforeach()

add_library(phorc_extensions OBJECT ${sources})
add_dependencies(phorc_extensions phorc_stubs)
target_link_libraries(phorc_extensions PUBLIC phorc_runtime INTERFACE phorc_modules)
phorc_precompile_headers(phorc_extensions)
# Linking this target gives a program the whole engine.
target_link_libraries(phorc_extensions INTERFACE phorc_runtime_whole)

# An extension names the libraries that it needs in its own libraries.cmake.
file(GLOB library_lists CONFIGURE_DEPENDS */libraries.cmake)
foreach(library_list ${library_lists})
  include(${library_list})
endforeach()
