#pragma once

#include "extensions/ffi/data.h"
#include "runtime/call/foreign.h"

namespace phorc::ffi {

// calls.cpp. Each type here is a function's.
Result<Value> call_c(const TypeRef& owner, const CType& type, void* address, StringView name,
                     Arguments arguments);
// A C function that calls `callable`. It lasts until the request ends.
Result<void*> make_callback(const TypeRef& type, const Value& callable);

// methods.cpp: the methods that scripts call them through.
ForeignFunction& method_named(Class& cls, StringView name);
Function& pointer_method(Class& cls);

}  // namespace phorc::ffi
