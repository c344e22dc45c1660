// Maps declarations to C++ signatures, and writes the wrappers that unpack a frame for them.
#include <fmt/core.h>

#include <algorithm>
#include <map>

#include <set>
#include "tools/stubgen/stub.h"

namespace phorc::stubgen {
namespace {

using namespace bytecode;

// A C++ type, and the expression that gets it from argument {0}, whose number is {1}.
struct Mapping {
  const char* type;
  const char* unpack;
};

constexpr Mapping kValue = {"const Value&", "a[{0}]"};

bool is_object_type(const TypeInfo& type) {
  return type.is_declared() && (type.bits & ~(kObjectBit | kStaticBit)) == 0;
}

Mapping map_parameter(const ParameterInfo& parameter, bool is_optional) {
  if (parameter.flags & kVariadic) return {"Arguments", "variadic_arguments(frame, {0})"};
  if (parameter.flags & kPreferReference) return kValue;
  if (parameter.flags & kByReference) return {"Reference&", "reference_argument(a[{0}])"};
  if (is_optional && !parameter.default_value.is_present()) return kValue;
  if (is_object_type(parameter.type)) return {"const Object&", "a[{0}].as_object()"};
  switch (parameter.type.names.count == 0 ? parameter.type.bits : 0) {
    case kIntBit: return {"Int", "a[{0}].as_int()"};
    case kFloatBit: return {"double", "a[{0}].as_float()"};
    case kBoolBit: return {"bool", "a[{0}].as_bool()"};
    case kIntBit | kNullBit: return {"std::optional<Int>", "optional_argument(a[{0}], a[{0}].as_int())"};
    case kFloatBit | kNullBit:
      return {"std::optional<double>", "optional_argument(a[{0}], a[{0}].as_float())"};
    case kBoolBit | kNullBit: return {"std::optional<bool>", "optional_argument(a[{0}], a[{0}].as_bool())"};
    case kStringBit: return {"const String&", "a[{0}].as_string()"};
    case kArrayBit: return {"const Array&", "a[{0}].as_array()"};
    case kCallableBit: return {"const Callable&", "TRY(callable_argument(a[{0}], {1}, false))"};
    case kCallableBit | kNullBit: return {"const Callable&", "TRY(callable_argument(a[{0}], {1}, true))"};
    default: return kValue;
  }
}

const char* map_result(const TypeInfo& type, std::string_view name) {
  if (name == "__construct" || name == "__destruct") return "Status";
  if (is_object_type(type)) return "Result<Object>";
  switch (type.names.count == 0 ? type.bits : 0) {
    case kVoidBit:
    case kNeverBit: return "Status";
    case kIntBit: return "Result<Int>";
    case kFloatBit: return "Result<double>";
    case kBoolBit: return "Result<bool>";
    case kStringBit: return "Result<String>";
    case kArrayBit: return "Result<Array>";
    default: return "Result<Value>";
  }
}

std::string identifier(std::string_view php_name) {
  constexpr std::string_view kTaken[] = {
      "enum",    "throw",  "assert",    "bool",   "break",  "case",   "char",     "class", "default",
      "double",  "errno",  "export",    "float",  "int",    "long",   "new",      "not",   "operator",
      "short",   "signed", "namespace", "stderr", "stdin",  "stdout", "template", "union", "unsigned",
      "virtual", "self",   "called",    "return", "public", "static", "exit",     "clone"};
  std::string name(php_name);
  std::replace(name.begin(), name.end(), '\\', '_');
  return std::find(std::begin(kTaken), std::end(kTaken), name) != std::end(kTaken) ? name + "_" : name;
}

// What C++ gets for a parameter that a later level adds, if its default is a plain literal.
std::optional<std::string> default_argument(const Unit& unit, const ParameterInfo& parameter) {
  if (parameter.flags & (kVariadic | kByReference)) return std::nullopt;
  if (!parameter.default_value.is_present()) return "Value::undefined()";
  if (parameter.default_value.literal == kNone) return std::nullopt;
  const Literal& literal = unit.literals[parameter.default_value.literal];
  switch (literal.kind) {
    case LiteralKind::Null: return "{}";
    case LiteralKind::Bool: return literal.bits ? "true" : "false";
    case LiteralKind::Int: return fmt::format("Int({})", int64_t(literal.bits));
    case LiteralKind::String:
      return fmt::format("String(R\"php({})php\")", unit.string(parameter.default_value.literal));
    default: return std::nullopt;
  }
}

class Writer {
 public:
  explicit Writer(const Stub& stub) : stub_(stub), unit_(stub.unit()) {}

