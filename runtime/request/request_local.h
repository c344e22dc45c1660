#pragma once

#include "runtime/heap/heap.h"

namespace phorc {

// Runs when the request ends, after all PHP code, in reverse order of registration.
void on_request_end(void (*clean_up)(void*), void* argument);

// A global that is created on first use in each request and destroyed when the request ends. This is the
// only way for a global to hold request data.
template <typename T>
class RequestLocal {
 public:
  T& operator*() {
    if (!value_) [[unlikely]]
      create();
    return *value_;
  }
  T* operator->() { return &**this; }
  bool exists() const { return value_ != nullptr; }

 private:
  [[gnu::noinline]] void create() {
    value_ = heap::make<T>();
    on_request_end([](void* slot) { heap::destroy(std::exchange(*static_cast<T**>(slot), nullptr)); },
                   static_cast<void*>(&value_));
  }

  T* value_ = nullptr;
};

}  // namespace phorc
