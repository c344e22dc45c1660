phorc_module(mbregex EXTENSIONS mbstring/regex PACKAGES oniguruma)
