// var_dump(), debug_zval_dump(), print_r() and var_export().
#include "extensions/standard/variable/dump.stub.h"

#include "extensions/standard/variable/text.h"
#include "runtime/object/hooks.h"
#include "runtime/object/lazy.h"
#include "runtime/object/overloads.h"
#include "runtime/object/properties.h"
#include "runtime/output/output.h"

namespace phorc {
namespace {

const String& case_name(const Object& object) {
  return object->slots()[0].as_string();
}

class Dumper {
 public:
  explicit Dumper(bool shows_counts) : shows_counts_(shows_counts) {}

  void dump(const Value& stored, size_t indent) {
    check_native_stack();
    if (out_.size() > kFlushSize) flush();
    out_.repeat(' ', indent);
    if (shows_counts_ && stored.is_reference()) return dump_reference(stored.as_reference(), indent);
    StringView mark = stored.is_reference() && !stored.counted()->is_unique() ? "&" : "";
    const Value& value = stored.deref();
    if (value.is_array()) return dump_array(value.as_array(), mark, indent);
    if (value.is_object()) return dump_object(value.as_object(), mark, indent);
    out_ << mark;
    dump_scalar(value);
    out_ << '\n';
  }

  void flush() { echo(out_.take()); }

 private:
  static constexpr size_t kFlushSize = 8192;

  void dump_scalar(const Value& value) {
    switch (value.type()) {
      case Type::Bool: out_ << (value.as_bool() ? "bool(true)" : "bool(false)"); return;
      case Type::Int: out_ << "int(" << value.as_int() << ')'; return;
      case Type::Float: out_ << "float(" << float_to_exact_string(value.as_float()) << ')'; return;
      case Type::String:
        out_ << "string(" << value.as_string().size() << ") \"" << value.as_string() << '"';
        break;
      case Type::Resource:
        out_ << "resource(" << as_resource(value).id() << ") of type (" << as_resource(value).type_name()
             << ')';
        break;
      default: out_ << "NULL"; return;
    }
    if (!shows_counts_) return;
    if (value.counted()->is_permanent()) {
      out_ << " interned";
    } else {
      out_ << " refcount(" << value.counted()->count << ')';
    }
  }

  // The count leaves out the handle that this class holds.
  void open(const Counted& held) {
    if (shows_counts_ && held.is_permanent()) out_ << "interned ";
    if (shows_counts_ && !held.is_permanent()) out_ << "refcount(" << held.count - 1 << ')';
    out_ << "{\n";
  }

  void close(size_t indent) {
    out_.repeat(' ', indent);
    out_ << "}\n";
  }

  void dump_reference(const Reference& reference, size_t indent) {
    out_ << "reference refcount(" << reference.count << ") {\n";
    dump(reference.value, indent + 2);
    close(indent);
  }

  void dump_key(ArrayKey key, bool is_property, size_t indent) {
    out_.repeat(' ', indent);
    if (key.is_int()) {
      out_ << '[' << key.as_int() << "]=>\n";
      return;
    }
    auto [owner, name] = is_property ? unmangle(key.as_string()) : UnmangledName{"", key.as_string()};
    out_ << "[\"" << name << '"';
    if (owner == "*") {
      out_ << ":protected";
    } else if (!owner.empty()) {
      out_ << ":\"" << owner.substr(0, owner.find('\0')) << "\":private";
    }
    out_ << "]=>\n";
  }

  void dump_elements(const Array& elements, bool are_properties, size_t indent) {
    for (auto [key, value] : elements.stored()) {
      dump_key(key, are_properties, indent + 2);
      dump(value, indent + 2);
    }
    close(indent);
  }

  void dump_array(Array array, StringView mark, size_t indent) {
    RecursionGuard guard(array.data());
    if (guard.is_recursive()) {
      out_ << "*RECURSION*\n";
      return;
    }
    out_ << mark << "array(" << array.size() << ") ";
    open(*array.data());
    dump_elements(array, false, indent);
  }

