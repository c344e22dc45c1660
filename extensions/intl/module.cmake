phorc_module(intl PACKAGES icu-uc icu-i18n)
