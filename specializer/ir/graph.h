#pragma once

#include <deque>
#include <vector>

#include "runtime/interpreter/site.h"
#include "specializer/ir/intrinsic.h"
#include "specializer/ir/options.h"
#include "specializer/ir/signature.h"

// The SSA form of one clone.
//
// A node is the content of one of the frame's registers, its home. A node with one tag is unboxed: it lives
// in a machine register, and reaches its home only when something is about to look there. A node with several
// tags always lives in its home, unless it is narrowed. As in the interpreter, each register owns its value.
namespace phorc::specializer {

struct Block;
struct CallShape;
struct Entry;

// Why compiled code hands a frame back to the interpreter.
#define PHORC_EXIT_REASONS(X)                                                              \
  X(Unreached, "unreached") /* Code that had not run when the clone was made. */           \
  X(OperandType, "operand_type")                                                           \
  X(ResultType, "result_type")                                                             \
  X(Overflow, "overflow")                                                                  \
  X(Hoisted, "hoisted_guard")                                                              \
  X(Check, "check")                /* A missing element, another class, a zero divisor. */ \
  X(VariableType, "variable_type") /* An operation changed a variable's type. */           \
  /* The rest are no fault of the clone's. */                                              \
  X(Exception, "exception")                                                                \
  X(Touched, "variables_touched") /* See variable_touches. */                              \
  X(Interrupt, "interrupt")                                                                \
  X(Stress, "stress")                                                                      \
  X(Handover, "handover") /* An instruction that ends or suspends the frame. */

enum class ExitReason : uint8_t {
#define X(name, text) name,
  PHORC_EXIT_REASONS(X)
#undef X
};
inline constexpr const char* kExitReasonNames[] = {
#define X(name, text) text,
    PHORC_EXIT_REASONS(X)
#undef X
};

enum class NodeKind : uint8_t {
  Constant,
  // What its home holds when the clone is entered.
  Initial,
  // One input for each predecessor.
  Phi,
  // Input 0, known to be of the `expected` type, or to stand in `relation` to input 1.
  Pi,
  // Input 0. Exits unless it is of the `expected` type.
  Guard,
  // What the reference or Indirect in input 0 leads to, for the next Op alone and without a home. Exits
  // unless that is of the `expected` type. Any other input is passed on.
  Deref,
  // An instruction, and its result. Inputs 0 to 3 are its operands, null where it has none: for a, the
  // variable's old value; for an iterator, its two registers as b and c; for a Call, the callee and the
  // receiver, with the arguments after d, where the values of a NewList or a MakeClosure are too. The result
  // is guessed to be of the `expected` type. An inlined Return has the result of its Call.
  Op,
  // Another register that the Op in input 0 writes. Input 1 is its old value, if any.
  Output,
  // Ends a block by going to the successor for the class of the object in input 0: see `choices`.
  Choose,
  // Ends a block by leaving for the interpreter.
  Exit,
};

enum class Relation : uint8_t { None, Less, LessOrEqual, Greater, GreaterOrEqual, Equal };

struct Node;

// A frame within a clone: its own, or that of an inlined call. Registers are numbered across them all.
struct Activation {
  Function& function;
  Register base = 0;
  const Activation* caller = nullptr;
  uint32_t call_position = 0;

  Register first_temporary() const { return base + kFirstLocal + function.local_count; }
  const Step& call() const { return caller->function.steps[call_position]; }
};

// Among a Call's inputs.
inline constexpr int kFirstArgument = 4;

// A register's value at some point. A weak one will not be read again, only released; after dead code
// elimination it is null if that takes nothing.
struct Slot {
  Register index;
  Node* value;
  bool is_weak;
};
using FrameState = std::vector<Slot>;

struct Node {
  uint32_t id;
  NodeKind kind;
  Register home = 0;  // Zero if it has none.
  Inferred type;
  std::vector<Node*> inputs;
  Block* block = nullptr;
  const Activation* activation = nullptr;
  Function* target = nullptr;  // Of a window's callee, and of an Op on a window: the one function it can be.
  Inferred expected;           // Without tags for no guess.
  Inferred foreseen;           // What the builder expects inference to find. Nothing relies on it unchecked.
  Relation relation = Relation::None;

  // For nodes that can exit: the instruction at which the interpreter would go on, and all registers before
  // it.
  uint32_t position = 0;
  const Step* step = nullptr;
  FrameState state;
  ExitReason reason = ExitReason::Unreached;

  // Of an Op. If a is a variable that may be a reference, `type` is the variable's and not the result's.
  Inferred result;
  std::vector<Node*> outputs;
  Operation operation = nullptr;  // Runs it as the interpreter does.
  bool speculates = false;        // A failed check exits, rather than falling back on `operation`.
  bool trusts_outputs = false;    // Variables are guessed to keep the usual types.
  bool may_overflow = true;       // Or divide by zero, or shift too far.
  bool sends_value = false;       // A Send that exits if its callee wants a reference.
  bool is_inline = false;
  bool is_copy = false;       // Its inline code only copies an operand.
  bool is_closed = false;     // Its inline code never falls back on `operation`.
  bool is_in_bounds = false;  // Its key is known to lie within its list or string.
  bool probes_hash = false;   // It looks its key up in a hash without a call.
  bool is_bytewise = false;   // It reads or appends a string's bytes without a call.
  bool is_folded = false;     // Its operands are constants, and its result was computed from them.
  bool gives_away = false;    // It stores its variable's own reference: see elide_counts.
  Layouts layouts = 0;        // Those that its inline code handles.
  Tags replaced = 0;          // Likewise, of the element or property that it overwrites.
  PropertyCache property{};
  Inferred object;  // The object for which `property` or `target` holds.
  const Class* named_class =
      nullptr;                     // Its class operand, or the one class in the type that it checks or gives.
  std::vector<Inferred> defaults;  // Of an OpenNew: the constants in the slots, if they all are.
  std::vector<const Class*> choices;     // Of a Choose. The last successor takes any other class.
  const void* iterator_table = nullptr;  // Of a foreach over a generator: see SiteProfile::subjects.
  Node* equivalent = nullptr;            // An earlier node that has its result.
  const IntrinsicInfo* intrinsic = nullptr;
  const CallShape* shape = nullptr;  // Of a Call that finds its clone in its callee's table.
  Entry* callee = nullptr;           // Of a Call that goes straight to a clone.

