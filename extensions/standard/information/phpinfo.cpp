#include "extensions/standard/information/phpinfo.stub.h"

#include <cstdlib>

#include "extensions/core/extension_names.h"
#include "extensions/standard/information/credits.h"
#include "extensions/standard/information/extensions.h"
#include "extensions/standard/network/sockets.stub.h"
#include "extensions/standard/stream/wrappers.stub.h"
#include "extensions/standard/string/bytes.h"
#include "extensions/standard/system/process.stub.h"
#include "extensions/standard/variable/text.h"
#include "parser/language_level.h"
#include "runtime/ini/configuration.h"
#include "runtime/request/variables.h"
#include "runtime/server/server.h"
#include "runtime/stream/filter.h"

namespace phorc::ext {
namespace {

// The values of the INFO_* constants.
enum Part : Int {
  kGeneral = 1,
  kCredits = 2,
  kConfiguration = 4,
  kModules = 8,
  kEnvironment = 16,
  kVariables = 32,
  kLicense = 64,
};

StringView or_none(StringView text) {
  return text.empty() ? "(none)" : text;
}

String joined(const Array& names) {
  StringBuilder out;
  for (auto [index, name] : names) out << (out.size() ? ", " : "") << name.as_string();
  return out.take();
}

void describe_program(InformationPage& page) {
  const char* scanned_folders = std::getenv("PHP_INI_SCAN_DIR");
  page.paragraph(format("PHP Version => {}", php_version()));
  page.row({"System", *php_uname("a")});
  page.row({"Server API", server->is_command_line()        ? "Command Line Interface"
                          : server->is_fastcgi()           ? "FPM/FastCGI"
                          : server->name() == "cli-server" ? "Built-in HTTP server"
                                                           : "CGI/FastCGI"});
  page.row({"Virtual Directory Support", "disabled"});
  page.row({"Configuration File (php.ini) Path", ini::kConfigurationFolder});
  page.row({"Loaded Configuration File", or_none(ini::configuration_files.main)});
  page.row({"Scan this dir for additional .ini files", or_none(scanned_folders ? scanned_folders : "")});
  page.row({"Additional .ini files parsed", or_none(ini::configuration_files.scanned)});
  page.row({"Debug Build", "no"});
  page.row({"Thread Safety", "disabled"});
  page.row({"IPv6 Support", "enabled"});
  page.row({"Registered PHP Streams", joined(*stream_get_wrappers())});
  page.row({"Registered Stream Socket Transports", joined(*stream_get_transports())});
  page.row({"Registered Stream Filters", joined(filter_patterns())});
  page.heading("This program is phorc, an independent implementation of the PHP language.");
}

void describe_extensions(InformationPage& page) {
  Vector<StringView> names = loaded_extensions();
  std::ranges::sort(
      names, [](StringView left, StringView right) { return ascii::compare_ignoring_case(left, right) < 0; });
  for (StringView name : names) describe_extension(page, name, true);
}

void describe_environment(InformationPage& page) {
  page.heading("Environment");
  page.column_names({"Variable", "Value"});
  Value variables = getenv(Value(), false).take();
  for (auto [name, value] : variables.as_array()) page.row({name.to_string(), value.as_string()});
}

void describe_variables(InformationPage& page) {
  page.heading("PHP Variables");
  page.column_names({"Variable", "Value"});
  for (StringView name : {"_REQUEST", "_GET", "_POST", "_FILES", "_COOKIE", "_SERVER", "_ENV"}) {
    Value* place = find_global(name);
    Array variables = place && place->deref().is_array() ? place->deref().as_array() : Array();
    for (auto [key, value] : variables)
      page.row({format("${}['{}']", name, key.to_string()), readable_text(value)});
  }
}

}  // namespace

Result<Value> phpinfo(Int flags) {
  InformationPage page;
  page.begin_document("phpinfo()");
  if (flags & kGeneral) describe_program(page);
  if (flags & kConfiguration) {
    page.rule();
    page.heading("Configuration");
    if (!(flags & kModules)) {
      page.heading("PHP Core");
      describe_settings(page, "Core", true);
    }
  }
  if (flags & kModules) describe_extensions(page);
  if (flags & kEnvironment) describe_environment(page);
  if (flags & kVariables) describe_variables(page);
  if (flags & kCredits) {
    page.rule();
    page.paragraph("PHP Credits");
    describe_credits(page, kAllCredits);
  }
  if (flags & kLicense) {
    page.heading("PHP License");
    page.paragraph("This program holds none of PHP's code, so the PHP License does not apply to it.");
  }
  page.end_document();
  page.print();
  return true;
}

}  // namespace phorc::ext
