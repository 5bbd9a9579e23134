// Findings as tables of text.
#pragma once

#include "absl/strings/str_format.h"
#include "cli/table.h"
#include "eulerank/read.h"
#include "questions/findings.h"

namespace eulerank::cli {

using NumberFormat = std::string (*)(double);

// With so many decimals.
template <int kDecimals>
std::string Fixed(double number) {
  return absl::StrFormat("%.*f", kDecimals, number);
}

// 0.123 is "12.3%".
std::string ShareText(double share);

struct Shown {
  std::string name;  // of a figure or a column
  std::string heading = name;
  NumberFormat format = Fixed<3>;  // if it holds doubles
};

struct Found {
  NamedGraph input;  // whose names and unit the findings use
  Findings findings;
  int threads = 0;           // that may write them
  bool fails_check = false;  // they are printed all the same

  template <typename T>
  const std::vector<T>& Cells(const std::string& column) const {
    return std::get<std::vector<T>>(findings.Get<TypedColumn>(column));
  }

  std::string Text(const std::string& figure, NumberFormat format = Fixed<3>) const;
  std::vector<std::string> Texts(const TypedColumn& column, NumberFormat format = Fixed<3>) const;

  // These two have the notes on what they show. The first has a column for each figure.
  Table FigureTable(const std::string& title, const std::vector<Shown>& figures) const;

  // With every column; `shown` is for those that need another heading or format.
  Table RowTable(const std::string& title, const std::string& rows,
                 const std::vector<Shown>& shown = {}) const;
};

// Each is followed by an empty line.
inline std::string TableText(const Table& table) { return ToTerminal(table) + '\n'; }
std::string TablesText(const std::vector<Table>& tables);

}  // namespace eulerank::cli
