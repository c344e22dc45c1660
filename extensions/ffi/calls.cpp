// Calls through libffi, in both directions.
#include "extensions/ffi/calls.h"

#include <pthread.h>

#include <map>

#include "extensions/ffi/interface.h"
#include "runtime/request/request_local.h"

namespace phorc::ffi {
namespace {

// Arguments are copied to the native stack, which has a margin of kStackMargin.
constexpr size_t kMaxArgumentBytes = size_t{64} << 10;

// Room for any scalar.
struct alignas(16) Slot {
  char bytes[16];
};

// C promotes what it passes for an ellipsis.
Result<const CType*> pass_extra(const Value& value, void*& place) {
  const Data* data = Data::in(value);
  if (data && data->type->kind == Kind::Struct) {
    place = TRY(data->memory());
    return data->type.get();
  }
  if (data && data->type->is_scalar()) {
    char* address = TRY(data->memory());
    if (data->type->is_integer()) return pass_extra(load_integer(*data->type, address), place);
    if (data->type->kind != Kind::LongDouble)
      return pass_extra(read({data->type, *data->type, address}), place);
    place = address;
    return data->type.get();
  }
  if (!data && value.type() > Type::String) return refuse("Unsupported argument type");
  uint64_t bits = data                ? std::bit_cast<uint64_t>(TRY(data->contents()))
                  : value.is_string() ? std::bit_cast<uint64_t>(value.as_string().data())
                  : value.is_null()   ? 0
                                      : value.bits();
  std::memcpy(place, &bits, sizeof(bits));
  return &primitive(value.is_float() ? Kind::Double : Kind::Sint64);
}

// `place` leads to a Slot, and is redirected for a struct. False if the value is of the wrong type.
Result<bool> pass(const TypeRef& owner, const CType& type, const Value& value, void*& place) {
  const Data* data = Data::in(value);
  if (type.kind == Kind::Struct || (type.kind == Kind::Pointer && data)) {
    if (!data || !is_compatible(type, *data->type)) return false;
    char* contents = TRY(data->contents());
    type.kind == Kind::Struct ? void(place = contents) : store_pointer(place, contents);
    return true;
  }
  if (value.is_string() && (type.is_pointer_to(Kind::Char) || type.is_pointer_to(Kind::Void))) {
    store_pointer(place, value.as_string().data());
    return true;
  }
  return try_write({owner, type, static_cast<char*>(place)}, value);
}

Status check_count(const CType& type, StringView name, size_t count) {
  size_t wanted = type.parameters.size();
  bool is_variadic = type.has(kVariadicFunction);
  if (count == wanted || (is_variadic && count > wanted)) return {};
  return refuse("Incorrect number of arguments for C function '{}', expecting {} {} parameter{}", name,
                is_variadic ? "at least" : "exactly", wanted, wanted == 1 ? "" : "s");
}

Result<Value> invoke(const TypeRef& owner, const CType& result, ffi_cif& cif, void* address, void** places) {
  if (cif.bytes > kMaxArgumentBytes)
    return refuse("The arguments take more than {} bytes", kMaxArgumentBytes);
  TRY(check_exception());
  if (result.size > sizeof(Slot)) {
    Object large = make_data({owner, &result});
    TRY(large.native<Data>().allocate());
    ffi_call(&cif, FFI_FN(address), large.native<Data>().address, places);
    return large;
  }
  Slot slot{};
  ffi_call(&cif, FFI_FN(address), slot.bytes, places);
  return read_copy({owner, result, slot.bytes});
}

struct Callback {
  TypeRef type;
  Callable callable;
  pthread_t thread = pthread_self();
  void* code = nullptr;
  std::unique_ptr<void, void (*)(void*)> closure{ffi_closure_alloc(sizeof(ffi_closure), &code),
                                                 ffi_closure_free};
};

// By type, function, receiver, closure and magic name, so that passing one callable again costs no memory.
constinit RequestLocal<std::map<std::array<uint64_t, 5>, Callback>> callbacks;

Status run_callback(const Callback& callback, char* result, void** places) {
  const CType& type = *callback.type;
  Vector<Value> arguments;
  for (const CType* parameter : type.parameters)
    arguments.push_back(TRY(read_copy({callback.type, *parameter, static_cast<char*>(*places++)})));
  Value value = TRY(call(callback.callable, arguments));
  if (type.target->kind == Kind::Void) return {};
  TRY(write({callback.type, *type.target, result}, value));
  if (type.target->is_integer()) {
    int64_t widened = load_integer(*type.target, result);
    std::memcpy(result, &widened, sizeof(widened));
  }
  return {};
}

// C gets zero on another thread, and while `exit` waits for the C function to return.
void enter_callback(ffi_cif* cif, void* result, void** places, void* context) {
  const auto& callback = *static_cast<const Callback*>(context);
  if (cif->rtype != &ffi_type_void) std::memset(result, 0, cif->rtype->size);
  if (!pthread_equal(callback.thread, pthread_self()) || has_exception()) return;
  ignore(run_callback(callback, static_cast<char*>(result), places));
  if (!has_exception() || is_exit(vm.exception) || is_abandonment(vm.exception)) return;
  report_uncaught_exception(kWarning);
  fatal_error("Throwing from FFI callbacks is not allowed");
}

}  // namespace

Result<Value> call_c(const TypeRef& owner, const CType& type, void* address, StringView name,
                     Arguments arguments) {
  TRY(check_count(type, name, arguments.size()));
  Vector<Slot> slots(arguments.size());
  Vector<void*> places(arguments.size());
  Vector<const CType*> extra;
  for (size_t i = 0; i < arguments.size(); ++i) {
    places[i] = slots[i].bytes;
    if (i >= type.parameters.size()) {
      extra.push_back(TRY(pass_extra(arguments[i], places[i])));
    } else if (!TRY(pass(owner, *type.parameters[i], arguments[i], places[i]))) {
      return refuse("Passing incompatible argument {} of C function '{}', expecting '{}', found {}", i + 1,
                    name, name_of(*type.parameters[i]), describe_value(arguments[i], ""));
    }
  }
  if (extra.empty()) return invoke(owner, *type.target, TRY(interface_of(type))->cif, address, places.data());
  CallInterface interface;
  TRY(interface.prepare(type, extra));
  return invoke(owner, *type.target, interface.cif, address, places.data());
}

Result<void*> make_callback(const TypeRef& type, const Value& callable) {
  if (type->has(kVariadicFunction)) return refuse("Variadic function closures are not supported");
  String error;
  Callable resolved = resolve_callable(callable, &error);
  if (!resolved) return refuse("Attempt to assign an invalid callback, {}", error);
  if (resolved.magic_name.is_null() && resolved.function->required_count > type->parameters.size())
    return refuse("Attempt to assign an invalid callback, insufficient number of arguments");
  CallInterface* interface = TRY(interface_of(*type));
  auto [place, is_new] =
      callbacks->try_emplace({std::bit_cast<uint64_t>(type.get()), std::bit_cast<uint64_t>(resolved.function),
                              resolved.receiver.bits(), std::bit_cast<uint64_t>(resolved.closure.get()),
                              resolved.magic_name.bits()});
  Callback& callback = place->second;
  if (!is_new) return callback.code;
  callback.type = type;
  callback.callable = std::move(resolved);
  auto* closure = static_cast<ffi_closure*>(callback.closure.get());
  if (closure &&
      ffi_prep_closure_loc(closure, &interface->cif, enter_callback, &callback, callback.code) == FFI_OK)
    return callback.code;
  callbacks->erase(place);
  return refuse("Cannot allocate callback");
}

}  // namespace phorc::ffi
