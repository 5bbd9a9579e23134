// A report is a pure function of a run's records.
#pragma once

#include <vector>

#include "report/claim.h"
#include "report/figure.h"
#include "report/results.h"
#include "report/table.h"

namespace eulerank::bench {

// A table, with the figures that go with it.
struct Section {
  Table table;
  std::vector<Figure> figures;
  bool timed = false;  // it shows times, and gets the run's caveats on them

  // The columns that stand for it in a summary that has no room for every table. None: left out.
  Names headline;
  bool only_on_request = false;  // it is left out of that summary even if there is room
  std::size_t widest_cell = 30;  // in a summary
};

struct Report {
  bool about_the_paper = false;   // it has one of its graphs; if not, the claims are not shown
  std::vector<Claim> claims;      // by verdict
  std::vector<Section> sections;  // every one that the records can fill
};

Report MakeReport(const Results& results);

}  // namespace eulerank::bench
