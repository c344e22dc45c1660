find_program(PHORC_RE2C re2c REQUIRED)
find_program(PHORC_LEMON lemon REQUIRED)
find_package(FastFloat REQUIRED)

set(lexer_rules ${CMAKE_CURRENT_SOURCE_DIR}/lexer/rules.re)
add_custom_command(
  OUTPUT rules.cpp
  COMMAND ${PHORC_RE2C} -W -Werror --no-debug-info --no-generation-date --bit-vectors -o rules.cpp ${lexer_rules}
  DEPENDS ${lexer_rules}
  COMMENT "Generating the lexer")

set(grammar symbols statements functions classes expressions variables literals)
list(TRANSFORM grammar REPLACE ".+" "${CMAKE_CURRENT_SOURCE_DIR}/grammar/\\0.y")
set(template ${CMAKE_CURRENT_SOURCE_DIR}/grammar/automaton.cpp.in)
# lemon fails on a conflict, and describes every state in automaton.out.
add_custom_command(
  OUTPUT automaton.cpp
  BYPRODUCTS automaton.y automaton.h automaton.out
  COMMAND ${CMAKE_COMMAND} -E cat ${grammar} > automaton.y
  COMMAND ${PHORC_LEMON} -l -T${template} automaton.y
  COMMAND ${CMAKE_COMMAND} -E rename automaton.c automaton.cpp
  DEPENDS ${grammar} ${template}
  COMMENT "Generating the parser")

phorc_sources(sources)
add_library(phorc_parser STATIC ${sources} rules.cpp automaton.cpp)
target_compile_options(phorc_parser PRIVATE -fno-exceptions)
target_link_libraries(phorc_parser PRIVATE fmt::fmt FastFloat::fast_float)

phorc_unit_tests(parser_tests phorc_parser)
