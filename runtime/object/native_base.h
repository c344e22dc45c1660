#pragma once

#include "runtime/object/object.h"

namespace phorc {

// As a dynamic_cast of the object's state, which is slow, so the last few answers are kept.
template <typename Base>
Base* native_base(const Object& object) {
  struct Answer {
    const NativeType* type;
    ptrdiff_t offset;  // Negative if it has no such base.
  };
  static constinit Answer answers[16] = {};
  NativeData* native = object->native();
  if (!native) return nullptr;
  const NativeType* type = object->cls->native_type;
  Answer& answer = answers[std::bit_cast<uintptr_t>(type) / sizeof(NativeType) % std::size(answers)];
  if (answer.type != type) [[unlikely]] {
    auto* base = dynamic_cast<Base*>(native);
    answer = {type, base ? reinterpret_cast<char*>(base) - reinterpret_cast<char*>(native) : -1};
  }
  return answer.offset < 0 ? nullptr
                           : reinterpret_cast<Base*>(reinterpret_cast<char*>(native) + answer.offset);
}

}  // namespace phorc
