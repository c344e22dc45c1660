// The system's tables of network services and protocols.
#include "extensions/standard/system/services.stub.h"

#include <netdb.h>

namespace phorc::ext {

Result<Value> getservbyname(const String& service, const String& protocol) {
  const servent* entry = ::getservbyname(service.c_str(), protocol.c_str());
  return entry ? Value(ntohs(entry->s_port)) : Value(false);
}

Result<Value> getservbyport(Int port, const String& protocol) {
  const servent* entry = ::getservbyport(htons(uint16_t(port)), protocol.c_str());
  return entry ? Value(entry->s_name) : Value(false);
}

Result<Value> getprotobyname(const String& protocol) {
  const protoent* entry = ::getprotobyname(protocol.c_str());
  return entry ? Value(entry->p_proto) : Value(false);
}

Result<Value> getprotobynumber(Int protocol) {
  const protoent* entry = ::getprotobynumber(int(protocol));
  return entry ? Value(entry->p_name) : Value(false);
}

}  // namespace phorc::ext
