#include <charconv>

#include "extensions/standard/variable/payload.h"
#include "extensions/standard/variable/serialization.stub.h"
#include "runtime/object/incomplete.h"
#include "runtime/object/properties.h"
#include "runtime/request/symbols.h"

namespace phorc::ext {
namespace {

constinit BuiltinClass serializable{"Serializable"};

// Every value written has a number, by which later ones refer back to it.
struct Numbering final : Cell {
  // For an object that was written as null.
  static constexpr Int kOmitted = -1;

  Int count = 0;
  Array numbers;       // By address.
  Vector<Value> held;  // So that no address is reused.
};

// Set while Serializable::serialize() runs, whose calls of serialize() go on with the same numbers.
constinit RequestLocal<Value> outer_numbering;

Int address_key(const Value& value) {
  return Int(value.bits() / heap::kGranule);
}

class Serializer {
 public:
  explicit Serializer(Value numbering) : cell_(std::move(numbering)), numbering_(as_cell<Numbering>(cell_)) {}

  [[gnu::flatten]] Status write(const Value& stored) {
    ++numbering_.count;
    bool is_reference = stored.is_reference() && !stored.counted()->is_unique();
    const Value& value = stored.deref();
    if ((is_reference || value.is_object()) && write_repeat(value.is_object() ? value : stored, is_reference))
      return {};
    switch (value.type()) {
      case Type::Bool: out_ << (value.as_bool() ? "b:1;" : "b:0;"); break;
      case Type::Int: write_head('i', value.as_int(), ";"); break;
      case Type::Float: out_ << "d:" << float_to_exact_string(value.as_float()) << ';'; break;
      case Type::String: write_text('s', value.as_string(), ';'); break;
      case Type::Resource: out_ << "i:0;"; break;
      case Type::Array: out_ << "a:"; return write_elements(value.as_array());
      case Type::Object: return write_object(value.as_object());
      default: out_ << "N;";
    }
    return {};
  }

  String take() { return out_.take(); }

 private:
  // False at a value's first appearance, which it records.
  bool write_repeat(const Value& identity, bool is_reference) {
    Value& number = numbering_.numbers.place(address_key(identity));
    if (number.is_null()) {
      number = numbering_.count;
      numbering_.held.push_back(identity);
      return false;
    }
    if (number.as_int() == Numbering::kOmitted) {
      out_ << "N;";
    } else {
      numbering_.count -= is_reference;
      out_ << (is_reference ? "R:" : "r:") << number.as_int() << ';';
    }
    return true;
  }

  [[gnu::flatten]] void write_text(char tag, StringView text, char end) {
    write_head(tag, text.size(), ":\"");
    const char tail[] = {'"', end};
    out_ << text << StringView(tail, sizeof(tail));
  }

  // Such as `i:5;`, in one piece. The end has two bytes at most.
  [[gnu::always_inline]] void write_head(char tag, Int number, StringView end) {
    char head[24] = {tag, ':'};
    char* stop = std::to_chars(head + 2, head + 22, number).ptr;
    out_ << StringView(head, std::copy(end.begin(), end.end(), stop));
  }

  [[gnu::flatten]] Status write_elements(Array elements) {
    check_native_stack();
    out_ << elements.size() << ":{";
    for (auto [key, value] : elements.stored()) {
      if (key.is_int()) {
        write_head('i', key.as_int(), ";");
      } else {
        write_text('s', key.as_string(), ';');
      }
      TRY(write(value));
    }
    out_ << '}';
    return {};
  }

  Status write_members(StringView class_name, Array members) {
    write_text('O', class_name, ':');
    return write_elements(std::move(members));
  }

