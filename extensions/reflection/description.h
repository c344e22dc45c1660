#pragma once

#include "extensions/reflection/reflector.h"

// The texts that the reflectors' __toString() give.
namespace phorc::reflection {

// With an object, its dynamic properties too.
Result<String> describe_class(Class& cls, const Object& object = {}, StringView indent = "");
String describe_function(const Routine& function, StringView indent = "");
String describe_parameter(const Routine& function, uint32_t position);
// `declared` is null for a dynamic property.
String describe_property(StringView name, const Property* declared, StringView indent = "");
Result<String> describe_constant(ClassConstant& constant, StringView indent = "");
String describe_attribute(LoadedUnit& unit, const bytecode::AttributeInfo& attribute, Class* scope);

// The constant that an expression consists of, without a leading backslash; empty if it is anything else.
StringView constant_name(const LoadedUnit& unit, const bytecode::Initializer& expression);

}  // namespace phorc::reflection
