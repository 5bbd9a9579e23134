// What the start of an edge list, CSV or TSV file shows of its layout.
#pragma once

#include "io/table/games.h"
#include "io/table/profile.h"

namespace eulerank {

struct Layout : Remarks {
  char delimiter = kBlanks;
  ColumnPair ends;
  std::vector<std::size_t> results;  // if the rows are games
  std::optional<Referee> referee;
  Message how_to_give_codes;
  std::optional<Message> tip;        // as EdgeCollector has it
  std::optional<std::size_t> type;   // Gephi's column of Directed and Undirected
  std::optional<std::size_t> value;  // of weights, or of networkx's dicts
  std::string value_key = "weight";  // in those
  std::optional<std::size_t> time;   // if there is a time filter

  std::vector<std::string> header;  // empty if there is none
  std::size_t width = 2;            // of most rows
  bool integer_names = false;       // in some of the first rows
  bool word_names = false;          // in most of them, and integers in none
  bool numbered = false;            // the first column holds integers

  // Neither a header nor an option says which rows and columns are edges, so what is doubtful is
  // refused.
  bool guessed = false;

  // The two columns share so many names that words after them are no part of a name.
  bool names_are_whole = false;
};

// Throws ReadError.
Layout DetectLayout(const TableSample& sample, const ReadOptions& options);

}  // namespace eulerank
