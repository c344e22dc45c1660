#include "extensions/standard/html/url_rewriter.h"

#include "extensions/standard/encoding/url.h"
#include "extensions/standard/encoding/url.stub.h"
#include "extensions/standard/html/entities.stub.h"
#include "extensions/standard/string/bytes.h"
#include "runtime/request/variables.h"

namespace phorc {
namespace {

constexpr ByteSet kTagName([](char c) { return ascii::is_alphanumeric(c) || c == ':'; });
constexpr ByteSet kAttributeName([](char c) { return ascii::is_letter(c) || c == '-'; });
constexpr ByteSet kSpace(" \v\r\t\n");
constexpr ByteSet kBareValueEnd(" \r\t\n>'\"");

StringView separator() {
  return ini::Setting::find("arg_separator.output")->text();
}

String escaped(const String& text) {
  constexpr Int kQuotesAndSubstitute = 11;
  return ext::htmlspecialchars(text, kQuotesAndSubstitute, Value(), true).take();
}

// The rest of the first item of a comma-separated list that starts with `prefix`, in any case.
std::optional<StringView> find_item(StringView list, StringView prefix, bool is_whole) {
  while (!list.empty()) {
    StringView item = list.substr(0, list.find(','));
    list.remove_prefix(std::min(item.size() + 1, list.size()));
    if (equals_ignoring_case(is_whole ? item : item.substr(0, prefix.size()), prefix))
      return item.substr(prefix.size());
  }
  return std::nullopt;
}

bool is_own_host(StringView host) {
  Value* variables = find_global("_SERVER");
  Value own =
      variables && variables->deref().is_array() ? variables->deref().as_array().get("HTTP_HOST") : Value();
  return own.is_string() &&
         equals_ignoring_case(own.as_string().view().substr(0, own.as_string().view().find(':')), host);
}

struct Attribute {
  StringView name;
  std::optional<StringView> value;
  size_t end;  // At or past the text's end if it is cut short.
};

Attribute read_attribute(StringView text, size_t start) {
  size_t end = kAttributeName.skip(text, start);
  StringView name = text.substr(start, end - start);
  size_t equals = text.find_first_not_of(' ', end);
  if (equals == kNotFound || text[equals] != '=') return {name, {}, equals};
  start = text.find_first_not_of(' ', equals + 1);
  if (start == kNotFound || text[start] == '>') return {name, {}, start};
  if (text[start] != '"' && text[start] != '\'') {
    end = kBareValueEnd.find(text, start);
    return {name, end > start ? std::optional(text.substr(start, end - start)) : std::nullopt, end};
  }
  const char stops[] = {text[start], '>'};
  end = text.find_first_of(stops, start + 1, 2);
  if (end == kNotFound || text[end] == '>') return {name, {}, end};
  return {name, text.substr(start + 1, end - start - 1), end + 1};
}

}  // namespace

void UrlRewriter::add_variable(const String& name, const String& value) {
  query_.append(format("{}{}={}", query_.empty() ? "" : separator(), url_encode(name, UrlEncoding::Raw),
                       url_encode(value, UrlEncoding::Raw)));
  fields_.append(format(R"(<input type="hidden" name="{}" value="{}" />)", escaped(name), escaped(value)));
}

void UrlRewriter::clear_variables() {
  query_ = fields_ = String();
}

bool UrlRewriter::may_reach(StringView url, bool is_form) const {
  Value parsed = ext::parse_url(url, -1).take();
  if (!parsed.is_array()) return false;
  String scheme = to_lower(*to_string(parsed.as_array().get("scheme")));
  if (!scheme.empty() && scheme != "http" && scheme != "https") return false;
  Value host = parsed.as_array().get("host");
  if (host.is_null()) return true;
  if (hosts_.text().empty()) return is_form && is_own_host(host.as_string());
  return find_item(hosts_.text(), host.as_string(), true).has_value();
}

String UrlRewriter::with_query(StringView url) const {
  if (url.starts_with('#') || !may_reach(url, false)) return url;
  StringView base = url.substr(0, url.find('#'));
  size_t slashes = base.find("//");
  bool is_bare_host = url == base &&
                      (slashes == 0 || (slashes != kNotFound && slashes == base.find(':') + 1)) &&
                      base.find_first_of("/?", slashes + 2) == kNotFound;

  StringView joint = base.contains('?') ? separator() : is_bare_host ? "/?" : "?";
  return format("{}{}{}{}", base, joint, query_, url.substr(base.size()));
}

// `text` starts with "<". Gives how much of it is dealt with, or zero if it ends too soon.
size_t UrlRewriter::rewrite_tag(StringView text, StringBuilder& out) const {
  size_t position = kTagName.skip(text, 1);
  if (position == text.size()) return 0;
  StringView name = text.substr(1, position - 1);
  std::optional<StringView> wanted = find_item(tags_.text(), String::concat(name, "="), false);
  if (!wanted) {
    out << text.substr(0, position);
    return position;
  }
  StringBuilder tag;
  size_t copied = 0;
  StringView action;
  while ((position = kSpace.skip(text, position)) < text.size() && ascii::is_letter(text[position])) {
    Attribute attribute = read_attribute(text, position);
    position = attribute.end;
    if (!attribute.value) continue;
    if (equals_ignoring_case(attribute.name, "action")) action = *attribute.value;
    if (!equals_ignoring_case(attribute.name, *wanted)) continue;
    size_t start = attribute.value->data() - text.data();
    tag << text.substr(copied, start - copied) << with_query(*attribute.value);
    copied = start + attribute.value->size();
  }
  if (position >= text.size() || text.substr(position) == "/") return 0;
  size_t closing = text.substr(position).starts_with("/>") ? 2 : text[position] == '>';
  position += closing;
  out << tag.view() << text.substr(copied, position - copied);
  if (closing && equals_ignoring_case(name, "form") && may_reach(action, true)) out << fields_;
  return position;
}

String UrlRewriter::rewrite(StringView chunk, bool must_finish) {
  String whole = String::concat(std::exchange(held_, {}), chunk);
  if (query_.empty()) return whole;
  StringBuilder out;
  StringView rest = whole;
  for (size_t used = 1; used > 0 && !rest.empty(); rest.remove_prefix(used)) {
    used = std::min(rest.find('<'), rest.size());
    out << rest.substr(0, used);
    if (used == 0) used = rewrite_tag(rest, out);
  }
  must_finish ? void(out << rest) : void(held_ = rest);
  return out.take();
}

}  // namespace phorc
