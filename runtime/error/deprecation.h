#pragma once

#include "runtime/object/class.h"
#include "runtime/object/function.h"

// What #[\Deprecated] and #[\NoDiscard] report, and a stub's tags for them.
namespace phorc {

struct Constant;
struct Frame;

// At the start of a call of a function that has kDeprecated or kNoDiscard.
void announce_call(const Frame& frame);
void report_deprecated(const ClassConstant& constant);
void report_deprecated(const Constant& constant);
void report_deprecated_trait(const Class& trait, const Class& user);

}  // namespace phorc
