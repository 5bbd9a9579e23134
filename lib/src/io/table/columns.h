// Chooses the columns of source and target, or refuses to.
#pragma once

#include <optional>
#include <string>

#include "eulerank/read.h"
#include "io/table/evidence.h"
#include "io/table/sample.h"

namespace eulerank {

struct ColumnChoice {
  ColumnPair columns;
  bool confirmed = false;  // by the header or the options; else they are merely the first two

  // If the data speak against them: the message, with the options that would settle it.
  std::optional<std::string> doubt;
};

// Throws ReadError if an option names no column.
ColumnChoice ChooseColumns(const TableSample& sample, const Evidence& evidence,
                           const ReadOptions& options);

// By a name in the header, or a number from 1. Throws ReadError.
std::size_t ChosenColumn(const std::string& choice, const TableSample& sample);

// By its name in quotes if it has one, or else by its number.
std::string ColumnInWords(const TableSample& sample, std::size_t column);

}  // namespace eulerank
