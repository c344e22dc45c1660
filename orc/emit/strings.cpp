#include "orc/emit/emitter.h"
#include "orc/host/support.h"

namespace phorc::orc {
namespace {

constexpr int64_t kLength = PHORC_OFFSET(StringData, length);
constexpr int64_t kRoom = PHORC_OFFSET(StringData, room);
constexpr size_t kLongestInlineSuffix = 23;

}  // namespace

Datum Emitter::string_of_byte(Ref byte) {
  Ref text = a_.index(a_.address(&short_strings), a_.reinterpret(byte, Width::Word), sizeof(ShortString));
  return {
      .tags = kStringTag, .payload = text, .is_permanent = true, .byte = node_->is_bytewise ? byte : nullptr};
}

Ref Emitter::length_of(const Datum& text) {
  return text.text   ? a_.integer(Int(text.text->length))
         : text.byte ? a_.integer(1)
                     : a_.load(Width::Word, text.payload, kLength);
}

// An empty string's is its NUL.
Ref Emitter::first_byte_of(const Datum& text) {
  return text.text   ? a_.integer(text.text->bytes()[0], Width::Byte)
         : text.byte ? text.byte
                     : a_.load(Width::Byte, text.payload, sizeof(StringData));
}

Ref Emitter::have_same_bytes(const Datum& left, const Datum& right) {
  Ref look_alike =
      a_.compute(Arithmetic::And, a_.compare(Condition::Equal, length_of(left), length_of(right)),
                 a_.compare(Condition::Equal, first_byte_of(left), first_byte_of(right)));
  auto is_short = [](const Datum& text) { return text.byte || (text.text && text.text->length <= 1); };
  if (is_short(left) || is_short(right)) return look_alike;
  Merge outcome(*this, kBoolTag);
  outcome.add_if(a_.compare(Condition::Equal, left.payload, right.payload),
                 {kBoolTag, a_.integer(1, Width::Bit)});
  outcome.add_if(a_.invert(look_alike), {kBoolTag, a_.integer(0, Width::Bit)});
  outcome.add(
      {kBoolTag, a_.reinterpret(a_.call(Width::Word, support::have_same_bytes, {left.payload, right.payload}),
                                Width::Bit)});
  return outcome.finish().payload;
}

void Emitter::emit_read_byte(const Node& op) {
  Datum text = input(kB);
  Ref position = input(kC).payload;
  if (!op.is_in_bounds)
    a_.require(a_.compare(Condition::Below, position, length_of(text)), failure(OnFailure::Exit));
  complete(expect_result(
      string_of_byte(a_.load(Width::Byte, a_.index(text.payload, position, 1), sizeof(StringData))),
      OnFailure::Exit));
}

// `$text .= $suffix`
void Emitter::emit_append() {
  Ref text = input(kB).payload;
  Datum suffix = input(kC);
  Merge grown(*this, kStringTag);
  if ((suffix.byte || (suffix.text && suffix.text->length <= kLongestInlineSuffix)) && node_->is_bytewise) {
    auto size = int64_t(suffix.byte ? 1 : suffix.text->length);
    Label no_room = a_.make_label();
    Ref room = a_.load(Width::Half, text, kRoom);
    a_.require(a_.compare(Condition::Equal, a_.load(Width::Half, text, PHORC_OFFSET(Counted, count)), 1),
               no_room);
    a_.require(a_.invert(a_.compare(Condition::Below, room, size)), no_room);
    Ref length = a_.load(Width::Word, text, kLength);
    Ref end = a_.offset(a_.index(text, length, 1), sizeof(StringData));
    if (suffix.byte) {
      a_.store(suffix.byte, end);
      a_.store(a_.integer(0, Width::Byte), end, 1);
    }
    // With its NUL, in words of which the last may overlap the one before.
    int64_t width = size >= 7 ? 8 : size >= 3 ? 4 : 1;
    for (int64_t next = 0; !suffix.byte && next <= size; next += width) {
      int64_t offset = std::min(next, size + 1 - width);
      int64_t bytes = 0;
      std::memcpy(&bytes, suffix.text->bytes() + offset, width);
      a_.store(a_.integer(bytes, width == 8   ? Width::Word
                                 : width == 4 ? Width::Half
                                              : Width::Byte),
               end, offset);
    }
    a_.store(a_.compute(Arithmetic::Add, length, size), text, kLength);
    a_.store(a_.compute(Arithmetic::Subtract, room, size), text, kRoom);
    a_.store(a_.integer(0, Width::Half), text, PHORC_OFFSET(StringData, cached_hash));
    grown.add({kStringTag, text});
    a_.place(no_room);
  }
  grown.add({kStringTag, call_at_site(Width::Pointer, support::append, {text, suffix.payload})});
  is_moved_[kA] = true;
  complete(grown.finish());
}

}  // namespace phorc::orc
