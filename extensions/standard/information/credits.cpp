#include "extensions/standard/information/credits.h"

#include "extensions/standard/information/credits.stub.h"

namespace phorc {
namespace {

constexpr Int kFullPage = 32;

struct Credit {
  Int flag;
  StringView heading;
  StringView text;
};

// PHP's own page names the people, and stays current.
constexpr Credit kCredits[] = {
    {1, "PHP Group", "The PHP Group publishes the language. Its members: https://www.php.net/credits.php"},
    {2, "Language Design & Concept", "The language is the design of PHP's contributors."},
    {2, "PHP Authors", "phorc is an independent implementation, written by the phorc project."},
    {4, "SAPI Modules", "The command line is phorc's own, with PHP's options."},
    {8, "Module Authors",
     "The extensions are phorc's own, with the interfaces that PHP's authors gave them."},
    {16, "PHP Documentation",
     "phorc follows the manual of the PHP Documentation Group: https://www.php.net/manual"},
    {64, "PHP Quality Assurance Team", "phorc is checked against the PHP Group's public test suite."},
    {128, "Websites and Infrastructure team", "The people who run php.net: https://www.php.net/credits.php"},
};

}  // namespace

void describe_credits(InformationPage& page, Int flags) {
  for (const Credit& credit : kCredits) {
    if (!(flags & credit.flag)) continue;
    page.heading(credit.heading);
    page.paragraph(credit.text);
  }
}

Result<Value> ext::phpcredits(Int flags) {
  InformationPage page;
  (flags & kFullPage) ? page.begin_document("PHP Credits") : page.paragraph("PHP Credits");
  describe_credits(page, flags);
  if (flags & kFullPage) page.end_document();
  page.print();
  return true;
}

}  // namespace phorc
