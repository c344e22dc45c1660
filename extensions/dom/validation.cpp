// Validating a DOMDocument against its DTD, an XML Schema or a RELAX NG grammar.
#include <libxml/relaxng.h>
#include <libxml/xmlschemas.h>

#include "extensions/dom/document.stub.h"
#include "extensions/dom/object.h"
#include "extensions/libxml/streams.h"

namespace phorc::dom {
namespace {

enum class Source : uint8_t { File, Text };

// False after a warning.
Result<bool> check_source(const String& source, Source kind, StringView language) {
  if (kind == Source::File && has_nul(source)) return argument_error(1, "must not contain any null bytes");
  if (source.empty()) return argument_error(1, "must not be empty");
  if (source.size() < (kind == Source::File ? PATH_MAX : INT_MAX)) return true;
  warn("Invalid {} file source", language);
  return false;
}

Result<bool> validate_schema(const Object& self, const String& source, Source kind, Int flags) {
  if (!TRY(check_source(source, kind, "Schema"))) return false;
  TRY(node_of(self));
  Reporting reporting;
  Owned<xmlSchemaParserCtxt, xmlSchemaFreeParserCtxt> parser(
      kind == Source::File ? xmlSchemaNewParserCtxt(resolve_source(source).c_str())
                           : xmlSchemaNewMemParserCtxt(source.data(), int(source.size())));
  xmlSchemaSetParserErrors(parser.get(), on_message, on_message, nullptr);
  Owned<xmlSchema, xmlSchemaFree> schema(xmlSchemaParse(parser.get()));
  if (!schema) {
    warn("Invalid Schema");
    return false;
  }
  xmlNode* document = TRY(node_of(self));
  Owned<xmlSchemaValidCtxt, xmlSchemaFreeValidCtxt> validator(xmlSchemaNewValidCtxt(schema.get()));
  xmlSchemaSetValidOptions(validator.get(), int(flags & XML_SCHEMA_VAL_VC_I_CREATE));
  xmlSchemaSetValidErrors(validator.get(), on_message, on_message, nullptr);
  note_change(document);
  return xmlSchemaValidateDoc(validator.get(), document->doc) == 0;
}

Result<bool> validate_grammar(const Object& self, const String& source, Source kind) {
  if (!TRY(check_source(source, kind, "RelaxNG"))) return false;
  TRY(node_of(self));
  Reporting reporting;
  Owned<xmlRelaxNGParserCtxt, xmlRelaxNGFreeParserCtxt> parser(
      kind == Source::File ? xmlRelaxNGNewParserCtxt(resolve_source(source).c_str())
                           : xmlRelaxNGNewMemParserCtxt(source.data(), int(source.size())));
  xmlRelaxNGSetParserErrors(parser.get(), on_message, on_message, nullptr);
  Owned<xmlRelaxNG, xmlRelaxNGFree> grammar(xmlRelaxNGParse(parser.get()));
  if (!grammar) {
    warn("Invalid RelaxNG");
    return false;
  }
  Owned<xmlRelaxNGValidCtxt, xmlRelaxNGFreeValidCtxt> validator(xmlRelaxNGNewValidCtxt(grammar.get()));
  xmlRelaxNGSetValidErrors(validator.get(), on_message, on_message, nullptr);
  return xmlRelaxNGValidateDoc(validator.get(), TRY(raw_document_of(self))) == 0;
}

}  // namespace
}  // namespace phorc::dom

namespace phorc::ext {

using namespace dom;

Result<bool> DOMDocument_validate(const Object& self) {
  xmlDoc* document = TRY(raw_document_of(self));
  Reporting reporting;
  Walking walking(document);
  Owned<xmlValidCtxt, xmlFreeValidCtxt> validator(xmlNewValidCtxt());
  validator->error = validator->warning = on_message;
  return xmlValidateDocument(validator.get(), document) != 0;
}

Result<bool> DOMDocument_schemaValidate(const Object& self, const String& filename, Int flags) {
  return validate_schema(self, filename, Source::File, flags);
}

Result<bool> DOMDocument_schemaValidateSource(const Object& self, const String& source, Int flags) {
  return validate_schema(self, source, Source::Text, flags);
}

Result<bool> DOMDocument_relaxNGValidate(const Object& self, const String& filename) {
  return validate_grammar(self, filename, Source::File);
}

Result<bool> DOMDocument_relaxNGValidateSource(const Object& self, const String& source) {
  return validate_grammar(self, source, Source::Text);
}

}  // namespace phorc::ext
