// The functions that exist only under phorc-fpm.
#include "extensions/standard/output/fastcgi.stub.h"

#include "runtime/output/output.h"
#include "runtime/server/response.h"
#include "runtime/server/server.h"

namespace phorc::ext {

Result<bool> fastcgi_finish_request() {
  end_output_buffers();
  send_headers();
  flush_output();
  return server->finish_early();
}

Result<Value> fpm_get_status() {
  return server->pool_status();
}

}  // namespace phorc::ext
