#include <cmath>

#include "compiler/member_flags.h"
#include "extensions/standard/string/bytes.h"
#include "extensions/standard/variable/named_values.h"
#include "extensions/standard/variable/payload.h"
#include "extensions/standard/variable/serialization.stub.h"
#include "parser/language_level.h"
#include "runtime/ini/setting.h"
#include "runtime/object/incomplete.h"
#include "runtime/object/overloads.h"
#include "runtime/object/properties.h"
#include "runtime/request/symbols.h"
#include "runtime/value/list.h"

namespace phorc::ext {
namespace {

ini::Setting max_depth_setting("standard", "unserialize_max_depth", "4096");
constinit BuiltinClass serializable{"Serializable"};
constinit BuiltinClass incomplete_class{"__PHP_Incomplete_Class"};

struct Limits {
  std::optional<Array> allowed_classes;  // Lower-case names as keys.
  Int max_depth = max_depth_setting.number();
  Int depth = 0;
};

// What a call of unserialize() shares with those that Serializable::unserialize() makes within it.
struct Session final : Cell {
  struct Awakening {
    Object object;
    Function* method;
    Value members;  // Undefined for __wakeup.
  };

  Limits limits;
  Int count = 0;
  Array shareable;          // By number: the objects, and the references that were read.
  Array reference_targets;  // As keys, the numbers that some "R:" may name.
  Vector<Awakening> awakenings;

  // Knowing the targets in advance lets each be a reference from the start, so that no element has to keep
  // its address. A match inside a string only costs a reference that nothing shares.
  void find_reference_targets(const String& data) {
    for (size_t at = 0; (at = find_bytes(data, "R:", at)) != kNotFound; at += 2) {
      reference_targets.set(std::strtoll(data.c_str() + at + 2, nullptr, 10), true);
    }
  }

  // Once one fails, the others neither wake nor are destructed.
  void awaken_all() {
    for (auto& [object, method, members] : awakenings) {
      bool failed = has_exception() || (members.is_undefined() ? call_method(object, *method)
                                                               : call_method(object, *method, {members}))
                                           .failed();
      if (failed) object->flags |= ObjectData::kSkipsDestructor;
    }
  }
};
constinit RequestLocal<Value> outer_session;

bool is_class_name(StringView name) {
  auto fits = [](char c) { return ascii::is_alphanumeric(c) || c == '_' || c == '\\' || uint8_t(c) >= 0x80; };
  return name[0] != '\\' && std::all_of(name.begin(), name.end(), fits);
}

// Calls unserialize_callback_func for a class that autoloading did not find.
Result<Class*> load_through_callback(const String& name) {
  String function = ini::Setting::find("unserialize_callback_func")->text();
  if (function.empty()) return nullptr;
  String problem;
  Callable callback = resolve_callable(function, &problem);
  if (!callback) return throw_error("Invalid callback {}, {}", function, problem);
  TRY(call(callback, {name}));
  Class* cls = TRY(load_class(name));
  if (!cls) builtin_warning("Function {}() hasn't defined the class it was called for", function);
  return cls;
}

// The declared property that a key names, even if its visibility has changed since.
const Property* declared_property(const Class& cls, StringView key) {
  for (const Property* property : cls.slots) {
    if (property->mangled_name == key && !property->has(bytecode::kVirtual)) return property;
  }
  auto [owner, name] = unmangle(key);
  if (!owner.empty() && owner != "*" && !equals_ignoring_case(owner, cls.name)) return nullptr;
  const Property* property = cls.properties.find(name);
  return property && !property->has(bytecode::kStatic) ? property : nullptr;
}

Status store_declared(const Object& object, const Property& property, Value value) {
  if (property.has(bytecode::kVirtual)) {
    builtin_warning("Cannot unserialize value for virtual property {}::${}", object->class_name(),
                    property.name);
    return Failure{};
  }
  Value& slot = object->slots()[property.slot];
  if (property.type.is_declared()) {
    Value& held = value.deref();
    bool is_restricted = value.is_reference() && value.as_reference().sources;
    Value trial = held;
    if (!property.type.check(is_restricted ? trial : held, true)) {
      return type_error("Cannot assign {} to property {}::${} of type {}", type_name(held),
                        property.owner->display_name(), property.name, property.type.text());
    }
    if (is_restricted) TRY(check_reference_for_property(property, value.as_reference()));
    if (slot.is_reference()) remove_source(slot.as_reference(), property);
    if (value.is_reference()) add_source(value.as_reference(), property);
  }
  slot = std::move(value);
  return {};
}

Status allow_dynamic(const Object& object, const String& key) {
  const Class& cls = *object->cls;
  if (cls.allows_dynamic_properties || object->dynamic.contains(ArrayKey::verbatim(key))) return {};
  if (cls.has(bytecode::kStrictProperties | bytecode::kReadonly)) {
    return throw_error("Cannot create dynamic property {}::${}", cls.name, unmangle(key).name);
  }
  deprecated("Creation of dynamic property {}::${} is deprecated", cls.name, unmangle(key).name);
  return check_exception();
}

// Here a Failure may also mean malformed data, with no exception: offset() then tells where.
class Parser final : public PayloadReader {
 public:
  Parser(const String& data, const Value& session)
      : data_(data), cursor_(data.begin()), cell_(session), session_(as_cell<Session>(session)) {}

