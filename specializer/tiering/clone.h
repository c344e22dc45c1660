#pragma once

#include <memory>

#include "runtime/interpreter/jit.h"
#include "specializer/build/build.h"
#include "specializer/build/usage.h"
#include "specializer/report/remarks.h"

// What is kept about a function that the JIT has looked at, for the life of the process.
namespace phorc::specializer {

struct CallShape;
struct Clone;
struct PackedExits;

// A clone that is entered by a call takes the frame, its Entry and its arguments: see Convention. One that is
// entered at a loop takes only the frame.
using CloneCode = Returned (*)(Frame*, Entry*, uint64_t, uint64_t, uint64_t, uint64_t, double, double, double,
                               double);

// Brings one register up to date when compiled code exits.
struct Restoration {
  enum Kind : uint8_t {
    Constant,  // Stores the tag and the payload.
    Tag,       // The code has stored the payload.
    Retain,    // Likewise, of a borrowed value.
    Revive,    // It may hold just a handle: see kSpentTag.
  };

  Register index;
  Kind kind;
  Type tag;
  uint64_t payload;
};

// Makes what compiled code has not allocated. The code has put its handle and its fields in exit_fields.
struct Materialization {
  Class* cls;          // Of an object.
  Function* function;  // Of a closure, whose last field is its receiver. A list has neither.
  uint32_t field_count;
  std::vector<Register> holders;
  bool is_result;
};
inline constexpr size_t kMaxExitFields = 16 * 500;
Value* exit_fields();

// One way out of a clone.
struct Exit {
  enum Point : uint8_t {
    Before,      // The instruction has not begun.
    After,       // It has run. The code passes its Flow.
    Delivering,  // It has consumed its operands. The code passes its result.
  };

  const Activation* activation;
  uint32_t position;
  Point point;
  ExitReason reason;
  std::vector<Restoration> restorations;
  std::vector<Materialization> materializations;
  uint64_t count = 0;
};

struct Clone {
  Function& function;
  Entry* entry;      // Null for one that is entered at a loop.
  uint32_t trigger;  // The position of that Loop, or of the yield that it follows.
  uint32_t generation;
  std::vector<Tags> initial;  // See build_graph.
  std::vector<Assumption> assumptions;
  std::deque<Activation> activations;
  Tags return_tags = 0;
  bool resumes = false;  // See Graph.
  Remarks remarks;       // For --jit-report.

  // From the backend.
  CloneCode code = nullptr;
  std::vector<Exit> exits;
  size_t code_size = 0;
  double compile_seconds = 0;
  std::string error;
  bool is_from_cache = false;
  std::shared_ptr<PackedExits> packed_exits;  // Until `exits` is needed.

  bool is_active = false;  // Its assumptions hold in this request.
  bool is_superseded = false;
  bool is_retired = false;  // It must never run again.
  uint64_t exit_counts[std::size(kExitReasonNames)] = {};
  uint32_t failure_count = 0;
  uint32_t refusal_count = 0;  // Times that an assumption has been found wrong.

  bool is_applicable() const { return std::ranges::all_of(assumptions, &Assumption::holds); }
  // See Assumption::learn_from_failure.
  bool is_contradicted() const { return std::ranges::any_of(assumptions, &Assumption::learn_from_failure); }
};

// A function under one signature. Compiled callers call `code` whether or not there is a clone yet.
struct Entry {
  CloneCode code;
  Function& function;
  Signature signature;
  Convention convention;
  const CallShape* shape = nullptr;  // Null until a call of unknown callee has come here.
  Clone* clone = nullptr;
  Tags return_tags = 0;  // As inferred for its newest clone.
  uint32_t calls = 0;    // Of an entry for a constant, until it has a clone.
  bool is_requested = false;
};

struct SeenSignature {
  Signature signature;
  uint64_t calls = 0;  // Estimated, of those that the interpreter ran.
  uint32_t epoch = 0;  // Of the request in which it was last seen.
};

// What a caller knows when it knows its arguments' tags but not its callee. Each shape has an
// index, the same in every process, under which a function lists its Entry for that shape.
struct CallShape {
  uint32_t index;
  bool is_closure;  // Or else an instance method.
  uint32_t argument_count;
  TagList arguments;
  Convention convention;
};
const CallShape& shape_of(bool is_closure, uint32_t argument_count, TagList arguments);
// Lists a callee's Entry for a shape, if the call is a regular one.
void learn_shape(Function* callee, const Step* call, const CallShape* shape);

// The clones that can be entered at one Loop.
struct LoopEntry {
  static constexpr size_t kMaxClones = 6;

  uint32_t position;
  std::vector<Clone*> clones;
  uint32_t misses = 0;
  uint32_t epoch = 0;  // Of the request with the last miss.
};

}  // namespace phorc::specializer

namespace phorc {

class JitData {
 public:
  static constexpr size_t kTableSize = 8;

  // By CallShape::index.
  specializer::Entry* table[kTableSize] = {};
  std::vector<std::unique_ptr<specializer::Entry>> entries;
  std::vector<specializer::Entry*> dispatched;  // Those with an active clone, the most precise first.
  specializer::Clone* last_used = nullptr;      // In an earlier request.
  specializer::Entry* common_case = nullptr;
  std::vector<specializer::SeenSignature> seen;
  std::unique_ptr<specializer::FunctionUsage> usage;
  std::vector<specializer::LoopEntry> loops;
  std::vector<std::unique_ptr<specializer::Clone>> clones;
  std::unique_ptr<specializer::Liveness> liveness;
  uint64_t fallback_calls = 0;  // Calls that found clones, but none for their signature.
  uint32_t compiling_count = 0;
  bool yields_at_once = false;
};

}  // namespace phorc

namespace phorc::specializer {

// Every function that has JitData.
std::vector<Function*>& known_functions();
JitData& jit_data_of(Function& function);
LoopEntry& loop_at(JitData& data, uint32_t position);
Entry& entry_for(Function& function, const Signature& signature);
// The most precise of those that take the signature and that have a clone or will have one, or null.
Entry* find_requested_entry(const Function& function, const Signature& signature);
// Retires an entry's clones.
void withdraw(Entry& entry);
std::string display_name(const Function& function);
// For profilers and debuggers.
std::string title_of(const Clone& clone);

// Why a function cannot be compiled, to be entered by a call or else at a loop; null if it can.
const char* refusal_for(const Function& function, bool by_call);

// Of a function that has JitData.
const char* reason_for_interpreting(const Function& function);

// Makes calls and loops use a clone, if its assumptions hold.
void activate(Clone& clone);
void deactivate(Clone& clone);
// Those that have been active in this request.
std::vector<Clone*>& activated_clones();

// An Entry's code while it has no clone: boxes the arguments and takes the function's usual way in.
Returned call_boxed(Frame* frame, Entry* entry, uint64_t word0, uint64_t word1, uint64_t word2,
                    uint64_t word3, double float0, double float1, double float2, double float3);
// A function's entry while it has clones: finds the one for the arguments' types, or falls back.
PHORC_HANDLER Returned dispatch_call(Frame* frame, const void* function);
// The entry that suits the function's present clones.
Handler dispatcher_for(const Function& function);
Continuation run_loop_clone(Frame& frame, const Clone& clone);

// Compiled code leaves through this. For what `first` and `second` hold, see Exit::Point.
Returned leave_clone(Frame* frame, Clone* clone, uint64_t exit, uint64_t first, uint64_t second);

}  // namespace phorc::specializer
