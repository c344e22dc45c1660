#include "extensions/unicode/normalizer.stub.h"

#include <unicode/bytestream.h>
#include <unicode/normalizer2.h>

#include "extensions/unicode/text.h"

namespace phorc::ext {
namespace {

class Collector final : public icu::ByteSink {
 public:
  void Append(const char* bytes, int32_t size) override { text.append({bytes, size_t(size)}); }

  String text;
};

Result<const icu::Normalizer2*> normalizer_for(Int form) {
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
  if (!unicode::is_valid_text(string)) return false;
  UErrorCode error = U_ZERO_ERROR;
  Collector out;
  normalizer->normalizeUTF8(0, piece_of(string), out, nullptr, error);
  return U_SUCCESS(error) ? Value(out.text) : Value(false);
}

Result<bool> normalizer_is_normalized(const String& string, Int form) {
  const icu::Normalizer2* normalizer = TRY(normalizer_for(form));
  UErrorCode error = U_ZERO_ERROR;
  return unicode::is_valid_text(string) && normalizer->isNormalizedUTF8(piece_of(string), error);
}

Result<Value> normalizer_get_raw_decomposition(const String& string, Int form) {
  const icu::Normalizer2* normalizer = TRY(normalizer_for(form));
  if (string.size() > U8_MAX_LENGTH || !unicode::is_valid_text(string)) return Value();
  icu::UnicodeString character = icu::UnicodeString::fromUTF8(piece_of(string));
  icu::UnicodeString parts;
  if (character.countChar32() != 1 || !normalizer->getRawDecomposition(character.char32At(0), parts))
    return Value();
  Collector out;
  parts.toUTF8(out);
  return out.text;
}

Result<Value> Normalizer_normalize(Class& /*called*/, const String& string, Int form) {
  return normalizer_normalize(string, form);
}

Result<bool> Normalizer_isNormalized(Class& /*called*/, const String& string, Int form) {
  return normalizer_is_normalized(string, form);
}

Result<Value> Normalizer_getRawDecomposition(Class& /*called*/, const String& string, Int form) {
  return normalizer_get_raw_decomposition(string, form);
}

}  // namespace phorc::ext
