#pragma once

#include "extensions/mysqli/client/prepared.h"
#include "extensions/pdo/placeholders.h"

namespace phorc::pdo {

// What a statement needs to know of its connection.
struct MysqlState {
  std::shared_ptr<mysql::Link> link = std::make_shared<mysql::Link>();
  bool buffers = true;
  bool stringifies = false;
  bool names_tables = false;
};

Problem problem_of(const mysql::Error& error);

// `prepared` is null if preparing is emulated.
std::unique_ptr<Query> make_mysql_query(Driver& driver, const MysqlState& state, Placeholders placeholders,
                                        std::unique_ptr<mysql::Prepared> prepared);

}  // namespace phorc::pdo
