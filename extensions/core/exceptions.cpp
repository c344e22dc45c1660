#include "extensions/core/exceptions.stub.h"
#include "runtime/error/backtrace.h"
#include "runtime/object/properties.h"

namespace phorc::ext {
namespace {

constexpr uint32_t kSeveritySlot = kPreviousSlot + 1;

Value& slot(const Object& exception, uint32_t index) {
  return exception->slots()[index].deref();
}

// A subclass may have unset the property.
Result<Value> read(const Object& exception, uint32_t index) {
  const Property& property = *exception->cls->slots[index];
  return read_property({exception, property.name, property.owner});
}

Result<String> describe(const Object& exception) {
  String message = TRY(to_string(TRY(read(exception, kMessageSlot))));
  StringView name = exception->cls->name;
  bool names_caller =
      (name == "TypeError" || name == "ArgumentCountError") && message.view().contains(", called in ");
  return format("{}{}{}{} in {}:{}\nStack trace:\n{}", name, message.empty() ? "" : ": ", message,
                names_caller ? " and defined" : "", TRY(Exception_getFile(exception)),
                TRY(Exception_getLine(exception)), TRY(Exception_getTraceAsString(exception)));
}

}  // namespace

Status Exception_clone(const Object&) {
  return throw_exception("Exception", "Cannot clone object using __clone()");
}

Status Exception_construct(const Object& self, const String& message, Int code, const Value& previous) {
  if (passed_argument_count() > 0) slot(self, kMessageSlot) = message;
  if (code != 0) slot(self, kCodeSlot) = code;
  if (previous.is_object()) slot(self, kPreviousSlot) = previous;
  return {};
}

Status Exception_wakeup(const Object& self) {
  for (auto [index, type] : {std::pair(kMessageSlot, Type::String), std::pair(kCodeSlot, Type::Int)}) {
    Value& value = slot(self, index);
    if (!value.is_nullish() && value.type() != type) self->slots()[index] = Value::undefined();
  }
  return {};
}

Result<String> Exception_getMessage(const Object& self) {
  return to_string(TRY(read(self, kMessageSlot)));
}
Result<Value> Exception_getCode(const Object& self) {
  return read(self, kCodeSlot);
}
Result<String> Exception_getFile(const Object& self) {
  return to_string(TRY(read(self, kFileSlot)));
}
Result<Int> Exception_getLine(const Object& self) {
  return to_int(TRY(read(self, kLineSlot)));
}
Result<Array> Exception_getTrace(const Object& self) {
  return to_array(TRY(read(self, kTraceSlot)));
}
Result<Value> Exception_getPrevious(const Object& self) {
  return read(self, kPreviousSlot);
}

Result<String> Exception_getTraceAsString(const Object& self) {
  return format_backtrace(TRY(Exception_getTrace(self)), true);
}

Result<String> Exception_toString(const Object& self) {
  Vector<Object> chain;
  for (Value link = self; link.is_object(); link = slot(link.as_object(), kPreviousSlot)) {
    if (std::find(chain.begin(), chain.end(), link.as_object()) != chain.end()) break;
    chain.push_back(link.as_object());
  }
  StringBuilder out;
  for (size_t i = chain.size(); i-- > 0;) out << TRY(describe(chain[i])) << (i > 0 ? "\n\nNext " : "");
  String text = out.take();
  slot(self, kStringSlot) = text;
  return text;
}

Status ErrorException_construct(const Object& self, const String& message, Int code, Int severity,
                                const Value& filename, std::optional<Int> line, const Value& previous) {
  slot(self, kSeveritySlot) = severity;
  if (filename.is_string()) slot(self, kFileSlot) = filename;
  if (line || filename.is_string()) slot(self, kLineSlot) = line.value_or(0);
  return Exception_construct(self, message, code, previous);
}

Result<Int> ErrorException_getSeverity(const Object& self) {
  return to_int(TRY(read(self, kSeveritySlot)));
}

}  // namespace phorc::ext
