#include "specializer/passes/transfer.h"

#include "runtime/request/symbols.h"
#include "runtime/value/conversions.h"
#include "specializer/tiering/clone.h"

namespace phorc::specializer {
namespace {

using namespace bytecode;

Inferred one() {
  return Inferred::of(IntRange{1, 1});
}

// A value after it has passed a declared type, or been converted to it.
Inferred checked_against(const Inferred& value, const TypeConstraint& type, const Class* named) {
  if (value.implies(plainly_allowed_by(type, named))) return value;
  Inferred allowed = allowed_by(type, named);
  if (value.is(kObjectTag) && !type.allows(Type::String))
    return value.met(allowed).is_unreached() ? value : value.met(allowed);
  return allowed.joined(value.limited(kReferenceTag));
}

// What the clone that a call goes to has been found to return. A recursive call gets this clone's own.
std::optional<Tags> returned_by_clone(const Graph& graph, const Node& op) {
  Function* callee = op.is_op(Opcode::Call) && op.speculates && graph.options.uses(Technique::ReturnTypes)
                         ? direct_callee(graph, op)
                         : nullptr;
  if (!callee) return std::nullopt;
  Signature signature = signature_of(op, callee->parameter_count);
  if (callee == &graph.function && graph.entry && graph.entry->signature.arguments == signature.arguments) {
    bool is_useful = graph.return_type.has_one_tag() || graph.return_type.is_unreached();
    return is_useful ? std::optional(graph.return_type.tags) : std::nullopt;
  }
  const Entry* entry = find_requested_entry(*callee, signature);
  return entry && std::has_single_bit(entry->return_tags) ? std::optional(entry->return_tags) : std::nullopt;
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
  if (op.step->mode & kConstruct) return op.inputs[kC] ? op.inputs[kC]->type : Inferred::of(kObjectTag);
  if (std::optional<Inferred> result = infer_intrinsic(op)) return *result;
  const Function* known = op.target;
  bool is_declared = known && !known->has(kGenerator | kTentativeReturn);
  Inferred type = is_declared ? allowed_by(known->return_type, op.named_class) : Inferred::of(kValueTags);
  if (op.step->mode & kKeepReference && (!known || known->has(kByReference))) type.tags |= kReferenceTag;
  std::optional<Tags> returned = returned_by_clone(graph, op);
  return returned && (*returned == 0 || type.may_be(*returned)) ? type.limited(*returned) : type;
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
  return parameter.type.is_declared() && !value.is(kReferenceTag)
             ? checked_against(value, parameter.type, op.named_class)
             : value;
}

bool opens_closure(const Node& op) {
  return op.target ||
         (op.is_op(Opcode::OpenCallable) && op.trusts_outputs && op.inputs[kC]->type.is(kObjectTag));
}

Inferred infer_window(const Node& op, Register index) {
  bool is_callee = index == op.operand_register(kB) + kCalleeRegister;
  if (op.is_op(Opcode::OpenMethod) && (op.target || op.trusts_outputs)) {
    Inferred receiver = as_read(op.inputs[kC]).met(op.object);
    // A builtin object may pass an unknown method on to another.
    return is_callee                               ? Inferred::of(bit(Type::Function))
           : receiver.is_unreached() || !op.target ? op.object
                                                   : receiver;
  }
  if (is_callee)
    return Inferred::of(opens_closure(op) ? kObjectTag
                                          : bit(Type::Function) | kObjectTag | bit(Type::Cell) | kNullTag);
  if (op.is_op(Opcode::OpenNew)) return op.object.is_unreached() ? Inferred::of(kObjectTag) : op.object;
  return Inferred::of(op.target ? tags_at_entry(*op.target, {}, kReceiverRegister)
                                : kNullTag | kObjectTag | bit(Type::Class));
}

Inferred infer_captured(const Graph& graph, const Node& op) {
  const Function& function = op.activation->function;
  uint32_t index = op.step->operands[kC];
  if (function.unit.tables[function.info.captures][index].flags & kByReference)
    return Inferred::of(kReferenceTag);
  std::optional<Type> known =
      graph.entry && !op.activation->caller ? graph.entry->signature.captures.at(index) : std::nullopt;
  return Inferred::of(known ? bit(*known) : kValueTags | kUndefinedTag);
}

}  // namespace

bool is_known_to_pass(const Node* value, const Node& op, const TypeConstraint& type) {
  return value && value->type.implies(plainly_allowed_by(type, op.named_class));
}

bool takes_as_it_is(const Node& receive, const Node* argument) {
  const Parameter& parameter = receive.activation->function.parameters[receive.step->operands[kC]];
  // Operand d of its step holds the tags that pass.
  return argument->type.is(receive.step->operands[kD]) ||
         (!parameter.has(kVariadic) && is_known_to_pass(argument, receive, parameter.type));
}

bool is_bare_construction(const Node& op) {
  return op.is_op(Opcode::Call) && op.step->mode & kConstruct && op.inputs[kB]->type.is(kNullTag) &&
         op.inputs.size() == kFirstArgument;
}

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
    case Opcode::CheckReturn:
      return source && source->kind != NodeKind::Deref &&
                     is_known_to_pass(source, op, op.activation->function.return_type)
                 ? source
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
  if (!call.target || !graph.options.uses(Technique::DirectCalls)) return nullptr;
  return is_regular_call(*call.step, *call.target) && !refusal_for(*call.target, true) ? call.target
                                                                                       : nullptr;
}

