#include "specializer/cache/stored_profile.h"

#include "runtime/interpreter/profile.h"
#include "specializer/cache/symbols.h"

namespace phorc::specializer {
namespace {

SymbolId symbol_of(const void* subject, const Step& step, SymbolWriter& symbols) {
  if (is_in_program(subject)) return symbols.in_program(subject);
  return step.opcode == Opcode::OpenCallable ? symbols.of(static_cast<const Function*>(subject))
                                             : symbols.of(static_cast<const Class*>(subject));
}

// Visits the fields that only ever gain bits.
void for_each_mask(auto& site, auto visit) {
  for (auto& mask : site.operands) visit(mask);
  for (auto& mask : site.targets) visit(mask);
  visit(site.result);
  visit(site.layouts);
  visit(site.failures);
  visit(site.has_run);
  visit(site.refuses_hoisting);
  visit(site.has_more_subjects);
}

}  // namespace

std::string encode_profile(const Function& function) {
  SymbolWriter symbols;
  cache::Writer body;
  for (uint32_t position = 0; position < function.profile->sites.size(); ++position) {
    const SiteProfile& site = function.profile->sites[position];
    if (!site.has_run && site.failures == 0) continue;
    body << position;
    for_each_mask(site, [&](auto mask) { body << mask; });
    auto count = uint8_t(std::ranges::find(site.subjects, nullptr) - site.subjects.begin());
    body << count;
    for (const void* subject : std::span(site.subjects).first(count))
      body << symbol_of(subject, function.steps[position], symbols);
  }
  return (cache::Writer() << symbols.bytes()).bytes + body.bytes;
}

void merge_profile(Function& function, std::string_view bytes) {
  if (!function.steps) prepare_steps(function);
  if (!function.profile) start_sampling(function);
  cache::Reader in(bytes);
  SymbolTable symbols;
  symbols.resolve(in.read_text(), true);
  while (!in.is_at_end()) {
    SiteProfile& site = function.profile->sites[in.read<uint32_t>()];
    for_each_mask(site, [&]<typename Mask>(Mask& mask) { mask |= in.read<Mask>(); });
    for (auto count = in.read<uint8_t>(); count > 0; --count) {
      if (const void* subject = symbols.read(in)) site.add_subject(subject);
    }
  }
}

}  // namespace phorc::specializer
