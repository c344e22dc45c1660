phorc_module(redis EXTENSIONS session/redis PACKAGES hiredis)
