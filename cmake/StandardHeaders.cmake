# The standard headers take half of a typical file's compile time, so they are precompiled. CMake's own
# support would record the checkout's path in the result, which stops ccache from sharing objects between
# checkouts; this header is built from system files alone.
set(standard_headers algorithm array bit cmath concepts cstring memory optional span string string_view
                     utility vector)
find_file(PHORC_FMT_CORE fmt/core.h REQUIRED)
list(TRANSFORM standard_headers PREPEND "--include=")
string(TOUPPER ${CMAKE_BUILD_TYPE} build_type)
separate_arguments(flags UNIX_COMMAND "${CMAKE_CXX_FLAGS} ${CMAKE_CXX_FLAGS_${build_type}}")
get_directory_property(options COMPILE_OPTIONS)

function(phorc_add_precompiled_header name)
  set(output ${PROJECT_BINARY_DIR}/${name}.pch)
  add_custom_command(
    OUTPUT ${output}
    COMMAND ${CMAKE_CXX_COMPILER} -std=c++2b ${flags} ${options} ${ARGN} -fno-exceptions -DFMT_SHARED
            ${standard_headers} -w -fpch-instantiate-templates -Xclang -fno-pch-timestamp -MD -MF ${output}.d
            -x c++-header ${PHORC_FMT_CORE} -o ${output}
    DEPFILE ${output}.d
    WORKING_DIRECTORY /
    COMMENT "Precompiling the standard headers")
  add_custom_target(phorc_${name} DEPENDS ${output})
endfunction()
phorc_add_precompiled_header(standard_headers)
phorc_add_precompiled_header(module_headers -fPIC)

# For a target that is compiled with the project's ordinary options, and without C++ exceptions.
function(phorc_precompile_headers target)
  get_target_property(type ${target} TYPE)
  set(name standard_headers)
  if(type STREQUAL MODULE_LIBRARY)
    set(name module_headers)
  endif()
  add_dependencies(${target} phorc_${name})
  target_compile_options(${target} PRIVATE -fno-exceptions "SHELL:-include-pch ${name}.pch")
endfunction()
