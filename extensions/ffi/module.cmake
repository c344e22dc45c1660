phorc_module(ffi PACKAGES libffi)
