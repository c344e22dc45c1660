#include "extensions/mbstring/codec/code_table.h"
#include "extensions/mbstring/codec/codecs.h"

namespace phorc::mb {
namespace {

const CodeTable& single_byte_table(const Encoding& encoding) {
  static std::map<const Encoding*, CodeTable> tables;
  auto [entry, is_new] = tables.try_emplace(&encoding);
  CodeTable& table = entry->second;
  if (!is_new) return table;
  table.import(encoding.name.data(), kSingleBytes);
  if (encoding.name == "Windows-1252") table.amend("81=81 8d=8d 8f-90=8f 9d=9d");
  if (encoding.name == "ArmSCII-8") table.add_fallbacks("28=a5 29=a4 2c=ab 2d=ac 2e=a9");
  return table.invert();
}

}  // namespace

const Codec kSingleByteCodec = {decode_by_table, encode_by_table, nullptr, single_byte_table};

}  // namespace phorc::mb
