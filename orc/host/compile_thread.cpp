#include "orc/host/compile_thread.h"

#include <dlfcn.h>
#include <elf.h>
#include <malloc.h>
#include <pthread.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include <condition_variable>
#include <csignal>
#include <cstdio>
#include <mutex>

#include "runtime/builtin/module.h"
#include "runtime/interpreter/vm.h"

namespace phorc::orc {
namespace {

using specializer::Job;
using Jobs = std::vector<std::unique_ptr<Job>>;

// LLVM recurses over large functions.
constexpr size_t kThreadStackSize = size_t{16} << 20;

constexpr size_t kSmallGraph = 300;
constexpr int kLowPriority = 7;
constexpr size_t kPageSize = 4096;
constexpr std::chrono::seconds kIdleTime{2};

class CompileThread final : public specializer::Backend {
 public:
  void compile_now(Job& job) override {
    std::lock_guard busy(compiler_mutex_);
    compile(job);
  }

  void compile_later(std::unique_ptr<Job> job) override {
    std::lock_guard lock(mutex_);
    waiting_.push_back(std::move(job));
    ++unfinished_count_;
    start();
    changed_.notify_all();
  }

  Jobs take_finished(std::chrono::milliseconds patience) override {
    std::unique_lock lock(mutex_);
    if (patience.count() != 0 && unfinished_count_ != 0) {
      start();
      changed_.wait_for(lock, patience, [&] { return !is_running_ || unfinished_count_ == 0; });
    }
    return std::move(finished_);
  }

  void stop() {
    std::unique_lock lock(mutex_);
    if (!is_running_) return;
    is_stopping_ = true;
    changed_.notify_all();
    lock.unlock();
    pthread_join(thread_, nullptr);
    is_running_ = is_stopping_ = false;
  }

 private:
  static CompileThread& instance() { return static_cast<CompileThread&>(backend()); }

  void compile(Job& job) {
    if (!compile_job_ && load_error_.empty()) {
      void* module = dlopen(module_path("orc").c_str(), RTLD_LAZY | RTLD_LOCAL);
      compile_job_ = module ? reinterpret_cast<void (*)(Job&)>(dlsym(module, "phorc_compile_job")) : nullptr;
      if (!compile_job_) {
        load_error_ = dlerror();
        std::fprintf(stderr, "phorc: running without the JIT: %s\n", load_error_.c_str());
      }
    }
    compile_job_ ? compile_job_(job) : void(job.error = load_error_);
  }

  void start() {
    if (is_running_) return;
    if (!std::exchange(watches_forks_, true))
      pthread_atfork(before_fork, after_fork_in_parent, after_fork_in_child);
    // Signals are for the thread that runs PHP.
    sigset_t all;
    sigset_t previous;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &previous);
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, kThreadStackSize);
    is_running_ =
        pthread_create(&thread_, &attributes, [](void*) { return instance().work(); }, nullptr) == 0;
    pthread_attr_destroy(&attributes);
    pthread_sigmask(SIG_SETMASK, &previous, nullptr);
  }

  // LLVM's code is read from its file again when it is next needed.
  void give_back_memory() {
    std::lock_guard busy(compiler_mutex_);
    Dl_info module{};
    if (!compile_job_ || !dladdr(reinterpret_cast<void*>(compile_job_), &module)) return;
    auto* base = static_cast<char*>(module.dli_fbase);
    const auto& header = *static_cast<const Elf64_Ehdr*>(module.dli_fbase);
    for (Elf64_Phdr segment :
         std::span(reinterpret_cast<Elf64_Phdr*>(base + header.e_phoff), header.e_phnum)) {
      size_t start = segment.p_vaddr + -segment.p_vaddr % kPageSize;
      size_t end = (segment.p_vaddr + segment.p_memsz) / kPageSize * kPageSize;
      if (segment.p_type == PT_LOAD && !(segment.p_flags & PF_W) && start < end)
        madvise(base + start, end - start, MADV_DONTNEED);
    }
    malloc_trim(0);
  }

  bool wait_for_work() {
    std::unique_lock lock(mutex_);
    auto has_work = [&] { return !waiting_.empty() || is_stopping_; };
    if (!changed_.wait_for(lock, kIdleTime, has_work)) {
      lock.unlock();
      give_back_memory();
      lock.lock();
      changed_.wait(lock, has_work);
    }
    return !is_stopping_;
  }

  // The newest small job first: its code is the likeliest to be running now. A large one would hold up many.
  std::unique_ptr<Job> take_next() {
    auto cost = [](const auto& job) { return std::max(job->graph.node_count(), kSmallGraph); };
    auto next = std::ranges::min_element(waiting_.rbegin(), waiting_.rend(), {}, cost);
    std::unique_ptr<Job> job = std::move(*next);
    waiting_.erase(std::prev(next.base()));
    return job;
  }

  void* work() {
    while (wait_for_work()) {
      std::lock_guard busy(compiler_mutex_);
      std::unique_lock lock(mutex_);
      std::unique_ptr<Job> job = take_next();
      lock.unlock();
      if (job->gives_way) setpriority(PRIO_PROCESS, gettid(), kLowPriority);
      compile(*job);
      lock.lock();
      finished_.push_back(std::move(job));
      --unfinished_count_;
      changed_.notify_all();
      request_interrupt(Interrupt::CodeReady);
    }
    return nullptr;
  }

  // A fork waits for the job in hand, so the child finds every job either waiting or finished.
  static void before_fork() {
    instance().compiler_mutex_.lock();
    instance().mutex_.lock();
  }

  static void after_fork_in_parent() {
    instance().mutex_.unlock();
    instance().compiler_mutex_.unlock();
  }

  static void after_fork_in_child() {
    instance().is_running_ = false;
    // It may count the parent's thread as a waiter.
    new (&instance().changed_) std::condition_variable;
    after_fork_in_parent();
  }

  std::mutex compiler_mutex_;  // Held, before `mutex_`, by whoever is inside the module.
  void (*compile_job_)(Job&) = nullptr;
  std::string load_error_;

  std::mutex mutex_;
  std::condition_variable changed_;
  Jobs waiting_;
  Jobs finished_;
  size_t unfinished_count_ = 0;
  pthread_t thread_{};
  bool is_running_ = false;
  bool is_stopping_ = false;
  bool watches_forks_ = false;
};

}  // namespace

specializer::Backend& backend() {
  static auto& thread = *new CompileThread;
  return thread;
}

void stop_backend() {
  static_cast<CompileThread&>(backend()).stop();
}

}  // namespace phorc::orc
