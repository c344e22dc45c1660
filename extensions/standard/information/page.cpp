#include "extensions/standard/information/page.h"

#include "extensions/standard/html/entities.stub.h"
#include "runtime/output/output.h"
#include "runtime/server/server.h"

namespace phorc {
namespace {

constexpr StringView kStyle =
    "body{font-family:sans-serif;max-width:60em;margin:auto}"
    "table{border-collapse:collapse;width:100%;margin:1em 0}"
    "td,th{border:1px solid #888;padding:.25em .5em;text-align:left;vertical-align:top}"
    ".h,.e{background:#dde}.e{font-weight:bold;width:30%}.v{white-space:pre-wrap;overflow-wrap:anywhere}";

String escaped(StringView text) {
  constexpr Int kQuotesAndSubstitute = 11;
  return ext::htmlspecialchars(text, kQuotesAndSubstitute, "UTF-8", true).take();
}

}  // namespace

InformationPage::InformationPage() : is_html_(!server->is_command_line()) {}

void InformationPage::begin_document(StringView title) {
  if (!is_html_) return void(out_ << title << '\n');
  out_ << "<!DOCTYPE html>\n<html><head>\n<style>" << kStyle << "</style>\n<title>" << escaped(title)
       << "</title><meta name=\"robots\" content=\"noindex\"></head>\n<body>\n";
}

void InformationPage::end_document() {
  end_table();
  if (is_html_) out_ << "</body></html>";
}

void InformationPage::heading(StringView text) {
  end_table();
  out_ << (is_html_ ? format("<h2>{}</h2>\n", escaped(text)) : format("\n{}\n", text));
}

void InformationPage::rule() {
  end_table();
  out_ << (is_html_ ? String("<hr>\n") : format("\n\n {:_<71}\n\n", ""));
}

void InformationPage::paragraph(StringView text) {
  end_table();
  out_ << (is_html_ ? format("<p>{}</p>\n", escaped(text)) : format("{}\n", text));
}

void InformationPage::column_names(std::initializer_list<StringView> names) {
  end_table();
  add_row(names, true);
}

void InformationPage::row(std::initializer_list<StringView> cells) {
  add_row(cells, false);
}

void InformationPage::add_row(std::initializer_list<StringView> cells, bool is_head) {
  if (!std::exchange(is_in_table_, true)) out_ << (is_html_ ? "<table>\n" : "\n");
  if (is_html_) out_ << (is_head ? "<tr class=\"h\">" : "<tr>");
  for (const StringView& cell : cells) {
    bool is_first = &cell == cells.begin();
    if (!is_html_) {
      out_ << (is_first ? "" : " => ") << cell;
    } else if (is_head) {
      out_ << "<th>" << escaped(cell) << "</th>";
    } else {
      out_ << "<td class=\"" << (is_first ? 'e' : 'v') << "\">" << escaped(cell) << " </td>";
    }
  }
  out_ << (is_html_ ? "</tr>\n" : "\n");
}

void InformationPage::end_table() {
  if (std::exchange(is_in_table_, false) && is_html_) out_ << "</table>\n";
}

void InformationPage::print() {
  end_table();
  echo(out_.take());
}

}  // namespace phorc
