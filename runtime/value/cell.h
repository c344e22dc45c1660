#pragma once

#include "runtime/value/array.h"

namespace phorc {

// Told of each counted value that something holds, once per reference held, for the cycle collector.
class Visitor {
 public:
  void operator()(const Value& value) {
    if (value.is_counted()) visit(value.counted());
  }
  void operator()(const Array& array) { visit(array.data()); }
  void operator()(const Object& object);
  virtual void visit(Counted* counted) = 0;

 protected:
  ~Visitor() = default;
};

// Counted C++ data that a Value can hold. Subclasses are created with make_cell.
class Cell : public Counted {
 public:
  Cell() : Counted{1, uint32_t(Type::Cell)} {}
  Cell(const Cell&) = delete;
  Cell& operator=(const Cell&) = delete;
  virtual ~Cell() = default;

  virtual void visit(Visitor&) const {}
  // Drops what visit() reports, to break a cycle.
  virtual void clear() {}

  static void* operator new(size_t size) { return heap::allocate(size); }
  static void operator delete(void* block, size_t size) { heap::free(block, size); }
};

template <std::derived_from<Cell> T, typename... Parameters>
Value make_cell(Parameters&&... parameters) {
  Counted* cell = new T(std::forward<Parameters>(parameters)...);
  return {cell->type(), cell};
}

template <std::derived_from<Cell> T>
T& as_cell(const Value& value) {
  return *static_cast<T*>(value.counted());
}

// PHP's resource type. Those still open when the request ends are closed, newest first.
class Resource : public Cell {
 public:
  Resource();
  ~Resource() override;

  Int id() const { return id_; }
  bool is_open() const { return open_; }
  StringView type_name() const { return open_ ? open_type_name() : "Unknown"; }
  // Runs before the destructor at the latest.
  void close();

  static Vector<Resource*> all();
  static void close_all();
  static void forget_all();

 protected:
  virtual StringView open_type_name() const = 0;
  virtual void on_close() {}

 private:
  Int id_;
  bool open_ = true;
  Resource* older_;
  Resource* newer_ = nullptr;
};

inline Resource& as_resource(const Value& value) {
  return as_cell<Resource>(value);
}

}  // namespace phorc
