#include "orc/llvm/assembler.h"

#include <llvm/IR/IRBuilder.h>
#include <llvm/IR/MDBuilder.h>
#include <llvm/IR/Module.h>

namespace phorc::orc {

struct Assembler::State {
  llvm::LLVMContext context;
  llvm::Module module{"clone", context};
  llvm::IRBuilder<> builder{context};
  llvm::Function* function = nullptr;
  std::vector<const void*> addresses;
  llvm::DenseMap<const void*, Ref> symbols;

  llvm::Type* type(Width width) {
    switch (width) {
      case Width::Bit: return builder.getInt1Ty();
      case Width::Byte: return builder.getInt8Ty();
      case Width::Half: return builder.getInt32Ty();
      case Width::Word: return builder.getInt64Ty();
      case Width::Single: return builder.getFloatTy();
      case Width::Real: return builder.getDoubleTy();
      case Width::Pointer: return builder.getPtrTy();
      case Width::Pair: return llvm::StructType::get(builder.getInt64Ty(), builder.getInt8Ty());
      case Width::Void: return builder.getVoidTy();
    }
  }

  llvm::FunctionType* signature(Width result, std::span<const Ref> arguments) {
    llvm::SmallVector<llvm::Type*, 10> types;
    for (Ref argument : arguments) types.push_back(argument->getType());
    return llvm::FunctionType::get(type(result), types, false);
  }
};

Assembler::Assembler(const std::string& name, std::span<const Width> parameters) : state_(new State) {
  std::vector<llvm::Type*> types;
  for (Width width : parameters) types.push_back(state_->type(width));
  auto* type = llvm::FunctionType::get(state_->type(Width::Pair), types, false);
  state_->function = llvm::Function::Create(type, llvm::Function::ExternalLinkage, name, state_->module);
#ifdef PHORC_SANITIZE
  // UndefinedBehaviorSanitizer reads the bytes before a function that is called through a pointer.
  state_->function->setPrefixData(llvm::Constant::getNullValue(llvm::Type::getInt128Ty(type->getContext())));
#endif
  state_->function->setDoesNotThrow();
  state_->function->setDSOLocal(true);
  place(make_label());
}

Assembler::~Assembler() = default;

llvm::Module& Assembler::module() {
  return state_->module;
}

Ref Assembler::parameter(unsigned index) {
  return state_->function->getArg(index);
}

Ref Assembler::self() {
  return state_->function;
}

Ref Assembler::integer(int64_t value, Width width) {
  if (width == Width::Pointer) return llvm::ConstantPointerNull::get(state_->builder.getPtrTy());
  llvm::Type* type = state_->type(width);
  return llvm::ConstantInt::get(type, llvm::APInt(64, value).trunc(type->getIntegerBitWidth()));
}

Ref Assembler::real(double value) {
  return llvm::ConstantFP::get(state_->builder.getDoubleTy(), value);
}

Ref Assembler::undefined(Width width) {
  return llvm::UndefValue::get(state_->type(width));
}

const std::vector<const void*>& Assembler::addresses() const {
  return state_->addresses;
}

std::string Assembler::symbol_name(size_t index) const {
  return state_->function->getName().str() + "." + std::to_string(index);
}

Ref Assembler::address(const void* target) {
  if (!target) return integer(0, Width::Pointer);
  Ref& symbol = state_->symbols[target];
  if (!symbol) {
    // Of unknown size, so that LLVM assumes nothing about what lies where.
    auto* type = llvm::StructType::create(state_->context);
    symbol = new llvm::GlobalVariable(state_->module, type, false, llvm::GlobalValue::ExternalLinkage,
                                      nullptr, symbol_name(state_->addresses.size()));
    state_->addresses.push_back(target);
  }
  return symbol;
}

Ref Assembler::offset(Ref pointer, int64_t bytes) {
  return bytes == 0 ? pointer : state_->builder.CreatePtrAdd(pointer, integer(bytes));
}

Ref Assembler::index(Ref pointer, Ref position, int64_t stride) {
  return state_->builder.CreateGEP(llvm::ArrayType::get(state_->builder.getInt8Ty(), stride), pointer,
                                   position);
}

Ref Assembler::load(Width width, Ref pointer, int64_t bytes) {
  return state_->builder.CreateLoad(state_->type(width), offset(pointer, bytes));
}

Ref Assembler::load_volatile(Width width, Ref pointer, int64_t bytes) {
  return state_->builder.CreateLoad(state_->type(width), offset(pointer, bytes), true);
}

void Assembler::store(Ref value, Ref pointer, int64_t bytes) {
  state_->builder.CreateStore(value, offset(pointer, bytes));
}

Ref Assembler::stack_pointer() {
  auto* name = llvm::MDNode::get(state_->context, llvm::MDString::get(state_->context, "rsp"));
  return state_->builder.CreateIntrinsic(llvm::Intrinsic::read_register, {state_->builder.getInt64Ty()},
                                         {llvm::MetadataAsValue::get(state_->context, name)});
}

Ref Assembler::compute(Arithmetic operation, Ref left, Ref right) {
  using enum llvm::Instruction::BinaryOps;
  constexpr llvm::Instruction::BinaryOps kOnInts[] = {Add, Sub, Mul, SDiv, SRem, Shl, AShr, And, Or, Xor};
  constexpr llvm::Instruction::BinaryOps kOnFloats[] = {FAdd, FSub, FMul, FDiv};
  return state_->builder.CreateBinOp(
      left->getType()->isDoubleTy() ? kOnFloats[int(operation)] : kOnInts[int(operation)], left, right);
}

Ref Assembler::compute(Arithmetic operation, Ref left, int64_t right) {
  return compute(operation, left, integer(right, width_of(left)));
}

std::pair<Ref, Ref> Assembler::compute_checked(Arithmetic operation, Ref left, Ref right) {
  constexpr llvm::Intrinsic::ID kIntrinsics[] = {llvm::Intrinsic::sadd_with_overflow,
                                                 llvm::Intrinsic::ssub_with_overflow,
                                                 llvm::Intrinsic::smul_with_overflow};
  Ref both = state_->builder.CreateBinaryIntrinsic(kIntrinsics[int(operation)], left, right);
  return {part(both, 0), part(both, 1)};
}

Ref Assembler::compare(Condition condition, Ref left, Ref right) {
  using enum llvm::CmpInst::Predicate;
  constexpr llvm::CmpInst::Predicate kOnInts[] = {ICMP_EQ,  ICMP_NE,  ICMP_SLT, ICMP_SLE,
                                                  ICMP_SGT, ICMP_SGE, ICMP_ULT, ICMP_UGT};
  constexpr llvm::CmpInst::Predicate kOnFloats[] = {FCMP_OEQ, FCMP_UNE, FCMP_OLT,
                                                    FCMP_OLE, FCMP_OGT, FCMP_OGE};
  return state_->builder.CreateCmp(
      left->getType()->isDoubleTy() ? kOnFloats[int(condition)] : kOnInts[int(condition)], left, right);
}

Ref Assembler::compare(Condition condition, Ref left, int64_t right) {
  Width width = width_of(left);
  return compare(condition, left, width == Width::Real ? real(double(right)) : integer(right, width));
}

Ref Assembler::apply(RealFunction function, Ref value) {
  constexpr llvm::Intrinsic::ID kIntrinsics[] = {llvm::Intrinsic::fabs, llvm::Intrinsic::sqrt,
                                                 llvm::Intrinsic::floor, llvm::Intrinsic::ceil};
  return state_->builder.CreateUnaryIntrinsic(kIntrinsics[int(function)], value);
}

Ref Assembler::invert(Ref bit) {
  return state_->builder.CreateNot(bit);
}

Ref Assembler::select(Ref bit, Ref if_true, Ref if_false) {
  return state_->builder.CreateSelect(bit, if_true, if_false);
}

Ref Assembler::reinterpret(Ref value, Width width) {
  llvm::Type* type = state_->type(width);
  if (value->getType()->isIntegerTy() && type->isIntegerTy())
    return state_->builder.CreateZExtOrTrunc(value, type);
  return state_->builder.CreateBitOrPointerCast(value, type);
}

Ref Assembler::convert_real(Ref value, Width width) {
  return state_->builder.CreateFPCast(value, state_->type(width));
}

Ref Assembler::int_to_real(Ref value) {
  return state_->builder.CreateSIToFP(value, state_->builder.getDoubleTy());
}

Ref Assembler::real_to_int(Ref value) {
  return state_->builder.CreateFPToSI(value, state_->builder.getInt64Ty());
}

Ref Assembler::pair(Ref payload, Ref tag) {
  return state_->builder.CreateInsertValue(
      state_->builder.CreateInsertValue(undefined(Width::Pair), payload, 0), tag, 1);
}

Ref Assembler::part(Ref pair, unsigned index) {
  return state_->builder.CreateExtractValue(pair, index);
}

Ref Assembler::call(Width result, Ref target, std::span<const Ref> arguments) {
  return state_->builder.CreateCall(state_->signature(result, arguments), target,
                                    {arguments.data(), arguments.size()});
}

Ref Assembler::call_helper(Width result, const void* target, std::span<const Ref> arguments) {
  Ref& symbol = state_->symbols[target];
  if (!symbol) {
    auto* declared =
        llvm::Function::Create(state_->signature(result, arguments), llvm::Function::ExternalLinkage,
                               symbol_name(state_->addresses.size()), state_->module);
    // Calls go through the address table, and not through a stub first.
    declared->addFnAttr(llvm::Attribute::NonLazyBind);
    state_->addresses.push_back(target);
    symbol = declared;
  }
  return call(result, symbol, arguments);
}

Label Assembler::make_label() {
  return llvm::BasicBlock::Create(state_->context, "", state_->function);
}

Label Assembler::here() {
  return state_->builder.GetInsertBlock();
}

void Assembler::place(Label label) {
  state_->builder.SetInsertPoint(label);
}

void Assembler::jump(Label target) {
  state_->builder.CreateBr(target);
}

void Assembler::branch(Ref bit, Label if_true, Label if_false, Odds odds) {
  llvm::MDBuilder weights(state_->context);
  state_->builder.CreateCondBr(bit, if_true, if_false,
                               odds == Odds::Even     ? nullptr
                               : odds == Odds::Likely ? weights.createLikelyBranchWeights()
                                                      : weights.createUnlikelyBranchWeights());
}

void Assembler::require(Ref bit, Label otherwise) {
  Label next = make_label();
  branch(bit, next, otherwise, Odds::Likely);
  place(next);
}

void Assembler::branch_by_number(Ref number, std::span<const Label> targets) {
  llvm::SwitchInst* choice = state_->builder.CreateSwitch(number, targets.back());
  for (size_t i = 0; i + 1 < targets.size(); ++i) choice->addCase(state_->builder.getInt64(i), targets[i]);
}

void Assembler::return_value(Ref value) {
  state_->builder.CreateRet(value);
}

Ref Assembler::make_phi(Width width, Label label) {
  return llvm::PHINode::Create(state_->type(width), 2, "", label);
}

void Assembler::add_incoming(Ref phi, Ref value, Label from) {
  llvm::cast<llvm::PHINode>(phi)->addIncoming(value, from);
}

Width Assembler::width_of(Ref value) {
  llvm::Type* type = value->getType();
  if (!type->isIntegerTy())
    return type->isDoubleTy() ? Width::Real : type->isPointerTy() ? Width::Pointer : Width::Pair;
  unsigned bits = type->getIntegerBitWidth();
  return bits == 1 ? Width::Bit : bits == 8 ? Width::Byte : bits == 32 ? Width::Half : Width::Word;
}

}  // namespace phorc::orc
