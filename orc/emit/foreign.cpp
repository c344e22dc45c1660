// A call of an FFI object's method goes straight to the C function. Its address is loaded from the method,
// behind checks of the object and the signature, so the code holds in any request and for any library.
#include "runtime/call/foreign.h"

#include "orc/emit/emitter.h"

namespace phorc::orc {
namespace {

using enum ForeignType;

// Those that need no conversion by the wrapper.
Tags tags_for(ForeignType type) {
  switch (type) {
    case Float:
    case Double: return kNumberTags;
    case Pointer: return kObjectTag | kNullTag;
    case Bytes: return kObjectTag | kNullTag | kStringTag;
    default: return kIntTag | kBoolTag;
  }
}

ForeignSignature signature_of(const Node& call) {
  return {call.inputs[kD] ? call.inputs[kD]->type.constant()->bits() : 0};
}

bool can_call_directly(const Node& call) {
  ForeignSignature signature = signature_of(call);
  if (signature.bits == 0 || call.inputs.size() != kFirstArgument + signature.parameter_count()) return false;
  for (uint32_t i = 0; i < signature.parameter_count(); ++i) {
    if (!call.inputs[kFirstArgument + i]->type.may_be(tags_for(signature.parameter(i)))) return false;
  }
  return true;
}

}  // namespace

// Keeps the type's bits of a Word, and extends them to a Word again.
Ref Emitter::fit_integer(Ref value, ForeignType type) {
  if (type == Int64) return value;
  int64_t width = type <= Uint8 ? 8 : type <= Uint16 ? 16 : 32;
  if (type != Sint8 && type != Sint16 && type != Sint32)
    return a_.compute(Arithmetic::And, value, (int64_t{1} << width) - 1);
  return a_.compute(Arithmetic::ShiftRight, a_.compute(Arithmetic::ShiftLeft, value, 64 - width), 64 - width);
}

Ref Emitter::pass_pointer(uint32_t index, ForeignType type, Label otherwise) {
  Datum value = expect(input(kFirstArgument + int(index)), tags_for(type), [&] { return otherwise; });
  Merge pointer(*this, kIntTag);
  auto add_case = [&](Tags tag, auto&& convert) {
    if (!(value.tags & tag)) return;
    Label other = a_.make_label();
    a_.require(has_tag(value, tag), other);
    pointer.add({kIntTag, convert(limit(value, tag).payload)});
    a_.place(other);
  };
  add_case(kStringTag,
           [&](Ref text) { return a_.reinterpret(a_.offset(text, sizeof(StringData)), Width::Word); });
  add_case(kObjectTag, [&](Ref object) {
    Ref method = a_.address(node_->target);
    Ref arguments[] = {a_.load(Width::Pointer, method, PHORC_OFFSET(ForeignFunction, type)),
                       a_.integer(index), object};
    Ref found = a_.call(
        Width::Word, a_.load(Width::Pointer, method, PHORC_OFFSET(ForeignFunction, pointer_in)), arguments);
    a_.require(a_.compare(Condition::NotEqual, found, int64_t(ForeignFunction::kUnfit)), otherwise);
    return found;
  });
  pointer.add({kIntTag, a_.integer(0)});
  return pointer.finish().payload;
}

Ref Emitter::pass_foreign(uint32_t index, ForeignType type, Label otherwise) {
  if (type >= Pointer) return pass_pointer(index, type, otherwise);
  Datum value = expect(input(kFirstArgument + int(index)), tags_for(type), [&] { return otherwise; });
  if (type == Bool)
    return a_.reinterpret(a_.compare(Condition::NotEqual, bits_of(value), int64_t{0}), Width::Word);
  if (type < Float) return fit_integer(bits_of(value), type);
  Ref real = std::has_single_bit(value.tags) || value.is_int
                 ? real_of(value)
                 : a_.select(has_tag(value, kIntTag), a_.int_to_real(value.payload),
                             a_.reinterpret(value.payload, Width::Real));
  return type == Float ? a_.convert_real(real, Width::Single) : real;
}

// The window is already the innermost frame, as a callback needs.
Datum Emitter::call_foreign(const Node& op, Label otherwise) {
  ForeignSignature signature = signature_of(op);
  Ref method = a_.address(op.target);
  Ref library = limit(input(kC), kObjectTag).payload;
  Ref serial =
      a_.load(Width::Word, library, PHORC_OFFSET(ForeignLibrary, serial) - int64_t{ForeignLibrary::kSize});
  auto require_equal = [&](int64_t field, Ref wanted) {
    a_.require(a_.compare(Condition::Equal, a_.load(Width::Word, method, field), wanted), otherwise);
  };
  require_equal(PHORC_OFFSET(ForeignFunction, serial), serial);
  require_equal(PHORC_OFFSET(ForeignFunction, signature), a_.integer(int64_t(signature.bits)));
  std::vector<Ref> arguments;
  for (uint32_t i = 0; i < signature.parameter_count(); ++i)
    arguments.push_back(pass_foreign(i, signature.parameter(i), otherwise));

  // A callback may call the method on another object, so nothing but its helpers is read afterwards.
  auto field = [&](int64_t offset) { return a_.load(Width::Pointer, method, offset); };
  auto call = [&](Width result) {
    return a_.call(result, field(PHORC_OFFSET(ForeignFunction, address)), arguments);
  };
  switch (ForeignType result = signature.result()) {
    case Bool: return {kBoolTag, a_.compare(Condition::NotEqual, call(Width::Byte), int64_t{0})};
    case Float: return {kFloatTag, a_.convert_real(call(Width::Single), Width::Real)};
    case Double: return {kFloatTag, call(Width::Real)};
    case Void:
    case Pointer:
    case Bytes: {
      Ref type = field(PHORC_OFFSET(ForeignFunction, type));
      Ref pointer = call(Width::Word);
      if (op.step->kind(kA) == OperandKind::None) return {kNullTag};
      Ref parts[] = {type, library, pointer};
      return from_pair(a_.call(Width::Pair, field(PHORC_OFFSET(ForeignFunction, value_of)), parts),
                       kVariableTags);
    }
    default: return {kIntTag, fit_integer(call(Width::Word), result)};
  }
}

Datum Emitter::call_wrapper(const Node& op) {
  auto call = [&] {
    return from_pair(a_.call(Width::Pair, op.target->native, {home(op.operand_register(kB))}), kVariableTags);
  };
  if (!can_call_directly(op)) return call();
  Label unfit = a_.make_label();
  Merge returned(*this, kVariableTags);
  returned.add(call_foreign(op, unfit));
  a_.place(unfit);
  returned.add(call());
  return returned.finish();
}

}  // namespace phorc::orc
