#pragma once

#include "runtime/interpreter/frame.h"

namespace phorc {

// Variables by name: the globals, or those of a function that exposes its locals. While a frame is attached,
// the entries of its locals are Indirects to its registers.
class SymbolTable final : public Cell {
 public:
  // The variable's place, which may be a reference. Null if it is not set.
  Value* find(const String& name);
  // Likewise, but a missing variable gets a place, which holds null or undefined.
  Value& place(const String& name);
  void unset(const String& name);
  // A copy, as get_defined_vars gives.
  Array to_array() const;

  // Moves the variables that a frame names into its registers, and back.
  void attach(Frame& frame);
  void detach(Frame& frame);
  // Takes back every variable from frames that a fatal error abandoned.
  void reclaim();

  void visit(Visitor& visitor) const override { visitor(entries); }
  void clear() override { entries = Array(); }

  Array entries = Array::map(8);
};

SymbolTable& globals();
// A global by name. Superglobals that are filled on first use are filled now.
Value* find_global(const String& name);
Value& global_place(const String& name);
// Set by the server interface: fills `name` in globals() if it is such a superglobal, or all if it is empty.
inline void (*fill_superglobal)(StringView name) = nullptr;

// The frame's function must be kTopLevel or kExposesLocals. Its table is made on first use.
SymbolTable& variables_of(Frame& frame);
// The register that holds it, or null.
Value& symbol_table_register(Frame& frame);
// For compact() and its kin: the calling script's variables. Throws if the builtin was called dynamically.
Result<SymbolTable*> caller_variables();
// For func_get_args() and its kin, likewise.
Result<Frame*> caller_frame();

}  // namespace phorc