  size_t offset() const { return cursor_ - data_.begin(); }
  char peek() const override { return *cursor_; }
  Failure refuse_last_byte() override { return fail_at(cursor_ - 1); }

  Status expect(char c) override {
    if (*cursor_ != c) return Failure{};
    ++cursor_;
    return {};
  }

  Result<Value> read_value() override {
    if (cursor_[0] == 'R') return read_repeat(true);
    Int number = ++session_.count;
    if (session_.reference_targets.empty() || !session_.reference_targets.contains(number))
      return read_plain(number);
    Value reference = cursor_[0] == 'a' ? Value(Array()) : Value();
    session_.shareable.set(number, reference.make_reference());
    Value value = TRY(read_plain(number));
    reference.deref() = std::move(value);
    return reference;
  }

 private:
  size_t remaining(const char* from) const { return data_.end() - from; }

  Failure fail_at(const char* position) {
    cursor_ = position;
    return {};
  }

  // Reads digits, and moves `position` past them.
  static std::optional<Int> scan_int(const char*& position, bool is_signed) {
    bool is_negative = is_signed && *position == '-';
    const char* digits = position + (is_negative || (is_signed && *position == '+'));
    if (!is_digit(*digits)) return std::nullopt;
    Int number = 0;
    bool overflows = false;
    for (position = digits; is_digit(*position); ++position) {
      Int digit = is_negative ? '0' - *position : *position - '0';
      overflows |=
          __builtin_mul_overflow(number, 10, &number) || __builtin_add_overflow(number, digit, &number);
    }
    if (overflows && is_signed) builtin_warning("Numerical result out of range");
    return !overflows ? number : is_negative ? INT64_MIN : INT64_MAX;
  }

  // Reads a tag, a colon, a number and `terminator`. The cursor stays if they are not all there.
  Result<Int> read_header(StringView terminator, bool is_signed = false) {
    if (cursor_[1] != ':') return Failure{};
    const char* position = cursor_ + 2;
    std::optional<Int> number = scan_int(position, is_signed);
    if (!number || !StringView(position, data_.end()).starts_with(terminator)) return Failure{};
    cursor_ = position + terminator.size();
    return *number;
  }