  void dump_object(Object object, StringView mark, size_t indent) {
    if (object->cls->is_enum() && !shows_counts_) {
      out_ << mark << "enum(" << object->class_name() << "::" << case_name(object) << ")\n";
      return;
    }
    RecursionGuard guard(object.get());
    if (guard.is_recursive()) {
      out_ << "*RECURSION*\n";
      return;
    }
    std::optional<Array> listed = custom_listing(object);
    StringView laziness = !lazy::is_lazy(object)         ? ""
                          : object->flags & lazy::kProxy ? "lazy proxy "
                                                         : "lazy ghost ";
    out_ << mark << laziness << "object(" << shown_class_name(object) << ")#" << object->handle << " (";
    out_ << (listed ? listed->size() : count_properties(object)) << ") ";
    open(*object.get());
    if (listed) return dump_elements(*listed, true, indent);
    dump_slots(object, indent + 2);
    dump_elements(Array(object->dynamic), true, indent);
  }

  // A listing can run PHP code, whose output must follow what has been dumped so far.
  std::optional<Array> custom_listing(const Object& object) {
    bool is_replaced = object->cls->magic.debug_info || lazy::target_of(object);
    if (!is_replaced && !object->native()) return std::nullopt;
    flush();
    if (is_replaced) return list_properties(object, ListPurpose::Debug);
    return object->native()->list_properties(object, ListPurpose::Debug);
  }

  static size_t count_properties(const Object& object) {
    size_t count = object->dynamic.size();
    for (size_t i = 0; i < object->cls->slots.size(); ++i) count += !object->slots()[i].is_undefined();
    return count;
  }

  void dump_slots(const Object& object, size_t indent) {
    for (const Property* listed : listed_properties(*object->cls)) {
      const Property& property = *listed;
      const Value& value = object->slots()[property.slot];
      if (value.is_undefined() && (!property.type.is_declared() || property.has(bytecode::kVirtual)))
        continue;
      dump_key(ArrayKey::verbatim(property.mangled_name), true, indent);
      if (value.is_undefined()) {
        out_.repeat(' ', indent);
        out_ << "uninitialized(" << property.type.text() << ")\n";
      } else {
        dump(value, indent);
      }
    }
  }

  StringBuilder out_;
  bool shows_counts_;
};

Status dump_all(bool shows_counts, const Value& first, Arguments rest) {
  Dumper dumper(shows_counts);
  dumper.dump(first, 0);
  for (const Value& value : rest) dumper.dump(value, 0);
  dumper.flush();
  return check_exception();
}

void print_readably(StringBuilder& out, const Value& value, size_t indent);

void print_elements(StringBuilder& out, const Array& elements, bool are_properties, size_t indent) {
  out.repeat(' ', indent);
  out << "(\n";
  for (auto [key, value] : elements) {
    out.repeat(' ', indent + 4);
    String text = key.to_string();
    auto [owner, name] = are_properties ? unmangle(text) : UnmangledName{"", text};
    out << '[' << name;
    if (owner == "*") {
      out << ":protected";
    } else if (!owner.empty()) {
      out << ':' << owner.substr(0, owner.find('\0')) << ":private";
    }
    out << "] => ";
    print_readably(out, Value(value), indent + 8);
    out << '\n';
  }
  out.repeat(' ', indent);
  out << ")\n";
}

void print_readably(StringBuilder& out, const Value& value, size_t indent) {
  if (!value.is_array() && !value.is_object()) {
    out << *to_string(value);
    return;
  }
  check_native_stack();
  if (value.is_array()) {
    out << "Array\n";
  } else if (const Object& object = value.as_object(); !object->cls->is_enum()) {
    out << shown_class_name(object) << " Object\n";
  } else if (object->cls->slots.size() > 1) {
    out << object->class_name() << " Enum:" << type_name(object->slots()[1]) << '\n';
  } else {
    out << object->class_name() << " Enum\n";
  }
  RecursionGuard guard(value.counted());
  if (guard.is_recursive()) {
    out << " *RECURSION*";
  } else if (value.is_array()) {
    print_elements(out, value.as_array(), false, indent);
  } else {
    print_elements(out, list_properties(value.as_object(), ListPurpose::Debug), true, indent);
  }
}

class Exporter {
 public:
  void write(const Value& value, size_t indent) {
    switch (value.type()) {
      case Type::Bool: out_ << (value.as_bool() ? "true" : "false"); break;
      case Type::Int: write_int(value.as_int()); break;
      case Type::Float: write_float(value.as_float()); break;
      case Type::String: write_string(value.as_string()); break;
      case Type::Array:
      case Type::Object: write_container(Value(value), indent); break;
      default: out_ << "NULL";
    }
  }

