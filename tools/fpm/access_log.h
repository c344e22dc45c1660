#pragma once

#include "tools/fpm/scoreboard.h"
#include "tools/web/exchange.h"

namespace phorc::fpm {

// Made when a request starts, and written when its response is complete.
class AccessEntry {
 public:
  AccessEntry(const Service& service, const WorkerRecord& record);
  void write(const web::Exchange& exchange) const;

 private:
  std::string field(char letter, std::string_view option, const web::Exchange& exchange) const;

  const Service& service_;
  const WorkerRecord& record_;
  time_t start_time_ = 0;
  double user_seconds_ = 0;
  double system_seconds_ = 0;
};

}  // namespace phorc::fpm
