#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string_view>
#include <vector>

#include "compiler/compiler.h"
#include "compiler/unit.h"

namespace phorc::compiler {

using namespace bytecode;  // NOLINT(google-build-using-namespace): the compiler's whole vocabulary.

// The tables of a unit while they grow. Equal literals share one row.
class UnitBuilder {
 public:
  LiteralId null() { return intern({LiteralKind::Null, 0, 0}, {}); }
  LiteralId boolean(bool value) { return intern({LiteralKind::Bool, 0, value ? 1U : 0U}, {}); }
  LiteralId integer(int64_t value) { return intern({LiteralKind::Int, 0, static_cast<uint64_t>(value)}, {}); }
  LiteralId number(double value);
  LiteralId string(std::string_view value);
  LiteralId optional_string(std::string_view value) { return value.empty() ? kNone : string(value); }
  LiteralId array(std::span<const LiteralId> pairs);

  // Valid until the next string is added.
  [[nodiscard]] std::string_view text_of(LiteralId id) const { return contents(literals[id]); }

  [[nodiscard]] bool is_true(LiteralId id) const;

  // Valid until the next row is added.
  [[nodiscard]] Unit view() const;
  [[nodiscard]] std::unique_ptr<OwnedUnit> finish() const;

  // NOLINTBEGIN(bugprone-macro-parentheses)
#define X(Row, table)                                                                          \
  std::vector<Row> table;                                                                      \
  Range<Row> add(std::span<const Row> rows) {                                                  \
    Range<Row> range{static_cast<uint32_t>(table.size()), static_cast<uint32_t>(rows.size())}; \
    table.insert(table.end(), rows.begin(), rows.end());                                       \
    return range;                                                                              \
  }
  PHORC_UNIT_TABLES(X)
#undef X
  // NOLINTEND(bugprone-macro-parentheses)

 private:
  struct Slot {
    uint32_t hash = 0;
    LiteralId id = kNone;
  };

  LiteralId intern(Literal literal, std::string_view bytes);
  [[nodiscard]] std::string_view contents(const Literal& literal) const;
  void grow_slots();

  std::vector<Slot> slots_;
};

}  // namespace phorc::compiler
