// Chooses the columns of source and target: the options decide, then the header, and then the first
// two are taken. All of it throws ReadError.
#pragma once

#include <set>
#include <string>

#include "io/table/profile.h"
#include "io/table/sample.h"

namespace eulerank {

struct ColumnChoice {
  ColumnPair ends;
  bool confirmed = false;  // by the header or the options; else they are merely the first two
  std::string doubt;       // why they may be the wrong ones
  bool wrong = false;      // the doubt is such that the table must be refused
};

// `taken` are the columns that have another job, as the weights or the results.
ColumnChoice ChooseEnds(const TableSample& sample, const Profile& profile,
                        const ReadOptions& options, const std::set<std::size_t>& taken = {});

// By a name in the header, or a number from 1.
std::size_t ChosenColumn(const std::string& choice, const TableSample& sample);

// By its name in quotes if it has one of its own, or else by its number.
std::string ColumnInWords(const TableSample& sample, std::size_t column);

// For the end of a refusal: a line for each column, with its number, its name and two values.
std::string ListOfColumns(const TableSample& sample);

}  // namespace eulerank
