phorc_module(fileinfo PACKAGES libmagic)
