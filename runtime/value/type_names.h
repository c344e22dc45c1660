#pragma once

#include "runtime/value/conversions.h"

namespace phorc {

// As type_name, which from 8.3 on says "true" or "false", but always "bool".
inline StringView class_or_type_name(const Value& value) {
  return value.deref().is_bool() ? "bool" : type_name(value);
}

}  // namespace phorc
