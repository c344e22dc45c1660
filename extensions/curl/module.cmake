phorc_module(curl PACKAGES libcurl)
