# What the programs share: running a script, the command line's parts, and serving a web request.
file(GLOB shared_sources CONFIGURE_DEPENDS host/*.cpp cli/*.cpp)
list(FILTER shared_sources EXCLUDE REGEX "/main\\.cpp$")
add_library(phorc_host OBJECT ${shared_sources})
target_compile_definitions(phorc_host PRIVATE PHORC_VERSION="${PROJECT_VERSION}")
# gateway/ is what CGI and FastCGI have in common, and http/ is `phorc -S`.
foreach(folder web gateway http)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  add_library(phorc_${folder} OBJECT ${sources})
endforeach()
# Linked statically: loading a shared library would add to every start.
find_library(PHORC_HTTP_PARSER libhttp_parser.a REQUIRED)
target_link_libraries(phorc_http PUBLIC ${PHORC_HTTP_PARSER})
foreach(library phorc_host phorc_web phorc_gateway phorc_http)
  target_link_libraries(${library} PRIVATE phorc_runtime)
  add_dependencies(${library} phorc_stubs)
  phorc_precompile_headers(${library})
endforeach()

# Builds a program from its sources and the libraries after LIBRARIES.
function(phorc_program name)
  cmake_parse_arguments(PARSE_ARGV 1 given "" "" LIBRARIES)
  add_executable(${name} ${given_UNPARSED_ARGUMENTS})
  target_link_libraries(${name} PRIVATE phorc_host phorc_web ${given_LIBRARIES} phorc_extensions phorc_jit)
  add_dependencies(${name} phorc_orc)
  phorc_precompile_headers(${name})
  # Modules take the runtime's symbols from the program.
  set_target_properties(${name} PROPERTIES ENABLE_EXPORTS ON)
endfunction()

phorc_program(phorc cli/main.cpp LIBRARIES phorc_http)
foreach(program cgi fpm)
  file(GLOB sources CONFIGURE_DEPENDS ${program}/*.cpp)
  phorc_program(phorc-${program} ${sources} LIBRARIES phorc_gateway)
endforeach()
