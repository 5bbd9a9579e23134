// The options of reading, each declared once. The flags, the keys of a config, Python's keywords
// and the stored form of a job all come from this table.
#pragma once

#include <functional>
#include <string>
#include <variant>
#include <vector>

#include "absl/status/status.h"
#include "base/message.h"
#include "eulerank/read.h"

namespace eulerank {

// Nothing for an option that is not set. A choice or a character is an int.
using OptionValue = std::variant<std::monostate, bool, int, std::string, std::vector<std::string>>;

struct ReadOption {
  struct Field {
    int words = 1;           // that follow the flag
    bool negatable = false;  // by --no-NAME
    bool is_list = false;    // whose items may be given as one word, with commas
    std::function<OptionValue(const ReadOptions&)> get;
    std::function<void(ReadOptions&, const OptionValue&)> put;
  };
  struct Scope {
    Message in_words;
    std::vector<Format> formats;  // none for all
  };

  std::string name;
  const char* stored_as;
  Field field;
  const char* help;
  Scope scope = {};
  std::string choices = {};  // as "a|b", in the order of the enum

  Option Mentioned() const;
  bool IsSet(const ReadOptions& options) const { return field.get(options).index() > 0; }

  // From a bool, a list, or as many strings as it has words. The error does not name the option.
  absl::Status Set(ReadOptions& options, OptionValue value) const;
};

const std::vector<ReadOption>& ReadOptionTable();

inline bool AsksForGames(const ReadOptions& options) {
  return !options.winner_column.empty() || !options.score_columns.empty() ||
         !options.win_columns.empty() || !options.winner_codes.empty() || options.draws;
}

inline bool AsksForEnds(const ReadOptions& options) {
  return !options.source_column.empty() || !options.target_column.empty();
}

inline bool AsksForWeights(const ReadOptions& options) {
  return options.weighted || !options.weight_column.empty();
}

inline bool GivesWeights(const ReadOptions& options) {
  return AsksForWeights(options) || (AsksForGames(options) && !options.keep_repeats);
}

}  // namespace eulerank
