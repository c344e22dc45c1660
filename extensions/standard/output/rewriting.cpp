#include "extensions/standard/output/rewriting.stub.h"

#include "extensions/standard/html/url_rewriter.h"
#include "runtime/output/buffers.h"
#include "runtime/request/request_local.h"

namespace phorc::ext {
namespace {

ini::Setting tags("standard", "url_rewriter.tags", "form=");
ini::Setting hosts("standard", "url_rewriter.hosts", "");

struct Rewriting {
  UrlRewriter rewriter{tags, hosts};
  bool has_buffer = false;
};
RequestLocal<Rewriting> rewriting;

String rewrite_output(const String& text, int phase) {
  return rewriting->rewriter.rewrite(text, (phase & (output::kFlush | output::kFinal)) != 0);
}

}  // namespace

Result<bool> output_add_rewrite_var(const String& name, const String& value) {
  if (!std::exchange(rewriting->has_buffer, true))
    output::start_buffer({.name = "URL-Rewriter", .builtin_handler = rewrite_output});
  rewriting->rewriter.add_variable(name, value);
  return true;
}

Result<bool> output_reset_rewrite_vars() {
  rewriting->rewriter.clear_variables();
  return true;
}

}  // namespace phorc::ext
