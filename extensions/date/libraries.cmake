set(date_phrases ${CMAKE_CURRENT_LIST_DIR}/parse/phrases.re)
add_custom_command(
  OUTPUT date_phrases.cpp
  COMMAND ${PHORC_RE2C} -W -Werror --no-debug-info --no-generation-date --case-ranges -o date_phrases.cpp
          ${date_phrases}
  DEPENDS ${date_phrases}
  COMMENT "Generating the date scanner")
target_sources(phorc_extensions PRIVATE date_phrases.cpp)
