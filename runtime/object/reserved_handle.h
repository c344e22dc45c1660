#pragma once

#include <cstdint>

namespace phorc {

// Keeps an object handle from being used. In PHP an iterator is an object, which shows in the ids of the
// objects that are made while it lives.
class ReservedHandle {
 public:
  ReservedHandle();
  ReservedHandle(const ReservedHandle&) = delete;
  ReservedHandle& operator=(const ReservedHandle&) = delete;
  ~ReservedHandle();

 private:
  uint32_t handle_;
};

}  // namespace phorc
