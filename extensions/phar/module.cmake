phorc_module(phar PACKAGES nettle zlib LIBRARIES bz2)
