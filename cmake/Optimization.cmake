# Real programs spend most of their time in many small functions of the runtime. So that is optimized as a
# whole, by ThinLTO, and for the paths that runtime/training.profdata shows to be hot. A function that has changed
# since tools/train wrote that file is compiled as if there were none.
set(PHORC_PROFILE use CACHE STRING "For the runtime of a release build: use, generate or off")

# Makes `target`_whole, which gives a program the code of the OBJECT library `target`.
function(phorc_optimize_whole target)
  add_library(${target}_whole INTERFACE)
  if(NOT CMAKE_BUILD_TYPE STREQUAL Release OR PHORC_PROFILE STREQUAL off)
    target_sources(${target}_whole INTERFACE $<TARGET_OBJECTS:${target}>)
    return()
  endif()
  # The profile names a function by its file, and not by the checkout's path. Since the programs leave by _exit,
  # it is written as they run, which only works for plain counts.
  target_compile_options(${target} PRIVATE "SHELL:-mllvm -static-func-full-module-prefix=false"
                                           "SHELL:-mllvm -disable-vp")
  if(PHORC_PROFILE STREQUAL generate)
    target_compile_options(${target} PRIVATE -fprofile-generate=${PROJECT_BINARY_DIR}/profiles -fprofile-continuous)
    target_link_options(${target} INTERFACE -fprofile-generate)
    target_sources(${target}_whole INTERFACE $<TARGET_OBJECTS:${target}>)
    return()
  endif()
  set(profile ${CMAKE_CURRENT_SOURCE_DIR}/training.profdata)
  get_target_property(sources ${target} SOURCES)
  set_source_files_properties(${sources} PROPERTIES OBJECT_DEPENDS ${profile})
  target_compile_options(${target} PRIVATE -flto=thin -fprofile-use=${profile} -Wno-backend-plugin)
  # Linked once here, and not again in each program.
  set(whole ${CMAKE_CURRENT_BINARY_DIR}/whole.o)
  add_custom_command(
    OUTPUT ${whole}
    COMMAND ${CMAKE_CXX_COMPILER} -r -nostdlib -O2 -flto=thin -fuse-ld=lld-${PHORC_LLVM_VERSION}
            -Wl,--thinlto-cache-dir=${CMAKE_CURRENT_BINARY_DIR}/thinlto $<TARGET_OBJECTS:${target}> -o ${whole}
    DEPENDS ${target} $<TARGET_OBJECTS:${target}>
    COMMAND_EXPAND_LISTS
    COMMENT "Optimizing the runtime as a whole")
  add_custom_target(${target}_link DEPENDS ${whole})
  add_dependencies(${target}_whole ${target}_link)
  target_link_libraries(${target}_whole INTERFACE ${whole})
endfunction()
