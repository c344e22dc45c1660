#include "runtime/error/deprecation.h"

#include "compiler/member_flags.h"
#include "compiler/special_forms.h"
#include "parser/language_level.h"
#include "runtime/builtin/versions.h"
#include "runtime/error/exception.h"
#include "runtime/interpreter/step.h"
#include "runtime/request/constant_origin.h"
#include "runtime/request/symbols.h"

namespace phorc {
namespace {

using namespace bytecode;

// Where a declaration says why.
struct Marked {
  LoadedUnit& unit;
  LiteralId doc_comment;
  Range<AttributeInfo> attributes;
  Class* scope;
};

// The attribute's constructor checks and converts its arguments.
Result<Object> instantiate_attribute(const Marked& marked, StringView name) {
  Object object = TRY(instantiate(*find_class(name)));
  Array arguments;
  for (const AttributeInfo& attribute : marked.unit.tables[marked.attributes]) {
    if (!equals_ignoring_case(marked.unit.tables.string(attribute.name), name)) continue;
    for (const NamedValue& argument : marked.unit.tables[attribute.arguments]) {
      Value value = TRY(evaluate(marked.unit, argument.value, marked.scope));
      argument.name == kNone ? void(arguments.append(value))
                             : arguments.set(marked.unit.string(argument.name), value);
    }
  }
  TRY(call_with_array({object->cls->magic.construct, object}, arguments));
  return object;
}

StringView text_in(const Object& attribute, size_t slot) {
  const Value& value = attribute->slots()[slot];
  return value.is_string() ? value.as_string().view() : StringView();
}

String suffix(StringView since, StringView message) {
  return format("{}{}{}{}", since.empty() ? "" : " since ", since, message.empty() ? "" : ", ", message);
}

void report(const Marked& marked, StringView subject, const SourceLocation& location, bool is_explained) {
  if (marked.unit.is_builtin()) {
    DeprecationTag tag =
        is_explained ? deprecation_tag(marked.unit.tables, marked.doc_comment) : DeprecationTag();
    return raise_at(ErrorLevel::kDeprecated, location,
                    format("{} is deprecated{}", subject, suffix(tag.since, tag.message)));
  }
  // An argument may name the very constant that it explains.
  static constinit RequestLocal<Vector<const AttributeInfo*>> explaining;
  const AttributeInfo* key = marked.unit.tables[marked.attributes].data();
  if (std::ranges::count(*explaining, key) != 0) return;
  explaining->push_back(key);
  Result<Object> attribute = instantiate_attribute(marked, "Deprecated");
  std::erase(*explaining, key);
  if (attribute.failed()) return;
  raise_at(kUserDeprecated, location,
           format("{} is deprecated{}", subject, suffix(text_in(*attribute, 1), text_in(*attribute, 0))));
}

SourceLocation call_location(const Frame& frame) {
  const Frame* caller = frame.caller();
  while (caller && (caller->function().is_builtin() || caller->step == &kLeavingStep))
    caller = caller->caller();
  return caller ? SourceLocation{caller->function().unit.file, caller->line()} : SourceLocation{"Unknown", 0};
}

bool is_discarded(const Frame& frame) {
  const Step* step = frame.caller() ? frame.caller()->step : nullptr;
  return step && (step->opcode == Opcode::Call || step->opcode == Opcode::CallPacked) &&
         step->mode & kDiscarded;
}

void report_discarded(const Frame& frame, const Marked& marked) {
  const Function& function = frame.function();
  String message;
  if (function.is_builtin()) {
    message = no_discard_tag(marked.unit.tables, marked.doc_comment);
  } else {
    Result<Object> attribute = instantiate_attribute(marked, "NoDiscard");
    if (attribute.failed()) return;
    message = text_in(*attribute, 0);
  }
  raise_at(function.is_builtin() ? kWarning : kUserWarning, call_location(frame),
           format("The return value of {} {}() should either be used or intentionally ignored by casting it "
                  "as (void){}",
                  function.scope ? "method" : "function", function.qualified_name(), suffix("", message)));
}

}  // namespace

void announce_call(const Frame& frame) {
  const Function& function = frame.function();
  Marked marked{function.unit, function.info.doc_comment, function.info.attributes, function.scope};
  if (function.has(bytecode::kDeprecated)) {
    report(marked, format("{} {}()", function.scope ? "Method" : "Function", function.qualified_name()),
           call_location(frame), since_84());
  }
  if (function.has(kNoDiscard) && !has_exception() && is_discarded(frame)) report_discarded(frame, marked);
}

void report_deprecated(const ClassConstant& constant) {
  report({*constant.unit, constant.info->doc_comment, constant.info->attributes, constant.owner},
         format("{} {}::{}", constant.has(kEnumCase) ? "Enum case" : "Constant",
                constant.owner->display_name(), constant.name),
         current_location(), since_84());
}

void report_deprecated(const Constant& constant) {
  ConstantOrigin origin = origin_of(constant);
  report({*origin.unit, origin.info->doc_comment, origin.info->attributes, nullptr},
         format("Constant {}", constant.name), current_location(), since_85());
}

void report_deprecated_trait(const Class& trait, const Class& user) {
  report({*trait.unit, kNone, trait.info->attributes, const_cast<Class*>(&trait)},
         format("Trait {} used by {}", trait.name, user.display_name()), {user.unit->file, user.info->line},
         true);
}

}  // namespace phorc