  // `s:3:"abc"` and then `end`.
  Result<StringView> read_text(char end, size_t minimum_length = 0) {
    const char* start = cursor_;
    size_t length = TRY(read_header(":\""));
    if (length > remaining(cursor_) || length < minimum_length) return fail_at(start + 2);
    StringView text(std::exchange(cursor_, cursor_ + length), length);
    TRY(expect('"'));
    TRY(expect(end));
    return text;
  }

  // Like a string, but "\41" stands for a byte.
  Result<Value> read_escaped_string() {
    const char* start = cursor_;
    size_t length = TRY(read_header(":\""));
    if (length > remaining(cursor_)) return fail_at(start + 2);
    StringBuilder out;
    for (; out.size() < length; cursor_ += *cursor_ == '\\' ? 3 : 1) {
      bool is_escape = *cursor_ == '\\';
      if (remaining(cursor_) == 0 ||
          (is_escape && !(ascii::is_hex(cursor_[1]) && ascii::is_hex(cursor_[2])))) {
        return fail_at(start);
      }
      out << (is_escape ? ascii::hex_byte(cursor_[1], cursor_[2]) : *cursor_);
    }
    TRY(expect('"'));
    TRY(expect(';'));
    return out.take();
  }

  Result<Value> read_float() {
    if (cursor_[1] != ':') return Failure{};
    StringView text(cursor_ + 2, std::find(cursor_ + 2, data_.end(), ';'));
    if (text.empty() || *text.end() != ';' || ascii::is_space(text[0]) || ascii::is_space(text.back()))
      return Failure{};
    Numeric parsed = parse_numeric(text);
    if (text == "NAN" || text == "INF" || text == "-INF") {
      parsed = {text == "NAN" ? std::nan("") : text == "INF" ? HUGE_VAL : -HUGE_VAL};
    }
    if (!parsed.is_numeric()) return Failure{};
    cursor_ = text.end() + 1;
    return text[0] == '-' ? -std::fabs(parsed.number.as_number()) : parsed.number.as_number();
  }

  Result<Value> read_keyword(StringView keyword, Value value) {
    if (!StringView(cursor_, data_.end()).starts_with(keyword)) return Failure{};
    cursor_ += keyword.size();
    return value;
  }

  Result<Value> read_scalar() {
    switch (cursor_[0]) {
      case 'i': return read_header(";", true);
      case 's': return String(TRY(read_text(';')));
      case 'S':
        if (since_84()) builtin_diagnostic(kDeprecated, "Unserializing the 'S' format is deprecated");
        return read_escaped_string();
      case 'd': return read_float();
      case 'N': return read_keyword("N;", Value());
      case 'b':
        return cursor_[1] && cursor_[2] == '1' ? read_keyword("b:1;", true) : read_keyword("b:0;", false);
      case '}':
        builtin_diagnostic(since_83() ? kWarning : kNotice, "Unexpected end of serialized data");
        return Failure{};
      default: return Failure{};
    }
  }

  Result<Value> read_plain(Int number) {
    switch (cursor_[0]) {
      case 'a': return read_elements(TRY(read_header(":{")));
      case 'O':
      case 'C': return read_object(number);
      case 'E': return share(number, TRY(read_enum_case()));
      case 'r': return share(number, TRY(read_repeat(false)));
      default: return read_scalar();
    }
  }

  Result<Value> read_key() {
    if (cursor_[0] == 'a' || cursor_[0] == 'R' || cursor_[0] == 'r') {
      TRY(read_header(cursor_[0] == 'a' ? ":{" : ";"));
      return Failure{};
    }
    Value key = TRY(read_scalar());
    if (!key.is_int() && !key.is_string()) return Failure{};
    return key;
  }

  Value share(Int number, Value object) {
    session_.shareable.place(number).deref() = object;
    return object;
  }

  Result<Value> read_repeat(bool as_reference) {
    Value* target = session_.shareable.find_place(TRY(read_header(";")));
    if (!target || (!as_reference && !target->deref().is_object())) return Failure{};
    return as_reference ? target->make_reference() : target->deref();
  }

