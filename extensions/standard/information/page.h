#pragma once

#include "runtime/value/string.h"

namespace phorc {

// What phpinfo() and its kin write: plain text on the command line, and HTML elsewhere. All that it is
// given is text, never markup.
class InformationPage {
 public:
  InformationPage();

  void begin_document(StringView title);
  void end_document();
  void heading(StringView text);
  void rule();
  void paragraph(StringView text);
  // A row opens a table, which the next thing that is no row closes.
  void column_names(std::initializer_list<StringView> names);
  void row(std::initializer_list<StringView> cells);
  void end_table();
  // Sends what has been written to the output.
  void print();

 private:
  void add_row(std::initializer_list<StringView> cells, bool is_head);

  StringBuilder out_;
  bool is_html_;
  bool is_in_table_ = false;
};

}  // namespace phorc
