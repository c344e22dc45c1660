#include "tools/cli/inspection.h"

#include "extensions/core/extension_names.h"
#include "extensions/standard/information/extensions.h"
#include "extensions/standard/information/phpinfo.stub.h"
#include "runtime/error/exception.h"
#include "runtime/output/output.h"
#include "runtime/request/request.h"
#include "runtime/request/symbols.h"
#include "runtime/value/conversions.h"
#include "tools/cli/superglobals.h"

namespace phorc::cli {
namespace {

Result<Value> ask(StringView reflector, StringView subject, StringView method) {
  Object object = TRY(construct(*find_class(reflector), {{Value(subject)}}));
  return call_method(object, method);
}

}  // namespace

void show_reflection(StringView reflector, StringView subject) {
  Result<Value> text = ask(reflector, subject, "__toString");
  if (!text.failed()) return echo(format("{}\n", text->as_string()));
  echo(format("Exception: {}\n", *to_string(take_exception()->slots()[kMessageSlot])));
  request_status.exit_code = 1;
}

void show_function(StringView name) {
  show_reflection(name.contains("::") ? "ReflectionMethod" : "ReflectionFunction", name);
}

void show_extension_settings(StringView name) {
  if (name == "main") {
    InformationPage page;
    describe_settings(page, "Core");
    return page.print();
  }
  if (is_extension_loaded(name)) return ignore(ask("ReflectionExtension", name, "info"));
  echo(format("Extension '{}' not present.\n", name));
  request_status.exit_code = 1;
}

void show_information(const Options& options) {
  constexpr Int kAllButCredits = ~Int{2};
  define_superglobals(options);
  ignore(ext::phpinfo(kAllButCredits));
}

}  // namespace phorc::cli
