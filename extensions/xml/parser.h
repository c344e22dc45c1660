#pragma once

#include <libxml/parser.h>

#include "extensions/libxml/errors.h"
#include "extensions/libxml/text.h"
#include "runtime/builtin/builtin.h"

namespace phorc::sax {

using namespace libxml;

enum class Event : uint8_t {
  Start,
  End,
  Text,
  Instruction,
  Default,
  UnparsedEntity,
  Notation,
  ExternalEntity,
  NamespaceStart,
  NamespaceEnd,
};

enum class Encoding : uint8_t { Utf8, Latin1, Ascii };

// What xml_parse_into_struct gives.
class Outline {
 public:
  void open(const String& tag, const Array& attributes);
  void close(const String& tag);
  void add_text(const String& text, bool skips_white);

  Array entries;
  Array positions;  // By tag.

 private:
  void add(const String& tag, Array entry);
  Array& last_entry() { return entries.place(entries.size() - 1).as_array(); }

  Vector<String> open_tags_;
  bool has_just_opened_ = false;
};

// The state of an XMLParser: the library's push parser, with Expat's events.
class Parser final : public NativeData {
 public:
  Parser() = default;
  Parser(const Parser&) = delete;
  ~Parser() override;

  // With a separator, names are resolved to their namespaces.
  void start(std::optional<String> namespace_separator);
  Result<bool> parse(StringView data, bool is_final);

  // Undefined until set. An event that has no handler yet goes to the default one as markup; one whose
  // handler was set to nothing, which is null here, is dropped.
  Value& handler(Event event) { return handlers_[size_t(event)].value; }
  void visit(Visitor& visitor) const override;
  std::optional<int> compare(const Object&, const Object&) override { return 1; }

  xmlParserCtxt* context = nullptr;
  Object receiver;  // Of handlers that are given by name.
  Encoding target = Encoding::Utf8;
  Int folds_case = 1;
  Int skips_white = 0;
  Int skipped_prefix = 0;
  bool is_parsing = false;
  std::optional<Outline> outline;

 private:
  friend struct Callbacks;
  struct Handler {
    Value value = Value::undefined();
  };

  bool handles(Event event) { return !handler(event).is_undefined(); }
  Value emit(Event event, std::initializer_list<Value> arguments);
  String decode(StringView text) const;
  Value decode_or_false(const xmlChar* text) const { return text ? Value(decode(view(text))) : Value(false); }
  String fold(StringView name) const;
  String tag_name(StringView name) const;
  String qualify(const xmlChar* uri, const xmlChar* name) const;

  void start_element(StringView name, const Array& attributes);
  void end_element(StringView name, StringView as_written);
  void add_text(StringView text);
  void add_markup(StringView markup) { emit(Event::Default, {decode(markup)}); }
  void add_reference(const xmlChar* name, const xmlEntity* entity);

  std::array<Handler, size_t(Event::NamespaceEnd) + 1> handlers_;
  String separator_;
};

}  // namespace phorc::sax
