#include "runtime/interpreter/profile.h"

#include "compiler/data_flow.h"
#include "runtime/call/generator.h"
#include "runtime/interpreter/site.h"

namespace phorc {
namespace {

using namespace bytecode;

constexpr uint8_t kSamples = 40;

bool is_register(OperandKind kind) {
  return kind == OperandKind::Local || kind == OperandKind::Temp || kind == OperandKind::Kept;
}

void record_operand(SiteProfile& profile, int operand, const Value& held) {
  profile.operands[operand] |= bit(held.type());
  const Value& value = held.is_indirect() ? *held.pointer<Value>() : held.deref();
  profile.targets[operand] |= bit(value.type());
  if (operand == kB && value.is_array()) profile.layouts |= 1 << int(value.as_array().data()->layout);
}

const Function* closure_code(const Value& value) {
  if (!value.is_object() || !value.as_object()->cls->is_closure) return nullptr;
  const Function& function = closure_function(*value.as_object().get());
  return function.has(kClosure) ? &function : nullptr;
}

// Its table of virtual functions, by which compiled code knows a GeneratorIterator. Null for any other cell.
const void* generator_iterator_table(const Value& cell) {
  const auto* iterator = dynamic_cast<const GeneratorIterator*>(&as_cell<ObjectIterator>(cell));
  return iterator ? *reinterpret_cast<const void* const*>(iterator) : nullptr;
}

void record(Site site, SiteProfile& profile) {
  const Step& step = *site.step;
  if (site.kind(kA) == OperandKind::Local) record_operand(profile, kA, site.reg(kA));
  for (int operand : {kB, kC, kD}) {
    bool is_iterator =
        info(step.opcode).roles[operand] == Role::Iterator && step.opcode != Opcode::IteratorStart;
    if (is_register(site.kind(operand)) || is_iterator) record_operand(profile, operand, site.reg(operand));
  }
  int object = step.opcode == Opcode::OpenMethod ? kC : kB;
  if (step.opcode == Opcode::OpenCallable) {
    profile.add_subject(closure_code(site.peek(kC)));
  } else if (info(step.opcode).roles[kB] == Role::Iterator && step.opcode != Opcode::IteratorStart) {
    if (site.reg(kB).type() == Type::Cell) profile.add_subject(generator_iterator_table(site.reg(kB)));
  } else if (is_register(site.kind(object)) && site.peek(object).is_object()) {
    profile.add_subject(site.peek(object).as_object()->cls);
  }
  if (profile.follows_result && site.frame->step == &step - 1) {
    Site previous{site.frame, &step - 1};
    const Value& result = previous.reg(kA);
    (&profile)[-1].result |= bit((previous.kind(kA) == OperandKind::Local ? result.deref() : result).type());
  }
  profile.has_run = true;
}

PHORC_HANDLER Returned sample(Frame* frame, const void* pointer) {
  const auto* step = static_cast<const Step*>(pointer);
  Function& function = frame->function();
  SiteProfile& profile = function.profile->sites[step - function.steps];
  record({frame, step}, profile);
  frame->step = step;
  if (--profile.samples_left == 0)
    function.steps[step - function.steps].handler = select_handler(function, *step, true);
  [[clang::musttail]] return profile.handler(frame, step);
}

Profile* make_profile(Function& function) {
  std::span<const Instruction> code = function.code();
  auto* profile = new Profile{std::vector<SiteProfile>(code.size())};
  for (uint32_t i = 0; i < code.size(); ++i) {
    profile->sites[i].handler = select_handler(function, function.steps[i], false);
    if (i == 0) continue;
    std::span<const Register> owned = function.owned_temporaries().before(i);
    OperandKind kind = code[i - 1].kind(kA);
    profile->sites[i].follows_result =
        kind == OperandKind::Local ||
        (kind == OperandKind::Temp &&
         std::binary_search(owned.begin(), owned.end(), code[i - 1].operands[kA]));
  }
  return profile;
}

}  // namespace

void SiteProfile::add_subject(const void* subject) {
  auto* place = std::ranges::find_if(subjects, [&](const void* seen) { return !seen || seen == subject; });
  if (subject && place != subjects.end()) {
    *place = subject;
  } else {
    has_more_subjects = true;
  }
}

void start_sampling(Function& function) {
  if (!function.profile) function.profile = make_profile(function);
  for (size_t i = 0; SiteProfile& site : function.profile->sites) {
    site.samples_left = kSamples;
    function.steps[i++].handler = sample;
  }
}

}  // namespace phorc
