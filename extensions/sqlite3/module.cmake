phorc_module(sqlite EXTENSIONS sqlite3 pdo_sqlite PACKAGES sqlite3)
