cmake_minimum_required(VERSION 3.25)

set(PHORC_LLVM_VERSION 22 CACHE STRING "Major version of clang, lld and LLVM")
include(cmake/Toolchain.cmake)

project(phorc VERSION 0.1.0 LANGUAGES C CXX)

include(cmake/Options.cmake)
include(cmake/StandardHeaders.cmake)
include(cmake/Targets.cmake)
include(cmake/Modules.cmake)
include(cmake/Optimization.cmake)

# Includes point one way: each folder may use only those listed before it.
foreach(folder parser compiler runtime specializer orc extensions tools bench)
  if(EXISTS ${PROJECT_SOURCE_DIR}/${folder}/CMakeLists.txt)
    add_subdirectory(${folder})
  endif()
endforeach()
