#pragma once

#include <optional>
#include <string>
#include <vector>

#include "runtime/server/server.h"

namespace phorc::web {

// One request from a web server, described by CGI's variables, and the way back to it. It lives outside
// request memory.
class Exchange : public Server {
 public:
  Exchange() = default;
  Exchange(const Exchange&) = delete;

  std::span<const Variable> variables() const final { return variables_; }
  std::optional<StringView> find(StringView name) const;
  // Empty if it is not set.
  StringView get(StringView name) const { return find(name).value_or(""); }
  void set(StringView name, StringView value);
  void remove(StringView name);
  // Replaces them all. Of several with one name, the last counts.
  void set_all(std::vector<Variable> variables);

  // The length that the client has announced.
  size_t content_length() const;
  size_t received_size() const { return received_; }
  // Takes the next part of the body without keeping it for php://input. Zero at the end.
  size_t consume_body(std::span<char> into);
  size_t read_body(size_t offset, std::span<char> into) final;
  size_t body_size() final;

  bool write(StringView body) final;
  bool tolerates_delay() const final { return true; }
  StringView script_path() const final { return script; }

  std::string script;

 protected:
  ~Exchange();

  // At least one byte of the body, or zero at its end.
  virtual size_t receive(std::span<char> into) = 0;
  // False if the client has left.
  virtual bool transmit(StringView bytes) = 0;

 private:
  void keep_body_until(size_t end);
  bool keep(StringView bytes);

  std::vector<Variable> variables_;
  size_t received_ = 0;
  bool has_ended_ = false;
  // What php://input has asked for: the start in memory, the rest in a file without a name.
  std::string kept_start_;
  int kept_rest_ = -1;
  size_t kept_size_ = 0;
};

}  // namespace phorc::web
