#pragma once

#include <libpq-fe.h>

#include "extensions/pdo/placeholders.h"

namespace phorc::pdo {

struct ClearResult {
  void operator()(PGresult* result) const { PQclear(result); }
};
using PgResult = std::unique_ptr<PGresult, ClearResult>;

// Sets the problem and gives false unless the statement has succeeded.
bool check_result(PGconn* link, const PgResult& result, Problem& problem);

// Unless it `emulates`, the server gets the parameters apart from the text.
std::unique_ptr<Query> make_pgsql_query(Driver& driver, PGconn* link, Placeholders placeholders,
                                        bool emulates);

}  // namespace phorc::pdo
