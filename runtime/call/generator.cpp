#include "runtime/call/generator.h"

#include "compiler/data_flow.h"
#include "runtime/call/arguments.h"
#include "runtime/error/exception.h"
#include "runtime/interpreter/entry.h"
#include "runtime/interpreter/site.h"
#include "runtime/object/iteration.h"
#include "runtime/object/reserved_handle.h"
#include "runtime/request/symbols.h"
#include "runtime/request/variables.h"

namespace phorc {
namespace {

using namespace bytecode;

constinit BuiltinClass generator_class{"Generator"};

Generator* as_generator(const Value& value) {
  return value.is_object() && value.as_object()->cls == &*generator_class
             ? &value.as_object().native<Generator>()
             : nullptr;
}

// The frame's symbol table points into it, so it lets go whenever the frame moves.
SymbolTable* symbol_table_of(Frame& frame) {
  if (!frame.function().has(kExposesLocals) || symbol_table_register(frame).type() != Type::Cell)
    return nullptr;
  return &variables_of(frame);
}

Value* first_register(Frame* frame, uint32_t extra_count) {
  return &(*frame)[0] - extra_count;
}

// Moves a frame's registers a field at a time, which a processor can forward from the stores that just wrote
// them.
void copy_frame(Value* to, const Value* from, uint32_t extra_count, uint32_t register_count) {
#pragma clang loop unroll(disable) vectorize(disable)
  for (uint32_t i = 0; i < extra_count + register_count; ++i) {
    to[i].initialize(from[i].steal());
    to[i].extra() = from[i].extra();
  }
  auto& header = reinterpret_cast<Frame&>(to[extra_count]);
  header.caller_distance = reinterpret_cast<const Frame&>(from[extra_count]).caller_distance;
}

// The registers up to the last one in use where the frame has stopped.
uint32_t used_registers(const Frame& frame) {
  Function& function = frame.function();
  std::span<const Register> owned = function.owned_temporaries().before(frame.step - function.steps);
  return owned.empty() ? kFirstLocal + function.local_count : owned.back() + 1;
}

}  // namespace

Generator::~Generator() {
  // One that is still running was abandoned by a fatal error, and its registers with it.
  if (saved_ && !running_) discard_frame();
}

Object Generator::create(Frame& frame) {
  Object object = instantiate(*generator_class).take();
  auto& generator = object.native<Generator>();
  generator.extra_count_ = frame.shifted_count();
  generator.used_count_ = used_registers(frame);
  generator.frame_size_ = frame.function().frame_size + generator.extra_count_ * sizeof(Value);
  auto* block = static_cast<Value*>(heap::allocate(generator.frame_size_));
  Value* source = first_register(&frame, generator.extra_count_);
  std::memcpy(static_cast<void*>(block), source, generator.frame_size_);
  generator.saved_ = reinterpret_cast<Frame*>(block + generator.extra_count_);
  // Whoever shifted the frame releases what is left below it.
  for (Value& extra : std::span(source, generator.extra_count_)) extra.forget();
  return object;
}

Object Generator::object() {
  return Object::share(
      reinterpret_cast<ObjectData*>(reinterpret_cast<char*>(this) + generator_class->native_size));
}

template <typename Action>
void Generator::for_each_register(Action action) const {
  Function& function = saved_->function();
  for (Register temporary : function.owned_temporaries().during(saved_->step - function.steps))
    action((*saved_)[temporary]);
  for (Value& local : std::span(saved_->locals(), function.local_count)) action(local);
  for (Value& extra : std::span(first_register(saved_, extra_count_), extra_count_)) action(extra);
  action(saved_->receiver);
  action(saved_->callee);
}

void Generator::free_frame() {
  heap::free(first_register(std::exchange(saved_, nullptr), extra_count_), frame_size_);
  source_ = Value();
}

void Generator::discard_frame() {
  Vector<Value> values;
  for_each_register([&](Value& value) { values.push_back(value.steal()); });
  free_frame();
  for (Value& value : values) {
    if (value.type() == Type::Silence) end_silence(value);
    value = Value();
  }
}

void Generator::park_running(bool is_parked) {
  for (Generator* leaf = vm.generator; leaf; leaf = leaf->enclosing_) {
    leaf->driver_->is_parked_ = is_parked;
    for (const Object& inner : leaf->driver_->path_) inner.native<Generator>().is_parked_ = is_parked;
  }
}

void Generator::visit(Visitor& visitor) const {
  for (const Value* value : {&value_, &key_, &sent_, &result_, &source_}) visitor(*value);
  for (const Object& inner : path_) visitor(inner);
  if (saved_ && !running_) for_each_register([&](const Value& value) { visitor(value); });
}

void Generator::finalize(const Object&) {
  // The fiber that is suspended inside it will unwind it.
  if (running_ || is_parked_) return;
  path_.clear();
  source_ = Value();
  const Function& function = saved_->function();
  auto covers = [index = uint32_t(saved_->step - function.steps)](const HandlerInfo& handler) {
    return handler.kind == HandlerKind::Finally && index >= handler.start && index < handler.end;
  };
  std::span<const HandlerInfo> handlers = function.unit.tables[function.info.handlers];
  if (std::none_of(handlers.begin(), handlers.end(), covers)) return discard_frame();
  is_closing_ = true;
  ignore(begin_abandonment());
  run(*this);
  if (is_abandonment(vm.exception)) take_exception();
}

// Makes the top of the stack the running frame. All but its link is yet to be filled in.
[[gnu::always_inline]] inline void Generator::begin_running(Generator& driver) {
  Frame* caller = vm.frame;
  Frame* top = caller->end();
  if (!has_stack_room(top, frame_size_)) [[unlikely]]
    check_stack_room(top, frame_size_ / sizeof(Value));
  running_ = reinterpret_cast<Frame*>(&(*top)[extra_count_]);
  running_->link(caller, saved_->call_info);
  driver_ = &driver;
  enclosing_ = std::exchange(vm.generator, this);
}

void Generator::copy_to_stack() {
  uint32_t distance = running_->caller_distance;
  copy_frame(first_register(running_, extra_count_), first_register(saved_, extra_count_), extra_count_,
             used_count_);
  running_->caller_distance = distance;
  vm.frame = running_;
}

// Runs the frame until it suspends or ends. A pending exception is thrown where it stopped.
[[gnu::always_inline]] inline void Generator::run(Generator& driver) {
  Frame* caller = vm.frame;
  begin_running(driver);
  has_suspended_ = false;
  is_at_first_yield_ = false;
  auto code = reinterpret_cast<Resumption>(saved_->step->cache().symbol.target);
  bool is_ordinary = code && extra_count_ == 0 && sent_.is_null() && !has_exception();
  Type outcome = is_ordinary ? code(running_, this, saved_).type : kRefused;
  if (outcome != kSaved) return finish_run(caller, outcome != kRefused);
  vm.generator = enclosing_;
  running_ = nullptr;
  vm.frame = caller;
}

void Generator::finish_run(Frame* caller, bool has_run) {
  if (!has_run) {
    copy_to_stack();
    if (SymbolTable* table = symbol_table_of(*running_)) table->attach(*running_);
    if (sent_.is_undefined() && !has_exception())
      ignore(throw_exception("ClosedGeneratorException",
                             "Generator yielded from aborted, no return value available"));
    resume_frame(running_, std::move(sent_));
  }
  vm.generator = enclosing_;
  Frame* frame = std::exchange(running_, nullptr);
  if (has_suspended_) {
    if (SymbolTable* table = symbol_table_of(*frame)) table->detach(*frame);
    used_count_ = used_registers(*frame);
    copy_frame(first_register(saved_, extra_count_), first_register(frame, extra_count_), extra_count_,
               used_count_);
  } else {
    vm.frame = frame;
    free_frame();
    release_shifted(*frame, extra_count_);
  }
  vm.frame = caller;
}

Generator::Fields Generator::fields() {
#pragma clang diagnostic push
#pragma clang diagnostic ignored "-Winvalid-offsetof"
  return {offsetof(Generator, value_),       offsetof(Generator, key_),
          offsetof(Generator, largest_key_), offsetof(Generator, used_count_),
          offsetof(Generator, source_),      offsetof(Generator, saved_),
          offsetof(Generator, running_),     offsetof(GeneratorIterator, object_)};
#pragma clang diagnostic pop
}

Generator& Generator::innermost() {
  while (true) {
    Generator& top = path_.empty() ? *this : path_.back().native<Generator>();
    Generator* inner = as_generator(top.source_);
    if (&top != this && top.is_finished()) {
      Object finished = std::move(path_.back());
      path_.pop_back();
    } else if (inner && !inner->is_finished()) {
      path_.push_back(top.source_.as_object());
    } else {
      return top;
    }
  }
}

Vector<const Frame*> Generator::delegating_frames(const Generator& leaf) const {
  Vector<const Frame*> frames;
  for (const Generator* outer = this; outer && outer != &leaf; outer = as_generator(outer->source_)) {
    if (outer->frame()) frames.push_back(outer->frame());
  }
  std::reverse(frames.begin(), frames.end());
  return frames;
}

// Takes the next value from what this generator delegates to. False if its own code must go on instead,
// with the value of `yield from` or with an exception.
bool Generator::advance_source(Generator& driver) {
  if (Generator* inner = as_generator(source_)) {
    sent_ = inner->result_;
  } else if (source_.is_array() && !has_exception()) {
    const Array& array = source_.as_array();
    if (Array::Position position = array.seek(source_position_); position < array.end_position()) {
      source_position_ = position + 1;
      key_ = array.key_at(position).to_value();
      value_ = array.value_at(position)->deref();
      return true;
    }
    sent_ = Value();
  } else if (source_.type() == Type::Cell && !has_exception()) {
    auto fetch = [&, held = source_]() -> Result<bool> {
      auto& iterator = as_cell<ObjectIterator>(held);
      if (source_position_++ != 0) TRY(iterator.next());
      if (!TRY(iterator.valid())) return false;
      value_ = unwrap(TRY(iterator.current()));
      key_ = TRY(iterator.key());
      return true;
    };
    // The iterator's methods count as called by this generator.
    Frame* caller = vm.frame;
    begin_running(driver);
    copy_to_stack();
    bool has_value = fetch().take();
    vm.frame = caller;
    vm.generator = enclosing_;
    running_ = nullptr;
    if (has_value) return true;
    sent_ = Value();
  }
  source_ = Value();
  return false;
}

Status Generator::resume(Value sent) {
  Object self = object();
  has_started_ = true;
  is_at_first_yield_ = false;
  if (!innermost().running_) innermost().sent_ = std::move(sent);
  return run_until_yield();
}

void Generator::advance() {
  run(*this);
  if (!source_.is_null() && !(as_generator(source_) && has_delegate_value())) ignore(run_until_yield());
}

// A generator that has already yielded gives its present value first when it is delegated to.
bool Generator::has_delegate_value() {
  return innermost().has_started_ && !as_generator(innermost().source_);
}

Status Generator::run_until_yield() {
  while (!is_finished()) {
    Generator& leaf = innermost();
    if (leaf.running_) return throw_error("Cannot resume an already running generator");
    if (!leaf.source_.is_null() && leaf.advance_source(*this)) break;
    Object held = leaf.object();
    leaf.has_started_ = true;
    leaf.run(*this);
    if (!leaf.is_finished() &&
        (leaf.source_.is_null() || (as_generator(leaf.source_) && has_delegate_value())))
      break;
  }
  return check_exception();
}

Status Generator::start() {
  if (running_ && value_.is_undefined()) return throw_error("Cannot resume an already running generator");
  if (has_started_ || is_finished()) return {};
  Status status = resume(Value());
  is_at_first_yield_ = true;
  return status;
}

Status Generator::rewind() {
  TRY(start());
  if (is_at_first_yield_) return {};
  return throw_exception("Exception", "Cannot rewind a generator that was already run");
}

Result<bool> Generator::valid() {
  TRY(start());
  return !is_finished();
}

Result<Value> Generator::current() {
  if (!TRY(valid())) return Value();
  // A delegate that something else has run to its end leaves its last value behind.
  Generator* leaf = &innermost();
  if (Generator* finished = as_generator(leaf->source_)) {
    if (!finished->result_.is_undefined()) return finished->value_.is_undefined() ? kNull : finished->value_;
    TRY(resume(Value()));
    return current();
  }
  return leaf->value_.is_undefined() ? kNull : leaf->value_;
}

Result<Value> Generator::key() {
  return TRY(valid()) ? innermost().key_ : Value();
}

Status Generator::next() {
  TRY(start());
  return resume(Value());
}

Result<Value> Generator::send(Value value) {
  TRY(start());
  TRY(resume(std::move(value)));
  return unwrap(TRY(current()));
}

Result<Value> Generator::throw_into(Object exception) {
  ignore(start());
  ignore(throw_object(std::move(exception)));
  TRY(resume(Value()));
  return unwrap(TRY(current()));
}

Result<Value> Generator::return_value() {
  TRY(start());
  if (!result_.is_undefined()) return result_;
  return throw_exception("Exception", "Cannot get return value of a generator that hasn't returned");
}

Status Generator::yield(Value value, Value key) {
  if (is_closing_) return throw_error("Cannot yield from finally in a force-closed generator");
  if (key.is_undefined()) key = Int(uint64_t(largest_key_) + 1);
  if (key.is_int() && key.as_int() > largest_key_) largest_key_ = key.as_int();
  value_ = std::move(value);
  key_ = std::move(key);
  has_suspended_ = !has_exception();
  return check_exception();
}

Value Generator::delegate_to(const Value& source) {
  auto refuse = [](StringView message) { return Result<Value>(throw_error("{}", message)).take(); };
  if (is_closing_) return refuse("Cannot use \"yield from\" in a force-closed generator");
  if (Generator* inner = as_generator(source)) {
    if (!inner->result_.is_undefined()) return inner->result_;
    if (inner->is_finished())
      return refuse(
          "Generator passed to yield from was aborted without proper return and is unable to continue");
    if (&inner->innermost() == this)
      return refuse("Impossible to yield from the Generator being currently run");
    source_ = source;
  } else if (source.is_array()) {
    source_ = source;
  } else if (source.is_object() && source.as_object()->cls->is_traversable) {
    Result<Value> iterator = make_iterator(source.as_object());
    if (iterator.failed() || as_cell<ObjectIterator>(*iterator).rewind().failed()) return Value::undefined();
    source_ = iterator.take();
  } else {
    return refuse("Can use \"yield from\" only with arrays and Traversables");
  }
  source_position_ = 0;
  has_suspended_ = true;
  return Value::undefined();
}

Result<Value> Generator::iterate(const Object& self, bool by_reference) {
  if (is_finished()) return throw_exception("Exception", "Cannot traverse an already closed generator");
  if (by_reference && !saved_->function().has(kByReference)) {
    return throw_exception(
        "Exception",
        "You can only iterate a generator by-reference if it declared that it yields by-reference");
  }
  return make_cell<GeneratorIterator>(self);
}

}  // namespace phorc
