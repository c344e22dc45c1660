#pragma once

#include <functional>
#include <map>
#include "orc/llvm/assembler.h"
#include "specializer/passes/passes.h"
#include "specializer/tiering/backend.h"

// offsetof, for the runtime's structs that have a base class.
#define PHORC_OFFSET(Struct, field)                                                           \
  _Pragma("clang diagnostic push") _Pragma("clang diagnostic ignored \"-Winvalid-offsetof\"") \
      int64_t(offsetof(Struct, field)) _Pragma("clang diagnostic pop")

namespace phorc {
enum class ForeignType : uint8_t;
}

namespace phorc::orc {

using namespace specializer;

// A PHP value in machine registers.
struct Datum {
  Tags tags = 0;
  // With one tag: a Bit, a Word, a Real or a Pointer, or null if the tag says all. Otherwise a Word.
  Ref payload = nullptr;
  Ref tag = nullptr;     // With several tags.
  Ref is_int = nullptr;  // In place of the tag if it is narrowed; the payload is then a Real.
  bool is_permanent = false;
  const StringData* text = nullptr;  // Of a constant string.
  Ref byte = nullptr;                // Of a string that has just one.
  const Node* allocation = nullptr;  // See Node. The payload is then its handle.

  bool is(Tags set) const { return (tags & ~set) == 0; }
  bool may_be_counted() const { return tags & ~kUncountedTags && !is_permanent && !allocation; }
  Type only_tag() const { return Type(std::countr_zero(tags)); }
};

// Translates a graph to LLVM IR, in one pass over its blocks.
class Emitter {
 public:
  Emitter(const Graph& graph, Clone& clone, const std::string& name);

  Assembler& emit();
  std::vector<Exit> take_exits() { return std::move(exits_); }

 private:
  // What is known of each register at a point in the code.
  struct Registers {
    std::vector<const Node*> values;  // Null if it is free, or if only its memory tells.
    std::vector<const Node*> stored;  // The value that its memory is known to hold.
  };

  // Where a failed check goes: to an exit if the Op speculates, or else to the interpreter's operation.
  enum class OnFailure : uint8_t { Exit, Fallback };

  // Joins paths that each give a value.
  class Merge {
   public:
    Merge(Emitter& emitter, Tags tags);
    // Ends the current path.
    void add(Datum value);
    // Likewise, but only where the bit is set.
    void add_if(Ref bit, const Datum& value);
    Datum finish();

   private:
    Emitter& emitter_;
    Label label_;
    Datum merged_;
  };

  // emitter.cpp: blocks and nodes.
  void emit_prologue();
  void skip_iterations(const Counting& counting, size_t edge, std::map<const Node*, Datum>& entering);
  void emit_choice(const Node& choice, std::span<const Label> targets);
  void emit_block(const Block& block);
  void emit_edge(const Block& from, const Block& to);
  void emit_successors(const Block& block);
  void emit_node(const Node& node);
  void emit_op(const Node& op);
  void emit_inline(const Node& op);
  void merge_fallback(const Node& op);
  void begin(const Node& node);
  void load_state(const FrameState& state);

  // data.cpp: values, their tags and their counts.
  static Width width_of(Tags tags);
  Datum constant(const Inferred& type);
  Datum make_phi(Tags tags, bool is_narrowed, Label label);
  void add_incoming(const Datum& phi, Datum value);
  Datum use(const Node* node);
  Datum input(int operand) { return use(node_->inputs[operand]); }
  Datum load(Ref address, Tags tags);
  void store(const Datum& value, Ref address);
  Datum from_pair(Ref pair, Tags tags);
  Ref bits_of(const Datum& value);
  Ref tag_of(const Datum& value);
  Ref real_of(const Datum& value);
  Ref has_tag(const Datum& value, Tags tags);
  Datum limit(const Datum& value, Tags tags);
  Datum expect(const Datum& value, Tags tags, auto&& otherwise);
  Datum expect(const Datum& value, Tags tags, OnFailure on_failure, ExitReason reason = ExitReason::Check);
  Datum expect_loaded(const Datum& value, Tags tags);
  void when(Ref bit, Odds odds, const std::function<void()>& action);
  void when_counted(const Datum& value, auto&& action);
  void retain(const Datum& value);
  // True if a destructor may have run.
  bool release(const Datum& value, bool is_leaving = false);

