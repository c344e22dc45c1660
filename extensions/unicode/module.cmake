phorc_module(unicode PACKAGES icu-uc)
