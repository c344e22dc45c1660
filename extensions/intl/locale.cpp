#include "extensions/intl/locale.stub.h"

#include <unicode/uloc.h>
#include <unicode/ures.h>

#include "extensions/intl/resident/settings.h"
#include "extensions/intl/support.h"

// ICU has functions of these names, which its macros give a version number.
#undef locale_get_default
#undef locale_set_default

namespace phorc::ext {
namespace {

using namespace intl;

using Getter = int32_t (*)(const char*, char*, int32_t, UErrorCode*);
using Namer = int32_t (*)(const char*, const char*, UChar*, int32_t, UErrorCode*);

// The tags of RFC 5646 that are older than its grammar.
bool is_grandfathered(StringView tag) {
  constexpr StringView kTags =
      " art-lojban cel-gaulish en-GB-oed i-ami i-bnn i-default i-enochian i-hak i-klingon i-lux i-mingo "
      "i-navajo "
      "i-pwn i-tao i-tay i-tsu no-bok no-nyn sgn-BE-FR sgn-BE-NL sgn-CH-DE zh-guoyu zh-hakka zh-min "
      "zh-min-nan "
      "zh-xiang ";
  return !tag.contains(' ') && kTags.contains(format(" {} ", tag).view());
}

bool is_separator(char c) {
  return c == '-' || c == '_';
}

Vector<StringView> subtags_of(StringView tag) {
  Vector<StringView> subtags;
  while (!tag.empty()) {
    subtags.push_back(tag.substr(0, tag.find_first_of("-_")));
    tag.remove_prefix(std::min(subtags.back().size() + 1, tag.size()));
  }
  return subtags;
}

// What comes before extensions and private use, which each start with a single letter.
String main_part(StringView tag) {
  for (StringView subtag : subtags_of(tag)) {
    if (subtag.size() == 1) return tag.substr(0, std::max<ptrdiff_t>(subtag.data() - tag.data() - 1, 0));
  }
  return tag;
}

String part_of(const String& tag, Getter get) {
  UErrorCode status = U_ZERO_ERROR;
  return fetch<char>(status, [&](auto... rest) { return get(tag.c_str(), rest...); });
}

// Empty for one that is too long.
std::optional<String> tag_argument(const String& locale) {
  clear_error();
  const char* name = locale_named(locale);
  return name ? std::optional<String>(name) : std::nullopt;
}

Value plain_part(const String& locale, Getter get) {
  std::optional<String> tag = tag_argument(locale);
  return tag && !is_grandfathered(*tag) ? Value(part_of(*tag, get)) : Value();
}

Value display_name(StringView part, Namer name, const String& locale, const Value& language) {
  clear_error();
  if (locale.size() > ULOC_FULLNAME_CAPACITY)
    return fail(format("locale_get_display_{} : name too long", part));
  if (language.is_string() && language.as_string().size() > ULOC_FULLNAME_CAPACITY)
    return fail(format("locale_get_display_{} : display name too long", part));
  String tag = locale.empty() ? default_locale() : locale;
  if (is_grandfathered(tag) && part != "name" && part != "language") return false;
  const char* reader = language.is_string() ? language.as_string().c_str() : default_locale();
  UErrorCode status = U_ZERO_ERROR;
  String text = fetch<UChar>(status, [&](auto... rest) { return name(tag.c_str(), reader, rest...); });
  if (U_SUCCESS(status)) return text;
  return fail(format("locale_get_display_{0} : unable to get locale {0}", part), status);
}

// The values under a key, which may be a list, or under that key with a number.
Array listed_under(const Array& subtags, StringView key, int limit) {
  if (subtags.contains(key))
    return subtags.get(key).is_array() ? subtags.get(key).as_array() : Array::of({subtags.get(key)});
  Array values;
  for (int i = 0; i < limit; ++i) {
    if (Borrowed value = subtags.find(format("{}{}", key, i))) values.append(value->deref());
  }
  return values;
}

String comparable(const String& tag, bool canonicalizes) {
  String text = to_lower(canonicalizes ? part_of(tag, uloc_canonicalize) : tag);
  std::ranges::replace(std::span(text.mutable_data(), text.size()), '-', '_');
  return text;
}

}  // namespace

Result<String> locale_get_default() {
  return default_locale();
}

Result<bool> locale_set_default(const String& locale) {
  return chosen_locale.change(locale.empty() ? uloc_getDefault() : locale.view());
}

Result<Value> locale_get_primary_language(const String& locale) {
  std::optional<String> tag = tag_argument(locale);
  if (!tag) return Value();
  bool is_private = tag->size() > 1 && StringView("xXiI").contains((*tag)[0]) && is_separator((*tag)[1]);
  return is_private || is_grandfathered(*tag) ? *tag : part_of(*tag, uloc_getLanguage);
}

Result<Value> locale_get_script(const String& locale) {
  return plain_part(locale, uloc_getScript);
}

Result<Value> locale_get_region(const String& locale) {
  return plain_part(locale, uloc_getCountry);
}

Result<Value> locale_canonicalize(const String& locale) {
  std::optional<String> tag = tag_argument(locale);
  return tag ? Value(part_of(*tag, uloc_canonicalize)) : Value();
}

Result<bool> locale_is_right_to_left(const String& locale) {
  std::optional<String> tag = tag_argument(locale);
  return tag && uloc_isRightToLeft(tag->c_str());
}

Result<Value> locale_add_likely_subtags(const String& locale) {
  std::optional<String> tag = tag_argument(locale);
  return tag ? Value(part_of(*tag, uloc_addLikelySubtags)) : Value(false);
}

Result<Value> locale_minimize_subtags(const String& locale) {
  std::optional<String> tag = tag_argument(locale);
  return tag ? Value(part_of(*tag, uloc_minimizeSubtags)) : Value(false);
}

Result<Value> locale_get_all_variants(const String& locale) {
  std::optional<String> tag = tag_argument(locale);
  if (!tag) return Value();
  Array variants;
  String joined = is_grandfathered(*tag) ? String() : part_of(main_part(*tag), uloc_getVariant);
  for (StringView variant : subtags_of(joined)) variants.append(variant);
  return variants;
}

Result<Value> locale_get_keywords(const String& locale) {
  std::optional<String> tag = tag_argument(locale);
  UErrorCode status = U_ZERO_ERROR;
  icu::LocalUEnumerationPointer keys(tag ? uloc_openKeywords(tag->c_str(), &status) : nullptr);
  if (keys.isNull()) return Value();
  Array keywords;
  while (const char* key = uenum_next(keys.getAlias(), nullptr, &status))
    keywords.set(key, fetch<char>(status, [&](auto... rest) {
                   return uloc_getKeywordValue(tag->c_str(), key, rest...);
                 }));
  return keywords;
}

Result<Value> locale_parse(const String& locale) {
  std::optional<String> tag = tag_argument(locale);
  if (!tag) return Value();
  Array parts;
  if (is_grandfathered(*tag)) {
    parts.set("grandfathered", *tag);
    return parts;
  }
  String main = main_part(*tag);
  for (auto [key, get] : {std::pair<StringView, Getter>("language", uloc_getLanguage),
                          {"script", uloc_getScript},
                          {"region", uloc_getCountry}}) {
    if (String part = part_of(main, get); !part.empty()) parts.set(key, part);
  }
  for (Value variants = TRY(locale_get_all_variants(*tag)); auto [index, variant] : variants.as_array())
    parts.set(format("variant{}", index.as_int()), variant);
  int count = -1;
  for (StringView subtag : subtags_of(*tag)) {
    if (count >= 0) parts.set(format("private{}", count), subtag);
    if (count >= 0 || equals_ignoring_case(subtag, "x")) ++count;
  }
  return parts;
}

Result<Value> locale_compose(const Array& subtags) {
  clear_error();
  if (subtags.empty()) return false;
  if (Value whole = subtags.get("grandfathered"); whole.is_string()) return whole;
  if (!subtags.contains("language")) return argument_error(1, "must contain a \"language\" key");
  StringBuilder out;
  for (auto [key, limit] : {std::pair<StringView, int>("language", 0),
                            {"extlang", 3},
                            {"script", 0},
                            {"region", 0},
                            {"variant", 15},
                            {"private", 15}}) {
    Array values = listed_under(subtags, key, limit);
    if (key == "private" && !values.empty()) out << "_x";
    for (auto [unused, value] : values) {
      if (!value.is_string()) return fail("locale_compose: parameter array element is not a string");
      out << (key == "language" ? "" : "_") << value.as_string();
    }
  }
  return out.take();
}

Result<Value> locale_get_display_name(const String& locale, const Value& language) {
  return display_name("name", uloc_getDisplayName, locale, language);
}

Result<Value> locale_get_display_language(const String& locale, const Value& language) {
  return display_name("language", uloc_getDisplayLanguage, locale, language);
}

Result<Value> locale_get_display_script(const String& locale, const Value& language) {
  return display_name("script", uloc_getDisplayScript, locale, language);
}

Result<Value> locale_get_display_region(const String& locale, const Value& language) {
  return display_name("region", uloc_getDisplayCountry, locale, language);
}

Result<Value> locale_get_display_variant(const String& locale, const Value& language) {
  return display_name("variant", uloc_getDisplayVariant, locale, language);
}

Result<Value> locale_filter_matches(const String& tag, const String& locale, bool canonicalizes) {
  std::optional<String> given = tag_argument(locale);
  if (!given || !locale_named(tag)) return Value();
  if (*given == "*") return true;
  String range = comparable(*given, canonicalizes);
  String text = comparable(tag, canonicalizes);
  if (!text.view().starts_with(range.view())) return false;
  char next = text[range.size()];
  return next == '\0' || next == '_' || (canonicalizes && next == '@');
}

Result<Value> locale_lookup(const Array& tags, const String& locale, bool canonicalizes,
                            const Value& fallback) {
  std::optional<String> given =
      tag_argument(locale.empty() && fallback.is_string() ? fallback.as_string() : locale);
  if (!given) return Value();
  if (tags.empty()) return "";
  Array offers;
  for (auto [unused, tag] : tags) {
    if (!tag.is_string()) return argument_type_error(2, "must only contain string values");
    String key = comparable(tag.as_string(), canonicalizes);
    if (!offers.contains(key)) offers.set(key, canonicalizes ? Value(key) : tag);
  }
  String whole = comparable(*given, canonicalizes);
  for (StringView range = whole; !range.empty();) {
    if (offers.contains(range)) return offers.get(range);
    size_t end = range.find_last_of("_@");
    range = range.substr(0, end == StringView::npos ? 0 : end);
  }
  return fallback.is_string() ? fallback : Value("");
}

Result<Value> locale_accept_from_http(const String& header) {
  clear_error();
  for (StringView rest = header; rest.size() > ULOC_FULLNAME_CAPACITY;
       rest.remove_prefix(rest.find(',') + 1)) {
    if (rest.find(',') > ULOC_FULLNAME_CAPACITY)
      return fail("locale_accept_from_http: locale string too long");
  }
  UErrorCode status = U_ZERO_ERROR;
  UAcceptResult outcome = ULOC_ACCEPT_FAILED;
  String name = fetch<char>(status, [&](char* buffer, int32_t capacity, UErrorCode* error) {
    icu::LocalUEnumerationPointer available(ures_openAvailableLocales(nullptr, error));
    return std::max(
        uloc_acceptLanguageFromHTTP(buffer, capacity, &outcome, header.c_str(), available.getAlias(), error),
        0);
  });
  if (U_FAILURE(status)) return fail("locale_accept_from_http: failed to find acceptable locale", status);
  return outcome == ULOC_ACCEPT_FAILED ? Value(false) : Value(name);
}

}  // namespace phorc::ext
