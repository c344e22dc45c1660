phorc_module(gmp EXTENSIONS gmp bcmath PACKAGES gmp)
