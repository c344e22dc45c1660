// Percent-encoding and query strings.
#include "extensions/standard/encoding/url.h"

#include "extensions/standard/encoding/url.stub.h"
#include "extensions/standard/string/bytes.h"
#include "parser/language_level.h"
#include "runtime/ini/setting.h"
#include "runtime/interpreter/frame.h"
#include "runtime/object/properties.h"

namespace phorc {
namespace {

constexpr Int kRfc3986 = 2;

constexpr bool is_reserved(char c) {
  return !ascii::is_alphanumeric(c) && c != '-' && c != '_' && c != '.';
}

String with_underscores(StringView name, StringView replaced) {
  String result = name;
  char* bytes = result.mutable_data();
  std::replace_if(bytes, bytes + name.size(), [&](char c) { return replaced.contains(c); }, '_');
  return result;
}

// Null for an append that finds no free key.
Value* form_place(Array& array, const std::optional<String>& key) {
  return key ? &array.place(*key) : array.append_place();
}

// Before 8.4, it is an object like any other.
bool is_enum_case(const Value& value) {
  return value.is_object() && since_84() && value.as_object()->cls->is_enum();
}

class QueryBuilder {
 public:
  QueryBuilder(StringView numeric_prefix, StringView separator, UrlEncoding encoding)
      : numeric_prefix_(numeric_prefix), separator_(separator), encoding_(encoding) {}

  void add_fields(const Value& container, const std::optional<String>& parent) {
    check_native_stack();
    RecursionGuard guard(container.counted());
    if (guard.is_recursive()) return;
    Array fields = container.is_array() ? container.as_array()
                                        : visible_properties(container.as_object(), current_scope());
    for (auto [key, value] : fields) {
      String name = url_encode(key.to_string(), encoding_);
      if (parent) {
        name = format("{}%5B{}%5D", *parent, name);
      } else if (key.is_int() && container.is_array()) {
        name = String::concat(numeric_prefix_, name);
      }
      add_field(name, value);
    }
  }

  String take() { return out_.take(); }

 private:
  void add_field(const String& name, const Value& value) {
    if (is_enum_case(value)) {
      const Object& chosen = value.as_object();
      if (chosen->cls->info->backing_type) return add_field(name, chosen->slots()[1]);
      if (!has_exception())
        ignore(value_error("Unbacked enum {} cannot be converted to a string", chosen->class_name()));
      return;
    }
    if (value.is_array() || value.is_object()) return add_fields(value, name);
    if (value.is_null() || value.is_resource()) return;
    if (out_.size() > 0) out_ << separator_;
    out_ << name << '=' << (value.is_false() ? String("0") : url_encode(*to_string(value), encoding_));
  }

