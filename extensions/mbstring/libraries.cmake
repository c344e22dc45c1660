find_program(PHORC_PYTHON python3 REQUIRED)
find_path(PHORC_UNICODE_DATA UnicodeData.txt PATHS /usr/share/unicode REQUIRED)
set(unicode_generator ${CMAKE_CURRENT_LIST_DIR}/unicode/generate_tables.py)
add_custom_command(
  OUTPUT unicode_tables.cpp
  COMMAND ${PHORC_PYTHON} ${unicode_generator} ${PHORC_UNICODE_DATA} unicode_tables.cpp
  DEPENDS ${unicode_generator} ${PHORC_UNICODE_DATA}/UnicodeData.txt
  COMMENT "Generating the Unicode tables")
target_sources(phorc_extensions PRIVATE unicode_tables.cpp)
