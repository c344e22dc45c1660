#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "compiler/analysis/tree.h"
#include "compiler/output/emitter.h"

namespace phorc::compiler {

// A jump or return on its way out of regions.
struct Exit {
  size_t depth = 0;  // The number of regions that it stays inside.
  Label target;      // None for a return.
  Operand value;     // Of a return.

  [[nodiscard]] bool is_return() const { return target.id == kNone; }
};

// A statement around the code being compiled that matters to jumps out of it.
struct Region {
  enum class Kind : uint8_t {
    Loop,
    Foreach,    // `value` is the iterator.
    Switch,     // `value` is the subject.
    Catching,   // A try block with catch clauses. `value` receives the exception.
    Protected,  // A try block and its catch clauses, before a finally block.
    Finally,    // The finally block. For both, `value` is the first of its two temporaries.
  };

  Kind kind;
  const Node* node;
  Operand value;
  Label on_break;
  Label on_continue;
  Label handler;
  Label finally;
  uint32_t covered_from = 0;
  std::vector<HandlerInfo> covered;  // The code that leaves a region is not covered by its handler.
  std::vector<Exit> exits;           // What goes on after the finally block. Selector n + 1 picks number n.

  [[nodiscard]] bool is_breakable() const { return kind <= Kind::Switch; }
};

// What tells the region apart, and its kind, for each region around a label.
struct Enclosure {
  const Node* node;
  Region::Kind kind;
};

struct GotoLabel {
  const Node* node;
  Label label;
  std::vector<Enclosure> enclosures;
};

// A value that `switch` or `match` compares with, and the number of the branch it selects.
struct Case {
  Node* value;
  uint32_t branch;
};

}  // namespace phorc::compiler
