// Host names and their addresses, as the system's resolver has them, and this host's interfaces.
#include "extensions/standard/network/hosts.stub.h"

#include <arpa/inet.h>
#include <ifaddrs.h>
#include <net/if.h>
#include <netdb.h>

#include <cerrno>

#include "extensions/standard/file/path_argument.h"
#include "extensions/standard/network/socket_address.h"

namespace phorc::ext {
namespace {

// The IPv4 addresses.
Result<Array> addresses_of(const String& hostname) {
  constexpr size_t kLongestName = 255;
  TRY(check_path(1, hostname));
  Array addresses;
  if (hostname.size() > kLongestName) {
    builtin_warning("Host name cannot be longer than {} characters", kLongestName);
    return addresses;
  }
  addrinfo hints{};
  hints.ai_family = AF_INET;
  hints.ai_socktype = SOCK_STREAM;
  addrinfo* found = nullptr;
  if (getaddrinfo(hostname.c_str(), nullptr, &hints, &found) != 0) return addresses;
  for (const addrinfo* entry = found; entry; entry = entry->ai_next)
    addresses.append(numeric_host(*entry->ai_addr));
  freeaddrinfo(found);
  return addresses;
}

Array describe_address(const ifaddrs& entry) {
  Array fields;
  fields.set("flags", entry.ifa_flags);
  if (entry.ifa_addr) fields.set("family", entry.ifa_addr->sa_family);
  const std::pair<const char*, const sockaddr*> parts[] = {
      {"address", entry.ifa_addr},
      {"netmask", entry.ifa_netmask},
      {"broadcast", (entry.ifa_flags & IFF_BROADCAST) ? entry.ifa_broadaddr : nullptr},
      {"ptp", (entry.ifa_flags & IFF_POINTOPOINT) ? entry.ifa_dstaddr : nullptr}};
  for (auto [name, address] : parts) {
    String text = address ? numeric_host(*address) : String();
    if (!text.empty()) fields.set(name, text);
  }
  return fields;
}

}  // namespace

Result<Value> gethostbyaddr(const String& ip) {
  TRY(check_path(1, ip));
  SocketAddress address;
  if (inet_pton(AF_INET6, ip.c_str(), &reinterpret_cast<sockaddr_in6&>(address.storage).sin6_addr) == 1) {
    address.storage.ss_family = AF_INET6;
  } else if (inet_pton(AF_INET, ip.c_str(), &reinterpret_cast<sockaddr_in&>(address.storage).sin_addr) == 1) {
    address.storage.ss_family = AF_INET;
  } else {
    builtin_warning("Address is not a valid IPv4 or IPv6 address");
    return false;
  }
  char name[NI_MAXHOST];
  bool is_found = getnameinfo(address.get(), address.size, name, sizeof(name), nullptr, 0, NI_NAMEREQD) == 0;
  return is_found ? String(+name) : ip;
}

Result<String> gethostbyname(const String& hostname) {
  Array addresses = TRY(addresses_of(hostname));
  return addresses.empty() ? hostname : addresses.get(0).as_string();
}

Result<Value> gethostbynamel(const String& hostname) {
  Array addresses = TRY(addresses_of(hostname));
  return addresses.empty() ? Value(false) : Value(addresses);
}

Result<Value> net_get_interfaces() {
  ifaddrs* found = nullptr;
  if (getifaddrs(&found) != 0) {
    warning("getifaddrs() failed {}: {}", int(errno), std::strerror(errno));
    return false;
  }
  Array interfaces;
  for (const ifaddrs* entry = found; entry; entry = entry->ifa_next) {
    Value& interface = interfaces.place(String(entry->ifa_name));
    if (interface.is_null()) {
      interface = Array();
      interface.as_array().set("unicast", Array());
      interface.as_array().set("up", (entry->ifa_flags & IFF_UP) != 0);
    }
    interface.as_array().place(String("unicast")).as_array().append(describe_address(*entry));
  }
  freeifaddrs(found);
  return interfaces;
}

}  // namespace phorc::ext
