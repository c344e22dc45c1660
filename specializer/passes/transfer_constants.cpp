#include "runtime/error/handlers.h"
#include "runtime/interpreter/vm.h"
#include "runtime/request/settings.h"
#include "specializer/passes/transfer.h"

namespace phorc::specializer {
namespace {

using namespace bytecode;

// The call may lie on a path that never runs, so its time and memory must be small.
constexpr size_t kLongestString = 256;
constexpr Int kLargestCount = 4096;
constexpr size_t kMaxArguments = 8;

std::optional<Inferred> as_constant(const Value& value) {
  if (value.is_string() && value.as_string().size() <= kLongestString)
    return Inferred::of(Value(String::intern(value.as_string())));
  return value.is_counted() || value.is_undefined() ? std::nullopt : std::optional(Inferred::of(value));
}

bool is_modest(const Inferred& argument) {
  if (argument.is(kIntTag)) return argument.range.is_within(-kLargestCount, kLargestCount);
  return argument.is(kStringTag) ? argument.constant()->as_string().size() <= kLongestString
                                 : !argument.is(kArrayTag);
}

std::optional<Inferred> call_builtin(const Function& builtin, std::span<Node* const> arguments) {
  if (builtin.scope || builtin.has(kVariadic) || builtin.parameter_count > kMaxArguments || has_exception() ||
      arguments.size() < builtin.required_count || arguments.size() > builtin.parameter_count)
    return std::nullopt;
  // The script's own frames may not all be known at this point, so the builtin gets a root frame.
  alignas(Frame) static char memory[(kFirstLocal + kMaxArguments + 1) * sizeof(Value)];
  Frame& frame = *new (memory) Frame{nullptr, 0, uint32_t(arguments.size()), {Type::Function, &builtin}, {}};
  for (uint32_t i = 0; i < builtin.parameter_count; ++i) {
    const Parameter& parameter = builtin.parameters[i];
    Inferred argument = i < arguments.size() ? arguments[i]->type : Inferred::of(parameter.known_default);
    if (i < arguments.size() ? !argument.is(parameter.passing_types & kValueTags) || !is_modest(argument)
                             : parameter.known_default.is_undefined())
      return std::nullopt;
    frame.locals()[i].initialize(*argument.constant());
  }
  Frame* running = std::exchange(vm.frame, &frame);
  // A diagnostic is only noted, and keeps the call from being folded.
  ErrorHandlers handlers = std::exchange(*error_handlers, {});
  int reported = std::exchange(settings.error_reporting, 0);
  Value result = builtin.native(frame).take();
  settings.error_reporting = reported;
  bool has_complained = std::exchange(*error_handlers, std::move(handlers)).last_error.has_value();
  take_exception();
  vm.frame = running;
  return has_complained ? std::nullopt : as_constant(result);
}

std::optional<Inferred> read_constant(const Value& container, const Value& key) {
  if (!container.is_array() || (!key.is_int() && !key.is_string())) return std::nullopt;
  Borrowed element =
      key.is_int() ? container.as_array().find(key.as_int()) : container.as_array().find(key.as_string());
  return element ? std::optional(Inferred::of(*element)) : std::nullopt;
}

}  // namespace

std::optional<Inferred> evaluate_constant(const Graph& graph, const Node& op) {
  auto is_constant = [](const Node* node) { return node && node->type.is_constant(); };
  if (op.is_op(Opcode::Call)) {
    auto arguments = std::span(op.inputs).subspan(kFirstArgument);
    bool folds = op.target && op.target->native && op.target->has(kPure) &&
                 graph.options.uses(Technique::PureBuiltins);
    return folds && std::ranges::all_of(arguments, is_constant) ? call_builtin(*op.target, arguments)
                                                                : std::nullopt;
  }
  if (!is_constant(op.inputs[kB]) || !is_constant(op.inputs[kC]) || !graph.options.uses(Technique::Constants))
    return std::nullopt;
  Borrowed left = op.inputs[kB]->type.constant();
  Borrowed right = op.inputs[kC]->type.constant();
  if (op.is_op(Opcode::ReadElement)) return read_constant(*left, *right);
  if (!op.is_op(Opcode::Concat) || !left->is_string() || !right->is_string()) return std::nullopt;
  return as_constant(String::concat(left->as_string(), right->as_string()));
}

}  // namespace phorc::specializer
