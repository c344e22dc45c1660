#pragma once

#include "runtime/interpreter/step.h"

namespace phorc {

// What one step has been seen to do. Types are masks of bit(Type).
struct SiteProfile {
  // Ways in which compiled code has been wrong here.
  static constexpr uint8_t kFailedCheck = 1;   // An overflow, a missing element, another class.
  static constexpr uint8_t kFailedOutput = 2;  // It changed a variable's type.

  uint16_t operands[4] = {};  // Of a: the variable's type before it is assigned.
  uint16_t targets[4] = {};   // What a reference or an Indirect in that operand led to.
  uint16_t result = 0;
  uint8_t layouts = 0;  // 1 << Layout, of the array in b.
  uint8_t failures = 0;
  uint8_t samples_left = 0;
  bool has_run = false;
  bool follows_result = false;    // The previous step's result is still in its register here.
  bool refuses_hoisting = false;  // A guard that was moved before the loop that starts here has failed.
  bool has_more_subjects = false;
  // The classes of the object operand, the functions of the closures that are called, or a mark for a
  // foreach over a generator; then nulls.
  std::array<const void*, 5> subjects = {};
  Handler handler = nullptr;  // Runs the step while it is being sampled.

  // Null stands for one that is of no use.
  void add_subject(const void* subject);
  bool is_polymorphic() const { return subjects[1] || has_more_subjects; }
  const void* only_subject() const { return is_polymorphic() ? nullptr : subjects[0]; }
};

// Type feedback. A sampled step runs through a recording handler, and gets its own back after a few runs.
// So a profile costs nothing once a function's usual paths have been seen, and a rare path is still
// recorded when its time comes.
struct Profile {
  std::vector<SiteProfile> sites;
};

// Samples every step of the function, again if it has a profile.
void start_sampling(Function& function);

}  // namespace phorc
