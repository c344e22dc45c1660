// Spoofchecker: text that is made to look like other text.
#include "extensions/intl/spoofing.stub.h"

#include <unicode/uspoof.h>

#include "extensions/intl/support.h"

namespace phorc::ext {
namespace {

using namespace intl;

struct State : NativeData {
  static constexpr StringView kUnconstructed = "Found unconstructed Spoofchecker";

  State() = default;
  State(const State& other) {
    UErrorCode status = U_ZERO_ERROR;
    if (other.handle) handle.reset(uspoof_clone(other.handle.get(), &status));
  }

  std::unique_ptr<USpoofChecker, decltype([](USpoofChecker* checker) { uspoof_close(checker); })> handle;
  Error error;
};

bool check(UErrorCode status) {
  if (U_FAILURE(status)) builtin_warning("({}) {}", int(status), u_errorName(status));
  return U_SUCCESS(status);
}

Result<bool> report(int32_t findings, UErrorCode status, Reference& code) {
  if (!check(status)) return false;
  TRY(assign(code, findings));
  return findings != 0;
}

}  // namespace

const NativeType Spoofchecker_type = native_type_of<State>();

Status Spoofchecker_construct(const Object& self) {
  UErrorCode status = U_ZERO_ERROR;
  auto& state = self.native<State>();
  state.handle.reset(uspoof_open(&status));
  if (!state.error.check(status, "spoofchecker: unable to open ICU Spoof Checker")) return throw_last_error();
  uspoof_setRestrictionLevel(state.handle.get(), USPOOF_MODERATELY_RESTRICTIVE);
  return {};
}

Result<bool> Spoofchecker_isSuspicious(const Object& self, const String& string, Reference& code) {
  UErrorCode status = U_ZERO_ERROR;
  int32_t findings = uspoof_check2UTF8(TRY(begin<State>(self))->handle.get(), string.data(),
                                       narrow(Int(string.size())), nullptr, &status);
  return report(findings, status, code);
}

Result<bool> Spoofchecker_areConfusable(const Object& self, const String& left, const String& right,
                                        Reference& code) {
  UErrorCode status = U_ZERO_ERROR;
  int32_t findings =
      uspoof_areConfusableUTF8(TRY(begin<State>(self))->handle.get(), left.data(), narrow(Int(left.size())),
                               right.data(), narrow(Int(right.size())), &status);
  return report(findings, status, code);
}

Status Spoofchecker_setAllowedLocales(const Object& self, const String& locales) {
  UErrorCode status = U_ZERO_ERROR;
  uspoof_setAllowedLocales(TRY(begin<State>(self))->handle.get(), locales.c_str(), &status);
  check(status);
  return {};
}

Status Spoofchecker_setChecks(const Object& self, Int checks) {
  UErrorCode status = U_ZERO_ERROR;
  uspoof_setChecks(TRY(begin<State>(self))->handle.get(), narrow(checks), &status);
  check(status);
  return {};
}

Status Spoofchecker_setRestrictionLevel(const Object& self, Int level) {
  State* state = TRY(begin<State>(self));
  if (level < USPOOF_ASCII || level > USPOOF_UNRESTRICTIVE || level % USPOOF_ASCII != 0) {
    return argument_error(1,
                          "must be one of Spoofchecker::ASCII, Spoofchecker::SINGLE_SCRIPT_RESTRICTIVE, "
                          "Spoofchecker::HIGHLY_RESTRICTIVE, Spoofchecker::MODERATELY_RESTRICTIVE, "
                          "Spoofchecker::MINIMALLY_RESTRICTIVE, or Spoofchecker::UNRESTRICTIVE");
  }
  uspoof_setRestrictionLevel(state->handle.get(), URestrictionLevel(level));
  return {};
}

}  // namespace phorc::ext
