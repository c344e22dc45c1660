# The part that is linked into programs: it loads the module on first need, runs the compile thread, and has the
# functions that compiled code calls.
find_package(Threads REQUIRED)
add_library(phorc_jit OBJECT host/compile_thread.cpp host/support.cpp)
target_link_libraries(phorc_jit PUBLIC phorc_specializer Threads::Threads ${CMAKE_DL_LIBS})
target_sources(phorc_jit INTERFACE $<TARGET_OBJECTS:phorc_specializer>)
phorc_precompile_headers(phorc_jit)

find_program(PHORC_LLVM_CONFIG llvm-config-${PHORC_LLVM_VERSION} REQUIRED)
function(ask_llvm variable)
  execute_process(COMMAND ${PHORC_LLVM_CONFIG} ${ARGN} OUTPUT_VARIABLE answer COMMAND_ERROR_IS_FATAL ANY)
  separate_arguments(answer UNIX_COMMAND "${answer}")
  set(${variable} ${answer} PARENT_SCOPE)
endfunction()
ask_llvm(llvm_headers --includedir)
ask_llvm(llvm_archives --link-static --libfiles orcjit x86codegen scalaropts instcombine)

# LLVM's static archives load three times as fast as its shared library. The module takes the runtime's
# symbols from the program that loads it.
file(GLOB sources CONFIGURE_DEPENDS emit/*.cpp llvm/*.cpp)
add_library(phorc_orc MODULE ${sources})
set_target_properties(phorc_orc PROPERTIES PREFIX "" OUTPUT_NAME orc)
target_include_directories(phorc_orc SYSTEM PRIVATE ${llvm_headers})
target_compile_options(phorc_orc PRIVATE -fno-exceptions -fno-strict-aliasing -fno-sanitize=vptr)
target_link_libraries(phorc_orc PRIVATE fmt::fmt ${llvm_archives} z zstd)
target_link_options(phorc_orc PRIVATE LINKER:--gc-sections LINKER:--exclude-libs,ALL LINKER:--as-needed
                                      LINKER:-z,pack-relative-relocs)
