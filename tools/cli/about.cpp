#include "tools/cli/about.h"

#include <strings.h>
#include <sys/stat.h>

#include <cstdlib>
#include <ctime>

#include "extensions/core/extension_names.h"
#include "parser/language_level.h"
#include "runtime/error/diagnostics.h"
#include "runtime/ini/configuration.h"
#include "runtime/output/output.h"
#include "runtime/server/server.h"

namespace phorc::cli {
namespace {

// When the program's file was written, which keeps the build itself reproducible.
String build_time() {
  struct stat program{};
  stat("/proc/self/exe", &program);
  tm parts{};
  char text[32];
  return StringView(text, strftime(text, sizeof(text), "%b %e %Y %T", gmtime_r(&program.st_mtime, &parts)));
}

}  // namespace

void print_version() {
  echo(format("PHP {} ({}) (built: {}) (NTS) (phorc " PHORC_VERSION ")\n", php_version(), server->name(),
              build_time()));
}

void print_modules() {
  Vector<const char*> names;
  for (StringView name : loaded_extensions()) names.push_back(name.data());
  std::ranges::sort(names, [](const char* left, const char* right) { return strcasecmp(left, right) < 0; });
  echo("[PHP Modules]\n");
  StringView previous;
  for (StringView name : names) {
    if (std::exchange(previous, name) != name) echo(format("{}\n", name));
  }
  echo("\n[Zend Modules]\n\n");
}

void print_configuration_files() {
  auto or_none = [](StringView text) { return text.empty() ? "(none)" : text; };
  const char* scanned_folders = std::getenv("PHP_INI_SCAN_DIR");
  echo(
      format("Configuration File (php.ini) Path: {}\nLoaded Configuration File:         {}\n"
             "Scan for additional .ini files in: {}\nAdditional .ini files parsed:      {}\n",
             ini::kConfigurationFolder, or_none(ini::configuration_files.main),
             or_none(scanned_folders ? scanned_folders : ""), or_none(ini::configuration_files.scanned)));
}

}  // namespace phorc::cli
