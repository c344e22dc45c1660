#include "extensions/standard/information/extensions.h"

#include "extensions/core/extension_names.h"
#include "runtime/builtin/registry.h"
#include "runtime/error/diagnostics.h"
#include "runtime/ini/setting.h"
#include "runtime/object/class.h"
#include "runtime/request/symbols.h"

namespace phorc {
namespace {

// The settings that are shown as On or Off.
constexpr StringView kSwitches =
    " allow_url_fopen allow_url_include assert.active assert.bail assert.exception assert.warning "
    "auto_detect_line_endings auto_globals_jit display_startup_errors enable_dl enable_post_data_reading "
    "expose_php file_uploads html_errors ignore_repeated_errors ignore_repeated_source ignore_user_abort "
    "implicit_flush log_errors mail.add_x_header mail.mixed_lf_and_crlf mbstring.encoding_translation "
    "mbstring.strict_detection pcre.jit register_argc_argv report_memleaks report_zend_debug short_open_tag "
    "xmlrpc_errors zend.detect_unicode zend.enable_gc zend.exception_ignore_args zend.multibyte "
    "zend.signal_check zlib.output_compression ";

// The versions of the libraries behind extensions, by the constants that hold them.
struct Library {
  StringView extension;
  StringView label;
  StringView constant;
};
constexpr Library kLibraries[] = {
    {"Core", "PHP Version", "PHP_VERSION"},
    {"pcre", "PCRE Library Version", "PCRE_VERSION"},
    {"libxml", "libXML Compiled Version", "LIBXML_DOTTED_VERSION"},
    {"iconv", "iconv implementation", "ICONV_IMPL"},
    {"iconv", "iconv library version", "ICONV_VERSION"},
    {"openssl", "OpenSSL Library Version", "OPENSSL_VERSION_TEXT"},
    {"sodium", "libsodium library version", "SODIUM_LIBRARY_VERSION"},
    {"gmp", "GMP version", "GMP_VERSION"},
    {"zlib", "Compiled Version", "ZLIB_VERSION"},
    {"mbstring", "Multibyte regex (oniguruma) version", "MB_ONIGURUMA_VERSION"},
};

StringView shown(StringView name, StringView value) {
  if (name == "display_errors") {
    if (equals_ignoring_case(value, "stderr") || value == "2") return "STDERR";
    return ini::parse_flag(value) || equals_ignoring_case(value, "stdout") ? "STDOUT" : "Off";
  }
  if (kSwitches.contains(format(" {} ", name).view())) return ini::parse_flag(value) ? "On" : "Off";
  return value.empty() ? "no value" : value;
}

String spl_names(bool of_interfaces) {
  Vector<StringView> names;
  for (BuiltinId id : builtins().classes.ids) {
    if (equals_ignoring_case(builtins().units[id.unit]->extension, "spl") &&
        builtin_class(id).is_interface() == of_interfaces) {
      names.push_back(builtin_class_name(id));
    }
  }
  std::ranges::sort(names);
  StringBuilder out;
  for (StringView name : names) out << (out.size() ? ", " : "") << name;
  return out.take();
}

void describe_features(InformationPage& page, StringView name) {
  if (name == "standard") {
    page.row({"Dynamic Library Support", "enabled"});
    page.row({"Path to sendmail", ini::Setting::find("sendmail_path")->text()});
  } else if (name == "pcre") {
    page.row({"PCRE (Perl Compatible Regular Expressions) Support", "enabled"});
  } else if (name == "bcmath") {
    page.row({"BCMath support", "enabled"});
  } else if (name == "ctype") {
    page.row({"ctype functions", "enabled"});
  } else if (name != "Core") {
    page.row({name == "Reflection" ? String(name) : format("{} support", name), "enabled"});
  }
  if (name == "SPL") {
    page.row({"Interfaces", spl_names(true)});
    page.row({"Classes", spl_names(false)});
  }
  for (const Library& library : kLibraries) {
    const Constant* version = library.extension == name ? find_constant(library.constant) : nullptr;
    if (version) page.row({library.label, version->value.as_string()});
  }
}

}  // namespace

void describe_settings(InformationPage& page, StringView extension, bool sorts) {
  Vector<ini::Setting*> all = ini::Setting::all();
  std::erase_if(all,
                [&](const ini::Setting* one) { return !equals_ignoring_case(one->extension(), extension); });
  if (all.empty()) return;
  std::ranges::reverse(all);
  if (sorts) std::ranges::sort(all, {}, &ini::Setting::name);
  page.column_names({"Directive", "Local Value", "Master Value"});
  for (const ini::Setting* setting : all) {
    StringView name = setting->name();
    page.row({name, shown(name, setting->text()), shown(name, setting->configured_text().value_or(""))});
  }
}

void describe_extension(InformationPage& page, StringView name, bool sorts_settings) {
  page.heading(name);
  describe_features(page, name);
  describe_settings(page, name, sorts_settings);
}

}  // namespace phorc
