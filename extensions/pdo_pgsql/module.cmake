phorc_module(pgsql EXTENSIONS pdo_pgsql PACKAGES libpq)
