#include "specializer/passes/transfer.h"

#include "runtime/value/conversions.h"
#include "specializer/tiering/clone.h"

namespace phorc::specializer {
namespace {

using namespace bytecode;

Inferred one() {
  return Inferred::of(IntRange{1, 1});
}

Tags tags_allowed_by(const TypeConstraint& type) {
  if (!type.is_declared() || type.bits & kCallableBit) return kValueTags;
  Tags tags = type.bits & kMixedBits;
  if (type.bits & (kFalseBit | kTrueBit)) tags |= kBoolTag;
  if (type.names.count != 0 || type.bits & kStaticBit) tags |= kObjectTag;
  return tags != 0 ? tags : kNullTag;
}

// A value after it has passed a declared type, or been converted to it.
Inferred checked_against(const Inferred& value, const TypeConstraint& type) {
  if (value.is(type.bits & kMixedBits)) return value;
  if (value.is(kObjectTag) && !type.allows(Type::String)) return value;
  return Inferred::of(tags_allowed_by(type) | (value.tags & kReferenceTag));
}

// The variable's new value.
Inferred infer_modified(Node& op) {
  Inferred before = as_read(op.inputs[kB]);
  bool is_stepped = is_step(Operator(op.step->mode));
  // A typed reference may convert the result.
  bool may_be_typed =
      op.inputs[kB]->kind == NodeKind::Deref || op.inputs[kB]->type.may_be(kReferenceTag | kIndirectTag);
  if (may_be_typed || (is_stepped && !before.is(kNumberTags))) return Inferred::of(kValueTags);
  return infer_arithmetic(op, *arithmetic_of(op), before, is_stepped ? one() : as_read(op.inputs[kC]));
}

Inferred infer_cast(const Inferred& value, CastType type) {
  constexpr Tags kResults[] = {kIntTag, kFloatTag, kStringTag, kArrayTag, kObjectTag};
  return value.is(kResults[int(type)]) ? value : Inferred::of(kResults[int(type)]);
}

Inferred infer_size(const Inferred& value, Tags container) {
  if (!value.is(container)) return Inferred::of(kIntTag);
  if (!value.is_constant()) return Inferred::of(kSizes);
  return Inferred::of(Value(container == kStringTag ? value.constant()->as_string().size()
                                                    : value.constant()->as_array().size()));
}

Inferred infer_call(const Graph& graph, const Node& op) {
  if (op.step->mode & kConstruct) return Inferred::of(kObjectTag);
  if (std::optional<Inferred> result = infer_intrinsic(op)) return *result;
  const Function* known = op.target;
  Tags tags =
      known && !known->has(kGenerator | kTentativeReturn) ? tags_allowed_by(known->return_type) : kValueTags;
  if (op.step->mode & kKeepReference && (!known || known->has(kByReference))) tags |= kReferenceTag;
  // A recursive call is guessed to give what this clone's own returns give.
  bool is_recursive = op.is_op(Opcode::Call) && graph.entry && direct_callee(graph, op) == &graph.function &&
                      signature_of(op, graph.function.parameter_count) == graph.entry->signature;
  if (is_recursive && op.speculates &&
      (graph.return_type.has_one_tag() || graph.return_type.is_unreached())) {
    return Inferred::of(graph.return_type.tags);
  }
  return Inferred::of(tags);
}

Inferred infer_received(const Node& op, const Inferred& argument) {
  const Function& function = op.activation->function;
  const Parameter& parameter = function.parameters[op.step->operands[kC]];
  if (parameter.has(kVariadic)) return Inferred::of(kArrayTag);
  Inferred value = argument.limited(~kUndefinedTag);
  if (argument.may_be(kUndefinedTag)) {
    LiteralId literal = parameter.info->default_value.literal;
    value = value.joined(literal == kNone ? Inferred::of(kValueTags)
                                          : Inferred::of(function.unit.literal(literal)));
  }
  return parameter.type.is_declared() && !value.is(kReferenceTag) ? checked_against(value, parameter.type)
                                                                  : value;
}

bool opens_closure(const Node& op) {
  return op.target ||
         (op.is_op(Opcode::OpenCallable) && op.trusts_outputs && op.inputs[kC]->type.is(kObjectTag));
}

Inferred infer_window(const Node& op, Register index) {
  bool is_callee = index == op.operand_register(kB) + kCalleeRegister;
  if (op.is_op(Opcode::OpenMethod) && !op.target && op.trusts_outputs)
    return Inferred::of(is_callee ? bit(Type::Function) : kObjectTag);
  if (is_callee)
    return Inferred::of(opens_closure(op) ? kObjectTag
                                          : bit(Type::Function) | kObjectTag | bit(Type::Cell) | kNullTag);
  if (op.is_op(Opcode::OpenNew)) return Inferred::of(kObjectTag);
  return Inferred::of(op.target ? tags_at_entry(*op.target, {}, kReceiverRegister)
                                : kNullTag | kObjectTag | bit(Type::Class));
}

Inferred infer_written_container(const Node& op, const Inferred& old) {
  Inferred written = Inferred::of(old.tags & (kReferenceTag | kStringTag | kArrayTag | kObjectTag));
  bool only_unsets = op.is_op(Opcode::UnsetElement) ||
                     (op.is_op(Opcode::FetchElement) && access_of(op.step->mode) == Access::Unset);
  if (old.may_be(~written.tags)) written.tags |= only_unsets ? old.tags : kArrayTag;
  return written;
}

}  // namespace

Node* copied_input(const Node& op) {
  if (op.kind != NodeKind::Op) return nullptr;
  Node* source = op.inputs[op.sends_value ? kC : kB];
  switch (op.step->opcode) {
    case Opcode::ReadConstant:
    case Opcode::ReadClassConstant: return op.inputs[kD];
    case Opcode::Send: return op.sends_value && source->type.is(kValueTags) ? source : nullptr;
    case Opcode::Move: return source->type.is(kValueTags) ? source : nullptr;
    case Opcode::Cast:
      return CastType(op.step->mode) <= CastType::Array &&
                     source->type.is(infer_cast({}, CastType(op.step->mode)).tags)
                 ? source
                 : nullptr;
    // Operand c of its step holds the tags that pass.
    case Opcode::CheckReturn:
      return source && source->kind != NodeKind::Deref && source->type.is(op.step->operands[kC]) ? source
                                                                                                 : nullptr;
    default: return nullptr;
  }
}

std::optional<Operator> arithmetic_of(const Node& op) {
  if (op.kind != NodeKind::Op) return std::nullopt;
  Opcode opcode = op.step->opcode;
  if (is_binary_operator(opcode)) return operator_of(opcode);
  if (opcode != Opcode::Modify && opcode != Opcode::ModifyElement && opcode != Opcode::ModifyProperty)
    return std::nullopt;
  auto operation = Operator(op.step->mode);
  return !is_step(operation) ? operation : is_increment(operation) ? Operator::Add : Operator::Subtract;
}

Inferred as_read(const Node* operand) {
  if (!operand || operand->type.may_be(kReferenceTag | kIndirectTag)) return Inferred::of(kValueTags);
  const Inferred& type = operand->type;
  return type.may_be(kUndefinedTag) ? type.limited(~kUndefinedTag).joined(Inferred::of(kNullTag)) : type;
}

Function* direct_callee(const Graph& graph, const Node& call) {
  if (!call.target || call.step->mode & kConstruct || !graph.options.uses(Technique::DirectCalls))
    return nullptr;
  return is_regular_call(*call.step, *call.target) && !refusal_for(*call.target, true) ? call.target
                                                                                       : nullptr;
}

Signature signature_of(const Node& call, uint32_t parameter_count) {
  Signature signature;
  for (uint32_t i = 0; i < parameter_count; ++i) {
    Inferred type = kFirstArgument + i < call.inputs.size() ? call.inputs[kFirstArgument + i]->type
                                                            : Inferred::of(kUndefinedTag);
    if (type.has_one_tag()) signature.set(i, type.tag());
  }
  return signature;
}

Inferred infer_result(const Graph& graph, Node& op) {
  const Step& step = *op.step;
  if (const Node* source = copied_input(op)) return source->type;
  if (is_binary_operator(step.opcode))
    return infer_arithmetic(op, operator_of(step.opcode), as_read(op.inputs[kB]), as_read(op.inputs[kC]));
  if (info(step.opcode).roles[kA] == Role::Test) {
    Inferred outcome = infer_test(op);
    return outcome.payload && step.mode & kNegate ? Inferred::of(Value(!outcome.constant()->as_bool()))
                                                  : outcome;
  }
  switch (step.opcode) {
    case Opcode::Move:
      return MoveMode(step.mode) == MoveMode::Raw ? Inferred::of(kVariableTags) : as_read(op.inputs[kB]);
    case Opcode::Send:
      return op.sends_value ? as_read(op.inputs[kC]) : Inferred::of(kValueTags | kReferenceTag);
    case Opcode::Modify: {
      Inferred after = infer_modified(op);
      return is_postfix(Operator(step.mode)) ? as_read(op.inputs[kB]) : after;
    }
    case Opcode::Cast: return infer_cast(as_read(op.inputs[kB]), CastType(step.mode));
    case Opcode::Spaceship: return Inferred::of(IntRange{-1, 1});
    case Opcode::BitNot: return Inferred::of(kIntTag | (as_read(op.inputs[kB]).tags & kStringTag));
    case Opcode::Length: return infer_size(as_read(op.inputs[kB]), kStringTag);
    case Opcode::Count: return infer_size(as_read(op.inputs[kB]), kArrayTag);
    case Opcode::Join:
    case Opcode::ClassName: return Inferred::of(kStringTag);
    case Opcode::NewList:
    case Opcode::NewArray:
    case Opcode::LoadGlobals: return Inferred::of(kArrayTag);
    case Opcode::Clone:
    case Opcode::MakeClosure:
    case Opcode::MakeCallable: return Inferred::of(kObjectTag);
    case Opcode::FetchClass:
    case Opcode::AnonymousClass: return Inferred::of(bit(Type::Class));
    case Opcode::BeginSilence: return Inferred::of(bit(Type::Silence));
    case Opcode::MakeReference: return Inferred::of(kReferenceTag);
    case Opcode::IteratorValue: return Inferred::of(step.mode ? kReferenceTag : kValueTags);
    case Opcode::FetchVariable:
    case Opcode::FetchElement:
    case Opcode::FetchProperty:
    case Opcode::FetchStatic: return Inferred::of(kVariableTags | kIndirectTag);
    case Opcode::CheckReturn: {
      bool keeps_reference =
          op.inputs[kB] && step.kind(kB) == OperandKind::Temp && op.inputs[kB]->type.may_be(kReferenceTag);
      return checked_against(keeps_reference ? op.inputs[kB]->type : as_read(op.inputs[kB]),
                             op.activation->function.return_type);
    }
    case Opcode::Return:
      if (op.inputs[kC]) return op.inputs[kC]->type;
      return step.kind(kB) == OperandKind::Temp ? op.inputs[kB]->type : as_read(op.inputs[kB]);
    case Opcode::LoadThis: return Inferred::of(step.mode ? kObjectTag | kNullTag : kObjectTag);
    case Opcode::Call:
    case Opcode::CallPacked: return infer_call(graph, op);
    default: return Inferred::of(kValueTags);
  }
}

Inferred infer_output(Node& output) {
  Node& op = *output.inputs[0];
  const Node* old = output.inputs[1];
  if (info(op.step->opcode).effects & kOpensCall) return infer_window(op, output.home);
  bool is_first = output.home == op.operand_register(kB);
  switch (op.step->opcode) {
    case Opcode::IteratorStart:
      if (!is_first) return Inferred::of(kIntTag);
      return Inferred::of(op.step->mode == 0 && as_read(op.inputs[kC]).is(kArrayTag)
                              ? kArrayTag
                              : kArrayTag | bit(Type::Cell));
    case Opcode::IteratorNext: return Inferred::of(kIntTag);
    case Opcode::AddElement:
    case Opcode::SpreadElements: return Inferred::of(kArrayTag);
    default: break;
  }
  if (output.home >= op.activation->first_temporary()) {
    return Inferred::of(info(op.step->opcode).roles[kB] == Role::Window ? kArrayTag : kAllTags);
  }
  if (!op.trusts_outputs) return Inferred::of(kVariableTags);
  switch (op.step->opcode) {
    case Opcode::MakeReference:
    case Opcode::BindReference:
    case Opcode::BindGlobal:
    case Opcode::BindStatic: return Inferred::of(kReferenceTag);
    case Opcode::UnsetLocal: return Inferred::of(kUndefinedTag);
    case Opcode::LoadCapture: {
      const Function& function = op.activation->function;
      const CaptureInfo& capture = function.unit.tables[function.info.captures][op.step->operands[kC]];
      return Inferred::of(capture.flags & kByReference ? kReferenceTag : kValueTags | kUndefinedTag);
    }
    case Opcode::Receive: return infer_received(op, old->type);
    case Opcode::Send: return Inferred::of(op.target ? kReferenceTag : kVariableTags);
    case Opcode::Modify:
      return old->type.is(kReferenceTag) ? old->type
                                         : infer_modified(op).joined(old->type.limited(kReferenceTag));
    case Opcode::FetchElement:
    case Opcode::AssignElement:
    case Opcode::ModifyElement:
    case Opcode::UnsetElement: return infer_written_container(op, old->type);
    default: return Inferred::of(kVariableTags);
  }
}

}  // namespace phorc::specializer
