#include "extensions/standard/network/dns_message.h"

#include <arpa/inet.h>
#include <resolv.h>

namespace phorc::dns {
namespace {

constexpr RecordType kTypes[] = {
    {"A", ns_t_a, 1},           {"NS", ns_t_ns, 1 << 1},        {"CNAME", ns_t_cname, 1 << 4},
    {"SOA", ns_t_soa, 1 << 5},  {"PTR", ns_t_ptr, 1 << 11},     {"HINFO", ns_t_hinfo, 1 << 12},
    {"MX", ns_t_mx, 1 << 14},   {"TXT", ns_t_txt, 1 << 15},     {"AAAA", ns_t_aaaa, 1 << 27},
    {"SRV", ns_t_srv, 1 << 25}, {"NAPTR", ns_t_naptr, 1 << 26}, {"A6", ns_t_a6, 1 << 24},
    {"CAA", ns_t_caa, 1 << 13},
};

// Reads a part of a message. Past the part's end it gives empty values and remembers the fault.
class Reader {
 public:
  Reader(StringView message, StringView part) : message_(message), rest_(part) {}

  bool has_failed() const { return has_failed_; }
  bool at_end() const { return rest_.empty(); }

  StringView bytes(size_t count) {
    has_failed_ |= count > rest_.size();
    StringView taken = rest_.substr(0, count);
    rest_.remove_prefix(taken.size());
    return taken;
  }
  StringView rest() { return bytes(rest_.size()); }
  StringView text() { return bytes(number(1)); }

  Int number(size_t size) {
    Int value = 0;
    for (char byte : bytes(size)) value = value << 8 | uint8_t(byte);
    return value;
  }

  String name() {
    auto raw = [](const char* position) { return reinterpret_cast<const uint8_t*>(position); };
    char expanded[NS_MAXDNAME] = {};
    int size =
        dn_expand(raw(message_.begin()), raw(message_.end()), raw(rest_.begin()), expanded, NS_MAXDNAME);
    bytes(size < 0 ? SIZE_MAX : size);
    return +expanded;
  }

  // Of which only the last `count` bytes are there.
  String address(int family, size_t count) {
    char full[sizeof(in6_addr)] = {};
    bytes(count).copy(full + (family == AF_INET ? sizeof(in_addr) : sizeof(in6_addr)) - count, count);
    char text[INET6_ADDRSTRLEN];
    return inet_ntop(family, full, text, sizeof(text));
  }

 private:
  StringView message_;
  StringView rest_;
  bool has_failed_ = false;
};

void read_texts(Reader& data, Array& record) {
  String joined;
  Array entries;
  while (!data.at_end()) {
    StringView entry = data.text();
    joined.append(entry);
    if (!entry.empty()) entries.append(entry);
  }
  record.set("txt", joined);
  record.set("entries", entries);
}

void read_address_chain(Reader& data, Array& record) {
  Int prefix_bits = std::min<Int>(data.number(1), 128);
  record.set("masklen", prefix_bits);
  record.set("ipv6", data.address(AF_INET6, 16 - prefix_bits / 8));
  if (!data.at_end()) record.set("chain", data.name());
}

void read_fields(int type, Reader& data, Array& record) {
  auto numbers = [&](size_t size, std::initializer_list<const char*> names) {
    for (const char* name : names) record.set(name, data.number(size));
  };
  auto texts = [&](std::initializer_list<const char*> names) {
    for (const char* name : names) record.set(name, data.text());
  };
  switch (type) {
    case ns_t_a: return record.set("ip", data.address(AF_INET, sizeof(in_addr)));
    case ns_t_aaaa: return record.set("ipv6", data.address(AF_INET6, sizeof(in6_addr)));
    case ns_t_a6: return read_address_chain(data, record);
    case ns_t_txt: return read_texts(data, record);
    case ns_t_hinfo: return texts({"cpu", "os"});
    case ns_t_caa:
      numbers(1, {"flags"});
      texts({"tag"});
      return record.set("value", data.rest());
    case ns_t_soa:
      record.set("mname", data.name());
      record.set("rname", data.name());
      return numbers(4, {"serial", "refresh", "retry", "expire", "minimum-ttl"});
    case ns_t_naptr:
      numbers(2, {"order", "pref"});
      texts({"flags", "services", "regex"});
      return record.set("replacement", data.name());
    case ns_t_mx: numbers(2, {"pri"}); break;
    case ns_t_srv: numbers(2, {"pri", "weight", "port"}); break;
    default: break;
  }
  record.set("target", data.name());
}

bool read_record(StringView message, Reader& reader, int wanted, bool is_raw, Array& records) {
  Array record;
  record.set("host", reader.name());
  record.set("class", "IN");
  int type = int(reader.number(2));
  reader.number(2);
  record.set("ttl", reader.number(4));
  Reader data(message, reader.bytes(reader.number(2)));
  if (reader.has_failed()) return false;
  const RecordType* known = std::ranges::find(kTypes, type, &RecordType::number);
  if (data.at_end() || (wanted != kAnyType && type != wanted) || (!is_raw && known == std::end(kTypes)))
    return true;
  record.set("type", is_raw ? Value(type) : Value(known->name));
  is_raw ? record.set("data", data.rest()) : read_fields(type, data, record);
  if (data.has_failed()) return false;
  return records.append(record);
}

}  // namespace

std::span<const RecordType> record_types() {
  return kTypes;
}

bool read_message(StringView message, int wanted, bool is_raw, Sections& sections) {
  Reader reader(message, message);
  reader.number(4);
  Int questions = reader.number(2);
  const std::pair<Array&, Int> parts[] = {{sections.answers, reader.number(2)},
                                          {sections.authorities, reader.number(2)},
                                          {sections.additional, reader.number(2)}};
  for (; questions > 0 && !reader.has_failed(); --questions) {
    reader.name();
    reader.number(4);
  }
  for (auto [records, count] : parts) {
    for (Int i = 0; i < count; ++i) {
      if (!read_record(message, reader, &records == &sections.answers ? wanted : kAnyType, is_raw, records))
        return false;
    }
  }
  return !reader.has_failed();
}

}  // namespace phorc::dns
