#include "compiler/member_flags.h"
#include "compiler/special_forms.h"
#include "parser/language_level.h"
#include "specializer/passes/transfer.h"
#include "specializer/tiering/clone.h"
#include "specializer/tiering/policy.h"

namespace phorc::specializer {
namespace {

using namespace bytecode;

bool is(const Node* node, Tags tags) {
  return node && node->type.is(tags);
}
bool is_unboxed(const Node* node, Tags tags) {
  return is(node, tags) && !node->is_boxed();
}
bool is_key(const Node* node) {
  return is(node, kIntTag) || is(node, kStringTag);
}

bool can_compute(const Node& op, Operator operation, const Node* left, const Node* right) {
  if (operation == Operator::Concat || operation == Operator::Power) return false;
  if (operation >= Operator::Modulo) return is(left, kIntTag) && (!right || is(right, kIntTag));
  if (!is_unboxed(left, kNumberTags) || (right && !is_unboxed(right, kNumberTags))) return false;
  if (is(left, kFloatTag) || is(right, kFloatTag) || op.is_narrowed) return true;
  return is(left, kIntTag) && (!right || is(right, kIntTag)) &&
         (operation != Operator::Divide || op.result.has_one_tag());
}

bool can_order(const Node* left, const Node* right) {
  auto is_exact = [](const Node* node) {
    return !node->type.may_be(kIntTag) || node->type.range.fits_float();
  };
  if (!is_unboxed(left, kNumberTags) || !is_unboxed(right, kNumberTags)) return false;
  return (!left->is_narrowed && !right->is_narrowed) || (is_exact(left) && is_exact(right));
}

bool can_test_identity(const Node* left, const Node* right) {
  if (!is(left, kValueTags) || !is(right, kValueTags)) return false;
  Tags shared = left->type.tags & right->type.tags;
  return shared == 0 || (std::has_single_bit(shared) && shared != kArrayTag);
}

// A container that is written in place: a variable, or what a Deref has found.
bool is_writable(const Node& op, Tags tag) {
  const Node* container = op.inputs[kB];
  if (op.step->kind(kB) == OperandKind::Local) return container->type.may_be(tag);
  return op.step->kind(kB) == OperandKind::Temp && container->kind == NodeKind::Deref && is(container, tag);
}

bool can_modify_with(const Node& op, const Node* operand) {
  Operator operation = *arithmetic_of(op);
  if (operation > Operator::Divide)
    return operation != Operator::Concat && operation != Operator::Power && is(operand, kIntTag);
  return is(operand, kFloatTag) || (operation != Operator::Divide && (!operand || is(operand, kIntTag)));
}

// Operand d. An array in a variable could be the very container that is written.
bool can_store(const Node& op, Tags tags) {
  const Node* value = op.inputs[kD];
  if (op.is_op(Opcode::AssignElement) && op.step->kind(kD) == OperandKind::Local) tags &= ~kArrayTag;
  return is(value, tags) && (op.home == 0 || !value->type.may_be_counted());
}

bool can_write_property(const Node& op) {
  return op.property.property && !op.property.property->has(kReadonly | kPure) && is_writable(op, kObjectTag);
}

// Inline code checks the value's tag, and a class type by the last class that passed it. It initializes a
// readonly property only where the code's own class declares it.
bool can_assign_property(const Node& op) {
  const Property* property = op.property.property;
  if (!property || property->has(kPure) ||
      (property->has(kReadonly) && property->owner != op.activation->function.scope))
    return false;
  return is_writable(op, kObjectTag) && can_store(op, kValueTags);
}

// An object that may or may not be of a declared class type, or a value whose tag passes.
bool may_pass_by_class(const Node* value, const TypeConstraint& type) {
  return type.names.count != 0 && value && value->kind != NodeKind::Deref &&
         is(value, kObjectTag | (type.bits & kMixedBits));
}

// Every argument is known to pass, and every default is known.
bool can_call_builtin(const Graph& graph, const Node& call) {
  const Function* callee = call.target;
  if (!callee || !callee->native || callee->has(bytecode::kDeprecated) || call.step->mode & kConstruct ||
      (callee->has(kNoDiscard) && call.step->mode & kDiscarded))
    return false;
  uint32_t count = call.inputs.size() - kFirstArgument;
  if (!graph.options.uses(Technique::DirectCalls) || count < callee->required_count) return false;
  for (uint32_t i = 0; i < std::max(count, callee->parameter_count); ++i) {
    const Parameter* parameter = callee->parameter_for(i);
    // The wrapper itself makes a reference that is left out, and only one without a type needs no check.
    if (parameter && parameter->has(kByReference)) {
      if (i >= count || parameter->type.is_declared() ||
          !is(call.inputs[kFirstArgument + i], kReferenceTag) ||
          uint32_t(call.step->operands[kD]) & callee->reference_mask)
        return false;
      continue;
    }
    if (!parameter || (i < count ? !is(call.inputs[kFirstArgument + i], parameter->passing_types & kValueTags)
                                 : parameter->known_default.is_undefined()))
      return false;
  }
  return true;
}

bool can_call_by_table(const Graph& graph, const Node& call) {
  if (call.target || call.step->mode & kConstruct || !graph.options.uses(Technique::EntryTables))
    return false;
  bool is_method = is(call.inputs[kB], bit(Type::Function)) && is(call.inputs[kC], kObjectTag);
  return (is_method || is(call.inputs[kB], kObjectTag)) &&
         call.inputs.size() - kFirstArgument <= TagList::kSize;
}

void choose_callee(const Graph& graph, Node& call) {
  if (call.intrinsic || call.is_folded || is_bare_construction(call) || (call.target && call.target->native))
    return;
  auto count = uint32_t(call.inputs.size() - kFirstArgument);
  if (!call.target) {
    call.shape = &shape_of(is(call.inputs[kB], kObjectTag), count, signature_of(call, count).arguments);
    return;
  }
  Signature signature = signature_of(call, call.target->parameter_count);
  for (uint32_t i = 0;
       i < count && !signature.constant_index && graph.options.uses(Technique::ConstantClones); ++i) {
    const Inferred& argument = call.inputs[kFirstArgument + i]->type;
    if (!argument.is_constant() || !argument.is(kBoolTag | kIntTag | kStringTag) || i >= TagList::kSize ||
        !usage_of(*call.target)[i].decides_branch)
      continue;
    signature.constant_index = i;
    signature.constant_bits = argument.constant()->bits();
  }
  call.callee = &entry_for_call(*call.target, signature);
}

// Whether inline code leaves the clone wherever it gives up. It rather falls back where giving up is
// ordinary.
bool can_close(const Node& op) {
  if (op.is_op(Opcode::Return) || op.is_op(Opcode::Loop)) return true;
  if (!op.speculates || (op.inputs[kA] && op.inputs[kA]->type.may_be(kReferenceTag))) return false;
  switch (op.step->opcode) {
    case Opcode::FetchElement:
    case Opcode::AssignElement:
    case Opcode::ModifyElement: {
      const Inferred& container = op.inputs[kB]->type;
      bool adds_to_hash = container.is_array_of(layout_bit(Layout::Hash)) &&
                          (!op.is_op(Opcode::AssignElement) || !op.inputs[kC]);
      return std::has_single_bit(infer_written_container(op, container).layouts) && !adds_to_hash;
    }
    case Opcode::IteratorNext: return is(op.inputs[kB], kArrayTag);
    case Opcode::OpenMethod:
    case Opcode::OpenCallable: return op.target != nullptr;
    case Opcode::Receive:
    case Opcode::CheckReturn: return op.is_copy || op.named_class || is_settled_receive(op);
    case Opcode::AssignProperty: return op.named_class || op.property.property->type.names.count == 0;
    case Opcode::Call:
      return !op.shape && !(op.intrinsic && op.intrinsic->argument_count == 2 && op.result.is(kFloatTag));
    default: return true;
  }
}

// An assignment with a key that varies usually adds it.
bool probes_hash(const Node& op) {
  const Node* key = op.inputs[kC];
  if (op.step->opcode < Opcode::ReadElement || op.step->opcode > Opcode::ModifyElement || !key ||
      !op.inputs[kB]->type.may_be(kArrayTag) || !(op.layouts & layout_bit(Layout::Hash)))
    return false;
  return (is(key, kStringTag) && key->type.is_constant()) ||
         (op.layouts == layout_bit(Layout::Hash) && !op.is_op(Opcode::AssignElement));
}

bool is_bytewise(const Node& op) {
  return op.is_op(Opcode::Concat) || (op.is_op(Opcode::ReadElement) && is(op.inputs[kB], kStringTag)) ||
         (op.intrinsic && op.intrinsic->intrinsic == Intrinsic::Chr);
}

// What an assignment's inline code expects to overwrite.
Tags replaced_by(const Node& op) {
  bool stores_counted = op.inputs[kD]->type.may_be_counted();
  if (op.is_op(Opcode::AssignElement)) {
    if (!op.inputs[kC] || !(op.layouts & ~kNumberLists)) return 0;
    // Where numbers are stored, something counted is rare.
    return op.speculates && op.inputs[kD]->type.is(kUncountedTags) ? kValueTags & kUncountedTags : kValueTags;
  }
  const Property& property = *op.property.property;
  const Function& function = op.activation->function;
  Tags empty = property.type.is_declared() ? kUndefinedTag : 0;
  Tags held = property.has(kReadonly) ? 0 : allowed_by(property.type, nullptr).tags;
  if (!op.speculates) return held | empty;
  bool initializes = function.scope && function.scope->magic.construct == &function &&
                     op.operand_register(kB) == op.activation->base + kReceiverRegister;
  if (empty && (held == 0 || (initializes && !property.info->value.is_present()))) return empty;
  bool is_likely_uncounted =
      initializes || (!stores_counted && op.inputs[kD]->type.is(kBoolTag | kNumberTags));
  return is_likely_uncounted && held & kUncountedTags ? held & kUncountedTags : held;
}

bool can_inline(const Graph& graph, const Node& op) {
  const Node* b = op.inputs[kB];
  const Node* c = op.inputs[kC];
  const Node* d = op.inputs[kD];
  if (op.is_copy || op.is_folded) return true;
  if (op.is_op(Opcode::Concat))
    return is(b, kStringTag) && is(c, kStringTag) && op.inputs[kA] == b &&
           op.home == op.operand_register(kB) && op.step->kind(kB) == OperandKind::Local;
  if (is_binary_operator(op.step->opcode)) return can_compute(op, *arithmetic_of(op), b, c);
  switch (op.step->opcode) {
    case Opcode::Loop: return true;
    case Opcode::Free: return op.step->kind(kB) == OperandKind::Temp;
    case Opcode::Modify:
      return op.step->kind(kB) == OperandKind::Local && b->kind != NodeKind::Deref && !op.outputs.empty() &&
             can_compute(op, *arithmetic_of(op), b, c) && *arithmetic_of(op) != Operator::Divide;
    case Opcode::BitNot: return is(b, kIntTag);
    case Opcode::Cast: return CastType(op.step->mode) <= CastType::Float && is_unboxed(b, kNumberTags);
    case Opcode::Length: return is(b, kStringTag);
    case Opcode::Count: return is(b, kArrayTag);
    // From 8.5 on, testing NAN warns.
    case Opcode::IsTrue: return is_unboxed(b, since_85() ? kValueTags & ~kFloatTag : kValueTags);
    case Opcode::IsSet:
      return op.step->mode & kNotEmpty ? is_unboxed(b, kValueTags) : is(b, kValueTags | kUndefinedTag);
    case Opcode::HasType: return is(b, kValueTags);
    case Opcode::Equal:
    case Opcode::Less:
    case Opcode::LessOrEqual: return can_order(b, c);
    case Opcode::Identical: return can_test_identity(b, c);
    case Opcode::InstanceOf: return is(b, kValueTags) && op.named_class;
    case Opcode::TakesReference: return op.result.is_constant();
    case Opcode::ReadElement:
      return (is(b, kArrayTag) && is_key(c)) ||
             (is(b, kStringTag) && is(c, kIntTag) && !(op.step->mode & kDestructure));
    case Opcode::IsSetElement: return is(b, kArrayTag) && is_key(c) && !(op.step->mode & kNotEmpty);
    case Opcode::FetchElement: return is_writable(op, kArrayTag) && is_key(c);
    case Opcode::AssignElement:
      return is_writable(op, kArrayTag) && (!c || is_key(c)) && can_store(op, kValueTags);
    case Opcode::ModifyElement: return is_writable(op, kArrayTag) && is_key(c) && can_modify_with(op, d);
    case Opcode::IteratorNext:
    case Opcode::IteratorValue:
    case Opcode::IteratorKey:
      return is(b, kArrayTag) || (op.iterator_table && is(b, bit(Type::Cell)) &&
                                  !(op.is_op(Opcode::IteratorValue) && op.step->mode));
    case Opcode::ReadProperty: return op.property.property && is(b, kObjectTag);
    case Opcode::FetchProperty:
      return can_write_property(op) && purpose_of(op.step->mode) != Purpose::Reference;
    case Opcode::AssignProperty: return can_assign_property(op);
    case Opcode::ModifyProperty: return can_write_property(op) && can_modify_with(op, d);
    case Opcode::OpenMethod:
      return op.target || (op.step->kind(kD) == OperandKind::Const && op.trusts_outputs);
    case Opcode::OpenCallable: return op.outputs[0]->type.is(kObjectTag);
    case Opcode::OpenNew: return op.named_class != nullptr;
    case Opcode::Yield: return true;
    case Opcode::LoadCapture: return !b->type.may_be_counted();
    case Opcode::LoadThis: return op.activation->function.scope != nullptr;
    case Opcode::IteratorStart: return op.outputs[0]->type.is(kArrayTag);
    case Opcode::IteratorEnd: return true;
    case Opcode::CheckReturn: return may_pass_by_class(b, op.activation->function.return_type);
    case Opcode::Receive: {
      const Parameter& parameter = op.activation->function.parameters[op.step->operands[kC]];
      return is_settled_receive(op) || (!parameter.has(kVariadic) && may_pass_by_class(b, parameter.type));
    }
    case Opcode::Call:
      return op.intrinsic || is_bare_construction(op) || direct_callee(graph, op) ||
             can_call_builtin(graph, op) || can_call_by_table(graph, op);
    case Opcode::Return: return true;
    default: return false;
  }
}

// Inline code assigns to a variable that is known to be a reference, or known not to be one.
bool can_assign_result(const Node& op) {
  const Node* old = op.inputs[kA];
  return !old || !old->type.may_be(kReferenceTag) || op.is_op(Opcode::Return) ||
         (old->type.is(kReferenceTag) && !op.is_op(Opcode::Call) && !op.is_op(Opcode::Concat));
}

}  // namespace

bool is_settled_receive(const Node& op) {
  return op.is_op(Opcode::Receive) && op.outputs[0]->replacement &&
         (takes_as_it_is(op, op.inputs[kB]) || is(op.inputs[kB], kUndefinedTag));
}

void choose_lowering(Graph& graph) {
  graph.for_each_node([&](Node& node) {
    if (node.kind != NodeKind::Op) return;
    if (!infer_intrinsic(node) || node.is_folded) node.intrinsic = nullptr;
    node.is_copy = copied_input(node) != nullptr;
    node.is_inline = can_inline(graph, node) && can_assign_result(node);
    if (!node.is_inline) return;
    if (node.is_op(Opcode::Call)) choose_callee(graph, node);
    node.is_closed = can_close(node);
    Layouts possible = node.inputs[kB] ? node.inputs[kB]->type.layouts : kAllLayouts;
    node.layouts = node.layouts & possible ? node.layouts & possible : possible;
    node.probes_hash = probes_hash(node) && graph.options.uses(Technique::InlineHashes);
    node.is_bytewise = is_bytewise(node) && graph.options.uses(Technique::InlineStrings);
    if (node.is_op(Opcode::AssignElement) || node.is_op(Opcode::AssignProperty))
      node.replaced = replaced_by(node);
  });
}

}  // namespace phorc::specializer
