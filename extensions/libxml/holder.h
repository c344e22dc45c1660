#pragma once

#include "extensions/libxml/lifetime.h"
#include "runtime/builtin/builtin.h"

namespace phorc::libxml {

// A second base for the state of objects that DOM and SimpleXML can import from each other.
class NodeHolder {
 public:
  // Null if it has none.
  virtual Result<xmlNode*> exported_node() = 0;

 protected:
  ~NodeHolder() = default;
};

inline Result<xmlNode*> exported_node_of(const Object& object) {
  auto* holder = dynamic_cast<NodeHolder*>(object->native());
  return holder ? holder->exported_node() : nullptr;
}

}  // namespace phorc::libxml
