#pragma once

#include <cstddef>
#include <initializer_list>
#include <memory>
#include <string_view>
#include <vector>

#include "parser/ast.h"

namespace phorc::ast {

// Owns nodes and their text, and frees them all at once.
class Arena {
 public:
  Node* make(Kind kind, uint32_t line, std::initializer_list<Node*> children = {});

  // Adds a child to a node that was made without children.
  void append(Node* list, Node* child);

  // The copy is followed by a NUL byte.
  std::string_view copy(std::string_view text);

  void* allocate(size_t size) {
    size = (size + kAlignment - 1) & ~(kAlignment - 1);
    if (size > available_) add_chunk(size);
    std::byte* memory = next_;
    next_ += size;
    available_ -= size;
    return memory;
  }

 private:
  static constexpr size_t kAlignment = alignof(Node);

  void add_chunk(size_t minimum_size);

  std::vector<std::unique_ptr<std::byte[]>> chunks_;
  std::byte* next_ = nullptr;
  size_t available_ = 0;
};

}  // namespace phorc::ast
