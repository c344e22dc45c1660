phorc_module(openssl PACKAGES openssl)
