#pragma once

#include "runtime/value/array.h"

// The responses of name servers (RFC 1035).
namespace phorc::dns {

inline constexpr int kAnyType = 255;

struct RecordType {
  StringView name;
  int number;  // On the wire.
  Int flag;    // Its DNS_* constant.
};
// In the order in which dns_get_record() asks for them.
std::span<const RecordType> record_types();

// Lists of records, each as dns_get_record() gives it.
struct Sections {
  Array answers;
  Array authorities;
  Array additional;
};

// Adds a message's records, leaving out answers of another type than `wanted`. A raw record keeps its data as
// bytes. False if the message is malformed.
bool read_message(StringView message, int wanted, bool is_raw, Sections& sections);

}  // namespace phorc::dns
