#include "extensions/xml/parser.h"

#include <libxml/entities.h>

#include "runtime/object/native_properties.h"

namespace phorc::sax {
namespace {

constexpr int kExternalEntityHandling = 21;

String with_prefix(const xmlChar* prefix, const xmlChar* name) {
  return prefix ? format("{}:{}", view(prefix), view(name)) : String(view(name));
}

// How the library passes an attribute when it knows of namespaces.
struct RawAttribute {
  const xmlChar* name;
  const xmlChar* prefix;
  const xmlChar* uri;
  const xmlChar* begin;
  const xmlChar* end;

  StringView value() const { return {chars(begin), chars(end)}; }
};

struct RawDeclaration {
  const xmlChar* prefix;
  const xmlChar* uri;
};

}  // namespace

struct Callbacks {
  static Parser& of(void* user) { return *static_cast<Parser*>(user); }

  static void start(void* user, const xmlChar* name, const xmlChar** pairs) {
    Parser& parser = of(user);
    if (!parser.handles(Event::Start)) {
      StringBuilder markup;
      markup << '<' << view(name);
      for (; pairs && *pairs; pairs += 2) markup << ' ' << view(pairs[0]) << "=\"" << view(pairs[1]) << '"';
      return parser.add_markup((markup << '>').view());
    }
    Array attributes;
    for (; pairs && *pairs; pairs += 2)
      attributes.set(parser.fold(view(pairs[0])), parser.decode(view(pairs[1])));
    parser.start_element(view(name), attributes);
  }

  static void start_in_namespace(void* user, const xmlChar* name, const xmlChar* prefix, const xmlChar* uri,
                                 int declaration_count, const xmlChar** raw_declarations, int attribute_count,
                                 int /*defaulted_count*/, const xmlChar** raw_attributes) {
    Parser& parser = of(user);
    std::span declarations(reinterpret_cast<const RawDeclaration*>(raw_declarations), declaration_count);
    std::span given(reinterpret_cast<const RawAttribute*>(raw_attributes), attribute_count);
    for (const RawDeclaration& declared : declarations)
      parser.emit(Event::NamespaceStart,
                  {parser.decode_or_false(declared.prefix), parser.decode_or_false(declared.uri)});
    if (!parser.handles(Event::Start)) {
      StringBuilder markup;
      markup << '<' << with_prefix(prefix, name);
      for (const RawDeclaration& declared : declarations)
        markup << (declared.prefix ? " xmlns:" : " xmlns") << view(declared.prefix) << "=\""
               << view(declared.uri) << '"';
      for (const RawAttribute& attribute : given)
        markup << ' ' << with_prefix(attribute.prefix, attribute.name) << "=\"" << attribute.value() << '"';
      return parser.add_markup((markup << '>').view());
    }
    Array attributes;
    for (const RawAttribute& attribute : given)
      attributes.set(parser.fold(parser.qualify(attribute.uri, attribute.name)),
                     parser.decode(attribute.value()));
    parser.start_element(parser.qualify(uri, name), attributes);
  }

  static void end(void* user, const xmlChar* name) { of(user).end_element(view(name), view(name)); }

  static void end_in_namespace(void* user, const xmlChar* name, const xmlChar* prefix, const xmlChar* uri) {
    of(user).end_element(of(user).qualify(uri, name), with_prefix(prefix, name));
  }

  static void text(void* user, const xmlChar* bytes, int size) {
    of(user).add_text({chars(bytes), size_t(size)});
  }

  static void instruction(void* user, const xmlChar* target, const xmlChar* data) {
    Parser& parser = of(user);
    if (!parser.handles(Event::Instruction))
      return parser.add_markup(format("<?{} {}?>", view(target), view(data)));
    parser.emit(Event::Instruction, {parser.decode_or_false(target), parser.decode_or_false(data)});
  }

  static void comment(void* user, const xmlChar* content) {
    of(user).add_markup(format("<!--{}-->", view(content)));
  }

  static void notation(void* user, const xmlChar* name, const xmlChar* public_id, const xmlChar* system_id) {
    Parser& parser = of(user);
    parser.emit(Event::Notation, {parser.decode_or_false(name), false, parser.decode_or_false(system_id),
                                  parser.decode_or_false(public_id)});
  }

  static void unparsed_entity(void* user, const xmlChar* name, const xmlChar* public_id,
                              const xmlChar* system_id, const xmlChar* notation_name) {
    Parser& parser = of(user);
    parser.emit(Event::UnparsedEntity,
                {parser.decode_or_false(name), false, parser.decode_or_false(system_id),
                 parser.decode_or_false(public_id), parser.decode_or_false(notation_name)});
  }