  Bindings write() {
    for (const ClassInfo& cls : unit_.classes) {
      for (FunctionId method : unit_[cls.methods]) owners_[method] = &cls;
    }
    std::string thunks = list(unit_.functions, &Writer::write_function);
    out_.wrappers += fmt::format(
        "constexpr NativeThunk thunks[] = {{{}}};\n"
        "constexpr const NativeType* native_types[] = {{{}}};\n"
        "constexpr Value (*constants[])() = {{{}}};\n",
        thunks, list(unit_.classes, &Writer::write_class),
        list(unit_[unit_.constants], &Writer::write_constant));
    return out_;
  }

 private:
  template <typename Row>
  std::string list(std::span<const Row> rows, std::string (Writer::*write_row)(const Row&)) {
    std::string items;
    for (const Row& row : rows) items += (this->*write_row)(row) + ", ";
    return items + "nullptr";
  }

  // The word after a tag in a doc comment.
  std::optional<std::string_view> tag(LiteralId doc_comment, std::string_view name) const {
    std::string_view text = doc_comment == kNone ? "" : unit_.string(doc_comment);
    size_t start = text.find(name);
    if (start == std::string_view::npos) return std::nullopt;
    text.remove_prefix(start + name.size() + 1);
    return text.substr(0, text.find_first_of(" \n*"));
  }

  const ClassInfo* owner(const FunctionInfo& function) const {
    auto found = owners_.find(&function - unit_.functions.data());
    return found == owners_.end() ? nullptr : found->second;
  }

  std::string php_name(const FunctionInfo& function) const {
    const ClassInfo* cls = owner(function);
    return fmt::format("{}{}{}", cls ? unit_.string(cls->name) : "", cls ? "::" : "",
                       unit_.string(function.name));
  }

  std::string cpp_name(const FunctionInfo& function) const {
    std::string_view name = unit_.string(function.name);
    const ClassInfo* cls = owner(function);
    if (!cls) return identifier(name);
    std::string_view bare = name.substr(name.find_first_not_of('_'));
    bool is_taken = bare != name && std::ranges::any_of(unit_.functions, [&](const FunctionInfo& other) {
                      return owner(other) == cls && unit_.string(other.name) == bare;
                    });
    is_taken |= name == "type" && tag(cls->doc_comment, "@native");
    return fmt::format("{}_{}{}", identifier(unit_.string(cls->name)), bare, is_taken ? "_" : "");
  }

  // A method and a function can have one C++ name, as mysqli::query and mysqli_query do.
  std::string wrapper_name(const FunctionInfo& function) {
    std::string name = (owner(function) ? "invoke_" : "call_") + cpp_name(function);
    bool is_older = tag(function.doc_comment, "@before") ||
                    (owner(function) && tag(owner(function)->doc_comment, "@before"));
    return is_older ? fmt::format("{}_{}", name, &function - unit_.functions.data()) : name;
  }

  // Of a declaration for earlier levels: the one for the latest.
  const FunctionInfo* successor(const FunctionInfo& function) const {
    if (!tag(function.doc_comment, "@before")) return nullptr;
    for (const FunctionInfo& other : unit_.functions) {
      if (other.name == function.name && other.flags & kNative && php_name(other) == php_name(function) &&
          !tag(other.doc_comment, "@before"))
        return &other;
    }
    return nullptr;
  }

