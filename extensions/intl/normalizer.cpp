#include "extensions/intl/normalizer.stub.h"

#include <unicode/normalizer2.h>

#include "extensions/intl/support.h"

namespace phorc::ext {
namespace {

Result<const icu::Normalizer2*> normalizer_for(Int form) {
  intl::clear_error();
  UErrorCode error = U_ZERO_ERROR;
  switch (form) {
    case 4: return icu::Normalizer2::getNFDInstance(error);
    case 8: return icu::Normalizer2::getNFKDInstance(error);
    case 16: return icu::Normalizer2::getNFCInstance(error);
    case 32: return icu::Normalizer2::getNFKCInstance(error);
    case 48: return icu::Normalizer2::getNFKCCasefoldInstance(error);
    default: return argument_error(2, "must be a a valid normalization form");
  }
}

icu::StringPiece piece_of(const String& text) {
  return {text.data(), int32_t(text.size())};
}

}  // namespace

Result<Value> normalizer_normalize(const String& string, Int form) {
  const icu::Normalizer2* normalizer = TRY(normalizer_for(form));
  if (!intl::check_text(string)) return false;
  UErrorCode error = U_ZERO_ERROR;
  intl::Collector out;
  normalizer->normalizeUTF8(0, piece_of(string), out, nullptr, error);
  return U_SUCCESS(error) ? Value(out.text) : Value(false);
}

Result<bool> normalizer_is_normalized(const String& string, Int form) {
  const icu::Normalizer2* normalizer = TRY(normalizer_for(form));
  UErrorCode error = U_ZERO_ERROR;
  return intl::check_text(string, "Error converting string to UTF-16.") &&
         normalizer->isNormalizedUTF8(piece_of(string), error);
}

Result<Value> normalizer_get_raw_decomposition(const String& string, Int form) {
  const icu::Normalizer2* normalizer = TRY(normalizer_for(form));
  if (string.size() > U8_MAX_LENGTH || !intl::check_text(string)) return Value();
  icu::UnicodeString character = icu::UnicodeString::fromUTF8(piece_of(string));
  icu::UnicodeString parts;
  if (character.countChar32() != 1 || !normalizer->getRawDecomposition(character.char32At(0), parts))
    return Value();
  return intl::to_utf8(parts);
}

}  // namespace phorc::ext
