phorc_module(sodium PACKAGES libsodium)
