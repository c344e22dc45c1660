#include "orc/emit/emitter.h"
#include "orc/host/support.h"

namespace phorc::orc {

// The bucket of a key. A string counts as missing if it has no hash yet, or stands for an int.
Ref Emitter::probe(Ref hash, const Datum& key, Label missing) {
  bool is_int = key.tags == kIntTag;
  Ref code = nullptr;
  if (is_int) {
    // As hash_index.
    auto shifted = [&](int bits) { return a_.compute(Arithmetic::ShiftRight, key.payload, bits); };
    code = a_.compute(Arithmetic::Xor, a_.compute(Arithmetic::Xor, key.payload, shifted(15)), shifted(32));
  } else {
    code = key.text ? a_.integer(hash_bytes(key.text->view()))
                    : field(key.payload, PHORC_OFFSET(StringData, cached_hash));
    a_.require(a_.compare(Condition::NotEqual, code, int64_t{0}), missing);
  }
  Ref buckets = a_.load(Width::Pointer, hash, PHORC_OFFSET(ArrayData, elements));
  Ref chain = a_.compute(Arithmetic::Xor,
                         a_.compute(Arithmetic::And, code, field(hash, PHORC_OFFSET(ArrayData, mask))), -1);
  Ref first = a_.load(Width::Half, a_.index(buckets, chain, sizeof(uint32_t)));

  Label again = a_.make_label();
  Label other = a_.make_label();
  Ref position = a_.make_phi(Width::Half, again);
  a_.add_incoming(position, first, a_.here());
  a_.jump(again);
  a_.place(again);
  a_.require(a_.compare(Condition::NotEqual, position, int64_t{kNoPosition}), missing);
  Ref bucket = a_.index(buckets, a_.reinterpret(position, Width::Word), sizeof(Bucket));
  Ref held = a_.load(Width::Pointer, bucket, PHORC_OFFSET(Bucket, key));
  auto require_index = [&](Ref index) {
    a_.require(a_.compare(Condition::Equal, a_.load(Width::Word, bucket, PHORC_OFFSET(Bucket, index)), index),
               other);
  };
  if (is_int) {
    require_index(key.payload);
    a_.require(a_.compare(Condition::Equal, held, int64_t{0}), other);
  } else {
    when(a_.compare(Condition::NotEqual, held, key.payload), Odds::Even, [&] {
      require_index(code);
      a_.require(a_.compare(Condition::NotEqual, held, int64_t{0}), other);
      a_.require(
          a_.reinterpret(a_.call(Width::Word, support::have_same_bytes, {held, key.payload}), Width::Bit),
          other);
    });
  }
  Label found = a_.here();
  a_.place(other);
  a_.add_incoming(position, a_.load(Width::Half, bucket, Value::kExtraOffset), other);
  a_.jump(again);
  a_.place(found);
  return bucket;
}

}  // namespace phorc::orc
