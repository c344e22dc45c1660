#include "runtime/request/variables.h"

#include "runtime/error/exception.h"
#include "runtime/interpreter/site.h"
#include "runtime/request/request_local.h"

namespace phorc {
namespace {

struct Globals {
  Value table = make_cell<SymbolTable>();
};
constinit RequestLocal<Globals> global_variables;

Value& follow(Value& entry) {
  return entry.is_indirect() ? *entry.pointer<Value>() : entry;
}

// All locals but the last, which holds the table.
void for_each_named_local(Frame& frame, auto action) {
  const Function& function = frame.function();
  for (Register local = kFirstLocal; local + 1 < kFirstLocal + function.local_count; ++local) {
    action(ArrayKey::verbatim(function.local_name(local)), frame[local]);
  }
}

// Whether the running call names its callee in the source.
bool is_direct_call(const Frame& caller) {
  const Step* step = caller.step;
  int32_t window = step->operands[kB];
  while (!(bytecode::info(step->opcode).effects & bytecode::kOpensCall) || step->operands[kB] != window)
    --step;
  return step->opcode == Opcode::OpenFunction;
}

void fill_if_superglobal(const String& name) {
  if (name[0] == '_' && fill_superglobal) fill_superglobal(name);
}

}  // namespace

Value* SymbolTable::find(const String& name) {
  ++variable_touches;
  Value* entry = entries.find_place(ArrayKey::verbatim(name));
  return entry && !follow(*entry).is_undefined() ? &follow(*entry) : nullptr;
}

Value& SymbolTable::place(const String& name) {
  ++variable_touches;
  return follow(entries.place(ArrayKey::verbatim(name)));
}

void SymbolTable::unset(const String& name) {
  ++variable_touches;
  Borrowed entry = entries.find(ArrayKey::verbatim(name));
  if (entry->is_indirect()) {
    *entry->pointer<Value>() = Value::undefined();
  } else {
    entries.remove(ArrayKey::verbatim(name));
  }
}

Array SymbolTable::to_array() const {
  Array copy = Array::map(entries.size());
  for (auto [name, entry] : entries.stored()) {
    const Value& value = entry.is_indirect() ? *entry.pointer<Value>() : entry;
    if (!value.is_undefined()) copy.set(name.as_string(), value.copy_as_element());
  }
  return copy;
}

void SymbolTable::attach(Frame& frame) {
  ++variable_touches;
  for_each_named_local(frame, [&](ArrayKey name, Value& local) {
    bool exists = entries.contains(name);
    Value& entry = entries.place(name);
    if (exists && &follow(entry) != &local) local = follow(entry).take();
    entry.initialize(Value::indirect(&local));
  });
}

void SymbolTable::detach(Frame& frame) {
  for_each_named_local(frame, [&](ArrayKey name, Value& local) {
    if (local.is_undefined()) {
      entries.remove(name);
    } else {
      entries.set(name, local.take());
    }
  });
}

void SymbolTable::reclaim() {
  Array values = Array::map(entries.size());
  for (auto [name, entry] : entries.stored()) {
    Value value = entry.is_indirect() ? entry.pointer<Value>()->take() : entry;
    if (!value.is_undefined()) values.set(name, std::move(value));
  }
  entries = std::move(values);
}

SymbolTable& globals() {
  return as_cell<SymbolTable>(global_variables->table);
}

Value* find_global(const String& name) {
  fill_if_superglobal(name);
  return globals().find(name);
}

Value& global_place(const String& name) {
  fill_if_superglobal(name);
  return globals().place(name);
}

Value& symbol_table_register(Frame& frame) {
  return frame.locals()[frame.function().local_count - 1];
}

SymbolTable& variables_of(Frame& frame) {
  Value& table = symbol_table_register(frame);
  if (table.type() != Type::Cell) {
    table = make_cell<SymbolTable>();
    as_cell<SymbolTable>(table).attach(frame);
  }
  return as_cell<SymbolTable>(table);
}

Result<Frame*> caller_frame() {
  Frame* caller = vm.frame->caller();
  if (vm.frame->call_info & Frame::kDynamic || caller->function().is_builtin() || !is_direct_call(*caller)) {
    return throw_error("Cannot call {}() dynamically", vm.frame->function().name);
  }
  return caller;
}

Result<SymbolTable*> caller_variables() {
  Frame* caller = TRY(caller_frame());
  if (caller->function().has(bytecode::kTopLevel | bytecode::kExposesLocals)) return &variables_of(*caller);
  return throw_error("Cannot call {}() dynamically", vm.frame->function().name);
}

}  // namespace phorc
