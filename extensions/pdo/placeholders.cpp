#include "extensions/pdo/placeholders.h"

#include "extensions/standard/string/bytes.h"

namespace phorc::pdo {
namespace {

constexpr ByteSet kNameBytes([](char c) { return ascii::is_alphanumeric(c) || c == '_'; });

size_t after(StringView text, StringView closing, size_t start) {
  size_t found = text.find(closing, start);
  return found == kNotFound ? text.size() : found + closing.size();
}

size_t end_of_string(StringView text, size_t start, bool has_escapes) {
  size_t at = start + 1;
  while (at < text.size() && text[at] != text[start]) at += has_escapes && text[at] == '\\' ? 2 : 1;
  return std::min(at + 1, text.size());
}

// The end of the string or comment that starts here; `at` if none does.
size_t skip_quoted(StringView text, size_t at, Dialect dialect) {
  StringView rest = text.substr(at);
  bool is_mysql = dialect != Dialect::PostgreSql;
  bool follows_name = at > 0 && kNameBytes.has(text[at - 1]);
  if (rest.starts_with("/*")) return after(text, "*/", at + 2);
  if (rest.starts_with("--") && (!is_mysql || rest.size() == 2 || ascii::is_space(rest[2])))
    return after(text, "\n", at);
  if (is_mysql && rest[0] == '#') return after(text, "\n", at);
  if (is_mysql && rest[0] == '`') return end_of_string(text, at, false);
  if (rest[0] == '\'' || rest[0] == '"') {
    bool is_escape_string = rest[0] == '\'' && follows_name && to_lower(text[at - 1]) == 'e' &&
                            (at < 2 || !kNameBytes.has(text[at - 2]));
    return end_of_string(text, at, is_mysql ? dialect == Dialect::MySql : is_escape_string);
  }
  if (is_mysql || rest[0] != '$' || follows_name) return at;
  size_t tag_end = kNameBytes.skip(rest, 1);
  if (tag_end == rest.size() || rest[tag_end] != '$' || is_digit(rest[1])) return at;
  return after(text, rest.substr(0, tag_end + 1), at + tag_end + 1);
}

std::optional<String> literal_of(const Parameter& parameter, Driver& driver) {
  if (parameter.value.is_null()) return "NULL";
  switch (parameter.type & kTypeMask) {
    case kNullType: return "NULL";
    case kBoolType: return to_bool(parameter.value) ? "1" : "0";
    case kIntType: return String::of_int(to_int(parameter.value));
    default: return driver.quote(to_string(parameter.value).take(), parameter.type);
  }
}

}  // namespace

Placeholders::Placeholders(String text, Dialect dialect) : text_(std::move(text)) {
  StringView all = text_;
  for (size_t at = 0, end = 0; at < all.size(); at = std::max(end, at + 1)) {
    end = skip_quoted(all, at, dialect);
    if (all.substr(at).starts_with("??")) {
      end = at + 2;
      markers_.push_back({at, 2, kEscaped});
    } else if (all[at] == '?') {
      markers_.push_back({at, 1, names_.size()});
      names_.emplace_back();
    } else if (all.substr(at).starts_with("::")) {
      end = std::min(all.find_first_not_of(':', at), all.size());
    } else if (all[at] == ':' && kNameBytes.skip(all, at + 1) > at + 1 &&
               (at == 0 || !ascii::is_alphanumeric(all[at - 1]))) {
      end = kNameBytes.skip(all, at + 1);
      String name = all.substr(at, end - at);
      if (!slots_by_name_.contains(name)) {
        slots_by_name_.set(name, names_.size());
        names_.push_back(name);
      }
      markers_.push_back({at, end - at, size_t(slots_by_name_.get(name).as_int())});
    }
  }
}

bool Placeholders::is_sound(Problem& problem) const {
  if (slots_by_name_.empty() || slots_by_name_.size() == names_.size()) return true;
  problem = {"HY093", std::nullopt, "mixed named and positional parameters"};
  return false;
}

Vector<size_t> Placeholders::slots() const {
  Vector<size_t> result;
  for (const Marker& marker : markers_) {
    if (marker.slot != kEscaped) result.push_back(marker.slot);
  }
  return result;
}

std::optional<Vector<const Parameter*>> Placeholders::match(std::span<const Parameter> parameters,
                                                            Problem& problem) const {
  Vector<const Parameter*> matched(names_.size());
  if (!is_sound(problem)) return std::nullopt;
  if (names_.empty()) return matched;
  if (parameters.size() != names_.size()) {
    problem = {"HY093", std::nullopt, "number of bound variables does not match number of tokens"};
    return std::nullopt;
  }
  for (const Parameter& parameter : parameters) {
    Value slot = parameter.name.empty() ? Value(parameter.position) : slots_by_name_.get(parameter.name);
    if (slot.is_int() && size_t(slot.as_int()) < matched.size()) matched[slot.as_int()] = &parameter;
  }
  if (std::ranges::count(matched, nullptr) == 0) return matched;
  problem = {"HY093", std::nullopt, "parameter was not defined"};
  return std::nullopt;
}

String Placeholders::rewrite(const std::function<String(size_t)>& replacement) const {
  StringBuilder out;
  size_t copied = 0;
  for (const Marker& marker : markers_) {
    out << text_.view().substr(copied, marker.offset - copied)
        << (marker.slot == kEscaped ? "?" : replacement(marker.slot));
    copied = marker.offset + marker.length;
  }
  return (out << text_.view().substr(copied)).take();
}

std::optional<String> Placeholders::emulate(std::span<const Parameter> parameters, Driver& driver,
                                            Problem& problem) const {
  std::optional<Vector<const Parameter*>> matched = match(parameters, problem);
  if (!matched) return std::nullopt;
  Vector<String> literals;
  for (const Parameter* parameter : *matched) {
    std::optional<String> literal = literal_of(*parameter, driver);
    if (!literal) {
      problem = driver.problem;
      return std::nullopt;
    }
    literals.push_back(*literal);
  }
  size_t index = 0;
  return rewrite([&](size_t slot) {
    while (markers_[index].slot == kEscaped) ++index;
    size_t offset = markers_[index++].offset;
    // A minus before a negative number would start a comment.
    return offset > 0 && text_[offset - 1] == '-' ? String::concat(" ", literals[slot]) : literals[slot];
  });
}

}  // namespace phorc::pdo
