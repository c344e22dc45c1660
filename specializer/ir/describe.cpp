#include <fmt/core.h>

#include "specializer/ir/graph.h"
#include "specializer/tiering/clone.h"

namespace phorc::specializer {
namespace {

class Printer {
 public:
  explicit Printer(const Graph& graph) : graph_(graph), numbers_(graph.node_count()) {
    uint32_t next = 0;
    graph.for_each_node([&](const Node& node) { numbers_[node.id] = has_value(node) ? next++ : 0; });
  }

  std::string print() {
    const Function& function = graph_.function;
    out_ = display_name(function);
    out_ += graph_.entry ? describe(graph_.entry->signature, function)
                         : fmt::format(" from line {}", function.code()[graph_.start].line);
    out_ += fmt::format(" -> {}\n", graph_.return_type.describe());
    for (const Block* block : graph_.blocks) print(*block);
    return out_;
  }

 private:
  static bool has_value(const Node& node) {
    return node.home != 0 || node.kind == NodeKind::Deref || node.branches();
  }

  std::string name(const Node* node) const {
    return !node                              ? "_"
           : node->kind == NodeKind::Constant ? node->type.describe()
                                              : fmt::format("v{}", numbers_[node->id]);
  }

  static std::string home(const Node& node) {
    const Activation* owner = node.activation;
    while (node.home <= owner->base) owner = owner->caller;
    Register index = node.home - owner->base;
    if (index < kFirstLocal) return index == bytecode::kCalleeRegister ? "callee" : "receiver";
    return node.home < owner->first_temporary() ? fmt::format("${}", owner->function.local_name(index))
                                                : fmt::format("t{}", node.home);
  }

  static std::string title(const Node& node) {
    constexpr const char* kKinds[] = {"constant", "initial", "phi",    "pi",     "guard",
                                      "deref",    "",        "output", "choose", "exit"};
    if (node.is_op(Opcode::Call) && node.target) return "Call " + display_name(*node.target);
    if (node.is_op(Opcode::Return) && node.activation->caller)
      return "Return from " + display_name(node.activation->function);
    if (node.kind == NodeKind::Op) return bytecode::info(node.step->opcode).name;
    if (node.kind == NodeKind::Exit) return fmt::format("exit {}", kExitReasonNames[int(node.reason)]);
    return kKinds[int(node.kind)];
  }

  static std::string remarks(const Node& node) {
    bool is_op = node.kind == NodeKind::Op;
    bool is_int_arithmetic =
        is_op && node.is_inline && node.result.is(kIntTag) &&
        (bytecode::is_binary_operator(node.step->opcode) || node.step->opcode == Opcode::Modify);
    std::string text = is_op && !node.is_inline ? " [generic]" : "";
    if (is_int_arithmetic && node.may_overflow) text += " [checked]";
    if (node.callee)
      text += fmt::format(" [direct {}]", describe(node.callee->signature, node.callee->function));
    if (node.equivalent) text += " [as before]";
    if (node.probes_hash) text += " [probes]";
    if (node.is_bytewise) text += " [bytewise]";
    if (node.is_in_bounds) text += " [in bounds]";
    if (node.gives_away) text += " [moves]";
    if (node.allocation) text += " [not allocated]";
    if (node.shape) text += " [by table]";
    if (node.is_narrowed) text += " [narrowed]";
    return node.is_borrowed ? text + " [borrowed]" : text;
  }

  void print(const Node& node) {
    out_ += has_value(node) ? fmt::format("  {} = {}", name(&node), title(node)) : "  " + title(node);
    const char* separator = " ";
    for (size_t i = node.kind == NodeKind::Op || node.kind == NodeKind::Output ? 1 : 0;
         i < node.inputs.size(); ++i) {
      if (node.inputs[i] || node.kind == NodeKind::Phi)
        out_ += std::exchange(separator, ", ") + name(node.inputs[i]);
    }
    if (has_value(node)) out_ += " : " + node.type.describe();
    if (node.home != 0) out_ += " in " + home(node);
    out_ += remarks(node) + "\n";
  }

  void print(const Block& block) {
    out_ += fmt::format("b{}:{}\n", block.id, block.counting ? " [skips to its end]" : "");
    for (const Node* phi : block.phis) print(*phi);
    for (const Node* node : block.nodes) print(*node);
    if (block.successors.empty()) return;
    bool is_inverted = block.successors.size() == 2 && block.nodes.back()->branches() &&
                       block.nodes.back()->step->kind(kA) == OperandKind::IfFalse;
    out_ += block.successors.size() == 1 ? "  goto" : block.successors.size() == 2 ? "  branch" : "  switch";
    for (size_t i = 0; i < block.successors.size(); ++i)
      out_ += fmt::format(" b{}", block.successors[i ^ is_inverted]->id);
    out_ += "\n";
  }

  const Graph& graph_;
  std::vector<uint32_t> numbers_;
  std::string out_;
};

}  // namespace

std::string describe(const Graph& graph) {
  return Printer(graph).print();
}

}  // namespace phorc::specializer