  // classes.cpp: classes and layouts.
  Ref class_of(Ref object) { return a_.load(Width::Pointer, object, PHORC_OFFSET(ObjectData, cls)); }
  Ref is_instance(const Datum& value, const Inferred& wanted);
  // Of `wanted`'s class and layouts, checks what `known` does not imply.
  void require_details(const Datum& value, const Inferred& known, const Inferred& wanted,
                       const std::function<Label()>& otherwise);
  void require_type(int operand, const TypeConstraint& type);
  void emit_type_check(const Node& op);

  // frame.cpp: the frame, exits, and the interpreter's operations.
  Ref home(Register index) { return a_.offset(frame_, index * sizeof(Value)); }
  Ref frame() { return home(activation_->base); }
  Ref step_at(const Function& function, uint32_t position) {
    return a_.offset(a_.address(function.steps), int64_t(position * sizeof(Step)));
  }
  Ref step() { return step_at(activation_->function, position_); }
  bool is_stored(Register index) const;
  void spill(Register index);
  void publish_frame();
  Ref call_at_site(Width width, const void* helper, std::vector<Ref> arguments);
  template <typename Result, typename... Parameters>
  Ref call_at_site(Width width, Result (*helper)(Frame*, const Step*, Parameters...),
                   std::vector<Ref> arguments) {
    return call_at_site(width, reinterpret_cast<const void*>(helper), std::move(arguments));
  }
  void publish_call(const Activation& inlined);
  void link_call(uint32_t position);
  void verify(const Node& node, const Datum& value);
  void define(const Node& node, const Datum& value, bool is_in_memory = false);
  void consume_temporaries();
  Label make_exit(Exit::Point point, ExitReason reason, const Datum* result = nullptr, Ref flow = nullptr);
  Label failure(OnFailure on_failure, ExitReason reason = ExitReason::Check);
  Ref has_no_exception();
  Ref is_undisturbed(bool checks_exception);
  void emit_generic(const Node& op);
  Datum own(int operand);
  void complete(Datum result, const Datum* replaced = nullptr);
  void deliver(const Datum& result, bool is_wanted);
  void check_assignment(const Node& op);

  // numbers.cpp
  Datum compute(Operator operation, const Datum& left, const Datum& right, bool is_checked,
                OnFailure on_failure);
  Datum compute_ints(Operator operation, Ref left, Ref right, bool is_checked, OnFailure on_failure);
  void require_divisor(Ref divisor, OnFailure on_failure);
  Datum modifying_operand(int operand);
  Datum expect_result(const Datum& result, OnFailure on_failure);
  void emit_arithmetic(const Node& op);
  void emit_modify(const Node& op);
  Datum modify(const Datum& held, Tags allowed, const std::function<void(const Datum&)>& write);
  Datum modify_at(Ref address, Tags allowed);
  Datum emit_cast(const Node& op);
  Ref truth_of(const Datum& value);
  Ref are_identical(const Datum& left, const Datum& right);
  Ref emit_test(const Node& op);

  // strings.cpp
  Datum string_of_byte(Ref byte);
  Ref length_of(const Datum& text);
  Ref first_byte_of(const Datum& text);
  Ref have_same_bytes(const Datum& left, const Datum& right);
  void emit_read_byte(const Node& op);
  void emit_append();

  // hashes.cpp

  Ref probe(Ref hash, const Datum& key, Label missing);

  // intrinsics.cpp
  Datum compute_intrinsic(const IntrinsicInfo& info, const Datum& first, const Datum& second);
  void emit_intrinsic(const Node& op);

