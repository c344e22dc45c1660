#include "parser/arena.h"

#include <algorithm>
#include <bit>
#include <new>

namespace phorc::ast {

namespace {

// Below malloc's threshold for mapping fresh pages, so that one file's chunks serve the next.
constexpr size_t kChunkSize = size_t{32} * 1024;

}  // namespace

Node* Arena::make(Kind kind, uint32_t line, std::initializer_list<Node*> children) {
  auto* node = new (allocate(sizeof(Node))) Node;
  node->kind = kind;
  node->line = line;
  node->end_line = line;
  auto** slots = static_cast<Node**>(allocate(children.size() * sizeof(Node*)));
  std::ranges::copy(children, slots);
  node->children = {slots, children.size()};
  return node;
}

// The capacity is implicit: the size rounded up to a power of two, and at least two.
void Arena::append(Node* list, Node* child) {
  const size_t size = list->size();
  Node** slots = list->children.data();
  if (size == 0 || (size > 1 && std::has_single_bit(size))) {
    slots = static_cast<Node**>(allocate(std::max<size_t>(size * 2, 2) * sizeof(Node*)));
    std::ranges::copy(list->children, slots);
  }
  slots[size] = child;
  list->children = {slots, size + 1};
}

std::string_view Arena::copy(std::string_view text) {
  auto* bytes = static_cast<char*>(allocate(text.size() + 1));
  std::ranges::copy(text, bytes);
  bytes[text.size()] = '\0';
  return {bytes, text.size()};
}

void Arena::add_chunk(size_t minimum_size) {
  available_ = std::max(minimum_size, kChunkSize);
  next_ = chunks_.emplace_back(std::make_unique_for_overwrite<std::byte[]>(available_)).get();
}

}  // namespace phorc::ast
