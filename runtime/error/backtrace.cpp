#include "runtime/error/backtrace.h"

#include "parser/language_level.h"
#include "runtime/call/foreign.h"
#include "runtime/call/generator.h"
#include "runtime/error/diagnostics.h"
#include "runtime/interpreter/step.h"
#include "runtime/interpreter/vm.h"
#include "runtime/object/overloads.h"
#include "runtime/request/include.h"
#include "runtime/request/settings.h"
#include "runtime/request/symbols.h"
#include "runtime/value/conversions.h"

namespace phorc {
namespace {

using namespace bytecode;

struct Keys {
  String file = String::intern("file");
  String line = String::intern("line");
  String function = String::intern("function");
  String cls = String::intern("class");
  String object = String::intern("object");
  String type = String::intern("type");
  String args = String::intern("args");
};

const Keys& keys() {
  static const Keys* interned = new Keys;
  return *interned;
}

// An initializer without code stands for the place where an attribute is written.
bool evaluates_constant(const Frame& frame) {
  return frame.function().has(kInitializer) && frame.step;
}

// The frames that a trace shows, with those of generators that delegate to a running one.
Vector<const Frame*> visible_frames(const Frame* frame, size_t limit) {
  Vector<const Frame*> frames;
  const Generator* generator = vm.generator;
  for (; frame && (limit == 0 || frames.size() < limit * 2 + 2); frame = frame->caller()) {
    if (frame->step != &kLeavingStep && !evaluates_constant(*frame)) frames.push_back(frame);
    if (!generator || generator->frame() != frame) continue;
    for (const Frame* outer : generator->driver()->delegating_frames(*generator)) frames.push_back(outer);
    generator = generator->enclosing();
  }
  return frames;
}

bool is_sensitive(const Function& function, uint32_t index) {
  const Parameter* parameter = function.parameter_for(index);
  if (!parameter) return false;
  const Unit& tables = function.unit.tables;
  for (const AttributeInfo& attribute : tables[parameter->info->attributes]) {
    if (equals_ignoring_case(tables.string(attribute.name), "SensitiveParameter")) return true;
  }
  return false;
}

Value shown_argument(const Function& function, uint32_t index, const Value& argument) {
  Value value = argument.is_undefined() ? kNull : argument.deref();
  Class* wrapper = is_sensitive(function, index) ? find_class("SensitiveParameterValue") : nullptr;
  if (!wrapper) return value;
  Object hidden = instantiate(*wrapper).take();
  hidden->slots()[0] = std::move(value);
  return hidden;
}

Array arguments_of(const Frame& frame) {
  const Function& function = frame.function();
  Array arguments;
  for (uint32_t i = 0; i < frame.argument_count(); ++i)
    arguments.append(shown_argument(function, i, frame.argument(i)));
  if (const Array* named = frame.named_extras()) {
    for (auto [name, value] : *named)
      arguments.set(name, shown_argument(function, function.parameter_count, value));
  }
  return arguments;
}

void describe_call(Array& entry, const Frame& frame, const BacktraceOptions& options) {
  const Function& function = frame.function();
  entry.set(keys().function, function.name);
  if (function.scope) {
    entry.set(keys().cls, function.scope->name);
    if (options.with_objects && frame.receiver.is_object()) entry.set(keys().object, frame.receiver);
    entry.set(keys().type, String::intern(frame.receiver.is_object() ? "->" : "::"));
  }
  if (options.with_arguments) entry.set(keys().args, arguments_of(frame));
}

bool is_including(const Frame& frame) {
  return frame.step && frame.step->opcode == Opcode::Include;
}

// For a handler or a wrapper that runs before the included code does.
Array describe_unfinished_include(const Frame& frame) {
  Array entry;
  entry.set(keys().file, frame.function().unit.file);
  entry.set(keys().line, frame.line());
  entry.set(keys().function, include_name(IncludeKind(frame.step->mode)));
  return entry;
}

void append_escaped(StringBuilder& out, StringView text) {
  constexpr StringView kSpecial = "\n\r\t\f\v\\\x1b";
  for (char c : text) {
    if (size_t index = kSpecial.find(c); index != StringView::npos) {
      out << '\\' << "nrtfv\\e"[index];
    } else if (c < ' ' || c > '~') {
      out << format("\\x{:02X}", uint8_t(c));
    } else {
      out << c;
    }
  }
}

void append_argument(StringBuilder& out, const Value& value) {
  if (value.is_array()) {
    out << "Array";
  } else if (value.is_resource()) {
    out << *to_string(value);
  } else if (!value.is_object() || (since_83() && value.as_object()->cls->is_enum())) {
    append_scalar(out, value, settings.exception_string_param_max_len);
  } else {
    out << "Object(" << shown_class_name(value.as_object()) << ')';
  }
}

void append_location(StringBuilder& out, const Array& entry) {
  Borrowed file = entry.find(keys().file);
  Borrowed line = entry.find(keys().line);
  if (!file) {
    out << "[internal function]: ";
  } else if (!file->is_string()) {
    warning("File name is not a string");
    out << "[unknown file]: ";
  } else {
    if (line && !line->is_int()) warning("Line is not an int");
    out << file->as_string() << '(' << (line->is_int() ? line->as_int() : 0) << "): ";
  }
}

void append_call(StringBuilder& out, const Array& entry) {
  for (const String& key : {keys().cls, keys().type, keys().function}) {
    Borrowed part = entry.find(key);
    if (part && !part->is_string()) warning("Value for {} is not a string", key);
    if (part) out << (part->is_string() ? part->as_string().c_str() : "[unknown]");
  }
  out << '(';
  if (Borrowed arguments = entry.find(keys().args); arguments->is_array()) {
    StringView separator;
    for (auto [key, value] : arguments->as_array()) {
      out << std::exchange(separator, ", ");
      if (key.is_string()) out << key.as_string() << ": ";
      append_argument(out, value);
    }
  } else if (arguments) {
    warning("args element is not an array");
  }
  out << ")\n";
}

}  // namespace

Array backtrace(const Frame* frame, BacktraceOptions options) {
  Vector<const Frame*> frames = visible_frames(frame, options.limit);
  Array trace = backtrace(frames, options);
  auto needing =
      std::ranges::find_if(frames, [](const Frame* other) { return !other->function().is_builtin(); });
  if (!frame || !evaluates_constant(*frame) || !since_83() || needing == frames.end() ||
      (*needing)->line() == current_location().line)
    return trace;
  // The error is placed in the class, so the trace tells where the value was needed.
  Array entry;
  entry.set(keys().file, (*needing)->function().unit.file);
  entry.set(keys().line, (*needing)->line());
  entry.set(keys().function, "[constant expression]");
  Array extended = Array::of({entry});
  for (auto [key, call] : trace) extended.append(call);
  return extended;
}

Array backtrace(std::span<const Frame* const> frames, BacktraceOptions options) {
  Array trace;
  for (size_t i = 0; i < frames.size() && (options.limit == 0 || trace.size() < options.limit); ++i) {
    const Function& function = frames[i]->function();
    const Frame* caller = i + 1 < frames.size() ? frames[i + 1] : nullptr;
    // What C calls back is shown where the C function was called.
    if (caller && as_foreign(caller->function()) && i + 2 < frames.size()) caller = frames[i + 2];
    bool is_from_script = caller && !caller->function().is_builtin();
    if (frames[i]->is_root() || function.has(kInitializer) || (function.has(kTopLevel) && !is_from_script))
      continue;

    Array entry = Array::map(8);
    if (is_from_script) {
      entry.set(keys().file, caller->function().unit.file);
      entry.set(keys().line, caller->line());
    }
    if (function.has(kTopLevel)) {
      auto kind = IncludeKind(caller->step->mode);
      if (kind != IncludeKind::Eval && !trace.empty())
        entry.set(keys().args, Array::of({function.unit.file}));
      entry.set(keys().function, include_name(kind));
    } else {
      describe_call(entry, *frames[i], options);
    }
    trace.append(std::move(entry));
    if (is_from_script && !function.has(kTopLevel) && is_including(*caller) && trace.size() != options.limit)
      trace.append(describe_unfinished_include(*caller));
  }
  return trace;
}

String format_backtrace(const Array& trace, bool with_main) {
  StringBuilder out;
  Int number = 0;
  for (auto [key, entry] : Array(trace)) {
    if (!entry.is_array()) {
      warning("Expected array for frame {}", key.to_string());
      continue;
    }
    out << '#' << number++ << ' ';
    append_location(out, entry.as_array());
    append_call(out, entry.as_array());
  }
  if (with_main) out << '#' << number << " {main}";
  return out.take();
}

void append_scalar(StringBuilder& out, const Value& value, size_t max_string_length) {
  if (value.is_string()) {
    out << '\'';
    append_escaped(out, value.as_string().view().substr(0, max_string_length));
    out << (value.as_string().size() > max_string_length ? "...'" : "'");
  } else if (value.is_float()) {
    String text = float_to_string(value.as_float());
    out << text << (text.view().find_first_of(".EN") == StringView::npos ? ".0" : "");
  } else if (value.is_object()) {
    out << value.as_object()->class_name() << "::" << value.as_object()->slots()[0].as_string();
  } else if (value.is_int()) {
    out << value.as_int();
  } else {
    out << (value.is_nullish() ? "NULL" : value.as_bool() ? "true" : "false");
  }
}

}  // namespace phorc
