phorc_module(zip PACKAGES libzip)
