#include "compiler/output/unit_builder.h"

#include <bit>
#include <cstring>
#include <utility>

namespace phorc::compiler {
namespace {

constexpr size_t kInitialSlots = 256;

uint32_t hash_of(const Literal& literal, std::string_view bytes) {
  uint64_t seed = literal.bits ^ std::hash<std::string_view>{}(bytes);
  return static_cast<uint32_t>((seed ^ seed >> 32) * 0x9e3779b97f4a7c15 >> 32);
}

std::string_view bytes_of(std::span<const LiteralId> ids) {
  return {reinterpret_cast<const char*>(ids.data()), ids.size_bytes()};
}

template <typename Row>
size_t words_in(const std::vector<Row>& rows) {
  return (rows.size() * sizeof(Row) + sizeof(uint64_t) - 1) / sizeof(uint64_t);
}

template <typename Row>
std::span<const Row> copy_table(const std::vector<Row>& rows, uint64_t*& next) {
  if (rows.empty()) return {};
  uint64_t* start = std::exchange(next, next + words_in(rows));
  next[-1] = 0;
  std::memcpy(start, rows.data(), rows.size() * sizeof(Row));
  return {reinterpret_cast<const Row*>(start), rows.size()};
}

}  // namespace

LiteralId UnitBuilder::number(double value) {
  return intern({LiteralKind::Float, 0, std::bit_cast<uint64_t>(value)}, {});
}

LiteralId UnitBuilder::string(std::string_view value) {
  return intern({LiteralKind::String, static_cast<uint32_t>(value.size()), 0}, value);
}

LiteralId UnitBuilder::array(std::span<const LiteralId> pairs) {
  return intern({LiteralKind::Array, static_cast<uint32_t>(pairs.size() / 2), 0}, bytes_of(pairs));
}

bool UnitBuilder::is_true(LiteralId id) const {
  const Literal& literal = literals[id];
  switch (literal.kind) {
    case LiteralKind::Float: return std::bit_cast<double>(literal.bits) != 0;
    case LiteralKind::String: return literal.size != 0 && text_of(id) != "0";
    case LiteralKind::Array: return literal.size != 0;
    default: return literal.bits != 0;
  }
}

std::string_view UnitBuilder::contents(const Literal& literal) const {
  if (literal.kind == LiteralKind::String) return {text.data() + literal.bits, literal.size};
  return bytes_of({ids.data() + literal.bits, size_t{literal.size} * 2});
}

LiteralId UnitBuilder::intern(Literal literal, std::string_view bytes) {
  if (literals.size() * 2 >= slots_.size()) grow_slots();
  bool is_scalar = literal.kind < LiteralKind::String;
  uint32_t hash = hash_of(literal, bytes);
  size_t mask = slots_.size() - 1;
  size_t index = hash & mask;
  for (; slots_[index].id != kNone; index = (index + 1) & mask) {
    if (slots_[index].hash != hash) continue;
    const Literal& other = literals[slots_[index].id];
    if (other.kind != literal.kind) continue;
    if (is_scalar ? other.bits == literal.bits : contents(other) == bytes) return slots_[index].id;
  }
  if (literal.kind == LiteralKind::String) {
    literal.bits = add(std::span(bytes)).start;
  } else if (literal.kind == LiteralKind::Array) {
    literal.bits = add({reinterpret_cast<const LiteralId*>(bytes.data()), size_t{literal.size} * 2}).start;
  }
  slots_[index] = {hash, static_cast<LiteralId>(literals.size())};
  literals.push_back(literal);
  return slots_[index].id;
}

void UnitBuilder::grow_slots() {
  size_t size = slots_.empty() ? kInitialSlots : slots_.size() * 4;
  for (const Slot& slot : std::exchange(slots_, std::vector<Slot>(size))) {
    if (slot.id == kNone) continue;
    size_t index = slot.hash & (size - 1);
    while (slots_[index].id != kNone) index = (index + 1) & (size - 1);
    slots_[index] = slot;
  }
}

Unit UnitBuilder::view() const {
  Unit unit;
#define X(Row, table) unit.table = table;
  PHORC_UNIT_TABLES(X)
#undef X
  return unit;
}

std::unique_ptr<OwnedUnit> UnitBuilder::finish() const {
  size_t words = 0;
#define X(Row, table) words += words_in(table);
  PHORC_UNIT_TABLES(X)
#undef X
  auto owned = std::make_unique<OwnedUnit>();
  owned->storage = std::make_unique_for_overwrite<uint64_t[]>(words);
  uint64_t* next = owned->storage.get();
#define X(Row, table) owned->unit.table = copy_table(table, next);
  PHORC_UNIT_TABLES(X)
#undef X
  return owned;
}

}  // namespace phorc::compiler
