// The GMP class: conversions, operators and serialization.
#include "extensions/gmp/number.h"

#include <cmath>

#include "extensions/standard/variable/payload.h"
#include "runtime/interpreter/frame.h"
#include "runtime/object/overloads.h"
#include "runtime/object/properties.h"
#include "runtime/request/symbols.h"

namespace phorc {
namespace gmp {
namespace {

constinit BuiltinClass number_class{"GMP"};

bool is_number(const Value& value) {
  return value.is_object() && value.as_object()->cls->is_a(*number_class);
}

Failure refuse_text(uint32_t number) {
  return number ? argument_error(number, "is not an integer string")
                : value_error("Number is not an integer string");
}

Failure refuse_payload(StringView part) {
  return throw_exception("Exception", "Could not unserialize {}", part);
}

// As for a parameter of type int.
Result<Int> coerce_to_int(const Value& value, uint32_t number) {
  const Frame* caller = number ? vm.frame->caller() : nullptr;
  if (!caller || !caller->function().has(bytecode::kStrictTypes)) {
    if (value.is_bool()) return Int(value.as_bool());
    if (value.is_float() && fits_int(value.as_float())) return float_to_int_checked(value.as_float());
    if (value.is_null() && number) {
      const Function& function = vm.frame->function();
      deprecated("{}(): Passing null to parameter #{} (${}) of type GMP|string|int is deprecated",
                 function.name, number, function.parameters[number - 1].name);
      return 0;
    }
  }
  if (!number) return type_error("Number must be of type GMP|string|int, {} given", type_name(value));
  return argument_type_error(number, "must be of type GMP|string|int, {} given", type_name(value));
}

// `<<`, `>>` and `**`, whose right operand is a count.
Result<Value> apply_count(Operator op, const Value& left, const Value& right) {
  if (right.is_string()) {
    Numeric parsed = parse_numeric(right.as_string());
    if (!parsed.is_numeric() || !parsed.number.is_int()) return refuse_text(0);
  } else if (!right.is_number() && !is_number(right)) {
    return Value();
  }
  Int count = to_int(right);
  if (count < 0)
    return value_error("{} must be greater than or equal to 0", op == Operator::Power ? "Exponent" : "Shift");
  if (!left.is_int() && !is_number(left)) return Value();
  Operand operand = TRY(Operand::of(left, 0));
  if (op == Operator::Power) return power(operand, count);
  if (op == Operator::ShiftLeft && operand.sign() != 0) TRY(check_size(operand.bit_count() + double(count)));
  return compute([&](mpz_ptr result) {
    (op == Operator::ShiftLeft ? mpz_mul_2exp : mpz_fdiv_q_2exp)(result, operand, count);
  });
}

BinaryFunction function_for(Operator op) {
  switch (op) {
    case Operator::Add: return mpz_add;
    case Operator::Subtract: return mpz_sub;
    case Operator::Divide: return mpz_tdiv_q;
    case Operator::Modulo: return mpz_mod;
    case Operator::BitAnd: return mpz_and;
    case Operator::BitOr: return mpz_ior;
    default: return mpz_xor;
  }
}

Status restore_value(const Object& self, const Value& digits, int base) {
  if (digits.is_string() && mpz_set_str(value_of(self), digits.as_string().c_str(), base) == 0) return {};
  return refuse_payload("number");
}

Status read_old_form(const Object& self, ext::PayloadReader& reader) {
  TRY(restore_value(self, unwrap(reader.read_value().take()), 10));
  Value members = unwrap(reader.read_value().take());
  if (!members.is_array()) return refuse_payload("properties");
  for (auto [key, value] : members.as_array().stored())
    self->dynamic.set(ArrayKey::verbatim(key.to_string()), value.copy_as_element());
  return {};
}

class Number final : public NativeData, public NativeOverloads {
 public:
  BigInteger value;

  std::optional<Array> list_properties(const Object& self, ListPurpose purpose) override {
    if (purpose != ListPurpose::Debug) return std::nullopt;
    Array shown = from_property_table(stored_properties(self));
    shown.set("num", to_text(value, 10));
    return shown;
  }

  Value cast(Type type) override {
    if (type == Type::Int) return mpz_get_si(value);
    if (type == Type::Float) return value.bit_count() > 1024 ? value.sign() * HUGE_VAL : mpz_get_d(value);
    raise_at(kRecoverableError, current_location(), "Object of class GMP could not be converted to bool");
    return false;
  }

  Result<Value> operate(Operator op, const Value& left, const Value& right) override {
    if (op == Operator::Power || op == Operator::ShiftLeft || op == Operator::ShiftRight)
      return apply_count(op, left, right);
    Operand a = TRY(Operand::of(left, 0));
    Operand b = TRY(Operand::of(right, 0));
    if (op == Operator::Multiply) return multiply(a, b);
    if (op == Operator::Divide || op == Operator::Modulo)
      TRY(check_divisor(b, op == Operator::Divide ? "Division" : "Modulo"));
    return compute([&](mpz_ptr result) { function_for(op)(result, a, b); });
  }

