// Internationalized domain names, by UTS #46.
#include "extensions/intl/domains.stub.h"

#include <unicode/uidna.h>

#include "extensions/intl/support.h"

namespace phorc::ext {
namespace {

using namespace intl;

Result<Value> convert(StringView function, decltype(&uidna_nameToASCII_UTF8) converter, size_t limit,
                      const String& domain, Int flags, Int variant, Reference& details) {
  clear_error();
  if (variant != 1) return fail(format("{}: invalid variant, must be INTL_IDNA_VARIANT_UTS46", function));
  if (domain.empty()) return fail(format("{}: empty domain name", function));
  if (domain.size() >= INT32_MAX) return fail(format("{}: domain name too large", function));
  TRY(assign(details, Array()));
  UErrorCode status = U_ZERO_ERROR;
  icu::LocalUIDNAPointer idna(uidna_openUTS46(uint32_t(flags), &status));
  UIDNAInfo info = UIDNA_INFO_INITIALIZER;
  String name = fetch<char>(status, [&](char* buffer, int32_t capacity, UErrorCode* error) {
    return converter(idna.getAlias(), domain.data(), int32_t(domain.size()), buffer, capacity, &info, error);
  });
  if (name.size() >= limit) return false;
  if (U_FAILURE(status)) return fail(format("{}: error converting name", function), status);
  Array facts;
  facts.set("result", name);
  facts.set("isTransitionalDifferent", info.isTransitionalDifferent != 0);
  facts.set("errors", info.errors);
  TRY(assign(details, facts));
  return info.errors ? Value(false) : Value(name);
}

}  // namespace

Result<Value> idn_to_ascii(const String& domain, Int flags, Int variant, Reference& details) {
  return convert("idn_to_ascii", uidna_nameToASCII_UTF8, 255, domain, flags, variant, details);
}

Result<Value> idn_to_utf8(const String& domain, Int flags, Int variant, Reference& details) {
  return convert("idn_to_utf8", uidna_nameToUnicodeUTF8, 1008, domain, flags, variant, details);
}

}  // namespace phorc::ext
