#include "extensions/mbstring/text.h"

#include "extensions/standard/string/bytes.h"

namespace phorc::mb {
namespace {

struct Walk {
  size_t size = 0;
  size_t count = 0;
};

// Goes by the lead bytes alone, over `limit` characters at most.
Walk walk(StringView text, const LeadSizes& sizes, size_t limit) {
  Walk done;
  while (done.size < text.size() && done.count < limit) {
    uint8_t lead = text[done.size];
    size_t run = lead < 0x80 ? ascii_prefix(text.substr(done.size, limit - done.count)) : 1;
    done.size += lead < 0x80 ? run : sizes[lead];
    done.count += run;
  }
  return {std::min(done.size, text.size()), done.count};
}

bool is_valid_utf8(StringView text) {
  for (const char *at = text.begin(), *end = text.end(); at < end;) {
    if (uint8_t(*at) < 0x80) {
      at += ascii_prefix({at, end});
    } else if (next_wide_utf8(at, end) == kBadInput) {
      return false;
    }
  }
  return true;
}

String widen_latin1(StringView text) {
  Encoder out(kUtf8);
  for (uint8_t byte : text) out.write_utf8(byte);
  return out.finish();
}

bool encodes_bytes(const Encoding& encoding) {
  return encoding.has(Encoding::kTransfer) && encoding.name != "HTML-ENTITIES";
}

}  // namespace

size_t count_characters(StringView text, const Encoding& encoding) {
  if (encoding.lead_sizes) return walk(text, *encoding.lead_sizes, kAll).count;
  if (encoding.fixed_size) return text.size() / encoding.fixed_size;
  size_t count = 0;
  Decoder(text, encoding).run([&](char32_t) { ++count; });
  return count;
}

size_t skip_characters(StringView text, const Encoding& encoding, size_t count) {
  if (encoding.lead_sizes) return walk(text, *encoding.lead_sizes, count).size;
  return std::min(std::min(count, text.size()) * encoding.fixed_size, text.size());
}

String substring(const String& text, const Encoding& encoding, size_t start, size_t count) {
  if (encoding.lead_sizes || encoding.fixed_size) {
    size_t offset = skip_characters(text, encoding, start);
    StringView rest = text.view().substr(offset);
    return slice(text, offset, count >= rest.size() ? kAll : skip_characters(rest, encoding, count));
  }
  Encoder out(encoding);
  Decoder in(text, encoding);
  size_t index = 0;
  in.run([&](char32_t code) {
    if (index++ < start) return;
    if (index - start > count) return in.stop();
    out.put(code);
  });
  return out.finish();
}

Vector<char32_t> code_points(StringView text, const Encoding& encoding) {
  Vector<char32_t> codes;
  for_each_code(text, encoding, [&](char32_t code) { codes.push_back(code); });
  return codes;
}

bool is_valid(StringView text, const Encoding& encoding) {
  if (encoding.is_utf8()) return is_valid_utf8(text);
  if (encoding.has(Encoding::kAsciiSuperset)) text.remove_prefix(ascii_prefix(text));
  if (text.empty()) return true;
  bool has_error = false;
  Decoder in(text, encoding);
  in.run([&](char32_t code) {
    if (code != kBadInput) return;
    has_error = true;
    in.stop();
  });
  return !has_error && !in.is_irregular;
}

String convert(const String& text, const Encoding& from, const Encoding& to, Substitution substitution,
               size_t* error_count) {
  if (from.is_utf8() && to.is_utf8() && is_valid_utf8(text)) return text;
  if (from.has(Encoding::kAsciiSuperset) && to.has(Encoding::kAsciiSuperset) && is_ascii(text)) return text;
  if (from.codec == k8Bit.codec && to.is_utf8()) return widen_latin1(text);
  const Encoding& source = encodes_bytes(to) && to.name != "UUENCODE" ? k8Bit : from;
  Encoder out(encodes_bytes(source) ? k8Bit : to, substitution);
  for_each_code(text, source, [&](char32_t code) { out.put(code); });
  String converted = out.finish();
  if (error_count) *error_count += out.error_count();
  return converted;
}

}  // namespace phorc::mb
