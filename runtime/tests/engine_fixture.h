#pragma once

#include <gtest/gtest.h>

#include <string>

#include "extensions/builtins.h"
#include "runtime/interpreter/vm.h"
#include "runtime/request/include.h"
#include "runtime/request/request.h"
#include "runtime/server/server.h"

namespace phorc {

// Runs requests in the test's own process.
class EngineTest : public ::testing::Test, private Server {
 protected:
  static void SetUpTestSuite() {
    [[maybe_unused]] static bool is_installed = (install_builtins(kBuiltins), true);
  }

  // Gives the request's output.
  std::string in_request(auto body) {
    server = this;
    output_.clear();
    auto request = [&] {
      begin_request();
      run_top_level(body);
      shut_down_request();
      end_request();
    };
    run_on_php_stack([](void* closure) { (*static_cast<decltype(request)*>(closure))(); }, &request);
    return output_;
  }

  // Runs each source as a file, in one request.
  std::string run(std::initializer_list<StringView> sources) {
    return in_request([&] {
      for (StringView source : sources) {
        Result<LoadedUnit*> unit = compile_source(source, "test.php", compiler::SourceKind::File);
        if (unit.failed() || run_unit(**unit, nullptr).failed()) return;
      }
    });
  }

 private:
  StringView name() const override { return "test"; }
  void send_headers(const Response&) override {}
  bool write(StringView body) override {
    output_ += body;
    return true;
  }
  bool tolerates_delay() const override { return false; }
  void log(StringView line) override { output_ += line; }

  std::string output_;
};

}  // namespace phorc
