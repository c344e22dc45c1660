phorc_module(readline PACKAGES libedit)