  // The arguments for the parameters that the successor adds, if its C++ function can serve both.
  std::optional<std::vector<std::string>> added_arguments(const FunctionInfo& function) const {
    const FunctionInfo* later = successor(function);
    if (!later || later->parameters.count <= function.parameters.count) return std::nullopt;
    std::vector<std::string> arguments;
    for (const ParameterInfo& parameter : unit_[later->parameters].subspan(function.parameters.count)) {
      std::optional<std::string> argument = default_argument(unit_, parameter);
      if (!argument) return std::nullopt;
      arguments.push_back(*argument);
    }
    return arguments;
  }

  std::string write_function(const FunctionInfo& function) {
    if (!(function.flags & kNative)) return "nullptr";
    std::string name = cpp_name(function);
    if (auto alias = tag(function.doc_comment, "@alias")) {
      for (const FunctionInfo& other : unit_.functions) {
        if (other.flags & kNative && php_name(other) == *alias &&
            tag(other.doc_comment, "@before") == tag(function.doc_comment, "@before"))
          return wrapper_name(other);
      }
      for (const FunctionInfo& other : unit_.functions) {
        if (other.flags & kNative && php_name(other) == *alias && !successor(other))
          return wrapper_name(other);
      }
      fail(stub_.path, function.line, fmt::format("this stub does not declare {}", *alias));
    }
    std::string parameters;
    std::string arguments;
    auto add = [&](const std::string& parameter, const std::string& argument) {
      parameters += (parameters.empty() ? "" : ", ") + parameter;
      arguments += (arguments.empty() ? "" : ", ") + argument;
    };
    if (owner(function) && function.flags & kStatic) add("Class& called", "*frame.called_class()");
    if (owner(function) && !(function.flags & kStatic))
      add("const Object& self", "frame.receiver.as_object()");
    std::string overload = name + (owner(function) ? "::" : "");
    uint32_t index = 0;
    for (const ParameterInfo& parameter : unit_[function.parameters]) {
      Mapping mapping = map_parameter(parameter, index >= function.required_count);
      if (parameter.type.bits & kCallableBit && tag(function.doc_comment, "@unresolved-callable"))
        mapping = kValue;
      if (tag(function.doc_comment, "@unchecked")) mapping = kValue;
      add(fmt::format("{} {}", mapping.type, identifier(unit_.string(parameter.name))),
          fmt::format(fmt::runtime(mapping.unpack), index, index + 1));
      overload += mapping.type;
      ++index;
    }
    std::optional<std::vector<std::string>> added = added_arguments(function);
    for (const std::string& argument : added.value_or(std::vector<std::string>())) add("", argument);
    std::optional<std::string_view> procedure = tag(function.doc_comment, "@procedure");
    if (!procedure && !added && overloads_.insert(overload).second) {
      out_.prototypes += fmt::format(
          "{} {}({});\n", map_result(function.return_type, unit_.string(function.name)), name, parameters);
    }
    out_.wrappers += fmt::format(
        "Result<Value> {0}(Frame& frame) {{\n  [[maybe_unused]] Value* a = frame.locals();\n"
        "  return box(ext::{2}({1}));\n}}\n",
        wrapper_name(function), arguments, procedure ? identifier(*procedure) : name);
    return wrapper_name(function);
  }

  std::string write_class(const ClassInfo& cls) {
    if (!tag(cls.doc_comment, "@native")) return "nullptr";
    std::string name = identifier(unit_.string(cls.name)) + "_type";
    out_.prototypes += fmt::format("extern const NativeType {};\n", name);
    return "&ext::" + name;
  }

  std::string write_constant(const MemberInfo& constant) {
    if (constant.value.is_present()) return "nullptr";
    std::string name = "constant_" + identifier(unit_.string(constant.name));
    out_.prototypes += fmt::format("Value {}();\n", name);
    return "ext::" + name;
  }

  const Stub& stub_;
  const Unit& unit_;
  std::map<FunctionId, const ClassInfo*> owners_;
  std::set<std::string> overloads_;
  Bindings out_;
};

}  // namespace

Bindings write_bindings(const Stub& stub) {
  return Writer(stub).write();
}

}  // namespace phorc::stubgen
