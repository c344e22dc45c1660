#include "specializer/cache/stored_clone.h"

#include <functional>

#include "specializer/cache/code_space.h"

namespace phorc::specializer {

struct PackedExits {
  std::string_view bytes;
  SymbolTable symbols;
};

namespace {

using cache::Reader;
using cache::Writer;

// In the table of addresses, this stands for the Clone itself.
constexpr SymbolId kOwnClone = UINT32_MAX;

// Says what the addresses in a graph's machine code are.
class AddressBook {
 public:
  AddressBook(const Job& job, SymbolWriter& symbols) : symbols_(symbols) {
    list(job.clone, [] { return kOwnClone; });
    for (const Activation& activation : job.clone->activations) list_running(activation.function);
    for (const Node& node : job.graph.node_storage) list_node(node);
  }

  SymbolId symbol_of(const void* address) {
    auto found = known_.find(address);
    return found == known_.end() || is_in_program(address) ? symbols_.in_program(address) : found->second();
  }

 private:
  void list(const void* address, auto namer) {
    if (address) known_.try_emplace(address, namer);
  }
  void list(const auto* subject) {
    list(subject, [this, subject] { return symbols_.of(subject); });
  }

  void list_type(const Inferred& type) {
    list(type.cls);
    if (!type.payload || type.tag() <= Type::Float) return;
    list(std::bit_cast<const void*>(*type.payload), [this, value = type.constant()] {
      return SymbolId(symbols_.of_payload(value->type(), value->bits()));
    });
  }

  void list_running(const Function& function) {
    list(&function);
    list(function.steps, [this, &function] { return symbols_.of_steps(function); });
    for (uint32_t i = 0; i <= function.parameters.size(); ++i) {
      list(i < function.parameters.size() ? &function.parameters[i].type : &function.return_type,
           [this, &function, i] { return symbols_.of_type(function, i); });
    }
  }

  void list_builtin(const Function& builtin) {
    list(reinterpret_cast<const void*>(builtin.native),
         [this, &builtin] { return symbols_.of_wrapper(builtin); });
    for (const Parameter& parameter : builtin.parameters) list_type(Inferred::of(parameter.known_default));
  }

  void list_node(const Node& node) {
    for (const Inferred* type : {&node.type, &node.expected, &node.result, &node.object}) list_type(*type);
    for (const Inferred& type : node.defaults) list_type(type);
    for (const Class* cls : node.choices) list(cls);
    list(node.named_class);
    list(node.property.cls);
    list(node.target);
    list(node.callee);
    list(node.shape);
    if (node.target && node.target->native) list_builtin(*node.target);
    if (const Property* property = node.property.property)
      list(&property->type, [this, property] { return symbols_.of_type(*property); });
  }