  static xmlEntity* find_entity(void* user, const xmlChar* name) {
    const xmlParserCtxt& context = *of(user).context;
    if (context.inSubset != 0) return nullptr;
    xmlEntity* entity = xmlGetPredefinedEntity(name);
    if (!entity) entity = xmlGetDocEntity(context.myDoc, name);
    if (!entity || context.instate == XML_PARSER_CONTENT) of(user).add_reference(name, entity);
    return entity;
  }
};

Parser::~Parser() {
  if (!context) return;
  xmlFreeDoc(context->myDoc);
  xmlFreeParserCtxt(context);
}

void Parser::start(std::optional<String> namespace_separator) {
  xmlSAXHandler callbacks{.getEntity = Callbacks::find_entity,
                          .notationDecl = Callbacks::notation,
                          .unparsedEntityDecl = Callbacks::unparsed_entity,
                          .characters = Callbacks::text,
                          .processingInstruction = Callbacks::instruction,
                          .comment = Callbacks::comment,
                          .cdataBlock = Callbacks::text,
                          .initialized = 1};
  if (namespace_separator) {
    separator_ = namespace_separator->view().substr(0, 1);
    callbacks.initialized = XML_SAX2_MAGIC;
    callbacks.startElementNs = Callbacks::start_in_namespace;
    callbacks.endElementNs = Callbacks::end_in_namespace;
  } else {
    callbacks.startElement = Callbacks::start;
    callbacks.endElement = Callbacks::end;
  }
  context = xmlCreatePushParserCtxt(&callbacks, this, nullptr, 0, nullptr);
  xmlCtxtUseOptions(context, XML_PARSE_OLDSAX | XML_PARSE_NOENT);
  // So the library looks entities up, but neither expands them in content nor loads them.
  context->wellFormed = 0;
}

Result<bool> Parser::parse(StringView data, bool is_final) {
  if (!fits(Int(data.size()))) return argument_error(2, "is too long");
  Reporting reporting;
  is_parsing = true;
  int error = xmlParseChunk(context, data.data(), int(data.size()), is_final);
  is_parsing = false;
  TRY(check_exception());
  return error == 0 ||
         (context->lastError.level <= XML_ERR_WARNING && context->errNo != kExternalEntityHandling);
}

void Parser::visit(Visitor& visitor) const {
  visitor(receiver);
  for (const Handler& held : handlers_) visitor(held.value);
}

// Null if no handler ran to its end.
Value Parser::emit(Event event, std::initializer_list<Value> arguments) {
  Value target_handler = handler(event);
  if (target_handler.is_nullish() || has_exception()) return {};
  if (receiver && target_handler.is_string()) target_handler = Array::of({receiver, target_handler});
  String reason;
  Callable callable = resolve_callable(target_handler, &reason);
  if (!callable) {
    if (!has_exception())
      ignore(throw_error("Invalid callback {}, {}", callable_name(target_handler), reason));
    return {};
  }
  Vector<Value> all{Object::share(object_of(*this))};
  all.insert(all.end(), arguments);
  Result<Value> result = call(callable, all);
  return result.failed() ? Value() : result.take();
}

String Parser::decode(StringView text) const {
  if (target == Encoding::Utf8) return text;
  StringBuilder decoded;
  while (!text.empty()) {
    int size = int(std::min<size_t>(text.size(), 4));
    int code = xmlGetUTF8Char(xml(text.data()), &size);
    decoded << (code < 0 || code > (target == Encoding::Latin1 ? 0xFF : 0x7F) ? '?' : char(code));
    text.remove_prefix(std::max(size, 1));
  }
  return decoded.take();
}

String Parser::fold(StringView name) const {
  String folded = decode(name);
  if (!folds_case) return folded;
  for (char& byte : std::span(folded.mutable_data(), folded.size())) {
    if (byte >= 'a' && byte <= 'z') byte = char(byte - 'a' + 'A');
  }
  return folded;
}

String Parser::tag_name(StringView name) const {
  String folded = fold(name);
  if (skipped_prefix == 0) return folded;
  return folded.view().substr(std::min<size_t>(skipped_prefix, folded.size()));
}

String Parser::qualify(const xmlChar* uri, const xmlChar* name) const {
  return uri ? format("{}{}{}", view(uri), separator_, view(name)) : String(view(name));
}

void Parser::start_element(StringView name, const Array& attributes) {
  String tag = tag_name(name);
  emit(Event::Start, {tag, attributes});
  if (outline && !has_exception()) outline->open(tag, attributes);
}

void Parser::end_element(StringView name, StringView as_written) {
  if (!handles(Event::End)) return add_markup(format("</{}>", as_written));
  String tag = tag_name(name);
  emit(Event::End, {tag});
  if (outline && !has_exception()) outline->close(tag);
}

void Parser::add_text(StringView text) {
  if (!handles(Event::Text)) return add_markup(text);
  String decoded = decode(text);
  emit(Event::Text, {decoded});
  if (outline && !has_exception()) outline->add_text(decoded, skips_white != 0);
}

void Parser::add_reference(const xmlChar* name, const xmlEntity* entity) {
  if (entity && entity->etype == XML_EXTERNAL_GENERAL_PARSED_ENTITY) {
    if (!handles(Event::ExternalEntity)) return;
    Value answer = emit(Event::ExternalEntity, {decode(view(name)), "", decode_or_false(entity->SystemID),
                                                decode_or_false(entity->ExternalID)});
    if (to_int(answer) != 0) return;
    xmlStopParser(context);
    context->errNo = kExternalEntityHandling;
    return;
  }
  bool is_predefined = entity && entity->etype == XML_INTERNAL_PREDEFINED_ENTITY;
  if (entity && !is_predefined && entity->etype != XML_INTERNAL_GENERAL_ENTITY) return;
  if (handles(Event::Default) && !(is_predefined && handles(Event::Text))) {
    add_markup(format("&{};", view(name)));
  } else if (entity && handles(Event::Text)) {
    add_text(view(entity->content));
  }
}

}  // namespace phorc::sax
