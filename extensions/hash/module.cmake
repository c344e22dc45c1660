phorc_module(hash PACKAGES nettle)