  Result<Value> complement() override {
    return compute([&](mpz_ptr result) { mpz_com(result, value); });
  }

  std::optional<int> order(const Value& left, const Value& right) override {
    Result<Operand> a = Operand::of(left, 0);
    if (a.failed()) return 1;
    Result<Operand> b = Operand::of(right, 0);
    return b.failed() ? 1 : std::clamp(mpz_cmp(*a, *b), -1, 1);
  }

  std::optional<String> as_text() const override { return to_text(value, 10); }
  bool has_payload() const override { return true; }
  Status read_payload(const Object& self, const String& payload) override {
    return payload.empty() ? refuse_payload("number") : ext::read_payload(self, payload, read_old_form);
  }
};

Status initialize(BigInteger& result, const Value& num, Int base) {
  if (base != 0 && (base < 2 || base > 62)) return argument_error(2, "must be between 2 and 62");
  if (num.is_string()) return parse(result, num.as_string(), int(base), 1);
  mpz_set_si(result, num.as_int());
  return {};
}

}  // namespace

Status check_size(double bits) {
  return bits <= double(kMaxBits) ? Status()
                                  : value_error("The result could have more than {} bits", kMaxBits);
}

Operand::Operand(Operand&& other) noexcept : borrowed_(other.borrowed_), parsed_(std::move(other.parsed_)) {
  set_small(other.value_);
}

void Operand::set_small(Int value) {
  value_ = value;
  limb_ = value < 0 ? -uint64_t(value) : value;
  small_[0] = {0, (value > 0) - (value < 0), &limb_};
}

Result<Operand> Operand::of(const Value& value, uint32_t number) {
  if (value.is_int()) return Operand(value.as_int());
  Operand operand;
  if (is_number(value)) {
    operand.borrowed_ = value_of(value.as_object());
  } else if (value.is_string()) {
    TRY(parse(operand.parsed_.emplace(), value.as_string(), 0, number));
  } else {
    operand.set_small(TRY(coerce_to_int(value, number)));
  }
  return operand;
}

Status parse(BigInteger& result, const String& text, int base, uint32_t number) {
  char letter = text[0] == '0' ? to_lower(text[1]) : '\0';
  int prefixed = letter == 'x' ? 16 : letter == 'o' ? 8 : letter == 'b' ? 2 : -1;
  bool has_prefix = prefixed > 0 && (base == 0 || base == prefixed);
  if (mpz_set_str(result, text.c_str() + (has_prefix ? 2 : 0), has_prefix ? prefixed : base) != 0)
    return refuse_text(number);
  return {};
}

String to_text(mpz_srcptr value, int base) {
  if (base == 10 && mpz_fits_slong_p(value)) return String::of_int(mpz_get_si(value));
  String text = String::uninitialized(mpz_sizeinbase(value, std::abs(base)) + 1);
  text.resize(std::strlen(mpz_get_str(text.mutable_data(), base, value)));
  return text;
}

Object make_number() {
  return instantiate(*number_class).take();
}

BigInteger& value_of(const Object& number) {
  return number.native<Number>().value;
}

Result<Object> multiply(const Operand& left, const Operand& right) {
  TRY(check_size(left.bit_count() + right.bit_count()));
  return compute([&](mpz_ptr result) { mpz_mul(result, left, right); });
}

Result<Object> power(const Operand& base, uint64_t exponent) {
  if (mpz_cmpabs_ui(base, 1) > 0) TRY(check_size(double(mpz_sizeinbase(base, 2)) * double(exponent)));
  return compute([&](mpz_ptr result) { mpz_pow_ui(result, base, exponent); });
}

Status check_divisor(const Operand& divisor, StringView operation) {
  return divisor.sign() != 0 ? Status() : throw_exception("DivisionByZeroError", "{} by zero", operation);
}

}  // namespace gmp

namespace ext {

using namespace gmp;

const NativeType GMP_type = native_type_of<Number>();

Value constant_GMP_VERSION() {
  return String::intern(gmp_version);
}

Status GMP_construct(const Object& self, const Value& num, Int base) {
  return initialize(value_of(self), num, base);
}

Result<Array> GMP_serialize(const Object& self) {
  Array data = Array::of({to_text(value_of(self), 16)});
  if (Array members = stored_properties(self); !members.empty()) data.append(from_property_table(members));
  return data;
}

Status GMP_unserialize(const Object& self, const Array& data) {
  TRY(restore_value(self, data.get(0), 16));
  if (!data.contains(1)) return {};
  Value members = data.get(1);
  return members.is_array() ? restore_properties(self, members.as_array()) : refuse_payload("properties");
}

Result<Object> gmp_init(const Value& num, Int base) {
  Object result = make_number();
  TRY(initialize(value_of(result), num, base));
  return result;
}

}  // namespace ext
}  // namespace phorc
