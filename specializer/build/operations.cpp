#include "compiler/data_flow.h"
#include "runtime/call/foreign.h"
#include "runtime/object/hooks.h"
#include "specializer/build/builder.h"

namespace phorc::specializer {
namespace {

using namespace bytecode;

// The instructions whose inline code gains from knowing its operands' tags.
bool wants_guards(Opcode opcode) {
  if (opcode >= Opcode::Add && opcode <= Opcode::IsSet) return true;
  switch (opcode) {
    case Opcode::Move:
    case Opcode::Modify:
    case Opcode::ReadElement:
    case Opcode::IsSetElement:
    case Opcode::FetchElement:
    case Opcode::AssignElement:
    case Opcode::ModifyElement:
    case Opcode::IteratorStart:
    case Opcode::ReadProperty:
    case Opcode::FetchProperty:
    case Opcode::AssignProperty:
    case Opcode::ModifyProperty:
    case Opcode::OpenMethod:
    case Opcode::OpenCallable:
    case Opcode::Send:
    case Opcode::Receive:
    case Opcode::CheckReturn:
    case Opcode::InstanceOf:
    case Opcode::Yield:
    case Opcode::Return: return true;
    default: return false;
  }
}

bool is_on_property(Opcode opcode) {
  return opcode >= Opcode::ReadProperty && opcode <= Opcode::ModifyProperty;
}

bool is_on_element(Opcode opcode) {
  return (opcode >= Opcode::ReadElement && opcode <= Opcode::ModifyElement) ||
         opcode == Opcode::IteratorValue;
}

// What to guard a value for, given the tags seen; zero if nothing is worth it.
Tags guess(Tags seen) {
  if (std::has_single_bit(seen) || seen == kNumberTags || seen == (kObjectTag | kNullTag)) return seen;
  return seen != 0 && !(seen & ~kValueTags) ? kValueTags : 0;
}

}  // namespace

const SiteProfile& Builder::profile(uint32_t position) const {
  static constexpr SiteProfile kDistrusted{.failures =
                                               SiteProfile::kFailedCheck | SiteProfile::kFailedOutput};
  return graph_.options.uses(Technique::Speculation) ? function_.profile->sites[position] : kDistrusted;
}

Node* Builder::add(Node* node) {
  node->block = block_;
  node->activation = &activation_;
  node->foreseen = Inferred::of(node->kind == NodeKind::Phi ? 0 : kAllTags);
  (node->kind == NodeKind::Phi ? block_->phis : block_->nodes).push_back(node);
  return node;
}

Node* Builder::add_at(uint32_t position, NodeKind kind, Register home, std::vector<Node*> inputs) {
  Node* node = add(graph_.make_node(kind, home, std::move(inputs)));
  node->position = position;
  node->step = function_.steps + position;
  node->state = state_at(position);
  return node;
}

bool Builder::is_weak(Register index, uint32_t position) const {
  if (index < activation_.base) return caller_->is_weak(index, activation_.call_position);
  return index < activation_.first_temporary() && !liveness_.is_live(position, index - activation_.base);
}

FrameState Builder::state_at(uint32_t position) const {
  FrameState state;
  for (Register index = 0; index < registers_.size(); ++index) {
    if (registers_[index]) state.push_back({index, registers_[index], is_weak(index, position)});
  }
  return state;
}

void Builder::guard(uint32_t position, Register index, const Inferred& type) {
  Node* value = at(index);
  if (type.is_unreached() || value->type.implies(type)) return;
  at(index) = add_at(position, NodeKind::Guard, activation_.base + index, {value});
  at(index)->expected = type;
  Inferred both = value->foreseen.met(type);
  at(index)->foreseen = both.is_unreached() ? value->foreseen : both;
}

bool Builder::is_this(uint32_t position, int operand) const {
  return code_[position].kind(operand) == OperandKind::Local &&
         code_[position].operands[operand] == kReceiverRegister && !function_.has(kClosure | kTopLevel);
}

// The class that the object of a property access or a method call is taken to have. No tags if none.
Inferred Builder::guess_object(uint32_t position, int operand) {
  const SiteProfile& seen = profile(position);
  if (seen.failures & SiteProfile::kFailedCheck || !is_register(code_[position].kind(operand))) return {};
  Inferred foreseen = at(code_[position].operands[operand])->foreseen.limited(kObjectTag);
  if (foreseen.is_exact) return foreseen;
  if (const void* cls = seen.only_subject())
    return Inferred::instance_of(*static_cast<const Class*>(cls), true);
  return foreseen.cls ? foreseen : Inferred();
}

// Adds the class or the layout that the instruction gains from knowing.
Inferred Builder::guess_operand(uint32_t position, int operand, Tags tags) {
  Opcode opcode = code_[position].opcode;
  Layouts layouts = profile(position).layouts;
  if (tags == kArrayTag && operand == kB && is_on_element(opcode) && std::has_single_bit(layouts) &&
      graph_.options.uses(Technique::ElementTypes))
    return Inferred::array_of(layouts);
  bool needs_class = opcode == Opcode::OpenMethod
                         ? operand == kC && !settled_method(position)
                         : operand == kB && is_on_property(opcode) && !is_this(position, kB);
  Inferred object = tags == kObjectTag && needs_class && graph_.options.uses(Technique::ClassTypes)
                        ? guess_object(position, operand)
                        : Inferred();
  return object.is_exact ? object : Inferred::of(tags);
}

void Builder::guard_operands(uint32_t position) {
  const Instruction& instruction = code_[position];
  const SiteProfile& seen = profile(position);
  for (int operand : {kB, kC, kD}) {
    bool is_iterated =
        operand == kB &&
        (instruction.opcode == Opcode::IteratorValue || instruction.opcode == Opcode::IteratorNext) &&
        std::has_single_bit(seen.operands[kB]);
    if ((is_register(instruction.kind(operand)) && wants_guards(instruction.opcode)) || is_iterated)
      guard(position, instruction.operands[operand],
            guess_operand(position, operand, guess(seen.operands[operand])));
  }
  // Assigning to a reference is another operation altogether.
  if (Tags old = seen.operands[kA]; old == kReferenceTag || (old != 0 && !(old & kReferenceTag))) {
    guard(position, instruction.operands[kA],
          Inferred::of(old == kReferenceTag ? old : kAllTags & ~kReferenceTag));
  }
}

Node* Builder::read_operand(uint32_t position, int operand) {
  const Instruction& instruction = code_[position];
  uint32_t number = instruction.operands[operand];
  if (instruction.kind(operand) == OperandKind::Const) return constant(function_.unit.literal(number));
  if (!is_register(instruction.kind(operand))) return nullptr;
  const SiteProfile& seen = profile(position);
  bool is_pointer =
      (seen.operands[operand] == kReferenceTag && instruction.kind(operand) == OperandKind::Local) ||
      seen.operands[operand] == kIndirectTag;
  Tags target = seen.targets[operand];
  bool reads_target = wants_guards(instruction.opcode) && instruction.opcode != Opcode::Receive &&
                      !passes_by_reference(position);
  if (!is_pointer || !std::has_single_bit(target) || !(target & kValueTags) || !reads_target)
    return at(number);
  Node* deref = add_at(position, NodeKind::Deref, 0, {at(number)});
  deref->expected = deref->foreseen = guess_operand(position, operand, target);
  return deref;
}

std::vector<Node*> Builder::read_operands(uint32_t position) {
  const Instruction& instruction = code_[position];
  std::vector<Node*> inputs{instruction.kind(kA) == OperandKind::Local ? at(instruction.operands[kA])
                                                                       : nullptr};
  for (int operand : {kB, kC, kD}) inputs.push_back(read_operand(position, operand));
  Register first = instruction.operands[kB];
  if (instruction.role(kB) == Role::Iterator && instruction.opcode != Opcode::IteratorStart) {
    inputs[kB] = at(first);
    inputs[kC] = at(first + 1);
  }
  if (instruction.opcode == Opcode::LoadCapture) inputs[kC] = at(kCalleeRegister);
  if (instruction.opcode == Opcode::Call) {
    inputs[kB] = at(first + kCalleeRegister);
    inputs[kC] = at(first + kReceiverRegister);
  }
  if (instruction.opcode == Opcode::LoadThis) inputs[kB] = at(kReceiverRegister);
  if (instruction.opcode == Opcode::NewList || instruction.opcode == Opcode::MakeClosure) {
    inputs[kB] = nullptr;
    if (instruction.opcode == Opcode::MakeClosure) inputs[kC] = at(kReceiverRegister);
    for (uint32_t i = 0; i < instruction.operands[kC]; ++i) inputs.push_back(at(first + i));
  }
  for (uint32_t i = 0; instruction.opcode == Opcode::Call && i < instruction.operands[kC]; ++i) {
    inputs.push_back(at(first + kFirstLocal + i));
  }
  return inputs;
}

void Builder::add_output(Node& op, Register index) {
  at(index) = op.outputs.emplace_back(
      add(graph_.make_node(NodeKind::Output, activation_.base + index, {&op, at(index)})));
}

void Builder::add_outputs(Node& op) {
  const Instruction& instruction = code_[op.position];
  for (int operand : {kB, kC}) {
    bool is_kept =
        instruction.kind(operand) == OperandKind::Local || instruction.kind(operand) == OperandKind::Kept;
    bool is_read_only = op.sends_value || instruction.operands[operand] == kReceiverRegister;
    if (instruction.role(operand) == Role::Place && is_kept && !is_read_only)
      add_output(op, instruction.operands[operand]);
  }
  Register first = instruction.operands[kB];
  switch (instruction.opcode) {
    case Opcode::IteratorStart: add_output(op, first); [[fallthrough]];
    case Opcode::IteratorNext: return add_output(op, first + 1);
    case Opcode::PackArgument:
    case Opcode::UnpackArguments: return add_output(op, first + kFirstLocal);
    default:
      if (instruction.has(kOpensCall)) open_call(op);
  }
}

void Builder::find_property(Node& op) {
  const Instruction& instruction = code_[op.position];
  if (instruction.kind(kC) != OperandKind::Const || !graph_.options.uses(Technique::InlineProperties)) return;
  const Class* scope = function_.scope;
  const String& name = function_.unit.string(instruction.operands[kC]);
  // Hooks and a refusal are the interpreter's to run.
  auto is_plain = [&](const Property& property) {
    bool is_backing = is_this(op.position, kB) && is_hook_of(function_, name) && !property.has(kVirtual);
    return (!property.has(kHooked) || is_backing) &&
           (op.is_op(Opcode::ReadProperty) || may_set(property, scope));
  };
  auto has_hooked_subject = [&](const void* subject) {
    const Property* property =
        subject ? find_visible_property(*static_cast<const Class*>(subject), name, scope) : nullptr;
    return property && property->has(kHooked) && !is_plain(*property);
  };
  if (std::ranges::any_of(profile(op.position).subjects, has_hooked_subject)) return;
  // A method's own class settles where a property of $this lies, in every subclass too.
  if (const Property* own =
          is_this(op.position, kB) && scope ? find_visible_property(*scope, name, scope) : nullptr) {
    if (!is_plain(*own)) return;
    op.property = cache_entry_for(*own, nullptr);
    op.object = Inferred::of(kObjectTag);
    return;
  }
  op.object = guess_object(op.position, kB);
  const PropertyCache& cached = op.step->cache().property;
  if (op.object.is_unreached() && cached.cls && !profile(op.position).is_polymorphic())
    op.object = Inferred::instance_of(*cached.cls, true);
  if (op.object.is_exact && op.object.cls == cached.cls) {
    op.property = cached;
  } else if (op.object.cls && op.object.cls->native_size == 0) {
    const Property* property = find_visible_property(*op.object.cls, name, scope);
    // In a subclass, the name could mean a private property of this code's class.
    bool is_settled = property && (op.object.is_exact || property->owner == scope ||
                                   (property->has(kPublic) && !(scope && scope->properties.find(name))));
    if (is_settled && is_plain(*property)) op.property = cache_entry_for(*property, nullptr);
  }
}

// The type that an Op checks a value against, or that its result has.
const TypeConstraint* Builder::declared_type(const Node& op) const {
  if (op.is_op(Opcode::Receive)) return &function_.parameters[op.step->operands[kC]].type;
  if (op.is_op(Opcode::CheckReturn)) return &function_.return_type;
  if (op.is_op(Opcode::Call) && op.target && !op.target->has(kGenerator | kTentativeReturn))
    return &op.target->return_type;
  return op.property.property ? &op.property.property->type : nullptr;
}

void Builder::find_symbols(Node& op) {
  Opcode opcode = op.step->opcode;
  if (code_[op.position].role(kB) == Role::Window && !code_[op.position].has(kOpensCall))
    op.target = target_of(op.position);
  if (opcode == Opcode::Call && op.target && graph_.options.uses(Technique::Intrinsics))
    op.intrinsic = find_intrinsic(*op.target);
  if (const ForeignFunction* foreign =
          opcode == Opcode::Call && op.target ? as_foreign(*op.target) : nullptr) {
    // Input d becomes the signature that the C function has had last.
    if (foreign->signature.bits != 0) op.inputs[kD] = constant(Int(foreign->signature.bits));
  }
  if (opcode == Opcode::MakeClosure)
    op.target = &function_.unit.function(op.step->operands[kD]).in_scope(function_.scope);
  if (is_on_property(opcode)) find_property(op);
  if ((opcode == Opcode::IteratorNext || opcode == Opcode::IteratorValue) &&
      graph_.options.uses(Technique::Generators))
    op.iterator_table = profile(op.position).only_subject();
  if (opcode == Opcode::InstanceOf && graph_.options.uses(Technique::ClassTypes))
    op.named_class = known_class(graph_, function_, *op.step, kC);
  if (const TypeConstraint* type = declared_type(op)) op.named_class = known_class(graph_, *type);
  if ((opcode == Opcode::ReadConstant || opcode == Opcode::ReadClassConstant) &&
      graph_.options.uses(Technique::Constants)) {
    // It becomes a copy of the constant in input d.
    if (std::optional<Inferred> value = known_constant(graph_, function_, *op.step))
      op.inputs[kD] = graph_.make_constant(*value);
  }
}

void Builder::foresee(Node& op) {
  Opcode opcode = op.step->opcode;
  const Node* source = op.sends_value || (opcode == Opcode::Call && op.step->mode & kConstruct)
                           ? op.inputs[kC]
                       : opcode == Opcode::Move || opcode == Opcode::Return ||
                               opcode == Opcode::CheckReturn || opcode == Opcode::Receive
                           ? op.inputs[kB]
                           : nullptr;
  Inferred type = source && source->foreseen.is(kValueTags) ? source->foreseen
                  : op.expected.is_unreached()              ? Inferred::of(kValueTags)
                                                            : op.expected;
  if (info(opcode).roles[kA] == Role::Test) type = Inferred::of(kBoolTag);
  if (const TypeConstraint* declared = declared_type(op); declared && !(opcode == Opcode::Call && source)) {
    Inferred allowed = allowed_by(*declared, op.named_class);
    type = type.met(allowed).is_unreached() ? allowed : type.met(allowed);
  }
  (opcode == Opcode::Receive ? op.outputs[0] : &op)->foreseen = type;
}

Node& Builder::translate_operation(uint32_t position) {
  const Instruction& instruction = code_[position];
  const SiteProfile& seen = profile(position);
  guard_operands(position);
  std::vector<Node*> inputs = read_operands(position);
  Register home = is_register(instruction.kind(kA)) ? activation_.base + instruction.operands[kA] : 0;
  Node& op = *add_at(position, NodeKind::Op, home, std::move(inputs));
  op.operation = select_operation(function_, *op.step);
  op.speculates = !(seen.failures & SiteProfile::kFailedCheck);
  op.trusts_outputs = !(seen.failures & SiteProfile::kFailedOutput);
  op.expected = Inferred::of(guess(seen.result));
  op.layouts = seen.layouts;
  op.sends_value = instruction.opcode == Opcode::Send && !passes_by_reference(position);
  find_symbols(op);
  for (Register consumed : consumed_temporaries(instruction)) at(consumed) = nullptr;
  add_outputs(op);
  foresee(op);
  if (home != 0) registers_[home] = &op;
  return op;
}

}  // namespace phorc::specializer
