#include "specializer/cache/symbols.h"

#include "runtime/builtin/registry.h"
#include "runtime/cache/unit_keys.h"
#include "runtime/call/foreign.h"
#include "runtime/request/symbols.h"
#include "specializer/cache/identity.h"

namespace phorc::specializer {

enum class SymbolKind : uint8_t {
  InProgram,
  Text,
  ArrayLiteral,
  NamedClass,
  BuiltinFunction,
  ForeignMethod,
  UnitFunction,
  Signed,  // An Entry.
  Shape,
  // A class and a name follow.
  Method,
  Constant,
  PropertyType,
  // A function and a number follow.
  Steps,
  Wrapper,
  DeclaredType,
};

namespace {

using enum SymbolKind;
using cache::Digest;

bool is_scalar(Type tag) {
  return tag <= Type::Float || tag == Type::Silence;
}

const TypeConstraint& type_at(const Function& function, uint32_t parameter) {
  return parameter < function.parameters.size() ? function.parameters[parameter].type : function.return_type;
}

}  // namespace

bool is_in_program(const void* address) {
  return uintptr_t(address) - uintptr_t(program_image().data()) < program_image().size();
}

SymbolId SymbolWriter::add(const void* address, SymbolKind kind, const auto&... parts) {
  auto [entry, is_new] = ids_.emplace(address, ids_.size() + 1);
  if (is_new) ((out_ << kind) << ... << parts);
  return entry->second;
}

SymbolId SymbolWriter::refuse() {
  is_complete_ = false;
  return 0;
}

SymbolId SymbolWriter::in_program(const void* address) {
  if (!is_in_program(address)) return refuse();
  return add(address, InProgram, uint32_t(static_cast<const char*>(address) - program_image().data()));
}

SymbolId SymbolWriter::of(const Class* cls) {
  if (!cls) return 0;
  uint64_t identity = identity_of(*cls);
  return identity == 0 ? refuse() : add(cls, NamedClass, cls->name.view(), identity);
}

SymbolId SymbolWriter::of(const Function* function) {
  if (!function) return 0;
  if (as_foreign(*function)) return add(function, ForeignMethod, function->name.view());
  SymbolId scope = of(function->scope);
  if (function->scope && scope == 0) return 0;
  if (function->scope && function->scope->methods.find(function->name) == function)
    return add(function, Method, scope, function->name.view());
  if (function->is_builtin() && find_builtin_function(function->name) == function)
    return add(function, BuiltinFunction, function->name.view());
  const Digest* key = cache::key_of(function->unit);
  if (!key || &function->unit.function(function->id()).in_scope(function->scope) != function) return refuse();
  return add(function, UnitFunction, *key, function->id(), scope);
}

SymbolId SymbolWriter::of(const Entry* entry) {
  if (!entry) return 0;
  const auto& [arguments, captures, receiver, index, bits] = entry->signature;
  return add(entry, Signed, of(&entry->function), arguments, captures, of(receiver),
             index.value_or(UINT32_MAX), index ? of_payload(*arguments.at(*index), bits) : 0);
}

SymbolId SymbolWriter::of(const CallShape* shape) {
  return add(shape, Shape, shape->is_closure, shape->argument_count, shape->arguments);
}

SymbolId SymbolWriter::of(const ClassConstant* constant) {
  if (constant->owner->constants.find(constant->name) != constant) return refuse();
  return add(constant, Constant, of(constant->owner), constant->name.view());
}

SymbolId SymbolWriter::of_steps(const Function& function) {
  return add(function.steps, Steps, of(&function), uint32_t{0});
}

SymbolId SymbolWriter::of_wrapper(const Function& builtin) {
  return add(reinterpret_cast<const void*>(builtin.native), Wrapper, of(&builtin), uint32_t{0});
}

SymbolId SymbolWriter::of_type(const Function& function, uint32_t parameter) {
  return add(&type_at(function, parameter), DeclaredType, of(&function), parameter);
}

SymbolId SymbolWriter::of_type(const Property& property) {
  if (property.owner->properties.find(property.name) != &property) return refuse();
  return add(&property.type, PropertyType, of(property.owner), property.name.view());
}

SymbolId SymbolWriter::of_array(const void* array) {
  std::optional<cache::LiteralOrigin> origin = cache::origin_of(array);
  const Digest* key = origin ? cache::key_of(*origin->unit) : nullptr;
  return key ? add(array, ArrayLiteral, *key, origin->id) : refuse();
}

uint64_t SymbolWriter::of_payload(Type tag, uint64_t bits) {
  if (is_scalar(tag) || bits == 0) return bits;
  const auto* address = std::bit_cast<const void*>(bits);
  if (is_in_program(address)) return in_program(address);
  switch (tag) {
    case Type::String: return add(address, Text, static_cast<const StringData*>(address)->view());
    case Type::Array: return of_array(address);
    case Type::Class: return of(static_cast<const Class*>(address));
    case Type::Function: return of(static_cast<const Function*>(address));
    default: return refuse();
  }
}

bool SymbolTable::resolve(std::string_view bytes, bool goes_on) {
  bool is_whole = true;
  for (cache::Reader in(bytes); !in.is_at_end() && (is_whole || goes_on);) {
    addresses_.push_back(resolve_next(in));
    is_whole &= addresses_.back() != nullptr;
  }
  return is_whole;
}

uint64_t SymbolTable::payload(Type tag, uint64_t stored) const {
  return is_scalar(tag) ? stored : std::bit_cast<uint64_t>(addresses_[stored]);
}

const void* SymbolTable::resolve_next(cache::Reader& in) {
  switch (auto kind = in.read<SymbolKind>()) {
    case InProgram: return program_image().data() + in.read<uint32_t>();
    case Text: return String::intern(in.read_text()).get();
    case ArrayLiteral: {
      LoadedUnit* unit = cache::find_unit(in.read<Digest>());
      auto id = in.read<bytecode::LiteralId>();
      return unit ? unit->literal(id).counted() : nullptr;
    }
    case NamedClass: {
      const Class* cls = find_class(in.read_text());
      auto identity = in.read<uint64_t>();
      return cls && identity_of(*cls) == identity ? cls : nullptr;
    }
    case BuiltinFunction: return find_builtin_function(in.read_text());
    case ForeignMethod: {
      std::string_view name = in.read_text();
      return foreign_methods.find ? static_cast<const Function*>(foreign_methods.find(name)) : nullptr;
    }
    case UnitFunction: {
      LoadedUnit* unit = cache::find_unit(in.read<Digest>());
      auto id = in.read<bytecode::FunctionId>();
      auto scope = in.read<SymbolId>();
      return unit && (scope == 0 || at(scope)) ? &unit->function(id).in_scope(at<Class>(scope)) : nullptr;
    }
    case Signed: return resolve_entry(in);
    case Shape: {
      auto is_closure = in.read<bool>();
      uint32_t count = in.read_count();
      return &shape_of(is_closure, count, in.read<TagList>());
    }
    default: return kind < Steps ? resolve_member(kind, in) : resolve_part(kind, in);
  }
}

const void* SymbolTable::resolve_entry(cache::Reader& in) const {
  auto* function = read<Function>(in);
  Signature signature{in.read<TagList>(), in.read<TagList>(), read<Class>(in)};
  auto index = in.read<uint32_t>();
  auto stored = in.read<uint64_t>();
  if (index != UINT32_MAX) {
    signature.constant_index = index;
    signature.constant_bits = payload(*signature.arguments.at(index), stored);
  }
  return function ? &entry_for(*function, signature) : nullptr;
}

const void* SymbolTable::resolve_member(SymbolKind kind, cache::Reader& in) const {
  const auto* cls = read<Class>(in);
  std::string_view name = in.read_text();
  if (!cls) return nullptr;
  if (kind == Method) return cls->methods.find(name);
  if (kind == Constant) return cls->constants.find(name);
  return &cls->properties.find(name)->type;
}

const void* SymbolTable::resolve_part(SymbolKind kind, cache::Reader& in) const {
  auto* function = read<Function>(in);
  auto parameter = in.read<uint32_t>();
  if (!function) return nullptr;
  if (kind == Wrapper) return reinterpret_cast<const void*>(function->native);
  if (kind == DeclaredType) return &type_at(*function, parameter);
  if (!function->steps) prepare_steps(*function);
  return function->steps;
}

}  // namespace phorc::specializer