  StringView numeric_prefix_;
  StringView separator_;
  UrlEncoding encoding_;
  StringBuilder out_;
};

}  // namespace

String url_encode(const String& text, UrlEncoding encoding) {
  static constexpr ByteSet kFormEscaped(is_reserved);
  static constexpr ByteSet kRawEscaped([](char c) { return is_reserved(c) && c != '~'; });
  const ByteSet& escaped = encoding == UrlEncoding::Form ? kFormEscaped : kRawEscaped;
  size_t count = std::count_if(text.begin(), text.end(), [&](char c) { return escaped.has(c); });
  if (count == 0) return text;
  String result = String::uninitialized(heap::checked_size(count, 2, text.size()));
  char* target = result.mutable_data();
  for (char c : text) {
    if (!escaped.has(c)) {
      *target++ = c;
    } else if (c == ' ' && encoding == UrlEncoding::Form) {
      *target++ = '+';
    } else {
      *target++ = '%';
      *target++ = kUpperDigits[uint8_t(c) >> 4];
      *target++ = kUpperDigits[c & 15];
    }
  }
  result.resize(target - result.data());
  return result;
}

String url_decode(const String& text, UrlEncoding encoding) {
  String result = String::uninitialized(text.size());
  char* target = result.mutable_data();
  for (const char *source = text.begin(), *end = text.end(); source != end; ++source) {
    if (*source == '%' && ascii::is_hex(source[1]) && ascii::is_hex(source[2])) {
      *target++ = ascii::hex_byte(source[1], source[2]);
      source += 2;
    } else {
      *target++ = *source == '+' && encoding == UrlEncoding::Form ? ' ' : *source;
    }
  }
  result.resize(target - result.data());
  return result;
}

void add_form_variable(Array& variables, StringView name, Value value, Repeated repeated) {
  static const ini::Setting& max_nesting = *ini::Setting::find("max_input_nesting_level");
  name = name.substr(0, name.find('\0'));
  name.remove_prefix(std::min(name.find_first_not_of(' '), name.size()));
  size_t open = name.find('[');
  if (name.empty() || open == 0) return;
  bool is_plain = name.find(']', open) == kNotFound;
  String base = is_plain ? with_underscores(name, " .[") : with_underscores(name.substr(0, open), " .");
  // A browser guards cookies with these prefixes, so no other name may turn into one.
  for (StringView prefix : {"__Host-", "__Secure-"}) {
    if (base.view().starts_with(prefix) && !name.starts_with(prefix)) return;
  }
  if (is_plain) {
    if (repeated == Repeated::Replaces || !variables.contains(base)) variables.set(base, std::move(value));
    return;
  }
  Array* array = &variables;
  std::optional<String> key = base;
  for (Int level = 1; open < name.size() && name[open] == '['; ++level) {
    if (level > max_nesting.number()) {
      variables.remove(base);
      if (ini::Setting::find("display_errors")->flag()) return;
      return builtin_warning(
          "Input variable nesting level exceeded {}. To increase the limit change max_input_nesting_level in "
          "php.ini.",
          level - 1);
    }
    size_t close = name.find(']', open);
    if (close == kNotFound) break;
    Value* place = form_place(*array, key);
    if (!place) return;
    if (!place->is_array()) *place = Array();
    array = &place->as_array();
    StringView index = name.substr(open + 1, close - open - 1);
    bool appends = index.empty() || (index.size() == 1 && ascii::is_space(index[0]));
    key = appends ? std::nullopt : std::optional<String>(index);
    open = close + 1;
  }
  if (Value* place = form_place(*array, key)) *place = std::move(value);
}

void parse_query(Array& variables, StringView query, StringView separators) {
  static const ini::Setting& max_count = *ini::Setting::find("max_input_vars");
  ByteSet dividers(separators);
  Int room = max_count.number();
  for (size_t start = 0; (start = dividers.skip(query, start)) < query.size();) {
    if (room-- <= 0) {
      return warning("Input variables exceeded {}. To increase the limit change max_input_vars in php.ini.",
                     max_count.number());
    }
    StringView field = query.substr(start, dividers.find(query, start) - start);
    start += field.size();
    size_t equals = field.find('=');
    String value = equals == kNotFound ? String() : url_decode(field.substr(equals + 1), UrlEncoding::Form);
    add_form_variable(variables, url_decode(field.substr(0, equals), UrlEncoding::Form), value);
  }
}

namespace ext {

Result<String> urlencode(const String& string) {
  return url_encode(string, UrlEncoding::Form);
}
Result<String> urldecode(const String& string) {
  return url_decode(string, UrlEncoding::Form);
}
Result<String> rawurlencode(const String& string) {
  return url_encode(string, UrlEncoding::Raw);
}
Result<String> rawurldecode(const String& string) {
  return url_decode(string, UrlEncoding::Raw);
}

Result<String> http_build_query(const Value& data, const String& numeric_prefix, const Value& arg_separator,
                                Int encoding_type) {
  String separator = arg_separator.is_null() ? String(ini::Setting::find("arg_separator.output")->text())
                                             : arg_separator.as_string();
  QueryBuilder builder(numeric_prefix, separator,
                       encoding_type == kRfc3986 ? UrlEncoding::Raw : UrlEncoding::Form);
  if (is_enum_case(data)) return argument_type_error(1, "must not be an enum, {} given", type_name(data));
  builder.add_fields(data, std::nullopt);
  TRY(check_exception());
  return builder.take();
}

Status parse_str(const String& string, Reference& result) {
  Array variables;
  parse_query(variables, string.c_str(), ini::Setting::find("arg_separator.input")->text());
  return assign(result, std::move(variables));
}

}  // namespace ext
}  // namespace phorc
