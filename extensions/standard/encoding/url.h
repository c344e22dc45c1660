#pragma once

#include "runtime/value/array.h"

namespace phorc {

// Form encoding writes a space as "+" and escapes "~"; the raw one follows RFC 3986.
enum class UrlEncoding : bool { Form, Raw };
String url_encode(const String& text, UrlEncoding encoding);
String url_decode(const String& text, UrlEncoding encoding);

// Stores a value under a form field's decoded name, such as "a[b][]", as $_GET does.
// Of two cookies with one plain name, the first counts.
enum class Repeated : bool { Replaces, IsIgnored };
void add_form_variable(Array& variables, StringView name, Value value,
                       Repeated repeated = Repeated::Replaces);
// Adds the fields of a query string, which any byte of `separators` divides.
void parse_query(Array& variables, StringView query, StringView separators);

// Set by mbstring. While mbstring.encoding_translation is on, it reads a request's query ('G'), form ('P') or
// cookies ('C') in their own encoding; otherwise it gives nothing.
inline constinit std::optional<Array> (*translate_input)(char source, StringView text) = nullptr;

}  // namespace phorc
