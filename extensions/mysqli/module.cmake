phorc_module(mysql EXTENSIONS mysqli pdo_mysql PACKAGES libmariadb)
