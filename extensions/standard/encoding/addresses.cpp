// IP addresses as text and as bytes.
#include "extensions/standard/encoding/addresses.stub.h"

#include <arpa/inet.h>

#include "extensions/standard/file/path_argument.h"

namespace phorc::ext {

Result<Value> ip2long(const String& ip) {
  TRY(check_path(1, ip));
  in_addr address{};
  if (::inet_pton(AF_INET, ip.c_str(), &address) != 1) return false;
  return ntohl(address.s_addr);
}

Result<Value> long2ip(Int ip) {
  return format("{}.{}.{}.{}", ip >> 24 & 255, ip >> 16 & 255, ip >> 8 & 255, ip & 255);
}

Result<Value> inet_ntop(const String& ip) {
  if (ip.size() != sizeof(in_addr) && ip.size() != sizeof(in6_addr)) return false;
  char text[INET6_ADDRSTRLEN];
  return String(
      ::inet_ntop(ip.size() == sizeof(in_addr) ? AF_INET : AF_INET6, ip.data(), text, sizeof(text)));
}

Result<Value> inet_pton(const String& ip) {
  TRY(check_path(1, ip));
  bool is_version_6 = ip.view().contains(':');
  char bytes[sizeof(in6_addr)];
  if (::inet_pton(is_version_6 ? AF_INET6 : AF_INET, ip.c_str(), bytes) != 1) return false;
  return StringView(bytes, is_version_6 ? sizeof(in6_addr) : sizeof(in_addr));
}

}  // namespace phorc::ext
