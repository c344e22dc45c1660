#include "extensions/standard/network/dns.stub.h"

#include <netdb.h>
#include <resolv.h>

#include <expected>

#include "extensions/standard/empty_argument.h"
#include "extensions/standard/file/path_argument.h"
#include "extensions/standard/network/dns_message.h"
#include "runtime/output/output.h"

namespace phorc::ext {
namespace {

constexpr Int kAnyFlag = 1 << 28;

// The server's response, or an h_errno.
std::expected<String, int> query(const String& hostname, int type) {
  struct __res_state resolver{};
  if (res_ninit(&resolver) != 0) return std::unexpected(NETDB_INTERNAL);
  String message = String::uninitialized(NS_MAXMSG);
  flush_output();
  int size = res_nsearch(&resolver, hostname.c_str(), ns_c_in, type,
                         reinterpret_cast<uint8_t*>(message.mutable_data()), NS_MAXMSG);
  int error = resolver.res_h_errno;
  res_nclose(&resolver);
  if (size < 0) return std::unexpected(error);
  message.resize(std::min(size, NS_MAXMSG));
  return message;
}

Result<Vector<int>> types_to_ask(Int type, bool is_raw) {
  if (is_raw) {
    if (type >= 1 && type <= UINT16_MAX) return Vector<int>{int(type)};
    return argument_error(2, "must be between 1 and 65535 when argument #5 ($raw) is true");
  }
  if (type == kAnyFlag) return Vector<int>{dns::kAnyType};
  Vector<int> types;
  for (const dns::RecordType& known : dns::record_types()) {
    if (std::exchange(type, type & ~known.flag) & known.flag) types.push_back(known.number);
  }
  if (type != 0) return argument_error(2, "must be a DNS_* constant");
  return types;
}

// Empty if all went well.
StringView collect(const String& hostname, int type, bool is_raw, dns::Sections& sections) {
  auto message = query(hostname, type);
  if (message)
    return dns::read_message(*message, type, is_raw, sections) ? "" : "Unable to parse DNS data received";
  switch (message.error()) {
    case NO_DATA:
    case HOST_NOT_FOUND: return "";
    case NO_RECOVERY: return "An unexpected server failure occurred.";
    case TRY_AGAIN: return "A temporary server error occurred.";
    default: return "DNS Query failed";
  }
}

}  // namespace

Result<bool> dns_check_record(const String& hostname, const String& type) {
  TRY(check_path(1, hostname));
  if (hostname.empty()) return refuse_empty(1);
  int number = equals_ignoring_case(type, "ANY") ? dns::kAnyType : 0;
  for (const dns::RecordType& known : dns::record_types()) {
    if (equals_ignoring_case(type, known.name) && known.number != ns_t_hinfo) number = known.number;
  }
  if (number == 0) return argument_error(2, "must be a valid DNS record type");
  // The resolver counts a response without answers as a failure.
  return query(hostname, number).has_value();
}

Result<Value> dns_get_record(const String& hostname, Int type, Reference& authoritative_name_servers,
                             Reference& additional_records, bool raw) {
  TRY(check_path(1, hostname));
  TRY(assign(authoritative_name_servers, Array()));
  TRY(assign(additional_records, Array()));
  Vector<int> numbers = TRY(types_to_ask(type, raw));
  dns::Sections sections;
  for (int number : numbers) {
    StringView problem = collect(hostname, number, raw, sections);
    if (problem.empty()) continue;
    builtin_warning("{}", problem);
    return false;
  }
  TRY(assign(authoritative_name_servers, sections.authorities));
  TRY(assign(additional_records, sections.additional));
  return sections.answers;
}

Result<bool> dns_get_mx(const String& hostname, Reference& hosts, Reference& weights) {
  TRY(check_path(1, hostname));
  dns::Sections sections;
  collect(hostname, ns_t_mx, false, sections);
  Array targets;
  Array priorities;
  for (auto [index, record] : sections.answers) {
    targets.append(record.as_array().get("target"));
    priorities.append(record.as_array().get("pri"));
  }
  TRY(assign(hosts, targets));
  TRY(assign(weights, priorities));
  return !targets.empty();
}

}  // namespace phorc::ext
