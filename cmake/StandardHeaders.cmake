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
set(precompiled_header ${PROJECT_BINARY_DIR}/standard_headers.pch)
add_custom_command(
  OUTPUT ${precompiled_header}
  COMMAND ${CMAKE_CXX_COMPILER} -std=c++2b ${flags} ${options} -fno-exceptions -DFMT_SHARED ${standard_headers}
          -w -fpch-instantiate-templates -Xclang -fno-pch-timestamp -MD -MF ${precompiled_header}.d
          -x c++-header ${PHORC_FMT_CORE} -o ${precompiled_header}
  DEPFILE ${precompiled_header}.d
  WORKING_DIRECTORY /
  COMMENT "Precompiling the standard headers")
add_custom_target(phorc_standard_headers DEPENDS ${precompiled_header})

# For a target that is compiled with the project's ordinary options, and without C++ exceptions.
function(phorc_precompile_headers target)
  add_dependencies(${target} phorc_standard_headers)
  target_compile_options(${target} PRIVATE -fno-exceptions "SHELL:-include-pch standard_headers.pch")
endfunction()
