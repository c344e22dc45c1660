#include "extensions/mbstring/codec/encoder.h"

#include "extensions/mbstring/codec/code_table.h"
#include "runtime/error/diagnostics.h"

namespace phorc::mb {

Encoder::Encoder(const Encoding& encoding, Substitution substitution)
    : codec_(*encoding.codec),
      table_(codec_.table ? &codec_.table(encoding) : nullptr),
      substitution_(substitution),
      is_utf8_(encoding.is_utf8()),
      has_sequences_(table_ && table_->has_sequences()) {}

void Encoder::hold(char32_t code) {
  if (code >= CodeTable::kFirstSequence) {
    release_held(true);
    return substitute(code);
  }
  state.held[state.held_count++] = code;
  release_held(false);
}

void Encoder::substitute(char32_t code) {
  ++error_count_;
  if (substitution_.style == Substitution::kNone) return;
  if (substitution_.style == Substitution::kCharacter) {
    if (!codec_.encode(*this, substitution_.character)) codec_.encode(*this, '?');
    return;
  }
  StringView pattern = code == kBadInput                            ? "?"
                       : substitution_.style == Substitution::kLong ? "U+{:X}"
                                                                    : "&#x{:X};";
  for (char c : format(pattern, uint32_t(code))) codec_.encode(*this, c);
}

// No sequence is the start of another.
void Encoder::release_held(bool is_at_end) {
  while (state.held_count > 0) {
    auto [stand_in, is_partial] = table_->find_sequence({state.held, state.held_count});
    if (is_partial && !is_at_end) return;
    char32_t code = stand_in ? stand_in : state.held[0];
    state.held_count = stand_in ? 0 : state.held_count - 1;
    std::copy_n(state.held + 1, state.held_count, state.held);
    encode(code);
  }
}

void Encoder::flush() {
  release_held(true);
  if (codec_.finish) codec_.finish(*this);
}

String Encoder::finish() {
  flush();
  state = {};
  return bytes.take();
}

void Encoder::rewind(const Mark& mark) {
  state = mark.state;
  bytes.truncate(mark.size);
}

}  // namespace phorc::mb
