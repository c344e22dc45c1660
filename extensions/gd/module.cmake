phorc_module(gd PACKAGES gdlib)
