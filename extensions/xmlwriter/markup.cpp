// The functions that write. XMLWriter's methods are the same.
#include "extensions/xmlwriter/writer.h"
#include "extensions/xmlwriter/xmlwriter.stub.h"

namespace phorc::writing {
namespace {

const xmlChar* convert(const String& text) {
  return xml(text);
}
const xmlChar* convert(const Value& text) {
  return xml_or_null(text);
}
int convert(bool flag) {
  return flag;
}

Result<bool> write(const Object& writer, auto function, const auto&... arguments) {
  return TRY(writer.native<Writer>().use(
             [&](xmlTextWriter* output) { return function(output, convert(arguments)...); })) != -1;
}

// `number` is the name's place in the function's arguments, which PHP also reports for the method.
Status check_name(const Object& writer, const String& name, uint32_t number, StringView role) {
  if (!writer.native<Writer>().output || xmlValidateName(xml(name), 0) == 0) return {};
  return argument_error(number, "must be a valid {}, \"{}\" given", role, name.c_str());
}

int start_document(xmlTextWriter* output, const xmlChar* version, const xmlChar* encoding,
                   const xmlChar* standalone) {
  return xmlTextWriterStartDocument(output, chars(version), chars(encoding), chars(standalone));
}

}  // namespace
}  // namespace phorc::writing

