#pragma once

#include "runtime/error/backtrace.h"
#include "runtime/interpreter/frame.h"
#include "runtime/object/reserved_handle.h"

namespace phorc {

// The payload of a Generator object. While it is suspended it holds its frame, which is copied to the top
// of the stack to run, so that calls from it work as from any other frame.
class Generator final : public NativeData {
 public:
  Generator() = default;
  Generator(const Generator&) = delete;
  ~Generator() override;

  // Moves a frame that is at its CreateGenerator into a new generator.
  static Object create(Frame& frame);

  // The methods of the Generator class.
  Status rewind();
  Result<bool> valid();
  Result<Value> current();  // A reference if the function yields by reference.
  Result<Value> key();
  Status next();
  Result<Value> send(Value value);
  Result<Value> throw_into(Object exception);
  Result<Value> return_value();

  // The instructions, on the running generator. An undefined key asks for the next int.
  Status yield(Value value, Value key);
  // Undefined if the generator must suspend; else the expression's value, known at once.
  Value delegate_to(const Value& source);
  void finish(Value result) { result_ = std::move(result); }

  // Suspended at a yield of its own, so that next() and current() have nothing else to consider.
  bool is_at_plain_yield() const { return has_started_ && saved_ && !running_ && source_.is_null(); }
  // These two need that. The caller keeps the generator alive.
  void advance();
  const Value& yielded() const { return value_; }

  bool is_finished() const { return !saved_; }
  // Its frame, suspended or running; null once finished.
  Frame* frame() const { return running_ ? running_ : saved_; }
  // The generator that runs when this one is resumed.
  Generator& innermost();
  Object object();
  // For a running generator, or one asked from outside: the frames of those that delegate to `leaf`
  // on the way from this one, innermost first.
  Vector<const Frame*> delegating_frames(const Generator& leaf) const;
  // While running: the generator that the script resumed, and the next running one further out.
  const Generator* driver() const { return driver_; }
  const Generator* enclosing() const { return enclosing_; }
  // Marks the running generators, and those that delegate to them, while their fiber is suspended.
  static void park_running(bool is_parked);

  void visit(Visitor& visitor) const override;
  void finalize(const Object& self) override;
  bool needs_finalizing() const override { return saved_ != nullptr; }
  Result<Value> iterate(const Object& self, bool by_reference) override;

  // Compiled code that goes on from a yield is found in that step's cache. It reads the saved frame, and
  // stores to `running` only what other code is about to see. Its result's tag says how it has ended: with
  // one of these, or else as the interpreter would have, with the whole frame in `running`.
  using Resumption = Returned (*)(Frame* running, Generator*, Frame* saved);
  static constexpr Type kRefused = Type::Int;  // The variables have other types. It has done nothing.
  static constexpr Type kSaved = Type::Bool;   // It has yielded, and brought the saved frame up to date.
  // The offsets of what compiled code reads and writes.
  struct Fields {
    size_t value, key, largest_key, used_count;
    size_t source, saved, running, iterated;  // The last is that of the object in a GeneratorIterator.
  };
  static Fields fields();

 private:
  Status start();
  Status resume(Value sent);
  Status run_until_yield();
  bool has_delegate_value();
  void run(Generator& driver);
  void begin_running(Generator& driver);
  void copy_to_stack();
  void finish_run(Frame* caller, bool has_run);
  bool advance_source(Generator& driver);
  void free_frame();
  void discard_frame();
  template <typename Action>
  void for_each_register(Action action) const;

  Frame* saved_ = nullptr;
  Frame* running_ = nullptr;
  uint32_t extra_count_ = 0;  // Extra arguments saved below the frame.
  uint32_t frame_size_ = 0;
  uint32_t used_count_ = 0;  // Of the saved frame's registers.
  Value value_ = Value::undefined();
  Value key_;
  Value sent_;
  Value result_ = Value::undefined();
  Int largest_key_ = -1;
  bool has_started_ = false;
  bool is_at_first_yield_ = false;
  bool has_suspended_ = false;
  bool is_closing_ = false;
  bool is_parked_ = false;

  // What `yield from` draws on: a generator, an array or an iterator cell.
  Value source_;
  uint32_t source_position_ = 0;
  // The chain of generators that this one delegates to, outermost first, as last seen.
  Vector<Object> path_;
  Generator* driver_ = nullptr;
  Generator* enclosing_ = nullptr;
};

class GeneratorIterator final : public ObjectIterator {
 public:
  explicit GeneratorIterator(Object object) : object_(std::move(object)) {}

  Status rewind() override { return generator().rewind(); }
  Result<bool> valid() override { return generator().valid(); }
  Result<Value> current() override { return generator().current(); }
  Result<Value> key() override { return generator().key(); }
  Status next() override { return generator().next(); }

  void visit(Visitor& visitor) const override { visitor(object_); }
  void clear() override { object_ = Object(); }

  Generator& generator() { return object_.native<Generator>(); }

 private:
  friend class Generator;

  ReservedHandle handle_;
  Object object_;
};

}  // namespace phorc