  // An int or a float, held as a double and a flag that says which.
  bool is_narrowed = false;
  // It owns no reference: what it was read from keeps it alive until it is consumed.
  bool is_borrowed = false;
  // It is an object or a list that is never allocated: the one that this Op would make.
  const Node* allocation = nullptr;
  Node* replacement = nullptr;  // See Graph::apply_replacements.

  bool is_op(Opcode opcode) const { return kind == NodeKind::Op && step->opcode == opcode; }

  bool is_boxed() const { return !type.has_one_tag() && !is_narrowed; }
  bool branches() const {
    return kind == NodeKind::Op &&
           (step->kind(kA) == OperandKind::IfTrue || step->kind(kA) == OperandKind::IfFalse);
  }
  // The register that an operand of an Op names.
  Register operand_register(int operand) const {
    return activation->base + step->operands[operand] / sizeof(Value);
  }
};

// A loop that only counts. It starts at its last iteration.
struct Counting {
  const Node* counter;  // A phi that goes up by one,
  const Node* bound;    // for as long as it is below this.
  std::vector<std::pair<const Node*, Int>> steps;
};

// With several successors, it ends in a Choose, a Switch or a test. A test's first successor is its target.
struct Block {
  uint32_t id;
  std::vector<Node*> phis;
  std::vector<Node*> nodes;
  std::vector<Block*> predecessors;
  std::vector<Block*> successors;
  FrameState state;       // At its start, if it has several predecessors or none.
  uint32_t position = 0;  // Likewise.
  bool is_reached = false;
  std::optional<Counting> counting;

  // In reverse postorder, whose numbers the ids are.
  bool is_loop_header() const;
  size_t index_of(const Block& predecessor) const;
};

// A name whose meaning the clone relies on. That holds for a request once it is true.
struct Assumption {
  enum Kind : uint8_t { Function, Class, PreparedClass, Constant, ClassConstant };

  Kind kind;
  String name;
  String fallback;      // The global name that is meant if nothing has the first.
  const void* meaning;  // The Function, the Class or the ClassConstant.
  Borrowed value;       // Of a constant.

  bool holds() const;
  // Whether the name has another meaning in this request, rather than none yet. If so, and it is a
  // constant's, later clones do not rely on it.
  bool learn_from_failure() const;
};

struct Graph {
  Function& function;
  // A clone is entered by a call, or else at a Loop or after a yield, with the frame as the interpreter has
  // it.
  Entry* entry = nullptr;
  uint32_t start = 0;
  // It starts after a yield, from its generator's saved frame: see Generator::Resumption.
  bool resumes = false;

  Options options;

  std::deque<Activation> activations;
  Register register_count = 0;
  std::vector<Block*> blocks;  // In reverse postorder.
  std::vector<Assumption> assumptions;
  Inferred return_type;
  size_t versioned_count = 0;  // Instructions that were translated again for other types.

  // Other code can reach the variables by name.
  bool is_exposed() const { return function.has(bytecode::kTopLevel | bytecode::kExposesLocals); }

  Node* make_node(NodeKind kind, Register home = 0, std::vector<Node*> inputs = {});
  Node* make_constant(const Inferred& type);
  Block* make_block();
  size_t node_count() const { return node_storage.size(); }

  // Calls `action` for each phi and node.
  void for_each_node(auto&& action) const {
    for (Block* block : blocks) {
      for (Node* phi : block->phis) action(*phi);
      for (Node* node : block->nodes) action(*node);
    }
  }
  void remove_nodes_if(auto&& predicate) {
    for (Block* block : blocks) {
      for (auto* list : {&block->phis, &block->nodes})
        std::erase_if(*list, [&](Node* node) { return predicate(*node); });
    }
  }
  // Redirects each use of a node that has a replacement. The node itself stays in its block.
  void apply_replacements();
  // Drops the blocks that cannot be reached, and orders and numbers the rest.
  void order_blocks();

  std::deque<Node> node_storage;
  std::deque<Block> block_storage;
};

inline Node* resolved(Node* node) {
  while (node && node->replacement) node = node->replacement;
  return node;
}

// The node whose value a Pi, a Guard or a Receive only passes on, or else the node itself.
const Node* unrefined(const Node* node);

void link_blocks(Block& from, Block& to);
void unlink_blocks(Block& from, Block& to);

std::string describe(const Graph& graph);
// Empty if the graph is well formed.
std::string find_violation(const Graph& graph);

}  // namespace phorc::specializer