namespace phorc::ext {

using namespace writing;

Result<bool> xmlwriter_set_indent(const Object& writer, bool enable) {
  return write(writer, xmlTextWriterSetIndent, enable);
}

Result<bool> xmlwriter_set_indent_string(const Object& writer, const String& indentation) {
  return write(writer, xmlTextWriterSetIndentString, indentation);
}

Result<bool> xmlwriter_start_comment(const Object& writer) {
  return write(writer, xmlTextWriterStartComment);
}

Result<bool> xmlwriter_end_comment(const Object& writer) {
  return write(writer, xmlTextWriterEndComment);
}

Result<bool> xmlwriter_start_attribute(const Object& writer, const String& name) {
  TRY(check_name(writer, name, 2, "attribute name"));
  return write(writer, xmlTextWriterStartAttribute, name);
}

Result<bool> xmlwriter_end_attribute(const Object& writer) {
  return write(writer, xmlTextWriterEndAttribute);
}

Result<bool> xmlwriter_write_attribute(const Object& writer, const String& name, const String& value) {
  TRY(check_name(writer, name, 2, "attribute name"));
  return write(writer, xmlTextWriterWriteAttribute, name, value);
}

Result<bool> xmlwriter_start_attribute_ns(const Object& writer, const Value& prefix, const String& name,
                                          const Value& uri) {
  TRY(check_name(writer, name, 3, "attribute name"));
  return write(writer, xmlTextWriterStartAttributeNS, prefix, name, uri);
}

Result<bool> xmlwriter_write_attribute_ns(const Object& writer, const Value& prefix, const String& name,
                                          const Value& uri, const String& value) {
  TRY(check_name(writer, name, 3, "attribute name"));
  return write(writer, xmlTextWriterWriteAttributeNS, prefix, name, uri, value);
}

Result<bool> xmlwriter_start_element(const Object& writer, const String& name) {
  TRY(check_name(writer, name, 2, "element name"));
  return write(writer, xmlTextWriterStartElement, name);
}

Result<bool> xmlwriter_end_element(const Object& writer) {
  return write(writer, xmlTextWriterEndElement);
}

Result<bool> xmlwriter_full_end_element(const Object& writer) {
  return write(writer, xmlTextWriterFullEndElement);
}

Result<bool> xmlwriter_start_element_ns(const Object& writer, const Value& prefix, const String& name,
                                        const Value& uri) {
  TRY(check_name(writer, name, 3, "element name"));
  return write(writer, xmlTextWriterStartElementNS, prefix, name, uri);
}

Result<bool> xmlwriter_write_element(const Object& writer, const String& name, const Value& content) {
  TRY(check_name(writer, name, 2, "element name"));
  if (content.is_null())
    return TRY(xmlwriter_start_element(writer, name)) && TRY(xmlwriter_end_element(writer));
  return write(writer, xmlTextWriterWriteElement, name, content);
}

Result<bool> xmlwriter_write_element_ns(const Object& writer, const Value& prefix, const String& name,
                                        const Value& uri, const Value& content) {
  TRY(check_name(writer, name, 3, "element name"));
  if (content.is_null())
    return TRY(xmlwriter_start_element_ns(writer, prefix, name, uri)) && TRY(xmlwriter_end_element(writer));
  return write(writer, xmlTextWriterWriteElementNS, prefix, name, uri, content);
}

Result<bool> xmlwriter_start_pi(const Object& writer, const String& target) {
  TRY(check_name(writer, target, 2, "PI target"));
  return write(writer, xmlTextWriterStartPI, target);
}

Result<bool> xmlwriter_end_pi(const Object& writer) {
  return write(writer, xmlTextWriterEndPI);
}

Result<bool> xmlwriter_write_pi(const Object& writer, const String& target, const String& content) {
  TRY(check_name(writer, target, 2, "PI target"));
  return write(writer, xmlTextWriterWritePI, target, content);
}

Result<bool> xmlwriter_start_cdata(const Object& writer) {
  return write(writer, xmlTextWriterStartCDATA);
}

Result<bool> xmlwriter_end_cdata(const Object& writer) {
  return write(writer, xmlTextWriterEndCDATA);
}

Result<bool> xmlwriter_write_cdata(const Object& writer, const String& content) {
  return write(writer, xmlTextWriterWriteCDATA, content);
}

Result<bool> xmlwriter_text(const Object& writer, const String& content) {
  return write(writer, xmlTextWriterWriteString, content);
}

Result<bool> xmlwriter_write_raw(const Object& writer, const String& content) {
  return write(writer, xmlTextWriterWriteRaw, content);
}

Result<bool> xmlwriter_start_document(const Object& writer, const Value& version, const Value& encoding,
                                      const Value& standalone) {
  return write(writer, start_document, version, encoding, standalone);
}

Result<bool> xmlwriter_end_document(const Object& writer) {
  return write(writer, xmlTextWriterEndDocument);
}

Result<bool> xmlwriter_write_comment(const Object& writer, const String& content) {
  return write(writer, xmlTextWriterWriteComment, content);
}

Result<bool> xmlwriter_start_dtd(const Object& writer, const String& name, const Value& public_id,
                                 const Value& system_id) {
  return write(writer, xmlTextWriterStartDTD, name, public_id, system_id);
}

Result<bool> xmlwriter_end_dtd(const Object& writer) {
  return write(writer, xmlTextWriterEndDTD);
}

Result<bool> xmlwriter_write_dtd(const Object& writer, const String& name, const Value& public_id,
                                 const Value& system_id, const Value& content) {
  return write(writer, xmlTextWriterWriteDTD, name, public_id, system_id, content);
}

Result<bool> xmlwriter_start_dtd_element(const Object& writer, const String& name) {
  TRY(check_name(writer, name, 2, "element name"));
  return write(writer, xmlTextWriterStartDTDElement, name);
}

Result<bool> xmlwriter_end_dtd_element(const Object& writer) {
  return write(writer, xmlTextWriterEndDTDElement);
}

Result<bool> xmlwriter_write_dtd_element(const Object& writer, const String& name, const String& content) {
  TRY(check_name(writer, name, 2, "element name"));
  return write(writer, xmlTextWriterWriteDTDElement, name, content);
}

Result<bool> xmlwriter_start_dtd_attlist(const Object& writer, const String& name) {
  TRY(check_name(writer, name, 2, "element name"));
  return write(writer, xmlTextWriterStartDTDAttlist, name);
}

Result<bool> xmlwriter_end_dtd_attlist(const Object& writer) {
  return write(writer, xmlTextWriterEndDTDAttlist);
}

Result<bool> xmlwriter_write_dtd_attlist(const Object& writer, const String& name, const String& content) {
  TRY(check_name(writer, name, 2, "element name"));
  return write(writer, xmlTextWriterWriteDTDAttlist, name, content);
}

Result<bool> xmlwriter_start_dtd_entity(const Object& writer, const String& name, bool is_param) {
  TRY(check_name(writer, name, 2, "attribute name"));
  return write(writer, xmlTextWriterStartDTDEntity, is_param, name);
}

Result<bool> xmlwriter_end_dtd_entity(const Object& writer) {
  return write(writer, xmlTextWriterEndDTDEntity);
}

Result<bool> xmlwriter_write_dtd_entity(const Object& writer, const String& name, const String& content,
                                        bool is_param, const Value& public_id, const Value& system_id,
                                        const Value& notation_data) {
  TRY(check_name(writer, name, 2, "element name"));
  return write(writer, xmlTextWriterWriteDTDEntity, is_param, name, public_id, system_id, notation_data,
               content);
}

}  // namespace phorc::ext