  // Calls `read_entry(key)` for each key up to the closing brace.
  Status read_entries(size_t count, auto read_entry) {
    check_native_stack();
    Limits& limits = session_.limits;
    if (count > 0 && limits.max_depth > 0 && limits.depth >= limits.max_depth) {
      builtin_warning(
          "Maximum depth of {} exceeded. The depth limit can be changed using the max_depth unserialize() "
          "option "
          "or the unserialize_max_depth ini setting",
          limits.max_depth);
      return Failure{};
    }
    ++limits.depth;
    for (size_t i = 0; i < count; ++i) TRY(read_entry(TRY(read_key())));
    --limits.depth;
    return expect('}');
  }

  Result<Value> read_elements(size_t count) {
    if (count > remaining(cursor_)) return Failure{};
    Array array = count == 0 ? Array() : cursor_[0] == 's' ? Array::map(count) : Array::list(count);
    TRY(read_entries(count, [&](const Value& key) -> Status {
      array.set(key.is_int() ? ArrayKey(key.as_int()) : ArrayKey(key.as_string()), TRY(read_value()));
      return {};
    }));
    return array;
  }

  Status read_property(const Object& object, const String& key) {
    if (const Property* property = declared_property(*object->cls, key)) {
      return store_declared(object, *property,
                            property->has(bytecode::kVirtual) ? Value() : TRY(read_value()));
    }
    TRY(allow_dynamic(object, key));
    Value value = TRY(read_value());
    object->dynamic.set(ArrayKey::verbatim(key), std::move(value));
    return {};
  }

  Result<Class*> class_named(const String& name) {
    const std::optional<Array>& allowed = session_.limits.allowed_classes;
    if (allowed && !allowed->contains(to_lower(name))) return &*incomplete_class;
    Class* cls = TRY(load_class(name));
    if (!cls) cls = TRY(load_through_callback(name));
    return cls ? cls : &*incomplete_class;
  }

  Result<Value> read_object(Int number) {
    const char* start = cursor_;
    String name = TRY(read_text(':', 1));
    if (!is_class_name(name) && (name.view().contains('\0') || !find_class(name))) return fail_at(start);
    Class& cls = *TRY(class_named(name));
    if (!cls.is_enum() && (refuses_serialization(cls) || cls.has(bytecode::kAnonymous))) {
      return throw_exception("Exception", "Unserialization of '{}' is not allowed", cls.display_name());
    }
    if (*start == 'O' && remaining(cursor_) == 0) {
      warning("Bad unserialize data");
      return fail_at(cursor_ - 2);
    }
    Int size = scan_int(cursor_, true).value_or(0);
    if (*start == 'O' && size_t(size) > remaining(cursor_) + 2) return Failure{};
    TRY(expect(':'));
    TRY(expect('{'));
    TRY(*start == 'O' ? check_plain_form(cls) : check_payload(size));
    Object object = TRY(instantiate(cls));
    object->flags &= ~ObjectData::kSkipsDestructor;
    if (is_incomplete(cls) && name != kIncompleteClass) object->dynamic.set(kIncompleteNameProperty, name);
    share(number, object);
    TRY(*start == 'O' ? read_members(object, size) : read_payload(object, size));
    return object;
  }

  static Status check_plain_form(Class& cls) {
    if (!cls.is_a(*serializable) || cls.methods.find("__unserialize")) return {};
    warning("Erroneous data format for unserializing '{}'", cls.name);
    return Failure{};
  }

  Status check_payload(Int size) {
    if (size_t(size) >= remaining(cursor_)) {
      warning("Insufficient data for unserializing - {} required, {} present", size, remaining(cursor_));
      return Failure{};
    }
    if (cursor_[size] != '}') return fail_at(cursor_ + size);
    return {};
  }