  Status write_object(Object object) {
    Class& cls = *object->cls;
    if (!cls.is_enum() && (cls.has(bytecode::kAnonymous) || refuses_serialization(cls))) {
      return throw_exception("Exception", "Serialization of '{}' is not allowed", cls.display_name());
    }
    if (cls.is_enum()) {
      write_text('E', format("{}:{}", cls.name, object->slots()[0].as_string()), ';');
      return {};
    }
    if (Function* method = cls.methods.find("__serialize")) {
      Value members = TRY(call_method(object, *method));
      if (!members.is_array()) return type_error("{}::__serialize() must return an array", cls.name);
      return write_members(cls.name, std::move(members.as_array()));
    }
    if (cls.is_a(*serializable)) return write_custom(object);
    if (Function* method = cls.methods.find("__sleep")) return write_sleeper(object, *method);
    Array members = list_properties(object, ListPurpose::Serialize);
    if (!is_incomplete(cls)) return write_members(cls.name, std::move(members));
    members.remove(String(kIncompleteNameProperty));
    return write_members(original_class_name(object).value_or(cls.name), std::move(members));
  }

  Status write_custom(const Object& object) {
    *outer_numbering = cell_;
    Result<Value> payload = call_method(object, "serialize");
    *outer_numbering = Value();
    if (payload.failed()) return Failure{};
    if (payload->is_null()) {
      numbering_.numbers.set(address_key(object), Numbering::kOmitted);
      out_ << "N;";
      return {};
    }
    if (!payload->is_string()) {
      return throw_exception("Exception", "{}::serialize() must return a string or NULL",
                             object->class_name());
    }
    write_text('C', object->cls->name, ':');
    out_ << payload->as_string().size() << ":{" << payload->as_string() << '}';
    return {};
  }

  static void warn_of_bad_sleep(const Object& object) {
    builtin_warning(
        "{}::__sleep() should return an array only containing the names of instance-variables to serialize",
        object->class_name());
  }

  static void add_sleeping_member(Array& members, const Object& object, const Array& properties,
                                  const String& name) {
    for (StringView owner : {StringView(), object->cls->name.view(), StringView("*")}) {
      String mangled = owner.empty() ? name : format(StringView("\0{}\0{}", 6), owner, name);
      ArrayKey key = ArrayKey::verbatim(mangled);
      Borrowed value = properties.find(key);
      if (!value) continue;
      if (members.contains(key))
        builtin_diagnostic(kNotice, "\"{}\" is returned from __sleep() multiple times", name.c_str());
      return members.set(key, *value);
    }
    const Property* declared = object->cls->properties.find(name);
    if (declared && declared->type.is_declared() && !declared->has(bytecode::kStatic)) return;
    builtin_warning("\"{}\" returned as member variable from __sleep() but does not exist", name.c_str());
  }

  Status write_sleeper(const Object& object, Function& sleep) {
    Value names = TRY(call_method(object, sleep));
    if (!names.is_array()) {
      warn_of_bad_sleep(object);
      out_ << "N;";
      return {};
    }
    Array properties = list_properties(object, ListPurpose::Serialize);
    Array members;
    for (auto [key, name] : names.as_array()) {
      if (!name.is_string()) warn_of_bad_sleep(object);
      add_sleeping_member(members, object, properties, TRY(to_string(name)));
      TRY(check_exception());
    }
    return write_members(object->cls->name, std::move(members));
  }

  Value cell_;
  Numbering& numbering_;
  StringBuilder out_;
};

}  // namespace

Result<Vector<String>> serialize_each(Arguments values) {
  Value outer = outer_numbering.exists() ? std::exchange(*outer_numbering, Value()) : Value();
  Serializer serializer(outer.is_null() ? make_cell<Numbering>() : outer);
  Vector<String> texts;
  for (const Value& value : values) {
    if (serializer.write(value).failed()) break;
    texts.push_back(serializer.take());
  }
  if (!outer.is_null()) *outer_numbering = std::move(outer);
  if (texts.size() != values.size()) return Failure{};
  return texts;
}

Result<String> serialize(const Value& value) {
  Vector<String> texts = TRY(serialize_each({&value, 1}));
  return std::move(texts[0]);
}

}  // namespace phorc::ext