Signature signature_of(const Node& call, uint32_t parameter_count) {
  Signature signature;
  for (uint32_t i = 0; i < parameter_count; ++i) {
    Inferred type = kFirstArgument + i < call.inputs.size() ? call.inputs[kFirstArgument + i]->type
                                                            : Inferred::of(kUndefinedTag);
    if (type.has_one_tag()) signature.arguments.set(i, type.tag());
  }
  if (call.target && !call.target->has(kClosure)) signature.receiver = call.inputs[kC]->type.exact_class();
  return signature;
}

Inferred infer_result(const Graph& graph, Node& op) {
  const Step& step = *op.step;
  if (const Node* source = copied_input(op)) return source->type;
  std::optional<Inferred> folded = evaluate_constant(graph, op);
  op.is_folded = folded.has_value();
  if (folded) return *folded;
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
    case Opcode::BitNot:
      return Inferred::of(kIntTag | (as_read(op.inputs[kB]).tags & (kStringTag | kObjectTag)));
    case Opcode::Length: return infer_size(as_read(op.inputs[kB]), kStringTag);
    case Opcode::Count: return infer_size(as_read(op.inputs[kB]), kArrayTag);
    case Opcode::Join:
    case Opcode::ClassName: return Inferred::of(kStringTag);
    case Opcode::NewList: return infer_new_list(op);
    case Opcode::ReadElement:
    case Opcode::IteratorKey: return infer_element(graph, op);
    case Opcode::ReadProperty:
      return op.property.property && op.speculates ? allowed_by(op.property.property->type, op.named_class)
                                                   : Inferred::of(kValueTags);
    case Opcode::NewArray:
    case Opcode::LoadGlobals: return Inferred::of(kArrayTag);
    case Opcode::Clone: return Inferred::of(kObjectTag);
    case Opcode::MakeClosure:
    case Opcode::MakeCallable: return Inferred::instance_of(*find_class("Closure"), true);
    case Opcode::FetchClass:
    case Opcode::AnonymousClass: return Inferred::of(bit(Type::Class));
    case Opcode::BeginSilence: return Inferred::of(bit(Type::Silence));
    case Opcode::MakeReference: return Inferred::of(kReferenceTag);
    case Opcode::IteratorValue: return step.mode ? Inferred::of(kReferenceTag) : infer_element(graph, op);
    case Opcode::FetchVariable:
    case Opcode::FetchElement:
    case Opcode::FetchProperty:
    case Opcode::FetchStatic: return Inferred::of(kVariableTags | kIndirectTag);
    case Opcode::CheckReturn: {
      bool keeps_reference =
          op.inputs[kB] && step.kind(kB) == OperandKind::Temp && op.inputs[kB]->type.may_be(kReferenceTag);
      return checked_against(keeps_reference ? op.inputs[kB]->type : as_read(op.inputs[kB]),
                             op.activation->function.return_type, op.named_class);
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

Inferred infer_output(const Graph& graph, Node& output) {
  Node& op = *output.inputs[0];
  const Node* old = output.inputs[1];
  if (info(op.step->opcode).effects & kOpensCall) return infer_window(op, output.home);
  bool is_first = output.home == op.operand_register(kB);
  switch (op.step->opcode) {
    case Opcode::IteratorStart:
      if (!is_first) return Inferred::of(kIntTag);
      if (Inferred source = as_read(op.inputs[kC]); op.step->mode == 0 && source.is(kArrayTag))
        return Inferred::array_of(source.layouts);
      return Inferred::of(kArrayTag | bit(Type::Cell));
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
    case Opcode::LoadCapture: return infer_captured(graph, op);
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