  SymbolWriter& symbols_;
  std::unordered_map<const void*, std::function<SymbolId()>> known_;
};

uint32_t index_of(const Clone& clone, const Activation* activation) {
  auto is_it = [&](const Activation& other) { return &other == activation; };
  return uint32_t(std::ranges::find_if(clone.activations, is_it) - clone.activations.begin());
}

void write(Writer& out, SymbolWriter& symbols, const Assumption& assumption) {
  const void* meaning = assumption.meaning;
  Type tag = assumption.value->type();
  out << assumption.kind << assumption.name.view() << assumption.fallback.view()
      << (assumption.kind == Assumption::Function ? symbols.of(static_cast<const Function*>(meaning))
          : assumption.kind == Assumption::ClassConstant
              ? symbols.of(static_cast<const ClassConstant*>(meaning))
              : symbols.of(static_cast<const Class*>(meaning)))
      << tag << symbols.of_payload(tag, assumption.value->bits());
}

Assumption read_assumption(Reader& in, const SymbolTable& symbols) {
  Assumption assumption{in.read<Assumption::Kind>(), String::intern(in.read_text()),
                        String::intern(in.read_text()), symbols.read(in)};
  auto tag = in.read<Type>();
  assumption.value = Borrowed(tag, symbols.payload(tag, in.read<uint64_t>()));
  return assumption;
}

std::string pack_exits(const Clone& clone, SymbolWriter& symbols) {
  Writer out;
  for (const Exit& exit : clone.exits) {
    out << uint16_t(index_of(clone, exit.activation)) << uint16_t(exit.position) << exit.point << exit.reason
        << uint16_t(exit.restorations.size()) << uint16_t(exit.materializations.size());
    for (const auto& [index, kind, tag, payload] : exit.restorations) {
      out << uint16_t(index) << kind << tag;
      if (kind == Restoration::Constant && tag > Type::Null) out << symbols.of_payload(tag, payload);
    }
    for (const auto& [cls, function, field_count, holders, is_result] : exit.materializations)
      out << symbols.of(cls) << symbols.of(function) << field_count << holders << is_result;
  }
  return std::move(out.bytes);
}

}  // namespace

std::string encode_clone(const Job& job) {
  const Clone& clone = *job.clone;
  SymbolWriter symbols;
  Writer body;
  // What is likeliest to be missing comes first.
  body << uint32_t(clone.assumptions.size());
  for (const Assumption& assumption : clone.assumptions) write(body, symbols, assumption);
  body << uint32_t(clone.activations.size());
  for (const Activation& activation : clone.activations) {
    body << symbols.of(&activation.function) << activation.base << index_of(clone, activation.caller)
         << activation.call_position;
    symbols.of_steps(activation.function);
  }
  body << symbols.of(clone.entry) << clone.trigger << clone.initial << clone.return_tags << clone.resumes;
  std::vector<SymbolId> table;
  AddressBook book(job, symbols);
  for (const void* address : job.image->addresses) table.push_back(book.symbol_of(address));
  body << table << job.image->bytes << job.image->entry << clone.code_size << pack_exits(clone, symbols);
  if (!symbols.is_complete()) return "";
  Writer out;
  out << clone.generation << job.graph.options.has_fibers
      << (clone.entry && clone.entry == clone.function.jit_data->common_case) << symbols.bytes();
  return out.bytes + body.bytes;
}

StoredClone::StoredClone(std::string_view bytes) : in_(bytes) {
  generation = in_.read<uint32_t>();
  has_fibers = in_.read<bool>();
  is_common_case = in_.read<bool>();
}

std::unique_ptr<Clone> StoredClone::describe(Function& function) {
  if (!symbols_.resolve(in_.read_text())) return nullptr;
  std::unique_ptr<Clone> clone(new Clone{function, nullptr, 0, generation});
  for (uint32_t count = in_.read_count(); count > 0; --count) {
    const Assumption& assumption = clone->assumptions.emplace_back(read_assumption(in_, symbols_));
    if (!assumption.holds()) {
      assumption.learn_from_failure();
      return nullptr;
    }
  }
  for (uint32_t count = in_.read_count(); count > 0; --count) {
    auto& inlined = *symbols_.read<Function>(in_);
    auto base = in_.read<Register>();
    uint32_t caller = in_.read_count();
    clone->activations.emplace_back(inlined, base,
                                    clone->activations.empty() ? nullptr : &clone->activations[caller],
                                    in_.read<uint32_t>());
  }
  clone->entry = symbols_.read<Entry>(in_);
  clone->trigger = in_.read<uint32_t>();
  clone->initial = in_.read_list<Tags>();
  clone->return_tags = in_.read<Tags>();
  clone->resumes = in_.read<bool>();
  return &clone->activations[0].function == &function ? std::move(clone) : nullptr;
}

bool StoredClone::load_code(Clone& clone) {
  std::vector<const void*> addresses;
  for (SymbolId id : in_.read_list<SymbolId>())
    addresses.push_back(id == kOwnClone ? &clone : symbols_.at(id));
  const char* start = place_code(in_.read_text(), addresses);
  if (!start) return false;
  clone.code = std::bit_cast<CloneCode>(start + in_.read<uint32_t>());
  clone.code_size = in_.read<size_t>();
  clone.packed_exits = std::make_shared<PackedExits>(in_.read_text(), std::move(symbols_));
  clone.is_from_cache = true;
  return true;
}

void unpack_exits(Clone& clone) {
  std::shared_ptr<PackedExits> packed = std::move(clone.packed_exits);
  const SymbolTable& symbols = packed->symbols;
  for (Reader in(packed->bytes); !in.is_at_end();) {
    Exit exit{&clone.activations[in.read<uint16_t>()], in.read<uint16_t>(), in.read<Exit::Point>(),
              in.read<ExitReason>()};
    exit.restorations.resize(in.read<uint16_t>());
    exit.materializations.resize(in.read<uint16_t>());
    for (Restoration& restoration : exit.restorations) {
      restoration = {in.read<uint16_t>(), in.read<Restoration::Kind>(), in.read<Type>(), 0};
      if (restoration.kind == Restoration::Constant && restoration.tag > Type::Null)
        restoration.payload = symbols.payload(restoration.tag, in.read<uint64_t>());
    }
    for (Materialization& recipe : exit.materializations) {
      recipe = {symbols.read<Class>(in), symbols.read<Function>(in), in.read_count(),
                in.read_list<Register>(), in.read<bool>()};
    }
    clone.exits.push_back(std::move(exit));
  }
}

}  // namespace phorc::specializer