  Status read_payload(const Object& object, size_t size) {
    NativeOverloads* overloads = overloads_of(object);
    bool has_method = object->cls->is_a(*serializable);
    if (has_method || (overloads && overloads->has_payload())) {
      String payload = StringView(cursor_, size);
      *outer_session = cell_;
      bool failed = has_method ? call_method(object, "unserialize", {payload}).failed()
                               : overloads->read_payload(object, payload).failed();
      *outer_session = Value();
      if (failed) return Failure{};
    } else {
      warning("Class {} has no unserializer", object->cls->name);
    }
    cursor_ += size + 1;
    return {};
  }

  Status read_members(const Object& object, size_t count) {
    Function* method = object->cls->methods.find("__unserialize");
    Value members = Value::undefined();
    bool failed = false;
    if (method) {
      members = read_elements(count).take();
      failed = members.is_undefined();
    } else {
      method = object->cls->methods.find("__wakeup");
      failed = read_entries(count, [&](const Value& key) {
                 return read_property(object, *to_string(key));
               }).failed();
    }
    if (method && failed) object->flags |= ObjectData::kSkipsDestructor;
    if (method && !failed) session_.awakenings.push_back({object, method, std::move(members)});
    return failed ? Status(Failure{}) : Status();
  }

  Result<Value> read_enum_case() {
    const char* start = cursor_;
    StringView text = TRY(read_text(';', 1));
    const char* end = std::exchange(cursor_, start);
    size_t colon = text.find(':');
    if (colon == kNotFound) return refuse("Invalid enum name '{}' (missing colon)", text);
    StringView name = text.substr(0, colon);
    StringView member = text.substr(colon + 1);
    if (colon == 0 || !is_class_name(name)) return Failure{};
    Class* cls = TRY(load_class(name));
    if (!cls) return refuse("Class '{}' not found", name);
    if (!cls->is_enum()) return refuse("Class '{}' is not an enum", name);
    cursor_ = end;
    ClassConstant* constant = cls->constants.find(member);
    if (!constant) return refuse("Undefined constant {}::{}", name, member);
    if (!constant->has(bytecode::kEnumCase)) return refuse("{}::{} is not an enum case", name, member);
    return constant_value(*constant);
  }

  static Failure refuse(StringView pattern, const auto&... values) {
    builtin_warning(pattern, values...);
    return {};
  }

