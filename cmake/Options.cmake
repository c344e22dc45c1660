option(PHORC_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(PHORC_TESTS "Build the GoogleTest programs" ON)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

set(CMAKE_CXX_STANDARD 23)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib/phorc)

# Contraction would change the last bit of float results, which must equal PHP's.
add_compile_options(-Wall -Wextra -Werror -Wno-missing-field-initializers
                    -ffp-contract=off -fno-math-errno)
# Cached machine code is keyed by the build id.
add_link_options(-fuse-ld=lld-${PHORC_LLVM_VERSION} LINKER:--build-id)
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/generated)
include_directories(${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR}/generated)

if(PHORC_SANITIZE)
  add_compile_definitions(PHORC_SANITIZE=1)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=undefined
                      -fno-omit-frame-pointer)
  add_link_options(-fsanitize=address,undefined)
endif()

find_package(fmt REQUIRED)
if(PHORC_TESTS)
  enable_testing()
  find_package(GTest REQUIRED)
endif()
