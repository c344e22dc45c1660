// FFI objects: their symbols, and the types that they know.
#include "extensions/ffi/library.h"

#include "extensions/ffi/ffi.stub.h"
#include "extensions/ffi/resident/settings.h"
#include "runtime/interpreter/frame.h"
#include "runtime/request/request_local.h"
#include "runtime/server/server.h"

namespace phorc {
namespace ffi {
namespace {

constexpr size_t kMaxKnownTypes = 256;

// Stands in where a static method is called on no object.
constinit RequestLocal<Library> empty_library;

Place place_of(const TypeRef& owner, const Symbol& variable) {
  return {owner, *variable.type, static_cast<char*>(variable.address), kNull, variable.is_const};
}

}  // namespace

Status check_enabled() {
  bool is_allowed =
      equals_ignoring_case(enable.text(), "preload") ? server->is_command_line() : enable.flag();
  return is_allowed ? Status() : refuse("FFI API is restricted by \"ffi.enable\" configuration directive");
}

Result<ParsedType> type_argument(const Value& type) {
  if (const TypeRef* given = type_in(type)) return ParsedType{*given};
  const Value& receiver = vm.frame->receiver;
  Library& library = receiver.is_object() ? receiver.as_object().native<Library>() : *empty_library;
  if (!library.known_types) library.known_types = std::make_unique<NameTable<ParsedType>>();
  NameTable<ParsedType>& known = *library.known_types;
  StringView text = type.as_string();
  if (auto found = known.find(text); found != known.end()) return found->second;

  auto scope = std::make_shared<Scope>(library.owner, library.scope);
  QualifiedType parsed;
  if (std::string error = parse_type(text, *scope, parsed); !error.empty())
    return throw_exception("FFI\\ParserException", "{}", error);
  if (known.size() == kMaxKnownTypes) known.clear();
  return known.emplace(text, ParsedType{{scope, parsed.type}, parsed.is_const}).first->second;
}

const Symbol* Library::find(StringView name, Symbol::Role role) const {
  auto found = scope->symbols.find(name);
  return found != scope->symbols.end() && found->second.role == role ? &found->second : nullptr;
}

Result<const Symbol*> Library::require_function(StringView name) const {
  const Symbol* function = find(name, Symbol::Function);
  if (!function) return refuse("Attempt to call undefined C function '{}'", name);
  return function;
}

Result<Value> Library::read_property(const String& name, bool) {
  if (const Symbol* constant = find(name, Symbol::Constant)) return constant->value;
  if (const Symbol* variable = find(name, Symbol::Variable)) return read(place_of(owner, *variable));
  const Symbol* function = find(name, Symbol::Function);
  if (!function) return refuse("Attempt to read undefined C variable '{}'", name);
  return make_pointer_value({owner, &pointer_to(*function->type)}, function->address);
}

Result<Value> Library::fetch_property(const String& name, bytecode::Access) {
  const Symbol* variable = find(name, Symbol::Variable);
  return variable ? make_view(place_of(owner, *variable)) : read_property(name, false);
}

Status Library::write_property(const String& name, Value value) {
  const Symbol* variable = find(name, Symbol::Variable);
  if (!variable) return refuse("Attempt to assign undefined C variable '{}'", name);
  if (variable->is_const) return refuse("Attempt to assign read-only C variable '{}'", name);
  return write(place_of(owner, *variable), value);
}

std::optional<int> Library::order(const Value&, const Value&) {
  ignore(refuse("Cannot compare FFI objects"));
  return 0;
}

// Only these three are PHP's: `$ffi->free()` is C's function.
Result<Function*> Library::find_method(const String& name) {
  for (StringView own : {"new", "cast", "type"}) {
    if (equals_ignoring_case(name, own)) return nullptr;
  }
  TRY(require_function(name));
  return &method_named(*object_of(*this)->cls, name);
}

}  // namespace ffi

namespace ext {

using namespace ffi;

const NativeType FFI_type = native_type_of<Library>("Instantiation of FFI is not allowed");

Result<Value> FFI_type_(Class&, const String& type) {
  TRY(check_enabled());
  return make_type_object(TRY(type_argument(type)).type);
}

Result<Object> FFI_arrayType(Class&, const Object& type, const Array& dimensions) {
  TRY(check_enabled());
  auto scope = std::make_shared<Scope>(*type_in(type));
  const CType* element = type_in(type)->get();
  if (element->kind == Kind::Function) return refuse("Array of functions is not allowed");
  if (element->kind == Kind::Void) return refuse("Array of void type is not allowed");
  if (element->has(kIncompleteTag)) return refuse("Array of incomplete type is not allowed");
  Vector<Int> lengths;
  for (auto [key, dimension] : Array(dimensions)) lengths.push_back(to_int(dimension));
  for (; !lengths.empty(); lengths.pop_back()) {
    Int length = lengths.back();
    if (length < 0) return refuse("negative array index");
    if (element->has(kIncompleteArray)) return refuse("only the leftmost array can be undimensioned");
    if (!fits_array(*element, length)) return refuse("Array is too large");
    if (element->depth >= kMaxTypeDepth) return refuse("Type is deeper than {} levels", kMaxTypeDepth);
    CType& array = scope->add(make_array(*element, length));
    if (length == 0) array.attributes = kIncompleteArray;
    element = &array;
  }
  return make_type_object(scope->types.empty() ? *type_in(type) : TypeRef(scope, element));
}

}  // namespace ext
}  // namespace phorc
