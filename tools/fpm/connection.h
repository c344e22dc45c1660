#pragma once

#include <span>
#include <string>
#include <vector>

#include "runtime/server/server.h"
#include "tools/web/socket.h"

namespace phorc::fpm {

// FastCGI's records on one socket, in the responder role, for one request at a time.
class Connection {
 public:
  enum class Stream : uint8_t { Output = 6, Error = 7 };

  // While a request runs, the client may stall for as long as `is_patient(time so far)` says.
  Connection(int socket, size_t max_connections, bool (*is_patient)(web::Clock::duration stall));
  Connection(const Connection&) = delete;
  ~Connection();

  int socket() const { return socket_; }
  web::Clock::time_point last_heard() const { return last_heard_; }

  // Takes what has arrived, without waiting, and answers management records.
  void receive();
  // Whether its variables are here, and enough of its body not to wait for a slow client.
  bool has_request() const;
  // Whether the client is expected to go on: not so between the requests of a kept connection.
  bool is_in_progress() const { return id_ != 0 || !input_.empty() || !has_served_ || is_closing_; }
  bool is_closed() const { return is_broken_ || (has_ended_ && !has_request()); }

  // Starts the request.
  std::vector<Server::Variable> take_variables();
  // Waits for at least one byte. Zero at the body's end, or if the client has left.
  size_t read_body(std::span<char> into);
  // Whether the client has left before the body's end.
  bool lacks_body() const { return !has_body_ended_ && body_received_ < content_length_; }

  // These give false if the client has left, or has aborted the request.
  bool write(Stream stream, StringView bytes);
  bool flush();
  void end_request(bool keeps_open);

 private:
  void parse();
  // False if the record belongs to a later request.
  bool handle(uint8_t type, uint16_t id, StringView content);
  void begin(uint16_t id, StringView content);
  void end_variables();
  void answer_values(StringView names);
  void add_record(uint8_t type, uint16_t id, StringView content);
  void add_end(uint16_t id, uint8_t status);
  bool wait(short events);
  bool send_output();

  int socket_;
  size_t max_connections_;
  bool (*is_patient_)(web::Clock::duration);
  web::Clock::time_point last_heard_ = web::Clock::now();
  std::string input_;
  std::string output_;
  bool has_served_ = false;
  bool has_ended_ = false;   // The client sends no more.
  bool is_closing_ = false;  // The rest of its last request is being discarded.
  bool is_broken_ = false;

  // The request.
  uint16_t id_ = 0;
  bool is_kept_ = false;
  bool is_running_ = false;
  bool is_aborted_ = false;
  bool has_variables_ = false;
  bool has_body_ended_ = false;
  bool has_written_error_ = false;
  std::string encoded_variables_;
  std::vector<Server::Variable> variables_;
  std::string body_;
  size_t body_taken_ = 0;
  size_t body_received_ = 0;
  size_t content_length_ = 0;
};

}  // namespace phorc::fpm
