#include "tools/fpm/status.h"

#include "extensions/json/json.stub.h"
#include "extensions/standard/encoding/url.h"
#include "extensions/standard/html/entities.stub.h"
#include "runtime/output/output.h"
#include "runtime/server/response.h"
#include "tools/fpm/listener.h"

namespace phorc::fpm {
namespace {

struct Figure {
  StringView name;
  Value value;
  // For OpenMetrics, which leaves out those without a name.
  StringView metric;
  StringView type;
  StringView help;
};
using Figures = Vector<Figure>;

Figures figures_of(const Service& service) {
  service.sample();
  const Pool& pool = service.pool;
  const Counters& counters = *service.counters;
  ListenQueue queue = queue_of(service.listener);
  size_t idle = service.idle_count();
  size_t active = service.count(Activity::Running);
  constexpr StringView kManagers[] = {"", "static", "dynamic", "ondemand"};
  return {
      {"pool", StringView(pool.name)},
      {"process manager", kManagers[int(pool.manager)]},
      {"start time", counters.start_time},
      {"start since", time(nullptr) - counters.start_time, "phpfpm_start_since", "counter",
       "Seconds since the pool started"},
      {"accepted conn", counters.requests.load(), "phpfpm_accepted_connections", "counter",
       "Requests accepted"},
      {"listen queue", queue.waiting, "phpfpm_listen_queue", "gauge", "Connections waiting for a worker"},
      {"max listen queue", counters.max_listen_queue.load(), "phpfpm_max_listen_queue", "counter",
       "Most connections seen waiting"},
      {"listen queue len", queue.capacity, "phpfpm_listen_queue_length", "gauge",
       "Room for waiting connections"},
      {"idle processes", idle, "phpfpm_idle_processes", "gauge", "Workers without a request"},
      {"active processes", active, "phpfpm_active_processes", "gauge", "Workers with a request"},
      {"total processes", idle + active, "phpfpm_total_processes", "gauge", "Workers"},
      {"max active processes", counters.max_active.load(), "phpfpm_max_active_processes", "counter",
       "Most workers seen with a request"},
      {"max children reached", counters.max_children_reached.load(), "phpfpm_max_children_reached", "counter",
       "Times that pm.max_children held a worker back"},
      {"slow requests", counters.slow_requests.load(), "phpfpm_slow_requests", "counter",
       "Requests that passed request_slowlog_timeout"},
      {"max children", pool.max_children, "phpfpm_max_children", "gauge", "pm.max_children"},
      {"max requests", pool.max_requests, "phpfpm_max_requests", "gauge", "pm.max_requests"},
      {"jit clones", counters.jit_clones.load(), "phorc_jit_clones", "counter",
       "Clones that workers have put to use"},
      {"jit cached clones", counters.jit_cached_clones.load(), "phorc_jit_cached_clones", "counter",
       "Clones that workers have loaded from the cache."},
      {"jit code bytes", counters.jit_code_bytes.load(), "phorc_jit_code_bytes", "counter",
       "Machine code of those clones"},
      {"jit compile ms", counters.jit_compile_microseconds / 1000, "phorc_jit_compile_milliseconds",
       "counter", "Time spent making them"},
      {"jit failed guards", counters.jit_failed_guards.load(), "phorc_jit_failed_guards", "counter",
       "Wrong guesses in clones"},
  };
}

Figures figures_of(const WorkerRecord& worker) {
  bool is_running = worker.activity == Activity::Running;
  Clock::duration duration = is_running ? Clock::now() - worker.since.load() : worker.duration;
  auto or_dash = [](const std::string& text) { return String(text.empty() ? "-" : text); };
  return {{"pid", worker.pid},
          {"state", is_running ? "Running" : "Idle"},
          {"start time", worker.start_time},
          {"start since", time(nullptr) - worker.start_time},
          {"requests", worker.requests},
          {"request duration", std::chrono::duration_cast<std::chrono::microseconds>(duration).count()},
          {"request method", or_dash(worker.method.get())},
          {"request uri", or_dash(worker.uri.get())},
          {"content length", worker.content_length},
          {"user", or_dash(worker.user.get())},
          {"script", or_dash(worker.script.get())},
          {"last request memory", is_running ? 0 : worker.peak_memory}};
}

// The pool's, and then each worker's if `is_full`.
Vector<Figures> sections_of(const Service& service, bool is_full) {
  Vector<Figures> sections = {figures_of(service)};
  for (const WorkerRecord& worker : service.workers) {
    if (is_full && worker.activity != Activity::None) sections.push_back(figures_of(worker));
  }
  return sections;
}

String with_separator(StringView name, char separator) {
  std::string text(name);
  std::ranges::replace(text, ' ', separator);
  return text;
}

Array as_array(const Vector<Figures>& sections, char separator, StringView workers_key) {
  Vector<Array> tables;
  for (const Figures& figures : sections) {
    tables.emplace_back();
    for (const Figure& figure : figures)
      tables.back().set(with_separator(figure.name, separator), figure.value);
  }
  Array workers;
  for (const Array& table : std::span(tables).subspan(1)) workers.append(table);
  if (!workers.empty()) tables[0].set(workers_key, workers);
  return tables[0];
}

String text_of(const Figure& figure) {
  if (figure.name == "start time") return time_text(figure.value.as_int(), "%d/%b/%Y:%T %z");
  return to_string(figure.value).take();
}

String markup_of(const Figure& figure) {
  constexpr Int kQuotesAndSubstitute = 11;
  return ext::htmlspecialchars(text_of(figure), kQuotesAndSubstitute, "UTF-8", true).take();
}

void show_text(const Vector<Figures>& sections) {
  for (const Figures& figures : sections) {
    if (&figures != sections.data()) echo("\n************************\n");
    for (const Figure& figure : figures) {
      StringView name = figure.name == "request uri" ? "request URI" : figure.name;
      echo(format("{:<22}{}\n", fmt::format("{}:", name), text_of(figure)));
    }
  }
}

void show_html(const Vector<Figures>& sections) {
  echo("<!DOCTYPE html>\n<html>\n<head><title>Pool status</title></head>\n<body>\n");
  for (const Figures& figures : sections) {
    echo("<table>\n");
    for (const Figure& figure : figures)
      echo(format("<tr><th>{}</th><td>{}</td></tr>\n", figure.name, markup_of(figure)));
    echo("</table>\n");
  }
  echo("</body></html>\n");
}

void show_xml(const Vector<Figures>& sections) {
  auto show = [](const Figures& figures) {
    for (const Figure& figure : figures)
      echo(format("<{0}>{1}</{0}>\n", with_separator(figure.name, '-'),
                  figure.value.is_int() ? String::of_int(figure.value.as_int()) : markup_of(figure)));
  };
  echo("<?xml version=\"1.0\" ?>\n<status>\n");
  show(sections[0]);
  for (size_t i = 1; i < sections.size(); ++i) {
    echo(i == 1 ? "<processes>\n<process>" : "<process>");
    show(sections[i]);
    echo(i + 1 == sections.size() ? "</process>\n</processes>\n" : "</process>\n");
  }
  echo("</status>");
}

void show_json(const Vector<Figures>& sections) {
  constexpr Int kPlainSlashesAndSubstitutes = 64 | 1 << 21;
  echo(ext::json_encode(as_array(sections, ' ', "processes"), kPlainSlashesAndSubstitutes, 8)
           .take()
           .as_string());
}

void show_metrics(const Vector<Figures>& sections) {
  echo("# HELP phpfpm_up Whether the pool answers.\n# TYPE phpfpm_up gauge\nphpfpm_up 1\n");
  for (const Figure& figure : sections[0]) {
    if (!figure.metric.empty())
      echo(format("# HELP {0} {1}.\n# TYPE {0} {2}\n{0} {3}\n", figure.metric, figure.help, figure.type,
                  figure.value.as_int()));
  }
  echo("# EOF\n");
}

struct Form {
  StringView word;
  StringView media_type;
  void (*show)(const Vector<Figures>&);
};
constexpr Form kForms[] = {
    {"html", "text/html", show_html},
    {"xml", "text/xml", show_xml},
    {"json", "application/json", show_json},
    {"openmetrics", "application/openmetrics-text; version=1.0.0; charset=utf-8", show_metrics},
    {"", "text/plain;charset=UTF-8", show_text},
};

}  // namespace

Array status_as_array(const Service& service) {
  return as_array(sections_of(service, true), '-', "procs");
}

void show_status(const Service& service, StringView query) {
  Array words;
  parse_query(words, query, "&");
  const Form* form = std::ranges::find_if(
      kForms, [&](const Form& it) { return it.word.empty() || words.contains(it.word); });
  response->headers.push_back(format("Content-Type: {}", form->media_type));
  form->show(sections_of(service, words.contains("full")));
}

}  // namespace phorc::fpm