  String take() { return out_.take(); }

 private:
  // The lowest int has no literal.
  void write_int(Int number) {
    if (number == INT64_MIN) {
      out_ << number + 1 << "-1";
    } else {
      out_ << number;
    }
  }

  void write_float(double number) {
    String text = float_to_exact_string(number);
    out_ << text << (text.view().find_first_not_of("-0123456789") == StringView::npos ? ".0" : "");
  }

  void write_string(StringView text) {
    out_ << '\'';
    for (char c : text) {
      if (c == '\'' || c == '\\') out_ << '\\';
      out_ << (c == '\0' ? StringView(R"(' . "\0" . ')") : StringView(&c, 1));
    }
    out_ << '\'';
  }

  void write_container(const Value& value, size_t indent) {
    check_native_stack();
    RecursionGuard guard(value.counted());
    if (guard.is_recursive()) {
      out_ << "NULL";
      warning("var_export does not handle circular references");
      return;
    }
    if (indent > 0) out_ << '\n';
    out_.repeat(' ', indent);
    if (value.is_array()) {
      out_ << "array (\n";
      return write_elements(value.as_array(), false, indent);
    }
    const Object& object = value.as_object();
    if (object->cls->is_enum()) {
      out_ << '\\' << object->cls->name << "::" << case_name(object);
    } else if (object->cls->name == "stdClass") {
      out_ << "(object) array(\n";
      write_elements(list_properties(object, ListPurpose::Export), true, indent);
    } else {
      out_ << '\\' << object->cls->name << "::__set_state(array(\n";
      write_elements(list_properties(object, ListPurpose::Export), true, indent);
      out_ << ')';
    }
  }

  void write_elements(const Array& elements, bool are_properties, size_t indent) {
    for (auto [key, value] : elements) {
      out_.repeat(' ', indent + 2 + are_properties);
      if (key.is_int()) {
        out_ << key.as_int();
      } else {
        write_string(are_properties ? unmangle(key.as_string()).name : key.as_string().view());
      }
      out_ << " => ";
      write(value, indent + 2);
      out_ << ",\n";
    }
    out_.repeat(' ', indent);
    out_ << ')';
  }

  StringBuilder out_;
};

}  // namespace

String readable_text(const Value& value) {
  StringBuilder out;
  print_readably(out, value.deref(), 0);
  return out.take();
}

String exported_text(const Value& value) {
  Exporter exporter;
  exporter.write(value.deref(), 0);
  return exporter.take();
}

namespace ext {

Status var_dump(const Value& value, Arguments values) {
  return dump_all(false, value, values);
}

Status debug_zval_dump(const Value& value, Arguments values) {
  return dump_all(true, value, values);
}

Result<Value> print_r(const Value& value, bool returns) {
  String text = readable_text(value);
  if (returns) return text;
  echo(text);
  return true;
}

Result<Value> var_export(const Value& value, bool returns) {
  String text = exported_text(value);
  if (returns) return text;
  echo(text);
  return Value();
}

}  // namespace ext
}  // namespace phorc
