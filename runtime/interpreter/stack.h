#pragma once

#include <cstddef>

namespace phorc {

struct Frame;

// Reserved memory with a root frame at its bottom and room for native frames at its top.
class Stack {
 public:
  explicit Stack(size_t size);
  Stack(const Stack&) = delete;
  Stack& operator=(const Stack&) = delete;
  ~Stack();

  // Null if the memory could not be reserved.
  Frame* root() const { return reinterpret_cast<Frame*>(memory_); }
  char* top() const { return memory_ + size_; }
  size_t size() const { return size_; }

  // Calls `body` with this as the native stack.
  void run(void (*body)(void*), void* argument);

 private:
  char* memory_;
  size_t size_;
};

}  // namespace phorc