  const String& data_;
  const char* cursor_;  // The data ends in a NUL, which no token starts with.
  const Value& cell_;
  Session& session_;
};

Status check_allowed_class(const Value& name) {
  constexpr StringView kRule = R"(unserialize(): Option "allowed_classes" must be an array of class names)";
  if (name.is_object()) return {};
  if (!name.is_string()) return type_error("{}, {} given", kRule, type_name(name));
  auto fits = [](char c) {
    return is_digit(c) || (to_lower(c) >= 'a' && to_lower(c) <= 'z') || c == '_' || c == '\\' ||
           uint8_t(c) >= 0x80;
  };
  if (std::ranges::all_of(name.as_string().view(), fits)) return {};
  return value_error("{}, \"{}\" given", kRule, name.as_string());
}

Status read_options(const Array& options, Limits& limits) {
  if (Borrowed option = options.find("allowed_classes")) {
    const Value& allowed = option->deref();
    if (!allowed.is_array() && !allowed.is_bool()) {
      return type_error("unserialize(): Option \"allowed_classes\" must be of type array|bool, {} given",
                        type_name(allowed));
    }
    limits.allowed_classes = allowed.is_true() ? std::nullopt : std::optional(Array());
    for (Array names = allowed.is_array() ? allowed.as_array() : Array(); auto [key, name] : names) {
      if (since_84()) TRY(check_allowed_class(name));
      limits.allowed_classes->set(to_lower(TRY(to_string(name))), true);
    }
  }
  if (Borrowed option = options.find("max_depth")) {
    const Value& depth = option->deref();
    if (!depth.is_int())
      return type_error("unserialize(): Option \"max_depth\" must be of type int, {} given",
                        type_name(depth));
    if (depth.as_int() < 0)
      return value_error("unserialize(): Option \"max_depth\" must be greater than or equal to 0");
    limits.max_depth = depth.as_int();
    limits.depth = 0;
  }
  return {};
}

Result<Value> parse_in_session(const String& data, const Array& options, const Value& cell) {
  auto& session = as_cell<Session>(cell);
  TRY(read_options(options, session.limits));
  session.find_reference_targets(data);
  Int first_number = session.count + 1;
  Parser parser(data, cell);
  Result<Value> result = parser.read_value();
  if (!result.failed()) {
    if (since_83() && parser.offset() < data.size())
      builtin_warning("Extra data starting at offset {} of {} bytes", parser.offset(), data.size());
    return result;
  }
  TRY(check_exception());
  if (!data.empty())
    builtin_diagnostic(since_83() ? kWarning : kNotice, "Error at offset {} of {} bytes", parser.offset(),
                       data.size());
  // What a failed call has read is half made, so no outer one may refer to it.
  for (Int number = first_number; number <= session.count; ++number) session.shareable.remove(number);
  return false;
}

}  // namespace

Status read_payload(const Object& object, const String& data, PayloadFormat format) {
  if (data.empty()) return {};
  Value outer = outer_session.exists() ? std::exchange(*outer_session, Value()) : Value();
  Value cell = outer.is_null() ? make_cell<Session>() : outer;
  as_cell<Session>(cell).find_reference_targets(data);
  Parser parser(data, cell);
  Status status = format(object, parser);
  if (outer.is_null()) as_cell<Session>(cell).awaken_all();
  if (!outer.is_null()) *outer_session = std::move(outer);
  TRY(check_exception());
  if (!status.failed()) return {};
  return throw_exception("UnexpectedValueException", "Error at offset {} of {} bytes", parser.offset(),
                         data.size());
}

bool unserialize_named_values(const String& data, NameReader read_name, Reference& variables) {
  Value cell = make_cell<Session>();
  as_cell<Session>(cell).find_reference_targets(data);
  Parser parser(data, cell);
  auto read_one = [&]() -> Status {
    StringView start = data.view().substr(parser.offset());
    StringView rest = start;
    std::optional<StringView> name = read_name(rest);
    if (!name) return Failure{};
    for (char c : start.substr(0, start.size() - rest.size())) TRY(parser.expect(c));
    Value value = TRY(parser.read_value());
    if (variables.value.is_array()) variables.value.as_array().set(*name, std::move(value));
    return {};
  };
  bool is_sound = true;
  while (is_sound && size_t(parser.offset()) < data.size()) is_sound = !read_one().failed();
  as_cell<Session>(cell).awaken_all();
  return is_sound && !has_exception();
}

Status restore_properties(const Object& object, const Array& properties) {
  for (auto [key, value] : properties.stored()) {
    String name = key.to_string();
    if (const Property* property = declared_property(*object->cls, name)) {
      TRY(store_declared(object, *property, value.copy_as_element()));
    } else {
      TRY(allow_dynamic(object, name));
      object->dynamic.set(ArrayKey::verbatim(name), value.copy_as_element());
    }
  }
  return {};
}

Result<Value> unserialize(const String& data, const Array& options) {
  Value outer = outer_session.exists() ? std::exchange(*outer_session, Value()) : Value();
  Value cell = outer.is_null() ? make_cell<Session>() : outer;
  auto& session = as_cell<Session>(cell);
  Limits outer_limits = session.limits;
  Result<Value> result = parse_in_session(data, options, cell);
  session.limits = std::move(outer_limits);
  if (outer.is_null()) session.awaken_all();
  if (!outer.is_null()) *outer_session = std::move(outer);
  TRY(check_exception());
  return unwrap(result.take());
}

}  // namespace phorc::ext