  // elements.cpp
  Ref field(Ref array, int64_t offset) {
    return a_.reinterpret(a_.load(Width::Half, array, offset), Width::Word);
  }
  void for_layout(Ref array, Layout layout, auto&& action);
  bool has_seen(Layout layout) const { return node_->layouts & layout_bit(layout); }
  void require_within(Ref array, Ref key, const std::function<Label()>& otherwise);
  Ref element_address(Ref array, Layout layout, Ref position);
  Datum load_element(Ref array, Layout layout, Ref position);
  Datum find_element(Ref array, const Datum& key, Tags tags, bool may_miss);
  Ref find_place(Ref array, const Datum& key);
  Ref unshare(const Datum& array);
  Ref writable_array();
  void store_in_list(Ref array, Layout layout, const Datum& value, Merge& replaced);
  Datum replace_at(Ref address);
  void emit_read_element(const Node& op);
  void emit_assign_element(const Node& op);
  void emit_modify_element(const Node& op);
  void emit_fetch_element();
  void emit_iterator_start(const Node& op);
  void emit_iterator_next(const Node& op);
  void emit_iterator_read(const Node& op);

  // objects.cpp: properties.
  Datum checked_object(int operand, OnFailure on_failure);
  Datum read_slot(const Datum& object);
  void write_slot(const Datum& object, const Datum& value, bool keeps_tag);
  void emit_property(const Node& op);
  void emit_assign_property(const Node& op, const Datum& object);
  void emit_copy(const Node& op);

  // allocation.cpp: new objects, and those that are never allocated.
  Ref take_handle();
  Ref pop_handle(Ref handle);
  void return_handle(Ref handle);
  Ref allocate(const Node& op);
  void emit_new(const Node& op);
  void emit_unallocated(const Node& op);
  bool release_unallocated(const Datum& value, bool is_leaving);
  void spend(Register index);
  void describe_unallocated(Exit& exit, const Datum* result);

  // generators.cpp
  void load_saved_frame();
  void emit_yield(const Node& op);
  Ref iterated_generator();
  void emit_generator_next(const Node& op);
  void emit_generator_value();

  // calls.cpp
  void define_callee(const Node& output, const Datum& callee, Ref function);
  Ref function_of_closure(Ref closure);
  void emit_open_method(const Node& op);
  void emit_open_closure(const Node& op);
  void emit_load_capture(const Node& op);
  void check_by_value(const Node& op);
  Ref find_entry(const Node& op);
  void emit_builtin_call(const Node& op);
  void emit_call(const Node& op);
  Datum finish_construction(const Datum& object, const Datum& returned);
  void mark_constructed(const Node& object, const Datum& value, bool may_have_failed);
  void finish_call(const Node& op, const Datum& returned);
  bool release_frame(Register kept);
  void emit_return(const Node& op);
  void return_to_caller(const Node& op, Datum result, bool is_disturbed);

  // foreign.cpp: direct calls of C functions.
  Ref fit_integer(Ref value, ForeignType type);
  Ref pass_pointer(uint32_t index, ForeignType type, Label otherwise);
  Ref pass_foreign(uint32_t index, ForeignType type, Label otherwise);
  Datum call_foreign(const Node& op, Label otherwise);
  Datum call_wrapper(const Node& op);

  const Graph& graph_;
  Clone& clone_;
  Assembler a_;
  Ref frame_;
  Ref touches_at_entry_ = nullptr;
  std::vector<Datum> data_;    // By node.
  std::vector<Label> labels_;  // By block, as are the next.
  std::vector<std::vector<const Node*>> stored_at_start_;
  Registers registers_;
  std::map<const Node*, Ref> places_;                 // Where each Deref has found its value.
  std::map<const Node*, std::vector<Datum>> fields_;  // Of what is not allocated.
  Node unshared_;  // Stands for an array variable that has just been unshared.

  std::vector<Exit> exits_;
  Label exit_tail_ = nullptr;
  Ref exit_arguments_[3] = {};

  // The node being emitted.
  const Node* node_ = nullptr;
  // Where it is. An inlined Return moves on to its Call.
  const Activation* activation_ = nullptr;
  uint32_t position_ = 0;
  Registers registers_before_;
  Label failures_[std::size(kExitReasonNames)] = {};
  Label fallback_ = nullptr;
  bool is_moved_[4] = {};  // By operand: its reference has been handed on.
};

// Stands for a dead variable that needs no release.
extern const Node kDeadValue;

Datum Emitter::expect(const Datum& value, Tags tags, auto&& otherwise) {
  if (value.is(tags)) return value;
  Label failed = otherwise();
  a_.require(has_tag(value, tags), failed);
  return limit(value, tags);
}

}  // namespace phorc::orc
