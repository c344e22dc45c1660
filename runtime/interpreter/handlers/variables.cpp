#include "runtime/request/variables.h"

#include "runtime/interpreter/handlers/handler.h"
#include "runtime/output/output.h"
#include "runtime/request/settings.h"

namespace phorc::handlers {
namespace {

using namespace bytecode;

struct MakeReference {
  template <Kind, Kind B, Kind, Kind>
  PHORC_FAST Flow run(Site site) {
    Value& operand = site.reg(kB);
    if (B == Temp ? !operand.is_indirect() : site.number(kB) == kReceiverRegister * sizeof(Value))
      return Flow::Slow;
    site.publish();
    return put<Temp>(site, (B == Temp ? *operand.pointer<Value>() : operand).make_reference());
  }
};

struct BindReference {
  template <Kind...>
  PHORC_FAST Flow run(Site site) {
    return site.reg(kC).is_reference() ? overwrite(site, site.reg(kB), site.reg(kC).steal()) : Flow::Slow;
  }
};

struct BindGlobal {
  template <Kind...>
  PHORC_FAST Flow run(Site site) {
    const ArrayData& entries = *globals().entries.data();
    uint32_t position = site.cache().symbol.position;
    if (position >= entries.used || entries.buckets()[position].key != site.constant(kC).as_string().get())
      return Flow::Slow;
    const Value* place = &entries.buckets()[position].value;
    if (place->is_indirect()) place = place->pointer<Value>();
    return place->is_reference() ? overwrite(site, site.reg(kB), *place) : Flow::Slow;
  }
};

struct BindStatic {
  template <Kind...>
  PHORC_FAST Flow run(Site site) {
    const Value& callee = site.frame->callee;
    const Value* statics = callee.is_object() ? nullptr : callee.pointer<Function>()->statics;
    if (!statics || !statics[site.number(kC)].is_reference()) return Flow::Slow;
    return overwrite(site, site.reg(kB), statics[site.number(kC)]);
  }
};

struct Echo {
  template <Kind, Kind B, Kind, Kind>
  PHORC_FAST Flow run(Site site) {
    if (!input<B>(site, kB).is_string()) return Flow::Slow;
    site.publish();
    echo(take<B>(site, kB).as_string());
    return has_exception() ? Flow::Throw : Flow::Next;
  }
};

struct AssertionsEnabled {
  template <Kind A, Kind, Kind, Kind>
  PHORC_FAST Flow run(Site site) {
    return conclude<A>(site, settings.assertions > 0);
  }
};

}  // namespace

Selected select_for_variables(const Shape& shape) {
  switch (shape.step.opcode) {
    case Opcode::MakeReference:
      return shape.step.kind(kB) == Kept ? nullptr : specialize<MakeReference, Among<Temp>, Registers>(shape);
    case Opcode::BindReference:
      return shape.step.kind(kB) == Local
                 ? specialize<BindReference, Among<None>, Ignored, Among<Temp>>(shape)
                 : nullptr;
    case Opcode::BindGlobal: return specialize<BindGlobal, Ignored>(shape);
    case Opcode::BindStatic: return specialize<BindStatic, Ignored>(shape);
    case Opcode::Echo: return specialize<Echo, Ignored, Inputs>(shape);
    case Opcode::AssertionsEnabled: return specialize<AssertionsEnabled, Among<IfTrue, IfFalse>>(shape);
    default: return nullptr;
  }
}

}  // namespace phorc::handlers
