#include "extensions/iconv/settings.h"

#include <gnu/libc-version.h>

#include "extensions/iconv/converter.h"
#include "extensions/iconv/settings.stub.h"

namespace phorc {
namespace charsets {
namespace {

using enum EncodingUse;

// By EncodingUse.
constexpr StringView kTypes[] = {"internal_encoding", "input_encoding", "output_encoding"};

template <EncodingUse kUse>
bool check_setting(StringView value, ini::Stage stage) {
  if (value.size() >= kNameLimit) return false;
  if (stage == ini::Stage::Run)
    builtin_diagnostic(kDeprecated, "Use of iconv.{} is deprecated", kTypes[size_t(kUse)]);
  return true;
}

ini::Setting settings[] = {
    {"iconv", "iconv.internal_encoding", "", ini::kAll, check_setting<Internal>},
    {"iconv", "iconv.input_encoding", "", ini::kAll, check_setting<Input>},
    {"iconv", "iconv.output_encoding", "", ini::kAll, check_setting<Output>},
};

std::optional<EncodingUse> use_named(StringView type) {
  for (EncodingUse use : {Internal, Input, Output}) {
    if (equals_ignoring_case(type, kTypes[size_t(use)])) return use;
  }
  return std::nullopt;
}

}  // namespace

String configured_name(EncodingUse use) {
  return default_encoding(use, settings[size_t(use)].text());
}

std::optional<String> name_argument(const Value& name) {
  if (name.is_null()) return configured_name(Internal);
  return check_name(name.as_string()) ? std::optional(name.as_string()) : std::nullopt;
}

}  // namespace charsets

namespace ext {

using namespace charsets;

Value constant_ICONV_VERSION() {
  return String::intern(gnu_get_libc_version());
}

Result<bool> iconv_set_encoding(const String& type, const String& encoding) {
  std::optional<EncodingUse> use = use_named(type);
  return check_name(encoding) && use && charsets::settings[size_t(*use)].change(encoding);
}

Result<Value> iconv_get_encoding(const String& type) {
  if (std::optional<EncodingUse> use = use_named(type)) return configured_name(*use);
  if (!equals_ignoring_case(type, "all")) return false;
  Array names;
  for (EncodingUse use : {Input, Output, Internal}) names.set(kTypes[size_t(use)], configured_name(use));
  return names;
}

}  // namespace ext
}  // namespace phorc
